#include "engine/methods/anytime/plain_failures.h"

#include <map>
#include <numeric>

#include <utility>
#include "engine/graph/degraded_flow.h"
#include "engine/methods/reduced_question.h"

namespace flowrel::methods::anytime {
namespace {

/// The figures of losing at most `slack` among the members. None if their sums are too many.
std::optional<Figures> figuresOfCut(const Problem& problem, const std::vector<ComponentIndex>& members,
                                    Level slack) {
    std::size_t workLeft = 500'000;
    std::map<Level, Probability> losses{{0, 1}};
    Probability fails = 0;
    for (const ComponentIndex member : members) {
        const Component& component = problem.components[member];
        if (losses.size() * component.levels.size() > workLeft) return std::nullopt;
        workLeft -= losses.size() * component.levels.size();
        for (const auto& [loss, probability] : std::exchange(losses, {})) {
            for (std::size_t state = 0; state < component.levels.size(); ++state) {
                const Level more = loss + component.levels.back() - component.levels[state];
                (more > slack ? fails : losses[more]) += probability * component.probabilities[state];
            }
        }
    }
    Probability works = 0;
    for (const auto& loss : losses) works += loss.second;
    return Figures::exact(works, fails);
}

}  // namespace

Conditioned withoutFatalStates(const Problem& problem, Level level, const Run& run) {
    constexpr std::size_t mostWork = 30'000'000;
    Conditioned rest{problem};
    graph::DegradedFlow flow(problem, level);
    const std::size_t count =
        std::min(problem.components.size(), mostWork / (100 + problem.components.size()));
    for (Degraded single; single.component < static_cast<ComponentIndex>(count) && !run.expired();
         ++single.component) {
        Component& component = rest.problem.components[single.component];
        if (component.levels.size() == 1) continue;
        // Below the level, each unit more of this component is a unit more of flow.
        const Level missing = level - flow.evaluate({&single, 1});
        const StateIndex first = component.stateCarrying(component.levels.front() + missing);
        if (first == 0 || first == std::ssize(component.levels)) continue;
        std::vector<Probability>& states = component.probabilities;
        const Probability kept = std::accumulate(states.begin() + first, states.end(), 0.0);
        rest.removed = inSeries(
            rest.removed, Figures::exact(kept, std::accumulate(states.begin(), states.begin() + first, 0.0)));
        states.erase(states.begin(), states.begin() + first);
        component.levels.erase(component.levels.begin(), component.levels.begin() + first);
        for (Probability& state : states) state /= kept;
    }
    return rest;
}

TerminalCuts::TerminalCuts(const Problem& problem, Level level)
    : problem_(problem), cutOf_(problem.components.size(), 2) {
    for (const int cut : {0, 1}) {
        graph::VertexSet side(problem.vertexCount);
        side[cut == 0 ? problem.source : problem.sink] = 1;
        std::vector<ComponentIndex> members;
        slack_[cut] = -level;
        for (const ComponentIndex c : graph::cutAround(problem, side, cut == 1)) {
            slack_[cut] =
                std::min(slack_[cut] + problem.components[c].levels.back(), graph::MaxFlow::noLimit);
            // One that is in both counts at its best in the second, so that the two are independent.
            if (cutOf_[c] == 2) members.push_back(c);
        }
        const std::optional<Figures> own = figuresOfCut(problem, members, slack_[cut]);
        if (!own) continue;
        figures_ = inSeries(figures_, *own);
        for (const ComponentIndex member : members) cutOf_[member] = cut;
    }
}

bool TerminalCuts::fail(std::span<const Degraded> degraded) const {
    std::array<Level, 2> left = slack_;
    for (const auto [component, state] : degraded) {
        const std::vector<Level>& levels = problem_.components[component].levels;
        if (cutOf_[component] < 2 && (left[cutOf_[component]] -= levels.back() - levels[state]) < 0)
            return true;
    }
    return false;
}

}  // namespace flowrel::methods::anytime
