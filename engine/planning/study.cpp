#include "engine/planning/study.h"

#include <algorithm>

#include "engine/analysis/prepare.h"
#include "engine/analysis/within_run.h"

namespace flowrel {

Study::Study(const Network& network, const Options& options) : run_(options) {
    provenance_.warnings = requireValid(network, options);
}

Run Study::nextPart() {
    if (run_.cancelled()) throw Cancelled();
    total_ = std::max(total_, done_ + 1);
    const auto total = static_cast<double>(total_);
    const auto done = static_cast<double>(done_++);
    run_.report(done / total);
    const Run part = run_.part(done / total, (done + 1) / total);
    // A little more than an even share, since most steps end early.
    return isAnytime(run_.options().method)
               ? part.within(run_.secondsLeft() * std::min(1.0, 1.5 / (total - done)))
               : part;
}

void Study::note(const Provenance& step) {
    if (run_.cancelled()) throw Cancelled();
    if (done_ == 1 || step.kind > provenance_.kind) {
        provenance_.method = step.method;
        provenance_.kind = step.kind;
    }
    addNewWarnings(provenance_.warnings, step.warnings);
}

Solution Study::solve(const Network& network) {
    Run part = nextPart();
    Solution solution = solveWithin(network, part);
    note(solution);
    return solution;
}

Curve Study::curve(const Network& network) {
    Run part = nextPart();
    Curve result = curveWithin(network, part);
    note(result);
    return result;
}

Provenance Study::provenance() const {
    Provenance result = provenance_;
    result.seconds = run_.secondsSpent();
    result.size = done_;
    result.sizeUnit = Text::tr("solves");
    return result;
}

Network withSinks(Network network, const std::function<bool(const Sink&)>& keep) {
    for (const Sink& sink : network.sinks) {
        if (keep(sink)) continue;
        for (Scenario& scenario : network.scenarios) scenario.demands.erase(sink.node);
    }
    std::erase_if(network.sinks, [&](const Sink& sink) { return !keep(sink); });
    return network;
}

}  // namespace flowrel
