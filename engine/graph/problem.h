// The supergraph: a valid network reduced to one source, one sink and whole-numbered capacities.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "engine/model/scale.h"
#include "flowrel/network.h"

namespace flowrel {

using Vertex = std::int32_t;
using ComponentIndex = std::int32_t;
using StateIndex = std::int32_t;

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
};

struct ScaledCommodity {
    Level weight = 1;
    std::int64_t units = 0;
};

/// The boundary vectors of a system that has no graph, as levels (not always those of a state).
struct GivenBoundary {
    VectorSystem::Boundary side = VectorSystem::Boundary::Lower;
    std::vector<std::vector<Level>> vectors;
};

struct Problem {
    /// All unlimited sources are merged into `source`. A lone sink is `sink`; several are joined to it by
    /// components of kind Demand. A node with states is an edge from its in half to its out half.
    Vertex vertexCount = 2;
    Vertex source = 0;
    Vertex sink = 1;
    /// The arcs in order, then nodes and sources with states, then the demands in sink order.
    std::vector<Component> components;
    std::vector<Edge> freeEdges;  ///< Never fail and have no limit.

    Scale scale;
    Level unlimited = 1;          ///< Stands for an unlimited capacity: above every finite cut and demand.
    std::optional<Level> demand;  ///< Of all sinks together.
    std::vector<ScaledCommodity> commodities;
    std::optional<GivenBoundary> boundary;

    [[nodiscard]] bool isPlainFlow() const { return commodities.empty() && !boundary; }
    [[nodiscard]] Capacity capacity(Level level) const {
        return level >= unlimited ? Capacity::unlimited() : scale.capacity(level);
    }
    [[nodiscard]] std::vector<Level> highestLevels() const;
    [[nodiscard]] std::vector<Level> lowestLevels() const;
};

/// The supergraph of a network that validate() finds no error in, at the sinks' own demands and with no
/// shared risk. With `step`, capacities are rounded down and demands up to its multiples.
Problem makeProblem(const Network& network, std::optional<Capacity> step = {});

/// The same problem with no twins: each becomes one directed edge between two new vertices, which free
/// edges join to both ends.
Problem withoutTwins(Problem problem);

/// Numbers the vertices that the components touch from 2 up, and makes `source` 0 and `sink` 1. The
/// problem must have no free edges.
void renumberVertices(Problem& problem, Vertex source, Vertex sink);

}  // namespace flowrel
