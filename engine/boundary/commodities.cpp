#include "engine/boundary/commodities.h"

#include <algorithm>

namespace flowrel {

Packer::Packer(const Problem& problem, Run& run)
    : problem_(problem), run_(run), commodities_(problem.commodities) {
    std::erase_if(commodities_, [](const ScaledCommodity& commodity) { return commodity.units == 0; });
    std::ranges::sort(commodities_, std::greater<>(), &ScaledCommodity::weight);
    if (commodities_.empty()) return;
    Run quiet = run.quiet();
    forEachMinimalPath(problem, quiet, [&](const Path& path) { store(paths_, path, run); });
}

bool Packer::fits(const std::vector<Level>& levels) {
    room_ = levels;
    found_ = [] { return true; };
    return place(0, 0, 0, 0);
}

void Packer::forEachCandidate(const VectorVisitor& visit) {
    room_ = problem_.highestLevels();
    StateVector states(room_.size());
    found_ = [&] {
        for (std::size_t c = 0; c < states.size(); ++c) {
            const Component& component = problem_.components[c];
            states[c] = stateCarrying(component, component.levels.back() - room_[c]);
        }
        visit(states);
        return false;
    };
    place(0, 0, 0, 0);
}

bool Packer::place(std::size_t begun, std::size_t firstPath, std::int64_t units, std::size_t depth) {
    requireShallow(depth);
    if (units == 0) {
        return begun == commodities_.size() ? found_()
                                            : place(begun + 1, 0, commodities_[begun].units, depth + 1);
    }
    const Level weight = commodities_[begun - 1].weight;
    for (std::size_t p = firstPath; p < paths_.size(); ++p) {
        run_.poll();
        const Path& path = paths_[p];
        std::int64_t most = units;
        for (const ComponentIndex c : path) most = std::min(most, room_[c] / weight);
        const std::int64_t least = p + 1 == paths_.size() ? units : 1;
        for (std::int64_t count = most; count >= least; --count) {
            run_.poll();
            for (const ComponentIndex c : path) room_[c] -= count * weight;
            if (place(begun, p + 1, units - count, depth + 1)) return true;
            for (const ComponentIndex c : path) room_[c] += count * weight;
        }
    }
    return false;
}

}  // namespace flowrel
