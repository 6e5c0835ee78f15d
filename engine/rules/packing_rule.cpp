// Whole units of several commodities, each following one minimal path (Lin, for two commodities).
#include <algorithm>

#include "engine/boundary/minimal_paths.h"
#include "engine/boundary/state_vector.h"
#include "engine/rules/rules.h"

namespace flowrel::rules {
namespace {

struct Load {
    Level weight = 1;
    std::int64_t units = 0;
};

class Packer {
public:
    /// The heaviest loads come first, since they fit in the fewest ways.
    Packer(const Problem& problem, std::vector<Load> loads, Run& run)
        : problem_(problem), run_(run), loads_(std::move(loads)) {
        if (loads_.empty()) return;
        Run quiet = run.quiet();
        boundary::forEachMinimalPath(problem, quiet,
                                     [&](const boundary::Path& path) { boundary::store(paths_, path, run); });
    }

    bool fits(const std::vector<Level>& levels) {
        room_ = levels;
        found_ = [] { return true; };
        return place(0, 0, 0, 0);
    }

    /// For each way to put all units on paths under the highest levels, the least vector that holds it.
    void forEachCandidate(const boundary::VectorVisitor& visit) {
        room_ = problem_.highestLevels();
        StateVector states(room_.size());
        found_ = [&] {
            for (std::size_t c = 0; c < states.size(); ++c) {
                const Component& component = problem_.components[c];
                states[c] = component.stateCarrying(component.levels.back() - room_[c]);
            }
            visit(states);
            return false;
        };
        place(0, 0, 0, 0);
    }

private:
    /// Places the remaining `units` of the last load begun, then the others. Stops once `found_` is true.
    bool place(std::size_t begun, std::size_t firstPath, std::int64_t units, std::size_t depth) {
        boundary::requireShallow(depth);
        if (units == 0)
            return begun == loads_.size() ? found_() : place(begun + 1, 0, loads_[begun].units, depth + 1);
        const Level weight = loads_[begun - 1].weight;
        for (std::size_t p = firstPath; p < paths_.size(); ++p) {
            run_.poll();
            const boundary::Path& path = paths_[p];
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

    const Problem& problem_;
    Run& run_;
    std::vector<Load> loads_;
    std::vector<boundary::Path> paths_;
    std::vector<Level> room_;
    std::function<bool()> found_;
};

Rule bindPacking(const Network& network, const Problem& scaled) {
    Rule rule;
    std::vector<Load> loads;
    for (const Commodity& commodity : network.commodities) {
        // Rounded for the better, a weight can be 0.
        if (commodity.demand > 0 && commodity.weight.value > 0)
            loads.push_back({scaled.scale.floor(commodity.weight), commodity.demand});
        rule.leastFlow += scaled.scale.floor(commodity.weight) * commodity.demand;
    }
    std::ranges::sort(loads, std::greater<>(), &Load::weight);
    rule.evaluator = [loads](const Problem& problem, Level, Run& run) {
        return evaluatorOf(problem, [packer = Packer(problem, loads, run)](const auto& levels) mutable {
            return packer.fits(levels);
        });
    };
    rule.boundary = {Side::Lower, [loads](const Problem& problem, Run& run, const auto& visit) {
                         Packer(problem, loads, run).forEachCandidate(visit);
                     }};
    return rule;
}

}  // namespace

RuleSpec packingRule() {
    return {.routing = "optimal",
            .subject = Text::tr("a network with commodities"),
            .assumes = {Text::tr("Flow takes any route that has room. Losses, delays and physical laws of "
                                 "routing are not modelled."),
                        Text::tr("Each unit of a commodity follows one path, and is never split.")},
            .abilities = {Ability::Monotone, Ability::Vectors, Ability::Paths},
            .claims = [](const Network& network) { return !network.commodities.empty(); },
            .bind = bindPacking};
}

}  // namespace flowrel::rules
