#include "app/cli/analysis_flags.h"

#include <algorithm>

#include "app/cli/host.h"
#include "app/common/text.h"
#include "engine/analysis/prepare.h"

namespace flowrel {

FlagGroup budgetFlags() {
    return {
        "The analysis",
        {{"step", "S", "round capacities down and demands up to multiples of S"},
         {"time-limit", "SECONDS", "auto, bounds and monte-carlo then give their best answer (default 60)"},
         {"precision", "P", "end once Low and High differ by at most this share of High, such as 1e-6 or 1%"},
         {"memory-limit", "MIB", "default: half of the free memory"},
         {"threads", "N", "default: all cores"},
         {"seed", "N", "of the random numbers (default 1)"},
         {"samples", "N", "draw just this many, for an estimate that repeats exactly"}}};
}

FlagGroup analysisFlags() {
    FlagGroup group = budgetFlags();
    group.flags.insert(group.flags.begin(),
                       {"method", "M", toQt(analysis::methodNames()) + "; the first is the default"});
    return group;
}

Options analysisOptions(const Arguments& arguments) {
    Options options;
    if (arguments.has("method"))
        options.method = analysis::methodFor("method", arguments.value("method").toStdString());
    options.threads = std::min<quint64>(arguments.wholeNumber("threads", 1).value_or(0), 1024);
    options.timeLimit = arguments.number("time-limit", 0.001, 1e9);
    options.precision = arguments.probability("precision");
    if (const auto limit = arguments.number("memory-limit", 1, 1e9))
        options.memoryLimit = static_cast<std::size_t>(*limit * 1024 * 1024);
    options.seed = arguments.wholeNumber("seed").value_or(options.seed);
    options.samples = arguments.wholeNumber("samples", 1);
    if (const auto step = arguments.number("step", 1e-15)) options.step = Capacity{*step};

    Host::current().attach(options);
    return options;
}

}  // namespace flowrel
