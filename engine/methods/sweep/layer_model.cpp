#include "engine/methods/sweep/layer_model.h"

#include <algorithm>
#include <cmath>

namespace flowrel::methods::sweep {
namespace {

constexpr float varietyPerNat = 16;

constexpr float leastWeight = 0.48F;
constexpr float pastFactor = 0.81F / varietyPerNat;
constexpr float futureFactor = 0.85F / varietyPerNat;
constexpr float saturationPerLevel = 0.19F;
constexpr float terminalPastFactor = 0.2F / varietyPerNat;
constexpr float openTerminalFactor = 1.39F;
constexpr float spentTerminalFactor = 0.15F;
constexpr float logOffset = 1.1F;
/// Partitions of the frontier grow by a constant factor with each vertex; cut tables by a growing one.
constexpr float partitionGrowth = 2.6F;
constexpr float unlimitedGrowth = 1e6F;

}  // namespace

bool isConnectivity(const Problem& problem, Level top) {
    return top == 1 && std::ranges::all_of(problem.components, [](const Component& c) {
               return !c.twin && (c.edge.undirected || c.edge.from == 0 || c.edge.to == 1);
           });
}

LayerModel::LayerModel(const Problem& problem, Level top)
    : incident_(problem.vertexCount),
      total_(problem.vertexCount),
      saturation_(saturationPerLevel * static_cast<float>(std::min<Level>(top, 30))),
      steepestGrowth_(isConnectivity(problem, top) ? partitionGrowth : unlimitedGrowth) {
    for (const Component& component : problem.components) {
        // Even a fixed capacity widens the frontier.
        const double states = std::max(1.5, static_cast<double>(component.levels.size()));
        ends_.push_back(component.ends());
        const auto variety = static_cast<int>(std::lround(varietyPerNat * std::log(states)));
        for (const Vertex end : ends_.back()) {
            incident_[end].push_back(componentCount());
            total_[end] += variety;
        }
        variety_.push_back(variety);
    }
}

float LayerModel::weight(Vertex vertex, int taken) const {
    const auto past = static_cast<float>(taken);
    const auto future = static_cast<float>(total_[vertex] - taken);
    if (isTerminal(vertex)) {
        return (future > 0 ? openTerminalFactor : spentTerminalFactor) *
               std::log(1 + terminalPastFactor * past);
    }
    if (future == 0) return 0;
    return leastWeight + 1 / (1 / (pastFactor * past) + 1 / (futureFactor * future) + 1 / saturation_);
}

std::vector<double> LayerModel::logSizes(const std::vector<ComponentIndex>& order) const {
    Frontier frontier;
    std::vector<double> sizes;
    for (const ComponentIndex component : order) {
        frontier.take(*this, component);
        sizes.push_back(frontier.logSize());
    }
    return sizes;
}

double LayerModel::logCost(const std::vector<ComponentIndex>& order) const {
    double cost = 0;
    for (const double size : logSizes(order)) cost = addLogs(cost, size);
    return cost;
}

void Frontier::take(const LayerModel& model, ComponentIndex component) {
    const int variety = model.variety_[component];
    variety_ += variety;
    steepestGrowth_ = model.steepestGrowth_;
    int groupVariety = variety;
    constexpr Vertex joined = -1;
    Vertex group = model.vertexCount();
    for (const Vertex end : model.ends(component)) {
        auto member = std::ranges::find(members_, end, &Member::vertex);
        if (member == members_.end()) member = members_.insert(member, {end, end});
        member->taken += variety;
        member->weight = model.weight(end, member->taken);
        const Vertex old = member->group;
        if (old == joined) continue;
        group = std::min(group, old);
        groupVariety += member->groupVariety;
        for (Member& other : members_) other.group = other.group == old ? joined : other.group;
    }
    std::erase_if(members_, [](const Member& member) { return member.weight == 0; });
    // The joined group moves to the back, and the others keep their order.
    auto kept = members_.begin();
    for (Member& member : members_) {
        if (member.group != joined) std::swap(*kept++, member);
    }
    for (; kept != members_.end(); ++kept) {
        kept->group = group;
        kept->groupVariety = groupVariety;
    }
}

double Frontier::logSize() const {
    float size = logOffset;
    float weight = 0;
    for (std::size_t i = 0; i < members_.size(); ++i) {
        weight += members_[i].weight;
        if (i + 1 < members_.size() && members_[i + 1].group == members_[i].group) continue;
        // A soft minimum of weight^1.5 and the group's variety.
        const float variety = static_cast<float>(members_[i].groupVariety) / varietyPerNat;
        size += 1 / std::sqrt(1 / (weight * weight * std::min(weight, steepestGrowth_)) +
                              1 / (variety * variety));
        weight = 0;
    }
    return size;
}

double Frontier::logStates() const {
    return variety_ / static_cast<double>(varietyPerNat);
}

double addLogs(double a, double b) {
    return std::max(a, b) + std::log(1 + std::exp(static_cast<float>(-std::abs(a - b))));
}

}  // namespace flowrel::methods::sweep
