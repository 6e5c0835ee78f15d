// Predicts how many tables a layer of the sweep will hold, from its frontier alone.
//
// Each frontier vertex has a weight, which is small when few of its components are taken, when few are
// left, or when cells saturate early. Vertices that the taken components join form a group. The logarithm
// of a layer's size is a sum over the groups: a power of the group's weight, but no more than its
// components' states allow. The constants are a least-squares fit to the layers of grids and of real
// backbones, and predict a layer to within a factor of about 2.5.
#pragma once

#include <vector>

#include "engine/model/problem.h"

namespace flowrel::methods::sweep {

/// Whether all that matters is which vertices are joined, with no directions.
bool isConnectivity(const Problem& problem, Level top);

/// The incidence lists of a block, and what each component adds to the weights.
class LayerModel {
public:
    LayerModel(const Problem& problem, Level top);

    [[nodiscard]] const std::vector<Vertex>& ends(ComponentIndex component) const { return ends_[component]; }
    [[nodiscard]] const std::vector<ComponentIndex>& incident(Vertex vertex) const {
        return incident_[vertex];
    }
    [[nodiscard]] Vertex vertexCount() const { return static_cast<Vertex>(total_.size()); }
    [[nodiscard]] ComponentIndex componentCount() const {
        return static_cast<ComponentIndex>(variety_.size());
    }
    [[nodiscard]] static bool isTerminal(Vertex vertex) { return vertex < 2; }

    /// The logarithm of the predicted size of the layer after each step.
    [[nodiscard]] std::vector<double> logSizes(const std::vector<ComponentIndex>& order) const;
    /// The logarithm of the predicted sum of all layers.
    [[nodiscard]] double logCost(const std::vector<ComponentIndex>& order) const;

private:
    friend class Frontier;

    [[nodiscard]] float weight(Vertex vertex, int taken) const;

    std::vector<int> variety_;  ///< The logarithm of a component's number of states, in whole sixteenths.
    std::vector<std::vector<Vertex>> ends_;
    std::vector<std::vector<ComponentIndex>> incident_;
    std::vector<int> total_;
    float saturation_;
    float steepestGrowth_;  ///< Caps the square of a group's size per unit of weight.
};

/// The model's view of a sweep between two steps.
class Frontier {
public:
    struct Member {
        Vertex vertex = 0;
        Vertex group = 0;
        int taken = 0;
        int groupVariety = 0;
        float weight = 0;
    };

    void take(const LayerModel& model, ComponentIndex component);
    [[nodiscard]] double logSize() const;
    /// The logarithm of the number of state vectors of the components taken.
    [[nodiscard]] double logStates() const;
    /// A terminal stays a member once it is touched. The members of a group lie together.
    [[nodiscard]] const std::vector<Member>& members() const { return members_; }

private:
    std::vector<Member> members_;
    int variety_ = 0;
    float steepestGrowth_ = 0;
};

/// log(exp(a) + exp(b)), without overflow.
double addLogs(double a, double b);

}  // namespace flowrel::methods::sweep
