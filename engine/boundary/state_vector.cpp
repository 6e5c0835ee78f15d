#include "engine/boundary/state_vector.h"

#include <algorithm>

namespace flowrel::boundary {

StateVector highestStates(const Problem& problem) {
    StateVector states;
    for (const Component& component : problem.components) {
        states.push_back(static_cast<StateIndex>(component.levels.size()) - 1);
    }
    return states;
}

std::vector<Level> levelsAt(const Problem& problem, const StateVector& states) {
    std::vector<Level> levels(states.size());
    for (std::size_t c = 0; c < states.size(); ++c) levels[c] = problem.components[c].levels[states[c]];
    return levels;
}

bool isAtMost(const StateVector& a, const StateVector& b) {
    return std::equal(a.begin(), a.end(), b.begin(), std::less_equal<>());
}

StateVector mirrored(StateVector states, const StateVector& highest) {
    for (std::size_t c = 0; c < states.size(); ++c) states[c] = highest[c] - states[c];
    return states;
}

void keepMinimal(std::vector<StateVector>& vectors, Run& run) {
    // In lexicographic order, a vector comes after all that lie below it.
    std::ranges::sort(vectors);
    std::vector<StateVector> kept;
    for (StateVector& vector : vectors) {
        run.checkpoint();
        const auto liesBelow = [&](const StateVector& other) { return isAtMost(other, vector); };
        if (std::none_of(kept.rbegin(), kept.rend(), liesBelow)) kept.push_back(std::move(vector));
    }
    vectors = std::move(kept);
}

std::vector<StateVector> maximalOutside(const std::vector<StateVector>& minimal, const StateVector& highest,
                                        Run& run) {
    std::vector<StateVector> maximal{highest};
    for (const StateVector& inside : minimal) {
        run.poll();
        const auto caught = std::partition(maximal.begin(), maximal.end(),
                                           [&](const auto& v) { return !isAtMost(inside, v); });
        const std::vector<StateVector> tooHigh(caught, maximal.end());
        maximal.erase(caught, maximal.end());
        for (const StateVector& vector : tooHigh) {
            run.checkpoint();
            for (std::size_t c = 0; c < inside.size(); ++c) {
                if (inside[c] == 0) continue;
                StateVector lowered = vector;
                lowered[c] = inside[c] - 1;
                // Another vector that is too high and lies above it would be lowered to one above it too.
                const auto liesAbove = [&](const StateVector& v) {
                    return &v != &vector && isAtMost(lowered, v);
                };
                if (std::ranges::none_of(maximal, liesAbove) && std::ranges::none_of(tooHigh, liesAbove)) {
                    store(maximal, lowered, run);
                }
            }
        }
    }
    return maximal;
}

void store(std::vector<StateVector>& vectors, const StateVector& vector, const Run& run) {
    // The methods that take the list make a working copy of it.
    constexpr std::size_t overhead = 64;
    run.requireMemory(2 * (vectors.size() + 1) * (vector.size() * sizeof(StateIndex) + overhead));
    vectors.push_back(vector);
}

void requireShallow(std::size_t depth) {
    constexpr std::size_t deepest = 5000;
    if (depth > deepest) {
        throw BudgetExceeded(Text::tr("The network is too large for this method. Use the method \"auto\"."));
    }
}

}  // namespace flowrel::boundary
