#include "engine/studies/study.h"

#include <algorithm>

#include <bit>
#include <numeric>
#include "engine/analysis/prepare.h"
#include "engine/model/provenance.h"
#include "engine/model/rising.h"
#include "engine/model/scale.h"

namespace flowrel::studies {

namespace {

Message titleOf(const StudySpec& spec) {
    return spec.title.window.pattern.empty() ? Text::verbatim(std::string(spec.name)) : spec.title.window;
}

}  // namespace

Study::Study(const StudySpec& spec, const Network& network, const Options& options)
    : network_(network), run_(options), shares_(run_, 1) {
    provenance_.warnings = analysis::requireValid(network, options);
    if (spec.countsStores)
        std::erase_if(provenance_.warnings, [](const Message& warning) {
            return warning.pattern == analysis::storesWarning().pattern;
        });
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
    if (steps_ > 0 && !isAnytime(run_.options().method)) run_.checkpoint();

    shares_.expect(std::min(stepsLeft_--, run_.secondsLeft() / leastSeconds_));
    return shares_.next();
}

bool Study::isOutOfTime() {
    if (steps_ == 0 || run_.secondsLeft() > 0 || !isAnytime(run_.options().method)) return false;
    provenance_.kind = std::max(provenance_.kind, Kind::Bounds);
    warn(Text::tr("The time ran out before every figure was worked out. The others have wide ranges."));
    return true;
}

std::vector<Figures> Study::solveRising(std::size_t count,
                                        const std::function<Network(std::size_t)>& variant) {
    expect(count);
    std::vector<Solution> found(count, {{}, unknownFigures});
    // From the last, by ever shorter strides, so that stopping early leaves even gaps.
    std::vector<std::size_t> fromEnd(count);
    std::iota(fromEnd.begin(), fromEnd.end(), 0);
    std::ranges::stable_sort(fromEnd, std::greater(), [](std::size_t i) { return std::countr_zero(i); });
    for (const std::size_t i : fromEnd) {
        if (isOutOfTime()) break;
        found[count - 1 - i] = solve(variant(count - 1 - i));
    }
    if (can(Ability::Monotone)) makeRising(found, provenance_.kind);
    std::vector<Figures> figures(count);
    std::ranges::transform(found, figures.begin(), &Solution::figures);
    return figures;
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
    if (isOutOfTime()) return {{.method = provenance_.method, .kind = Kind::Bounds}, unknownFigures};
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

bool endsInTime(const Run& run, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const Error&) {
        if (!run.expired()) throw;
        return false;
    }
}

Network withScaledDemands(Network network, double factor) {
    // Rounding must not change a demand that is not scaled.
    if (factor == 1) return network;
    const auto scale = [&](Capacity& demand) { demand.value = withoutBinaryNoise(demand.value * factor); };
    for (Sink& sink : network.sinks) {
        if (sink.demand) scale(*sink.demand);
    }
    for (Traffic& entry : network.traffic) scale(entry.demand);
    for (Scenario& scenario : network.scenarios) {
        for (auto& entry : scenario.demands) scale(entry.second);
    }
    return network;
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
