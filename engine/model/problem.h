// A valid network as the methods take it: its rule, and its supergraph, which has one source, one sink and
// whole-numbered capacities.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/model/rule.h"

namespace flowrel {

using Vertex = std::int32_t;

struct Edge {
    Vertex from = 0;
    Vertex to = 0;
    bool undirected = false;

    bool operator==(const Edge&) const = default;
};

struct Component {
    ComponentRef ref;
    std::string id;
    std::vector<Level> levels;  ///< Ascending; only the states that can occur.
    std::vector<Probability> probabilities;
    /// Where its capacity applies. A loop, if it can carry nothing.
    Edge edge;
    /// The way back, for an undirected arc at a node that is split in two. Opposite flows cancel, so each
    /// of the two edges may have the whole capacity.
    std::optional<Edge> twin;

    /// The distinct vertices that it touches.
    [[nodiscard]] std::vector<Vertex> ends() const;
    /// The lowest state with at least this level; one past the highest if there is none.
    [[nodiscard]] StateIndex stateCarrying(Level level) const;
};

/// An event that drops all its members to their lowest states.
struct SharedRisk {
    Probability strikes = 0;
    Probability spares = 1;
    std::vector<ComponentIndex> members;
};

struct Problem {
    /// All unlimited sources are merged into `source`. A lone sink is `sink`; several are joined to it by
    /// components of kind Demand. A node with states is an edge from its in half to its out half.
    Vertex vertexCount = 2;
    Vertex source = 0;
    Vertex sink = 1;
    /// Those of componentsOf(), in its order, and then the demands in sink order.
    std::vector<Component> components;
    std::vector<Edge> freeEdges;  ///< Never fail and have no limit.
    Scale scale;
    Level unlimited = 1;          ///< Stands for an unlimited capacity: above every finite cut and demand.
    std::optional<Level> demand;  ///< Of all sinks together.
    std::shared_ptr<const Rule> rule;

    [[nodiscard]] bool can(Ability ability) const { return rule && rule->abilities.has(ability); }
    [[nodiscard]] Capacity capacity(Level level) const {
        return level >= unlimited ? Capacity::unlimited() : scale.capacity(level);
    }
    [[nodiscard]] std::vector<Level> highestLevels() const;
    [[nodiscard]] std::vector<Level> lowestLevels() const;
    [[nodiscard]] std::vector<Level> levelsWith(std::span<const Degraded> degraded) const;
    /// The number of state vectors.
    [[nodiscard]] double stateCount() const;
    /// The level of an evaluator that means "works". Throws InputError if a demand is missing.
    [[nodiscard]] Level levelWanted() const;
};

}  // namespace flowrel
