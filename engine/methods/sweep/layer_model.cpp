#include "engine/methods/sweep/layer_model.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace flowrel {
namespace {

float tune(const char* name, float usual) {
    const char* v = getenv(name);
    return v ? atof(v) : usual;
}
constexpr double varietyPerNat = 16;
const float pastFactor = tune("PA", 3) / varietyPerNat;
const float futureFactor = tune("FU", 6) / varietyPerNat;
const float saturationFactor = tune("SA", 5);
const float terminalFactor = tune("TE", 1);

}  // namespace

LayerModel::LayerModel(const Problem& problem, Level top)
    : incident_(problem.vertexCount),
      total_(problem.vertexCount),
      saturation_(saturationFactor * std::log1p(static_cast<float>(std::min<Level>(top, 30)))) {
    for (const Component& component : problem.components) {
        // Even a fixed capacity widens the frontier.
        const double states = std::max(1.5, static_cast<double>(component.levels.size()));
        ends_.push_back(component.ends());
        const int variety = static_cast<int>(varietyPerNat * std::log(states));
        for (const Vertex end : ends_.back()) {
            incident_[end].push_back(componentCount());
            total_[end] += variety;
        }
        variety_.push_back(variety);
    }
}

float LayerModel::weight(Vertex vertex, int taken) const {
    if (taken == 0) return 0;
    const float known = 1 / (pastFactor * static_cast<float>(taken)) + 1 / saturation_;
    if (isTerminal(vertex)) return terminalFactor / known;
    const int left = total_[vertex] - taken;
    return left == 0 ? 0 : 1 / (known + 1 / (futureFactor * static_cast<float>(left)));
}

std::vector<double> LayerModel::logSizes(const std::vector<ComponentIndex>& order) const {
    std::vector<int> taken(total_.size());
    std::vector<double> sizes;
    double size = 0;
    for (const ComponentIndex component : order) {
        for (const Vertex end : ends_[component]) {
            size -= weight(end, taken[end]);
            taken[end] += variety_[component];
            size += weight(end, taken[end]);
        }
        sizes.push_back(size);
    }
    return sizes;
}

double LayerModel::logCost(const std::vector<ComponentIndex>& order) const {
    double cost = 0;
    for (const double size : logSizes(order)) cost = addLogs(cost, size);
    return cost;
}

double addLogs(double a, double b) {
    return std::max(a, b) + std::log1p(std::exp(-std::abs(a - b)));
}

}  // namespace flowrel
