#include "engine/model/problem.h"

#include <algorithm>

namespace flowrel {

std::vector<Vertex> Component::ends() const {
    std::vector<Vertex> vertices{edge.from, edge.to};
    if (twin) vertices.insert(vertices.end(), {twin->from, twin->to});
    std::ranges::sort(vertices);
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    return vertices;
}

std::vector<Level> Problem::highestLevels() const {
    std::vector<Level> levels;
    levels.reserve(components.size());
    for (const Component& component : components) levels.push_back(component.levels.back());
    return levels;
}

std::vector<Level> Problem::lowestLevels() const {
    std::vector<Level> levels;
    levels.reserve(components.size());
    for (const Component& component : components) levels.push_back(component.levels.front());
    return levels;
}

StateIndex Component::stateCarrying(Level level) const {
    return static_cast<StateIndex>(std::ranges::lower_bound(levels, level) - levels.begin());
}

std::vector<Level> Problem::levelsWith(std::span<const Degraded> degraded) const {
    std::vector<Level> levels = highestLevels();
    for (const Degraded& one : degraded) levels[one.component] = components[one.component].levels[one.state];
    return levels;
}

double Problem::stateCount() const {
    double count = 1;
    for (const Component& component : components) count *= static_cast<double>(component.levels.size());
    return count;
}

Level Problem::levelWanted() const {
    if (can(Ability::SinkDemands) && !demand)
        throw InputError(Text::tr("The sink has no demand. Give it one, or ask for the whole curve."));
    return can(Ability::Curve) ? demand.value_or(1) : 1;
}

}  // namespace flowrel
