#include "app/cli/analysis_flags.h"

#include <semaphore.h>
#include <algorithm>
#include <csignal>
#include <thread>

#include <malloc.h>
#include "app/cli/output.h"
#include "app/common/text.h"
#include "engine/analysis/prepare.h"

namespace flowrel {
namespace {

/// Turns the first Ctrl-C into a request to stop; a second ends the program. A signal handler may not take
/// a stop_source's lock, so it only wakes a thread.
class Interruption {
public:
    Interruption() {
        sem_init(&signalled, 0, 0);
        watcher_ = std::thread([this] {
            while (sem_wait(&signalled) != 0) {
            }
            source_.request_stop();
        });
        struct sigaction action {};
        action.sa_handler = [](int) { sem_post(&signalled); };
        action.sa_flags = SA_RESETHAND | SA_RESTART;
        sigaction(SIGINT, &action, nullptr);
    }
    ~Interruption() {
        sem_post(&signalled);
        watcher_.join();
    }

    [[nodiscard]] std::stop_token token() const { return source_.get_token(); }

private:
    static inline sem_t signalled;
    std::stop_source source_;
    std::thread watcher_;
};

}  // namespace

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
    if (const auto limit = arguments.number("memory-limit", 1, 1e9)) {
        options.memoryLimit = static_cast<std::size_t>(*limit * 1024 * 1024);
        // Left to itself, each thread's heap keeps up to 64 MiB that it has freed.
        mallopt(M_TRIM_THRESHOLD, 2 << 20);
        mallopt(M_MMAP_THRESHOLD, 2 << 20);
    }
    options.seed = arguments.wholeNumber("seed").value_or(options.seed);
    options.samples = arguments.wholeNumber("samples", 1);
    if (const auto step = arguments.number("step", 1e-15)) options.step = Capacity{*step};

    static const Interruption interruption;
    options.stop = interruption.token();
    options.onProgress = showProgress;
    return options;
}

}  // namespace flowrel
