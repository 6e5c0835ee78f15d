#include "engine/studies/study.h"

#include <algorithm>

#include "engine/analysis/prepare.h"
#include "engine/model/provenance.h"

namespace flowrel::studies {

namespace {

Message titleOf(const StudySpec& spec) {
    return spec.title.window.pattern.empty() ? Text::verbatim(std::string(spec.name)) : spec.title.window;
}

}  // namespace

Study::Study(const StudySpec& spec, const Network& network, const Options& options)
    : network_(network), run_(options), shares_(run_, 1) {
    provenance_.warnings = analysis::requireValid(network, options);
    const rules::RuleSpec& rule = rules::of(network);
    // Those that have a chapter are of the widest use, and one of them needs nothing.
    const StudySpec& other = *std::ranges::find_if(all(), [&](const StudySpec& one) {
        return !one.title.report.pattern.empty() && !rule.abilities.firstMissing(one.needs);
    });
    rules::require(rule, spec.needs, Text::tr("“%1”", titleOf(spec)),
                   Text::tr("“%1” can take it.", titleOf(other)));
}

Problem Study::problem(const Network& network) {
    std::vector<Message> warnings;
    Problem problem = analysis::problemOf(network, run_.options(), warnings);
    addNewWarnings(provenance_.warnings, warnings);
    return problem;
}

Run Study::nextPart() {
    if (run_.cancelled()) throw Cancelled();
    return shares_.next();
}

void Study::note(const Provenance& step) {
    ++steps_;
    merge(provenance_, step);
}

template <typename Result>
Result Study::noted(Result step) {
    if (run_.cancelled()) throw Cancelled();
    note(step);
    return step;
}

Solution Study::solve(const Network& network) {
    Run part = nextPart();
    return noted(analysis::solveWithin(network, part));
}

Curve Study::curve(const Network& network) {
    Run part = nextPart();
    return noted(analysis::curveWithin(network, part));
}

analysis::StateRisks Study::risks(const Network& network) {
    Run part = nextPart();
    analysis::StateRisks found = analysis::risksWithin(network, part);
    note(found);
    return found;
}

Provenance Study::provenance() const {
    Provenance result = provenance_;
    result.seconds = run_.secondsSpent();
    if (keepsSizes_) return result;
    result.size = steps_;
    result.sizeUnit = Text::tr("solves");
    result.sizeIsPeak = false;
    return result;
}

void Study::warn(const Message& warning) {
    if (std::ranges::count(provenance_.warnings, warning.english(), &Message::english) == 0)
        provenance_.warnings.push_back(warning);
}

Network withSinks(Network network, const std::function<bool(const Sink&)>& keep) {
    for (const Sink& sink : network.sinks) {
        if (keep(sink)) continue;
        for (Scenario& scenario : network.scenarios) scenario.demands.erase(sink.node);
    }
    std::erase_if(network.sinks, [&](const Sink& sink) { return !keep(sink); });
    return network;
}

}  // namespace flowrel::studies
