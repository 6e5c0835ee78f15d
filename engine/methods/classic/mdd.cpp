// MFN_MDD: one variable for each component, with a branch for each of its states.
#include <algorithm>
#include <bit>
#include <span>

#include "engine/boundary/boundary.h"
#include "engine/methods/classic/classic.h"
#include "engine/methods/classic/diagram.h"

namespace flowrel::methods::classic {
namespace {

class MultivaluedDiagram : public UnionDiagram {
public:
    MultivaluedDiagram(const StateSpace& space, Run& run) : space_(space), run_(run) { clear(); }

    void add(const StateVector& vector) override {
        needs_.clear();
        for (ComponentIndex c = 0; c < std::ssize(vector); ++c) {
            if (vector[c] > 0) needs_.emplace_back(c, vector[c]);
        }
        ++round_;
        root_ = join(root_, needs_.size(), 0);
        if (nodes_.size() > collectAt_) collectGarbage();
    }

    Chances evaluate() override {
        collectGarbage();
        // A node is made after its children.
        std::vector<Chances> chances{{0, 1}, {1, 0}};
        for (Ref ref = always + 1; ref < nodes_.size(); ++ref) {
            Chances sum;
            StateIndex state = 0;
            for (const Ref child : childrenOf(ref)) {
                const Probability probability = space_.mass(nodes_[ref].component, state, state);
                sum.inside += probability * chances[child].inside;
                sum.outside += probability * chances[child].outside;
                ++state;
            }
            chances.push_back(sum);
        }
        return chances[root_];
    }

    std::size_t nodeCount() override {
        collectGarbage();
        return nodes_.size() - 2;
    }

private:
    using Ref = std::uint32_t;
    static constexpr Ref never = 0;
    static constexpr Ref always = 1;
    struct DiagramNode {
        ComponentIndex component = -1;
        Ref joined = never;  ///< What join() made of it in the round `joinedIn`.
        std::uint64_t joinedIn = 0;
        std::size_t firstChild = 0;
    };

    [[nodiscard]] std::span<const Ref> childrenOf(Ref ref) const {
        return {&children_[nodes_[ref].firstChild],
                static_cast<std::size_t>(space_.highest()[nodes_[ref].component]) + 1};
    }

    /// The node, or else the first `left` of the vector's needs.
    Ref join(Ref ref, std::size_t left, std::size_t depth) {
        if (ref == always || left == 0) return always;
        run_.poll();
        boundary::requireShallow(depth);
        const auto [needed, least] = needs_[left - 1];
        const ComponentIndex own = nodes_[ref].component;
        if (own >= needed && nodes_[ref].joinedIn == round_) return nodes_[ref].joined;

        const ComponentIndex top = std::max(own, needed);
        const std::size_t first = pending_.size();
        Ref lastChild = always;
        Ref lastJoined = always;
        for (StateIndex state = 0; state <= space_.highest()[top]; ++state) {
            const Ref child = own == top ? childrenOf(ref)[state] : ref;
            const bool isMet = needed != top || state >= least;
            if (isMet && child != lastChild) {
                lastChild = child;
                lastJoined = join(child, left - (needed == top ? 1 : 0), depth + 1);
            }
            pending_.push_back(isMet ? lastJoined : child);
        }
        const Ref made = make(top, std::span(pending_).subspan(first));
        pending_.resize(first);
        if (own >= needed) {
            nodes_[ref].joined = made;
            nodes_[ref].joinedIn = round_;
        }
        return made;
    }

    Ref& slotOf(ComponentIndex component, std::span<const Ref> children) {
        auto hash = static_cast<std::uint64_t>(component);
        for (const Ref child : children) hash = (std::rotl(hash, 23) ^ child) * 0x9e3779b97f4a7c15U;
        for (hash >>= 24;; ++hash) {
            Ref& slot = unique_[hash & (unique_.size() - 1)];
            if (slot == never) return slot;
            if (nodes_[slot].component == component && std::ranges::equal(childrenOf(slot), children))
                return slot;
        }
    }

    Ref make(ComponentIndex component, std::span<const Ref> children) {
        // The function is monotone, so equal first and last branches mean that all are equal.
        if (children.front() == children.back()) return children.front();
        if (2 * nodes_.size() > unique_.size()) grow();
        Ref& slot = slotOf(component, children);
        if (slot == never) {
            // Growing, and collecting garbage, each hold a second copy for a while.
            run_.requireMemory(3 * (nodes_.size() * sizeof(DiagramNode) +
                                    (children_.size() + unique_.size()) * sizeof(Ref)));
            slot = static_cast<Ref>(nodes_.size());
            nodes_.push_back({component, never, 0, children_.size()});
            children_.insert(children_.end(), children.begin(), children.end());
        }
        return slot;
    }

    void grow() {
        unique_.assign(2 * unique_.size(), never);
        for (Ref ref = always + 1; ref < nodes_.size(); ++ref) {
            run_.poll();
            slotOf(nodes_[ref].component, childrenOf(ref)) = ref;
        }
    }

    void clear() {
        nodes_.assign(2, {});
        children_.clear();
        unique_.assign(64, never);
    }

    void collectGarbage() {
        std::vector<Ref> renamed(nodes_.size());
        renamed[root_] = always;
        for (Ref ref = root_; ref > always; --ref) {
            if (renamed[ref] == never) continue;
            for (const Ref child : childrenOf(ref)) renamed[child] = always;
        }
        renamed[never] = never;
        renamed[always] = always;
        const std::vector<DiagramNode> oldNodes = std::move(nodes_);
        const std::vector<Ref> oldChildren = std::move(children_);
        clear();
        std::vector<Ref> children;
        for (Ref ref = always + 1; ref <= root_; ++ref) {
            if (renamed[ref] == never) continue;
            run_.poll();
            const DiagramNode& node = oldNodes[ref];
            children.clear();
            for (StateIndex state = 0; state <= space_.highest()[node.component]; ++state) {
                children.push_back(renamed[oldChildren[node.firstChild + state]]);
            }
            renamed[ref] = make(node.component, children);
        }
        root_ = renamed[root_];
        collectAt_ = 4 * nodes_.size() + 4096;
    }

    const StateSpace& space_;
    Run& run_;
    std::vector<DiagramNode> nodes_;
    std::vector<Ref> children_;
    std::vector<Ref> unique_;  ///< An open hash table of all the nodes.
    std::vector<Ref> pending_;
    std::vector<std::pair<ComponentIndex, StateIndex>> needs_;
    Ref root_ = never;
    std::uint64_t round_ = 0;
    std::size_t collectAt_ = 4096;
};

Outcome mddAt(const Problem& problem, Level demand, Run& run) {
    const StateSpace space(problem, boundary::naturalSide(problem));
    MultivaluedDiagram diagram(space, run);
    return solveWithDiagram(problem, space, demand, diagram, run);
}

}  // namespace

Answer solveByMdd(const Question& question, Run& run) {
    return answerLevelByLevel(question, run, Method::Mdd, Text::tr("diagram nodes"), mddAt);
}

}  // namespace flowrel::methods::classic
