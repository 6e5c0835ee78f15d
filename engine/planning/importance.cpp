#include "engine/planning/importance.h"

#include <algorithm>

#include "engine/analysis/mixture.h"
#include "engine/analysis/prepare.h"
#include "engine/model/sum.h"
#include "engine/planning/state_risks.h"

namespace flowrel {
namespace {

std::optional<double> ratio(double dividend, double divisor) {
    return divisor > 0 ? std::optional(dividend / divisor) : std::nullopt;
}

void deriveMeasures(ComponentImportance& component, const Amount& overall) {
    const Amount& worst = component.states.front().unreliability;
    const Amount& best = component.states.back().unreliability;
    component.gainIfBest = excess(overall, best);
    component.lossIfWorst = excess(worst, overall);
    component.birnbaum = excess(worst, best);
    component.achievementWorth = ratio(worst.value, overall.value);
    component.reductionWorth = ratio(overall.value, best.value);
    component.fussellVesely = ratio(component.gainIfBest.value, overall.value);
}

void addCase(Importance& total, const StateRisks& risks, Probability weight) {
    total.figures = weightedSum(total.figures, risks.overall, weight);
    for (std::size_t c = 0; c < total.components.size(); ++c) {
        std::vector<StateRisk>& states = total.components[c].states;
        for (std::size_t s = 0; s < states.size(); ++s) states[s].unreliability += risks.given[c][s] * weight;
    }
    if (total.size == 0 || risks.kind > total.kind) {
        total.method = risks.method;
        total.kind = risks.kind;
        total.sizeUnit = risks.sizeUnit;
    }
    total.size = std::max(total.size, risks.size);
    addNewWarnings(total.warnings, risks.warnings);
}

/// The cases that time ran out on may be anything from safe to failed.
StateRisks unknownRisks(const Problem& problem, const Importance& total) {
    StateRisks risks{{Method::Bounds, Kind::Bounds, 0, 0, total.sizeUnit}, {0.5, 0.5, 0, 1}};
    for (const Component& component : problem.components)
        risks.given.emplace_back(component.levels.size(), Amount{0.5, 0, 1});
    return risks;
}

}  // namespace

Importance importance(const Network& network, const Options& options) {
    Run run(options);
    Importance result;
    result.warnings = requireValid(network, options);
    result.figures = Figures::exact(0, 0);
    Cases cases(network, options.step, true);
    cases.keepImpossibleStates();
    for (const Component& component : cases.base().components) {
        if (component.ref.kind == ComponentKind::Demand) break;
        ComponentImportance& entry =
            result.components.emplace_back(ComponentImportance{component.ref, component.id});
        for (std::size_t s = 0; s < component.levels.size(); ++s) {
            entry.states.push_back({cases.base().capacity(component.levels[s]), component.probabilities[s]});
        }
    }

    Sum weightDone;
    double done = 0;
    while (const std::optional<Case> next = cases.next()) {
        const Probability weightLeft = std::max(0.0, 1 - weightDone.value());
        if (done > 0 && isAnytime(options.method) && run.expired()) {
            addCase(result, unknownRisks(next->problem, result), weightLeft + 1e-15);
            break;
        }
        Run part = shareOf(run, next->weight, weightLeft, done++, cases.count());
        addCase(result, withinMemory([&] { return stateRisks(next->problem, part); }), next->weight);
        weightDone += next->weight;
    }

    for (ComponentImportance& component : result.components)
        deriveMeasures(component, Amount::unreliabilityOf(result.figures));
    std::ranges::stable_sort(result.components, std::greater{}, [](const ComponentImportance& component) {
        // Single precision, so that components which differ only by rounding keep the file's order.
        return std::pair(static_cast<float>(component.gainIfBest.value),
                         static_cast<float>(component.lossIfWorst.value));
    });
    result.seconds = run.secondsSpent();
    return result;
}

}  // namespace flowrel
