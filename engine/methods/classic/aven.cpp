#include <algorithm>

#include "engine/methods/classic/boxes.h"
#include "engine/methods/classic/classic.h"

namespace flowrel::methods::classic {
namespace {

class VectorSplitter {
public:
    VectorSplitter(const VectorUnion& events, BoxTally& tally, Run& run)
        : space_(events.space), tally_(tally), run_(run), box_(space_) {
        for (const StateVector& vector : events.vectors) within_.push_back(&vector);
    }

    /// The vectors that are at most the top of the box are those of `within_` from `first` on.
    void split(Probability probability, std::size_t first, std::size_t depth) {
        const std::size_t last = within_.size();
        if (first == last) return tally_.add(box_, probability, false);
        // One step may scan millions of vectors, so it cannot always wait for the next poll.
        if (last - first > 1000) run_.checkpoint();
        run_.poll();
        run_.requireMemory(2 * last * sizeof(void*));
        boundary::requireShallow(depth);

        const std::size_t count = space_.componentCount();
        const StateVector low = box_.low;
        StateVector least = box_.high;
        const StateVector& best = bestVector(first, least);
        // Below the least of all vectors in any one component, none of them can be reached.
        for (std::size_t c = 0; c < count; ++c) {
            if (least[c] <= box_.low[c]) continue;
            probability =
                cutOff(c, least[c], probability, [&](Probability part) { tally_.add(box_, part, false); });
        }
        for (std::size_t c = 0; c < count; ++c) {
            if (best[c] <= box_.low[c]) continue;
            probability = cutOff(c, best[c], probability, [&](Probability part) {
                for (std::size_t i = first; i < last; ++i) {
                    const StateVector* vector = within_[i];
                    if ((*vector)[c] < best[c]) within_.push_back(vector);
                }
                split(part, last, depth + 1);
                within_.resize(last);
            });
        }
        tally_.add(box_, probability, true);
        box_.low = low;
    }

private:
    /// The vector that leaves most of the box above it. Lowers `least` to the least of all.
    const StateVector& bestVector(std::size_t first, StateVector& least) const {
        const StateVector* best = nullptr;
        std::int64_t lowestSum = 0;
        for (std::size_t i = first; i < within_.size(); ++i) {
            const StateVector& vector = *within_[i];
            std::int64_t sum = 0;
            for (std::size_t c = 0; c < vector.size(); ++c) {
                sum += std::max(vector[c], box_.low[c]);
                least[c] = std::min(least[c], vector[c]);
            }
            if (!best || sum < lowestSum) {
                best = &vector;
                lowestSum = sum;
            }
        }
        return *best;
    }

    /// Hands the part of the box below `state` to `take`, and keeps the rest, whose probability it returns.
    template <typename Take>
    Probability cutOff(std::size_t c, StateIndex state, Probability probability, const Take& take) {
        const StateIndex high = box_.high[c];
        const Probability below = space_.mass(c, box_.low[c], state - 1);
        const Probability above = space_.mass(c, state, high);
        const Probability others = probability / (below + above);
        box_.high[c] = state - 1;
        take(others * below);
        box_.high[c] = high;
        box_.low[c] = state;
        return others * above;
    }

    const StateSpace& space_;
    BoxTally& tally_;
    Run& run_;
    Box box_;
    std::vector<const StateVector*> within_;
};

Answer solveByAven(const Question& question, Run& run, Method method, Side side) {
    return answerLevelByLevel(question, run, method, Text::tr("boxes"),
                              [side](const Problem& problem, Level demand, Run& whole) {
                                  const VectorUnion events(problem, side, demand, whole);
                                  Run rest = whole.part(0.5, 1);
                                  BoxTally tally(events.space, rest);
                                  splitByVectors(events, tally, rest);
                                  return tally.finish();
                              });
}

}  // namespace

void splitByVectors(const VectorUnion& events, BoxTally& tally, Run& run) {
    VectorSplitter(events, tally, run).split(1, 0, 0);
}

Answer solveByAvenPaths(const Question& question, Run& run) {
    return solveByAven(question, run, Method::AvenPaths, Side::Lower);
}

Answer solveByAvenCuts(const Question& question, Run& run) {
    return solveByAven(question, run, Method::AvenCuts, Side::Upper);
}

}  // namespace flowrel::methods::classic
