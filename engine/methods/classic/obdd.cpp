// MFN_OBDD: one Boolean variable for each state of each component, in BuDDy.
#include <bdd.h>
#include <algorithm>
#include <chrono>
#include <mutex>
#include <unordered_map>

#include "engine/boundary/boundary.h"
#include "engine/methods/classic/classic.h"
#include "engine/methods/classic/diagram.h"

namespace flowrel::methods::classic {
namespace {

/// BuDDy has one state for the whole process. This holds it, from start to end.
class BuddySession {
public:
    BuddySession(int variableCount, const Run& run) : run_(run), lock_(mutex, std::defer_lock) {
        // By the system clock, since ThreadSanitizer does not see a lock that waits by the steady one.
        while (!lock_.try_lock_until(std::chrono::system_clock::now() + std::chrono::milliseconds(20)))
            run.checkpoint();
        const int firstSize = 10'000 + 8 * variableCount;
        run.requireMemory(2 * bytesPerNode * firstSize);
        if (bdd_init(firstSize, firstSize / cacheRatio) != 0) throw std::bad_alloc();
        failed = false;
        bdd_error_hook([](int) { failed = true; });
        bdd_gbc_hook(nullptr);
        bdd_setcacheratio(cacheRatio);
        bdd_setmaxincrease(1 << 21);
        bdd_setmaxnodenum(static_cast<int>(std::min<std::size_t>(run.memoryLimit() / bytesPerNode, 1 << 28)));
        bdd_setvarnum(variableCount);
        fillReferenceStack(variableCount);
    }
    ~BuddySession() { bdd_done(); }
    BuddySession(const BuddySession&) = delete;
    BuddySession& operator=(const BuddySession&) = delete;

    /// Past its limit BuDDy reports an error, and then gives wrong diagrams.
    void requireSound() const {
        if (failed) run_.requireMemory(SIZE_MAX);
    }

private:
    /// BuDDy 2.4 may collect garbage while a slot of its stack of references is reserved but not yet written,
    /// and then follows whatever the slot holds. One operation of full depth gives every slot a valid node.
    static void fillReferenceStack(int variableCount) {
        bdd with = bdd_ithvar(variableCount - 1);
        bdd without = bdd_nithvar(variableCount - 1);
        for (int variable = variableCount - 2; variable >= 0; --variable) {
            with &= bdd_ithvar(variable);
            without &= bdd_ithvar(variable);
        }
        with |= without;
    }

    static constexpr int cacheRatio = 8;
    static constexpr std::size_t bytesPerNode = 64;  ///< With its share of the six caches, and room to grow.
    static inline std::timed_mutex mutex;
    static inline bool failed = false;
    const Run& run_;
    std::unique_lock<std::timed_mutex> lock_;
};

class BinaryDiagram : public UnionDiagram {
public:
    BinaryDiagram(const StateSpace& space, Run& run)
        : space_(space),
          run_(run),
          meanings_(variablesOf(space)),
          session_(std::max(1, static_cast<int>(meanings_.size())), run) {}

    void add(const StateVector& vector) override {
        // Built from the last variable up, so that each step only puts one node on top.
        bdd flow = bddtrue;
        int variable = static_cast<int>(meanings_.size());
        for (std::size_t c = 0; c < vector.size(); ++c) {
            bdd arc = bddfalse;
            for (StateIndex state = 0; state <= space_.highest()[c]; ++state) {
                --variable;
                if (state >= vector[c]) arc |= bdd_ithvar(variable);
            }
            flow &= arc;
        }
        root_ |= flow;
        session_.requireSound();
    }

    Chances evaluate() override {
        std::unordered_map<int, Chances> known{{bdd(bddfalse).id(), {0, 1}}, {bdd(bddtrue).id(), {1, 0}}};
        return chancesOf(root_, known);
    }

    std::size_t nodeCount() override { return bdd_nodecount(root_); }

private:
    struct Meaning {
        std::size_t component;
        StateIndex state;
    };

    /// From the root down: the last component first, and its highest state first.
    static std::vector<Meaning> variablesOf(const StateSpace& space) {
        std::vector<Meaning> meanings;
        for (std::size_t c = space.componentCount(); c-- > 0;) {
            for (StateIndex state = space.highest()[c]; state >= 0; --state) meanings.push_back({c, state});
            boundary::requireShallow(meanings.size());
        }
        return meanings;
    }

    /// Dong's Lemma 3: the low branch goes on to the component's other states, so it has no factor.
    Chances chancesOf(const bdd& node, std::unordered_map<int, Chances>& known) {
        if (const auto found = known.find(node.id()); found != known.end()) return found->second;
        run_.poll();
        const auto [component, state] = meanings_[bdd_var(node)];
        const Probability probability = space_.mass(component, state, state);
        const Chances high = chancesOf(bdd_high(node), known);
        const bool restIsOutside = (bdd_low(node) == bddfalse) != 0;
        const Chances low = restIsOutside ? Chances{0, space_.mass(component, 0, state - 1)}
                                          : chancesOf(bdd_low(node), known);
        return known[node.id()] = {probability * high.inside + low.inside,
                                   probability * high.outside + low.outside};
    }

    const StateSpace& space_;
    Run& run_;
    std::vector<Meaning> meanings_;
    BuddySession session_;
    bdd root_;
};

Outcome obddAt(const Problem& problem, Level demand, Run& run) {
    const StateSpace space(problem, boundary::naturalSide(problem));
    BinaryDiagram diagram(space, run);
    return solveWithDiagram(problem, space, demand, diagram, run);
}

}  // namespace

Answer solveByObdd(const Question& question, Run& run) {
    return answerLevelByLevel(question, run, Method::Obdd, Text::tr("diagram nodes"), obddAt);
}

}  // namespace flowrel::methods::classic
