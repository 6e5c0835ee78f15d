#include "engine/methods/sweep/diagram.h"

#include <algorithm>

#include "engine/methods/sweep/bank.h"
#include "engine/model/twofold.h"

namespace flowrel::methods::sweep {
namespace {

/// The probabilities of the next layer's tables. `bank(target, probability)` takes what ends here.
template <typename BankEnd>
std::vector<Probability> flowThrough(const SweepDiagram::Transitions& layer, const Component& component,
                                     const std::vector<Probability>& reach, const Run& run, BankEnd bank) {
    std::vector<Probability> next(layer.tablesAfter);
    const SweepDiagram::Target* target = layer.targets.data();
    for (std::size_t table = 0; table < reach.size(); ++table) {
        if (table % 65536 == 0) run.checkpoint();
        for (const Probability probability : component.probabilities) {
            if (*target < SweepDiagram::settled) {
                next[*target] += reach[table] * probability;
            } else {
                bank(*target, reach[table] * probability);
            }
            ++target;
        }
    }
    return next;
}

struct Risk {
    Probability low = 0;
    Probability high = 0;
};

Risk riskOfEnd(SweepDiagram::Target target) {
    return {target == SweepDiagram::settled ? 1.0 : 0.0,
            target == SweepDiagram::settled || target == SweepDiagram::dropped ? 1.0 : 0.0};
}

/// The way back through a layer that dropped nothing. It works with twice the digits, so that a gap of 1e-20
/// between two risks of 0.1 keeps its own. Gives the risks of the layer's tables.
std::vector<Twofold> exactRisks(const SweepDiagram::Transitions& layer,
                                const std::vector<Probability>& probabilities,
                                const std::vector<Probability>& reach, const std::vector<Twofold>& later,
                                std::vector<Sum>& given, std::vector<double>& gaps, const Run& run) {
    constexpr double noise = 1e-29;
    const auto riskAt = [&](SweepDiagram::Target target) {
        return target < SweepDiagram::settled ? later[target] : Twofold{riskOfEnd(target).low};
    };
    // The likeliest state takes what the others leave, since as doubles they do not quite add up to 1.
    const auto usual = std::ranges::max_element(probabilities) - probabilities.begin();
    std::vector<Twofold> here(reach.size());
    const SweepDiagram::Target* targets = layer.targets.data();
    for (std::size_t table = 0; table < here.size(); ++table, targets += probabilities.size()) {
        if (table % 65536 == 0) run.checkpoint();
        const Twofold usualRisk = here[table] = riskAt(targets[usual]);
        for (std::size_t state = 0; state < probabilities.size(); ++state) {
            const Twofold risk = riskAt(targets[state]);
            given[state] += reach[table] * risk.high;
            if (targets[state] != targets[usual])
                here[table] = here[table] + (risk - usualRisk) * probabilities[state];
            if (state == gaps.size() || targets[state] == targets[state + 1]) continue;
            const double gap = (risk - riskAt(targets[state + 1])).high;
            if (gap > noise * risk.high) gaps[state] += reach[table] * gap;
        }
    }
    return here;
}

std::vector<Risk> boundedRisks(const SweepDiagram::Transitions& layer,
                               const std::vector<Probability>& probabilities,
                               const std::vector<Probability>& reach, const std::vector<Risk>& later,
                               std::vector<Sum>& low, std::vector<Sum>& high, const Run& run) {
    std::vector<Risk> here(reach.size());
    const SweepDiagram::Target* target = layer.targets.data();
    for (std::size_t table = 0; table < here.size(); ++table) {
        if (table % 65536 == 0) run.checkpoint();
        for (std::size_t state = 0; state < probabilities.size(); ++state, ++target) {
            const Risk risk = *target < SweepDiagram::settled ? later[*target] : riskOfEnd(*target);
            here[table].low += probabilities[state] * risk.low;
            here[table].high += probabilities[state] * risk.high;
            low[state] += reach[table] * risk.low;
            high[state] += reach[table] * risk.high;
        }
    }
    return here;
}

}  // namespace

std::size_t SweepDiagram::bytes() const {
    std::size_t total = 0;
    for (const Transitions& layer : layers) total += sizeof(layer) + layer.targets.size() * sizeof(Target);
    return total;
}

Answer evaluate(const SweepDiagram& diagram, const Problem& problem, const Run& run) {
    Bank bank(diagram.levels);
    std::vector<Probability> reach{1};
    std::size_t peak = 1;
    for (const SweepDiagram::Transitions& layer : diagram.layers) {
        reach = flowThrough(layer, problem.components[layer.component], reach, run,
                            [&](SweepDiagram::Target end, Probability p) {
                                bank.settle(diagram.levels.low - 1 + (end - SweepDiagram::settled), p);
                            });
        peak = std::max(peak, reach.size());
    }
    FlowMass mass;
    bank.addTo(mass);
    Answer answer = mass.answer(Method::Sweep, diagram.levels);
    answer.size = peak;
    return answer;
}

Conditionals conditionalsOf(const SweepDiagram& diagram, const Problem& problem, const Run& run) {
    std::vector<std::vector<Probability>> reach{{1}};
    std::vector<Risk> endedBefore;
    Sum endedLow;
    Sum endedHigh;
    bool isExact = true;
    for (const SweepDiagram::Transitions& layer : diagram.layers) {
        endedBefore.push_back({endedLow.value(), endedHigh.value()});
        reach.push_back(flowThrough(layer, problem.components[layer.component], reach.back(), run,
                                    [&](SweepDiagram::Target end, Probability p) {
                                        isExact = isExact && end != SweepDiagram::dropped;
                                        endedLow += riskOfEnd(end).low * p;
                                        endedHigh += riskOfEnd(end).high * p;
                                    }));
    }

    Conditionals result{endedLow.value(), endedHigh.value()};
    // Components after the last layer with a table in it change nothing.
    for (const Component& component : problem.components) {
        result.low.emplace_back(component.levels.size(), result.overallLow);
        result.high.emplace_back(component.levels.size(), result.overallHigh);
        if (isExact) result.gaps.emplace_back(component.levels.size() - 1);
    }
    std::vector<Risk> later;
    std::vector<Twofold> exactLater;
    for (std::size_t k = diagram.layers.size(); k-- > 0;) {
        const SweepDiagram::Transitions& layer = diagram.layers[k];
        const std::vector<Probability>& probabilities = problem.components[layer.component].probabilities;
        std::vector<Sum> low(probabilities.size());
        std::vector<Sum> high(probabilities.size());
        if (isExact) {
            exactLater = exactRisks(layer, probabilities, reach[k], exactLater, low,
                                    result.gaps[layer.component], run);
            high = low;
        } else {
            later = boundedRisks(layer, probabilities, reach[k], later, low, high, run);
        }
        for (std::size_t state = 0; state < probabilities.size(); ++state) {
            result.low[layer.component][state] = endedBefore[k].low + low[state].value();
            result.high[layer.component][state] = endedBefore[k].high + high[state].value();
        }
        reach.pop_back();
    }
    return result;
}

}  // namespace flowrel::methods::sweep
