// A system with no graph. It works at or above any of its minimal vectors, or fails at or below any of its
// maximal ones.
#include <algorithm>

#include "engine/boundary/state_vector.h"
#include "engine/rules/rules.h"

namespace flowrel::rules {
namespace {

using LevelVectors = std::vector<std::vector<Level>>;

/// Levels, but not always those of a state.
LevelVectors givenLevels(const VectorSystem& system, const Problem& problem) {
    const bool isLower = system.boundary == Side::Lower;
    LevelVectors vectors;
    for (const std::vector<Capacity>& vector : system.vectors) {
        std::vector<Level>& levels = vectors.emplace_back();
        for (const Capacity entry : vector) {
            const Level level = isLower ? problem.scale.ceil(entry) : problem.scale.floor(entry);
            // Only an unlimited entry may reach the level of an unlimited state from below.
            levels.push_back(std::min(level, problem.unlimited - (isLower || entry.isUnlimited() ? 0 : 1)));
        }
    }
    return vectors;
}

/// A vector that no state can reach is left out.
void forEachGiven(const Problem& problem, const LevelVectors& vectors, bool isLower,
                  const boundary::VectorVisitor& visit) {
    const StateVector highest = boundary::highestStates(problem);
    for (const std::vector<Level>& levels : vectors) {
        StateVector states(levels.size());
        for (std::size_t c = 0; c < levels.size(); ++c) {
            const Component& component = problem.components[c];
            states[c] =
                isLower ? component.stateCarrying(levels[c]) : component.stateCarrying(levels[c] + 1) - 1;
        }
        if (boundary::isAtMost(states, highest) && std::ranges::count(states, -1) == 0) visit(states);
    }
}

Rule bindVectors(const Network& network, const Problem& scaled) {
    const bool isLower = network.system->boundary == Side::Lower;
    const auto vectors = std::make_shared<const LevelVectors>(givenLevels(*network.system, scaled));
    const auto works = [=](const std::vector<Level>& levels) {
        return isLower == std::ranges::any_of(*vectors, [&](const std::vector<Level>& vector) {
                   return std::ranges::equal(isLower ? vector : levels, isLower ? levels : vector,
                                             std::less_equal<>());
               });
    };
    return {.evaluator = [=](const Problem& problem, Level, Run&) { return evaluatorOf(problem, works); },
            .boundary = BoundarySource{network.system->boundary,
                                       [=](const Problem& problem, Run&, const auto& visit) {
                                           forEachGiven(problem, *vectors, isLower, visit);
                                       },
                                       vectors->size()}};
}

}  // namespace

RuleSpec vectorRule() {
    return {.routing = "optimal",
            .subject = Text::tr("a system given by its vectors"),
            .abilities = {Ability::Monotone, Ability::Vectors},
            .claims = [](const Network& network) { return network.system.has_value(); },
            .bind = bindVectors};
}

}  // namespace flowrel::rules
