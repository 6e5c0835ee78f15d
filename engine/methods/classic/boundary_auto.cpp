#include <algorithm>
#include <optional>

#include "engine/boundary/boundary.h"
#include "engine/boundary/commodities.h"
#include "engine/methods/classic/boxes.h"
#include "engine/methods/classic/classic.h"

namespace flowrel {
namespace {

/// Runs the work for a share of the time that is left, and says whether it finished.
template <typename Work>
bool finishesWithin(const Run& run, double share, const Work& work) {
    Run limited = run.within(run.secondsLeft() * share);
    try {
        work(limited);
        return true;
    } catch (const BudgetExceeded&) {
        return false;
    } catch (const Cancelled&) {
        return false;
    }
}

std::optional<Answer> exactBoundaryAnswer(const Question& question, const Run& run) {
    std::optional<Answer> answer;
    const auto attempt = [&](Solver solver, double share) {
        if (run.working()) run.working()->clear();
        return finishesWithin(run, share, [&](Run& limited) { answer = solver(question, limited); });
    };
    // RSDP is far the quickest on a few long vectors, but from a lower boundary it can give only 1 - R.
    constexpr std::size_t fewVectors = 26;
    const std::optional<GivenBoundary>& given = question.problem.boundary;
    if (given && given->vectors.size() <= fewVectors) {
        const bool isUpper = given->side == Side::Upper;
        if (attempt(isUpper ? solveByRsdpCuts : solveByRsdpPaths, 0.3) &&
            (isUpper || answer->points.back().figures.unreliability > 1e-3)) {
            return answer;
        }
    }
    attempt(solveByMdd, 0.6);
    return answer;
}

struct PartialTally {
    Probability works = 0;
    Probability fails = 0;
    std::uint64_t boxes = 0;
};

PartialTally tallyOfVectors(const VectorUnion& events, const Run& run) {
    BoxTally tally(events.space, run);
    finishesWithin(run, 0.9, [&](Run& limited) { splitByVectors(events, tally, limited); });
    return {tally.works(), tally.fails(), tally.count()};
}

/// Any packings that are found show where the network works, and a flow short of the summed weights shows
/// where it fails.
PartialTally tallyOfCommodities(const Problem& problem, const Run& run) {
    constexpr std::size_t mostVectors = 20'000;
    std::vector<StateVector> found;
    finishesWithin(run, 0.2, [&](Run& limited) {
        Packer(problem, limited).forEachCandidate([&](const StateVector& states) {
            if (found.size() < mostVectors) store(found, states, limited);
        });
    });
    Level load = 0;
    for (const ScaledCommodity& commodity : problem.commodities) load += commodity.weight * commodity.units;
    const VectorUnion events(problem, Side::Lower, std::move(found));
    BoxTally flows(events.space, run);
    finishesWithin(run, 0.5,
                   [&](Run& limited) { splitByFlows(problem, events.space, load, flows, limited); });
    const PartialTally packings = tallyOfVectors(events, run);
    return {packings.works, flows.fails(), packings.boxes + flows.count()};
}

PartialTally tallyOfSystem(const Problem& problem, const Run& run) {
    std::optional<VectorUnion> events;
    finishesWithin(run, 0.5,
                   [&](Run& limited) { events.emplace(problem, naturalSide(problem), 1, limited); });
    return events ? tallyOfVectors(*events, run) : PartialTally();
}

}  // namespace

Answer solveBoundaryByAuto(const Question& question, Run& run) {
    if (auto exact = exactBoundaryAnswer(question, run)) return *exact;
    const Problem& problem = question.problem;
    const PartialTally tally =
        problem.boundary ? tallyOfSystem(problem, run.quiet()) : tallyOfCommodities(problem, run.quiet());
    if (run.cancelled() && tally.works + tally.fails == 0) throw Cancelled();

    constexpr double rounding = 1e-14;
    const Probability low = tally.fails * (1 - rounding);
    const Probability high = std::min(1.0, 1 - tally.works + rounding);
    const Probability middle = (low + high) / 2;
    return {naturalSide(problem) == Side::Lower ? Method::AvenPaths : Method::AvenCuts,
            Kind::Bounds,
            {{question.levels.high, {1 - middle, middle, low, high}}},
            tally.boxes,
            Text::tr("boxes")};
}

}  // namespace flowrel
