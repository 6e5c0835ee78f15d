#include "engine/analysis/mixture.h"

#include <algorithm>
#include <bit>

#include "engine/model/sum.h"
#include "engine/model/time_shares.h"

namespace flowrel::analysis {
namespace {

using methods::Answer;

void addWeighted(Answer& total, const Answer& part, Probability weight) {
    const bool isFirst = total.points.empty();
    const auto added = [&](Figures sum, const Figures& term) {
        for (const auto figure : {&Figures::reliability, &Figures::unreliability, &Figures::unreliabilityLow,
                                  &Figures::unreliabilityHigh})
            sum.*figure = std::min(1.0, (isFirst ? 0 : sum.*figure) + weight * term.*figure);
        return sum;
    };
    total.points = combinePoints(total, part, added);
    total.sinks.resize(part.sinks.size());
    std::ranges::transform(total.sinks, part.sinks, total.sinks.begin(), added);
    for (const auto member : {&Answer::given, &Answer::effects}) {
        auto& sums = total.*member;
        sums.resize((part.*member).size());
        for (std::size_t c = 0; c < sums.size(); ++c) {
            sums[c].resize((part.*member)[c].size());
            for (std::size_t s = 0; s < sums[c].size(); ++s) sums[c][s] += (part.*member)[c][s] * weight;
        }
    }
    // Bounds have their own margin already. Exact figures have none, and may yet end up in bounds.
    total.roundings = std::max(total.roundings, part.roundings) + 2;
}

/// Counts the cases not reached as anything from safe to failed.
Answer withUnreached(Answer total, const Cases& cases, Probability alsoUnreached) {
    Answer unknown{{}, {{total.points.back().level, unknownFigures}}};
    if (!total.given.empty()) unknown.ignoreStates(cases.base());
    unknown.sinks.assign(total.sinks.size(), unknownFigures);
    const Amount anyEffect =
        cases.base().can(Ability::Monotone) ? Amount::unreliabilityOf(unknownFigures) : Amount{0, -1, 1};
    unknown.effects.assign(total.effects.size(), std::vector(3, anyEffect));
    addWeighted(total, unknown, alsoUnreached + cases.weightLeft());
    total.kind = std::max(total.kind, Kind::Bounds);
    total.certify(cases.roundings());
    return total;
}

}  // namespace

Answer solveMixture(Cases& cases, methods::Solver solver, std::optional<methods::LevelRange> levels,
                    const methods::AnswerSink& onImproved, Run& run) {
    const auto levelsOf = [&](const Problem& problem) {
        return levels ? *levels : methods::LevelRange{problem.levelWanted(), problem.levelWanted()};
    };
    const double count = cases.count();
    if (count == 1) {
        const Problem problem = cases.next().value().problem;
        return solver({problem, levelsOf(problem), onImproved, cases.sharedRisks()}, run);
    }
    const bool anytime = isAnytime(run.options().method);
    TimeShares shares(run, 1);
    Answer total;
    Sum weightDone;
    std::uint64_t done = 0;
    while (const std::optional<Case> next = cases.next()) {
        // Half by weight, and half evenly among the next hundred cases.
        const double byWeight = next->weight / std::max(1 - weightDone.value(), next->weight);
        shares.expect(1);
        Run part = shares.next((byWeight + 1 / std::min(count - static_cast<double>(done), 100.0)) / 2);
        try {
            if (done > 0) run.checkpoint();
            Answer answer = solver({next->problem, levelsOf(next->problem), {}, cases.sharedRisks()}, part);
            if (!levels) answer.points = {{1, answer.points.back().figures}};
            addWeighted(total, answer, next->weight);
            merge(total, answer);
        } catch (const InputError&) {
            throw;
        } catch (const Error&) {
            if (!anytime || done == 0) throw;
            return withUnreached(total, cases, next->weight);
        }
        weightDone += next->weight;
        if (std::has_single_bit(++done) && onImproved && anytime && static_cast<double>(done) < count)
            onImproved(withUnreached(total, cases, 0));
    }
    total.certify(cases.roundings());
    return total;
}

}  // namespace flowrel::analysis
