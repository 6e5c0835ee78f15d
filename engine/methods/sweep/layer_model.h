// Predicts how many tables a layer of the sweep will hold, from its frontier alone.
#pragma once

#include <vector>

#include "engine/graph/problem.h"

namespace flowrel {

/// The logarithm of a layer's size is taken as a sum of one weight per frontier vertex. A weight is small
/// when little is known of the vertex (few components taken), when little can still be asked of it (few
/// left), or when cells saturate early. A terminal has a weight once it is touched, and keeps it.
class LayerModel {
public:
    LayerModel(const Problem& problem, Level top);

    /// How much a component adds to what is known of each of its ends.
    [[nodiscard]] int variety(ComponentIndex component) const { return variety_[component]; }
    [[nodiscard]] const std::vector<Vertex>& ends(ComponentIndex component) const { return ends_[component]; }
    [[nodiscard]] const std::vector<ComponentIndex>& incident(Vertex vertex) const {
        return incident_[vertex];
    }
    [[nodiscard]] int totalVariety(Vertex vertex) const { return total_[vertex]; }
    [[nodiscard]] Vertex vertexCount() const { return static_cast<Vertex>(total_.size()); }
    [[nodiscard]] ComponentIndex componentCount() const {
        return static_cast<ComponentIndex>(variety_.size());
    }
    [[nodiscard]] static bool isTerminal(Vertex vertex) { return vertex < 2; }

    /// The weight of a vertex, of whose variety `taken` is in the past.
    [[nodiscard]] float weight(Vertex vertex, int taken) const;

    /// The logarithm of the predicted size of the layer after each step.
    [[nodiscard]] std::vector<double> logSizes(const std::vector<ComponentIndex>& order) const;
    /// The logarithm of the predicted sum of all layers.
    [[nodiscard]] double logCost(const std::vector<ComponentIndex>& order) const;

private:
    std::vector<int> variety_;
    std::vector<std::vector<Vertex>> ends_;
    std::vector<std::vector<ComponentIndex>> incident_;
    std::vector<int> total_;
    float saturation_;
};

/// log(exp(a) + exp(b)), without overflow.
double addLogs(double a, double b);

}  // namespace flowrel
