#include "engine/methods/by_census.h"

#include <algorithm>

#include "engine/methods/census.h"

namespace flowrel::methods {
namespace {

/// Its tallies go by the level that states deliver.
Answer answerOf(const Census& census, LevelRange levels) {
    std::vector<std::pair<Level, Census::Tally>> reaching{{levels.high, census.tally(levels.high)}};
    for (auto entry = census.tallies.rbegin(); entry != census.tallies.rend() && entry->first >= levels.low;
         ++entry) {
        if (entry->first < levels.high)
            reaching.emplace_back(entry->first, Census::Tally(reaching.back().second) += entry->second);
    }
    Answer answer{census};
    Census::Tally below;
    auto next = census.tallies.begin();
    for (auto point = reaching.rbegin(); point != reaching.rend(); ++point) {
        for (; next != census.tallies.end() && next->first < point->first; ++next) below += next->second;
        answer.points.push_back({point->first, census.figures(below, point->second)});
    }
    return answer;
}

Amount clampedTo(const Amount& amount, double least, double most) {
    return {std::clamp(amount.value, least, most), std::clamp(amount.low, least, most),
            std::clamp(amount.high, least, most)};
}

class StateCensus {
public:
    explicit StateCensus(const Question& question)
        : problem_(question.problem),
          level_(question.levels.high),
          variables_(problem_, question.risks),
          isHeld_(problem_.components.size()) {
        for (const SharedRisk& risk : question.risks) {
            for (const ComponentIndex member : risk.members) isHeld_[member] = 1;
        }
        for (const Component& component : problem_.components)
            firstKey_.push_back(firstKey_.back() + 2 * std::ssize(component.levels));
    }

    Answer take(const Run& run) const {
        const auto makeObserver = [&](Run& own) -> Observer {
            return [&, evaluator = std::shared_ptr(problem_.rule->evaluator(problem_, level_, own))](
                       std::span<const Degraded> state, Observations& seen) {
                observe(*evaluator, state, seen);
            };
        };
        const Census census = takeCensus(
            variables_,
            {makeObserver, [](const Census& so) { return widthOf(so.mean(fails)); }, run.options().method},
            run);
        Answer answer{census, {{level_, census.figures(census.tally(fails), census.tally(works))}}};
        for (ComponentIndex c = 0; c < variables_.componentCount(); ++c) addComponent(census, c, answer);
        return answer;
    }

private:
    static constexpr FigureKey fails = 0;
    static constexpr FigureKey works = 1;

    [[nodiscard]] FigureKey keyOf(Degraded one, FigureKey outcome) const {
        return firstKey_[one.component] + 2 * FigureKey{one.state} + outcome;
    }

    void observe(Evaluator& evaluator, std::span<const Degraded> state, Observations& seen) const {
        std::vector<Degraded> degraded;
        variables_.onComponents(state, degraded);
        const FigureKey outcome = evaluator.reaches(degraded, level_) ? works : fails;
        seen.emplace_back(outcome, 1);
        for (const Degraded one : degraded) {
            if (isHeld_[one.component] == 0) seen.emplace_back(keyOf(one, outcome), 1);
        }
        // A member of a shared risk is held at a state whatever strikes, so its states are tried one by one.
        for (ComponentIndex c = 0; c < std::ssize(isHeld_); ++c) {
            for (StateIndex s = 0; isHeld_[c] != 0 && s <= variables_.top(c); ++s) {
                std::vector<Degraded> held = degraded;
                std::erase_if(held, [c](Degraded one) { return one.component == c; });
                if (s < variables_.top(c))
                    held.insert(std::ranges::lower_bound(held, c, {}, &Degraded::component), {c, s});
                if (!evaluator.reaches(held, level_)) seen.emplace_back(keyOf({c, s}, fails), 1);
            }
        }
    }

    /// Each lower state's share of the failures gives its figure, and the top state has the rest.
    void addComponent(const Census& census, ComponentIndex c, Answer& answer) const {
        const std::vector<Probability>& probabilities = variables_.probabilities[c];
        const Amount overall = census.mean(fails);
        std::vector<Amount>& given = answer.given.emplace_back();
        Amount whenDegraded;
        Probability degraded = 0;
        for (StateIndex s = 0; s <= variables_.top(c) && isHeld_[c] != 0; ++s)
            given.push_back(census.mean(keyOf({c, s}, fails)));
        for (StateIndex s = 0; s < variables_.top(c) && isHeld_[c] == 0; ++s) {
            Amount joint = census.mean(keyOf({c, s}, fails));
            const double most = probabilities[s] * (1 + roundingMargin(census.roundings)) -
                                census.tally(keyOf({c, s}, works)).listed.value();
            if (census.kind != Kind::Exact) joint = clampedTo(joint, 0, std::max(0.0, most));
            given.push_back(joint * (1 / probabilities[s]));
            whenDegraded += joint;
            degraded += probabilities[s];
        }
        const double share = 1 / probabilities.back();
        if (isHeld_[c] == 0) given.push_back(difference(overall, whenDegraded) * share);
        for (Amount& one : given) one = clampedTo(one, 0, 1);
        const Amount gain = isHeld_[c] != 0 ? difference(overall, given.back())
                                            : difference(whenDegraded, overall * degraded) * share;
        std::vector<Amount>& effects = answer.effects.emplace_back(3);
        if (given.size() == 1) return;
        effects = {gain, difference(given.front(), overall), difference(given.front(), given.back())};
        for (Amount& effect : effects)
            effect = clampedTo(effect, problem_.can(Ability::Monotone) ? 0 : -1, 1);
    }

    const Problem& problem_;
    Level level_;
    Variables variables_;
    std::vector<char> isHeld_;  ///< By component: it is a member of a shared risk.
    std::vector<FigureKey> firstKey_{2};
};

}  // namespace

Answer solveByCensus(const Question& question, Run& run) {
    const Problem& problem = question.problem;
    const LevelRange levels = question.levels;
    if (levels.high == 0)
        return {provenanceOf(Method::Enumeration, Kind::Exact, 0, Text::tr("state vectors")),
                {{0, Figures::exact(1, 0)}}};
    const Variables variables(problem, question.risks);
    const auto makeObserver = [&](Run& own) -> Observer {
        return [&, evaluator = std::shared_ptr(problem.rule->evaluator(problem, levels.high, own)),
                degraded = std::vector<Degraded>()](std::span<const Degraded> state,
                                                    Observations& seen) mutable {
            variables.onComponents(state, degraded);
            const Level delivered = levels.isSingle()
                                        ? (evaluator->reaches(degraded, levels.high) ? levels.high : 0)
                                        : evaluator->evaluate(degraded);
            seen.emplace_back(std::clamp(delivered, levels.low - 1, levels.high), 1);
        };
    };
    // A curve's rarest levels would never be narrow, so its last one decides, or that at the demand.
    const auto width = [&](const Census& census) {
        return widthOf(Amount::unreliabilityOf(
            answerOf(census, levels).at(std::min(levels.high, problem.demand.value_or(levels.high)))));
    };
    CensusPlan plan{makeObserver, width, run.options().method};
    if (question.onImproved)
        plan.onProgress = [&](const Census& census) { question.onImproved(answerOf(census, levels)); };
    return answerOf(takeCensus(variables, plan, run), levels);
}

Answer risksByCensus(const Question& question, Run& run) {
    return StateCensus(question).take(run);
}

}  // namespace flowrel::methods
