#include "engine/boundary/upper_vectors.h"

#include <algorithm>

#include "engine/graph/max_flow.h"
#include "engine/graph/supergraph.h"

namespace flowrel::boundary {
namespace {

class UpperSearch {
public:
    using Visitor = std::function<void(const Cut&, const StateVector&, Verdict)>;

    UpperSearch(const Problem& problem, Level level, Run& run, const Visitor& visit)
        : problem_(graph::withoutTwins(problem)),
          graph_(problem_),
          flow_(problem_),
          level_(level),
          run_(run),
          visit_(visit),
          highest_(highestStates(problem)),
          states_(highest_) {}

    void run() {
        forEachMinimalCut(graph_, run_, [this](const Cut& cut) {
            requireShallow(cut.components.size());
            leastFrom_.assign(cut.components.size() + 1, 0);
            mostFrom_ = leastFrom_;
            for (std::size_t i = cut.components.size(); i-- > 0;) {
                const std::vector<Level>& levels = problem_.components[cut.components[i]].levels;
                leastFrom_[i] = leastFrom_[i + 1] + levels.front();
                mostFrom_[i] = mostFrom_[i + 1] + levels.back();
            }
            spread(cut, 0, level_, graph::MaxFlow::noLimit);
        });
    }

private:
    /// `smallestRise` is the least that one more state would add to a component placed so far.
    void spread(const Cut& cut, std::size_t place, Level left, Level smallestRise) {
        run_.poll();
        if (left < leastFrom_[place] || left - mostFrom_[place] >= smallestRise) return;
        if (place == cut.components.size()) return visit_(cut, states_, judge(cut));
        const ComponentIndex c = cut.components[place];
        const std::vector<Level>& levels = problem_.components[c].levels;
        for (StateIndex state = highest_[c]; state >= 0; --state) {
            const Level rise = state < highest_[c] ? levels[state + 1] - levels[state] : smallestRise;
            states_[c] = state;
            spread(cut, place + 1, left - levels[state], std::min(rise, smallestRise));
        }
        states_[c] = highest_[c];
    }

    Verdict judge(const Cut& cut) {
        flow_.solve(levelsAt(problem_, states_));
        flow_.save(saved_);
        for (const ComponentIndex c : cut.components) {
            if (states_[c] == highest_[c]) continue;
            flow_.setLevel(c, problem_.components[c].levels[states_[c] + 1]);
            if (flow_.augment(level_ + 1) <= level_) return Verdict::NotBoundary;
            flow_.restore(saved_);
        }
        return minimalSideOf(graph_, flow_.sourceSide()) == cut.side ? Verdict::Boundary : Verdict::Duplicate;
    }

    Problem problem_;
    LinkGraph graph_;
    graph::MaxFlow flow_;
    graph::MaxFlow::Snapshot saved_;
    Level level_;
    Run& run_;
    const Visitor& visit_;
    StateVector highest_;
    StateVector states_;
    std::vector<Level> leastFrom_;
    std::vector<Level> mostFrom_;
};

}  // namespace

void forEachUpperCandidate(const Problem& problem, Level level, Run& run,
                           const std::function<void(const Cut&, const StateVector&, Verdict)>& visit) {
    UpperSearch(problem, level, run, visit).run();
}

}  // namespace flowrel::boundary
