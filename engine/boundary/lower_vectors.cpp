#include "engine/boundary/lower_vectors.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "engine/boundary/bounded_flow.h"
#include "engine/graph/max_flow.h"
#include "engine/graph/supergraph.h"

namespace flowrel::boundary {
namespace {

class LowerSearch {
public:
    using Visitor = std::function<void(const StateVector&, bool)>;

    LowerSearch(const Problem& problem, Level level, Run& run, const Visitor& visit)
        : problem_(graph::withoutTwins(problem)),
          flow_(problem_, level),
          check_(problem_),
          level_(level),
          run_(run),
          visit_(visit),
          states_(problem.components.size()),
          decided_(states_.size()),
          usedInto_(problem_.vertexCount),
          touching_(problem_.vertexCount),
          arriving_(problem_.vertexCount),
          surplus_(problem_.vertexCount),
          heads_{problem_.source} {
        surplus_[problem_.source] += level;
        surplus_[problem_.sink] -= level;
        loadsAreExact_ = problem_.freeEdges.empty();
        for (ComponentIndex c = 0; c < std::ssize(states_); ++c) {
            const Component& component = problem_.components[c];
            touching_[component.edge.from].push_back(c);
            touching_[component.edge.to].push_back(c);
            loadsAreExact_ = loadsAreExact_ && component.levels.back() + 1 == std::ssize(component.levels);
        }
    }

    void run() {
        if (flow_.exists() && limitArrivals(problem_.source, 0)) search(0, 1);
    }

private:
    [[nodiscard]] bool needsDeciding(ComponentIndex c) const {
        return !decided_[c] && std::abs(flow_.on(c)) > problem_.components[c].levels.front();
    }

    /// Following the flow onwards from the last choice finds dead ends soonest.
    [[nodiscard]] ComponentIndex nextComponent() const {
        for (auto head = heads_.rbegin(); head != heads_.rend(); ++head) {
            for (const ComponentIndex c : touching_[*head]) {
                if (needsDeciding(c)) return c;
            }
        }
        for (ComponentIndex c = 0; c < std::ssize(states_); ++c) {
            if (needsDeciding(c)) return c;
        }
        return -1;
    }

    /// What has just been forced into `head` must go on without meeting a vertex that it has passed. The
    /// bounds alone would let it circle back, and the search would then wander in that dead end.
    [[nodiscard]] bool leadsOn(Vertex head) {
        seen_.assign(usedInto_.size(), false);
        open_ = usedInto_[head];
        for (open_.push_back(problem_.source); !open_.empty();) {
            const Vertex vertex = open_.back();
            open_.pop_back();
            if (std::exchange(seen_[vertex], true)) continue;
            open_.insert(open_.end(), usedInto_[vertex].begin(), usedInto_[vertex].end());
        }
        return !seen_[head] && (surplus_[head] <= 0 || flow_.hasRoute(head, surplus_, seen_));
    }

    void force(Vertex tail, Vertex head, Level amount) {
        arriving_[head] += amount;
        surplus_[head] += amount;
        surplus_[tail] -= amount;
    }

    /// Returns whether the choices so far carry the flow with all else at its lowest.
    bool search(std::size_t depth, double share) {
        run_.poll();
        requireShallow(depth);
        const ComponentIndex c = nextComponent();
        if (c < 0) {
            visit_(states_, isMinimal());
            run_.report(done_ += share);
            return true;
        }
        const Component& component = problem_.components[c];
        const double end = done_ + share;
        const double each = share / static_cast<double>(2 * component.levels.size());
        const std::size_t mark = flow_.mark();
        decided_[c] = true;
        const bool isSpare = flow_.limit(c, component.levels.front()) && search(depth + 1, each);
        flow_.undo(mark);
        // Every flow under a d-MP uses a raised component in the same direction, so the two do not overlap.
        if (!isSpare) raise(c, true, depth, each);
        if (!isSpare && component.edge.undirected) raise(c, false, depth, each);
        decided_[c] = false;
        run_.report(done_ = end);
        return isSpare;
    }

    void raise(ComponentIndex c, bool forwards, std::size_t depth, double share) {
        const Component& component = problem_.components[c];
        const Vertex tail = forwards ? component.edge.from : component.edge.to;
        const Vertex head = forwards ? component.edge.to : component.edge.from;
        if (head == problem_.source || tail == problem_.sink) return;
        usedInto_[head].push_back(tail);
        heads_.push_back(head);
        const std::size_t mark = flow_.mark();
        bool isEnough = false;
        for (std::size_t state = 1; state < component.levels.size() && !isEnough; ++state) {
            const Level least = component.levels[state - 1] + 1;
            const Level most = std::min(component.levels[state], level_);
            if (least > most) break;
            states_[c] = static_cast<StateIndex>(state);
            const bool fits = forwards ? flow_.confine(c, least, most) : flow_.confine(c, -most, -least);
            force(tail, head, least);
            isEnough = fits && leadsOn(head) && limitArrivals(head, level_ - arriving_[head]) &&
                       search(depth + 1, share);
            force(tail, head, -least);
            flow_.undo(mark);
        }
        states_[c] = 0;
        heads_.pop_back();
        usedInto_[head].pop_back();
    }

    /// A flow with no cycle brings at most its value to any vertex. Saying so keeps the search from following
    /// a flow that has no way on but through a vertex that it has already filled.
    bool limitArrivals(Vertex vertex, Level most) {
        return most >= 0 && std::ranges::all_of(touching_[vertex], [&](ComponentIndex c) {
                   if (decided_[c]) return true;
                   return problem_.components[c].edge.to == vertex ? flow_.confine(c, -level_, most)
                                                                   : flow_.confine(c, -most, level_);
               });
    }

    bool isMinimal() {
        // The vector is then the flow itself, and a smaller flow of the same value would differ by a cycle.
        if (loadsAreExact_) return true;
        check_.solve(levelsAt(problem_, states_), level_);
        check_.save(saved_);
        for (ComponentIndex c = 0; c < std::ssize(states_); ++c) {
            if (states_[c] == 0) continue;
            check_.setLevel(c, problem_.components[c].levels[states_[c] - 1]);
            if (check_.augment(level_) >= level_) return false;
            check_.restore(saved_);
        }
        return true;
    }

    Problem problem_;
    BoundedFlow flow_;
    graph::MaxFlow check_;
    graph::MaxFlow::Snapshot saved_;
    Level level_;
    Run& run_;
    const Visitor& visit_;
    bool loadsAreExact_ = false;  ///< Every component has the levels 0, 1, 2 and so on.
    StateVector states_;
    std::vector<char> decided_;
    std::vector<std::vector<Vertex>> usedInto_;
    std::vector<std::vector<ComponentIndex>> touching_;
    std::vector<Level> arriving_;  ///< By vertex, the least that the raised components bring.
    std::vector<Level> surplus_;   ///< That, less the least that they take away; the sink takes the level.
    std::vector<Vertex> heads_;
    std::vector<Vertex> open_;
    std::vector<char> seen_;
    double done_ = 0;
};

}  // namespace

void forEachLowerCandidate(const Problem& problem, Level level, Run& run,
                           const std::function<void(const StateVector&, bool)>& visit) {
    LowerSearch(problem, level, run, visit).run();
}

}  // namespace flowrel::boundary
