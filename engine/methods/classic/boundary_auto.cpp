#include <algorithm>
#include <optional>

#include "engine/boundary/boundary.h"
#include "engine/methods/classic/boxes.h"
#include "engine/methods/classic/classic.h"

namespace flowrel::methods::classic {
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
    const BoundarySource& source = question.problem.rule->boundary.value();
    if (source.givenCount && *source.givenCount <= fewVectors) {
        const bool isUpper = source.side == Side::Upper;
        if (attempt(isUpper ? solveByRsdpCuts : solveByRsdpPaths, 0.3) &&
            (isUpper || answer->points.back().figures.unreliability > 1e-3)) {
            return answer;
        }
    }
    attempt(solveByMdd, 0.6);
    return answer;
}

/// The vectors that can be found in time. Each shows where the system works, or on an upper side fails.
std::vector<StateVector> someVectors(const Problem& problem, const Run& run, bool& areAll) {
    constexpr std::size_t mostVectors = 20'000;
    const BoundarySource& source = problem.rule->boundary.value();
    std::vector<StateVector> found;
    areAll = finishesWithin(run, source.givenCount ? 0.5 : 0.2, [&](Run& limited) {
        source.forEachCandidate(problem, limited, [&](const StateVector& states) {
            if (source.givenCount || found.size() < mostVectors) boundary::store(found, states, limited);
        });
    });
    areAll = areAll && (source.givenCount || found.size() < mostVectors);
    return found;
}

}  // namespace

Answer solveBoundaryByAuto(const Question& question, Run& run) {
    if (auto exact = exactBoundaryAnswer(question, run)) return *exact;
    const Problem& problem = question.problem;
    const Run quiet = run.quiet();
    const bool isLower = boundary::naturalSide(problem) == Side::Lower;
    bool areAll = false;
    const VectorUnion events(problem, boundary::naturalSide(problem), someVectors(problem, quiet, areAll));
    const StateSpace upwards(problem, Side::Lower);
    BoxTally flows(upwards, quiet);
    if (const Level least = problem.rule->leastFlow; least > 0)
        finishesWithin(quiet, 0.5,
                       [&](Run& limited) { splitByFlows(problem, upwards, least, flows, limited); });
    BoxTally boxes(events.space, quiet);
    const bool isWhole =
        finishesWithin(quiet, 0.9, [&](Run& limited) { splitByVectors(events, boxes, limited); });

    // A box outside of the vectors says something only if they are all there.
    const Probability fails = std::max(flows.fails(), areAll || !isLower ? boxes.fails() : 0);
    const Probability works = areAll || isLower ? boxes.works() : 0;
    if (run.cancelled() && works + fails == 0) throw Cancelled();
    // Where no box is missing, the rest is summed directly and keeps its digits.
    const Probability high = isWhole && (areAll || isLower)
                                 ? boxes.fails()
                                 : 1 - works * (1 - roundingMargin(boxRoundings(problem)));
    const Probability middle = (fails + high) / 2;
    Answer answer{provenanceOf(isLower ? Method::AvenPaths : Method::AvenCuts, Kind::Bounds,
                               boxes.count() + flows.count(), Text::tr("boxes")),
                  {{question.levels.high, {1 - middle, middle, fails, high}}}};
    answer.certify(boxRoundings(problem));
    return answer;
}

}  // namespace flowrel::methods::classic
