// Hudson and Kapur (1985): each vector's event, less those of the vectors before it, is cut into boxes.
#include <utility>

#include "engine/boundary/boundary.h"
#include "engine/methods/classic/boxes.h"
#include "engine/methods/classic/classic.h"

namespace flowrel::methods::classic {
namespace {

class SubsetSplitter {
public:
    SubsetSplitter(const VectorUnion& events, BoxTally& tally, Run& run)
        : events_(events), tally_(tally), run_(run), box_(events.space) {}

    void run() {
        // The last round takes all the events from the whole space, and so sums the other figure directly.
        for (end_ = 0; end_ <= events_.vectors.size(); ++end_) {
            const bool isLast = end_ == events_.vectors.size();
            box_.low = isLast ? StateVector(box_.low.size()) : events_.vectors[end_];
            exclude(0, 0);
        }
    }

private:
    /// Takes the events from `next` up to `end_` out of the box.
    void exclude(std::size_t next, std::size_t depth) {
        boundary::requireShallow(depth);
        run_.poll();
        for (; next < end_ && !boundary::isAtMost(events_.vectors[next], box_.high); ++next) run_.poll();
        if (next == end_) return addBox();
        // If a later event covers the whole box, every piece of it would be dropped in the end.
        for (std::size_t later = next; later < end_; ++later) {
            run_.poll();
            if (boundary::isAtMost(events_.vectors[later], box_.low)) return;
        }
        const StateVector& vector = events_.vectors[next];
        const StateVector low = box_.low;
        for (std::size_t c = 0; c < vector.size(); ++c) {
            if (vector[c] <= low[c]) continue;
            const StateIndex high = std::exchange(box_.high[c], vector[c] - 1);
            exclude(next + 1, depth + 1);
            box_.high[c] = high;
            box_.low[c] = vector[c];
        }
        box_.low = low;
    }

    void addBox() {
        Probability probability = 1;
        for (std::size_t c = 0; c < box_.low.size(); ++c) {
            probability *= events_.space.mass(c, box_.low[c], box_.high[c]);
        }
        tally_.add(box_, probability, end_ < events_.vectors.size());
    }

    const VectorUnion& events_;
    BoxTally& tally_;
    Run& run_;
    Box box_;
    std::size_t end_ = 0;
};

Outcome disjointSubsetsAt(const Problem& problem, Level demand, Run& run) {
    const VectorUnion events(problem, boundary::naturalSide(problem), demand, run);
    Run rest = run.part(0.5, 1);
    BoxTally tally(events.space, rest);
    SubsetSplitter(events, tally, rest).run();
    return tally.finish();
}

}  // namespace

Answer solveByDisjointSubsets(const Question& question, Run& run) {
    return answerLevelByLevel(question, run, Method::DisjointSubsets, Text::tr("boxes"), disjointSubsetsAt);
}

}  // namespace flowrel::methods::classic
