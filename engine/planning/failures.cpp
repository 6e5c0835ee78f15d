#include "engine/planning/failures.h"

#include <algorithm>
#include <queue>
#include <set>

#include "engine/model/run.h"
#include "engine/planning/failure_model.h"

namespace flowrel {
namespace {

Setbacks worsened(Setbacks setbacks, Setback more) {
    const auto place = std::ranges::lower_bound(setbacks, more.item, {}, &Setback::item);
    if (place != setbacks.end() && place->item == more.item) {
        *place = more;
    } else {
        setbacks.insert(place, more);
    }
    return setbacks;
}

bool isMinimal(FailureModel& model, const Setbacks& setbacks) {
    for (std::size_t i = 0; i < setbacks.size(); ++i) {
        Setbacks eased = setbacks;
        if (model.isRisk(eased[i])) {
            eased.erase(eased.begin() + static_cast<std::ptrdiff_t>(i));
        } else {
            ++eased[i].state;
        }
        if (!model.meetsDemand(eased)) return false;
    }
    return true;
}

/// The components whose outage would break the flow that the model found last.
std::vector<ComponentIndex> exposedComponents(const FailureModel& model) {
    std::vector<ComponentIndex> exposed;
    for (const Setback threat : model.threats()) {
        if (!model.isRisk(threat)) exposed.push_back(threat.item);
    }
    return exposed;
}

}  // namespace

// Best first. While the demand is met, any failure must break the flow in hand, so only the components that
// it loads are tried. Each step makes a set less likely, so failures come out in order.
LikeliestFailures likeliestFailures(const Network& network, std::size_t count, const Options& options) {
    Run run(options);
    FailureModel model(network, options);
    LikeliestFailures result{.warnings = model.warnings()};
    std::set<Setbacks> seen{{}};
    using Open = std::pair<Probability, const Setbacks*>;
    const auto isLater = [](const Open& a, const Open& b) {
        return a.first != b.first ? a.first < b.first : *a.second > *b.second;
    };
    std::priority_queue<Open, std::vector<Open>, decltype(isLater)> open(isLater);
    open.emplace(1, &*seen.begin());

    // Past this, freeing the search takes longer than a user should wait for Cancel.
    const std::size_t mostSets = std::min<std::size_t>(4'000'000, run.memoryLimit() / 200);
    while (!open.empty() && result.failures.size() < count) {
        if (run.cancelled() && result.failures.empty()) throw Cancelled();
        if (run.expired() || seen.size() > mostSets) {
            result.isComplete = false;
            result.warnings.push_back(
                Text::tr("The search reached its limit. No failure that is not listed is likelier than %1.",
                         open.top().first));
            break;
        }
        const Setbacks& setbacks = *open.top().second;
        open.pop();
        if (model.meetsDemand(setbacks)) {
            for (const Setback threat : model.threats()) {
                const auto entry = seen.insert(worsened(setbacks, threat));
                if (entry.second) open.emplace(model.probabilityOf(*entry.first), &*entry.first);
            }
        } else if (isMinimal(model, setbacks)) {
            result.failures.push_back(model.describe(setbacks));
        }
        run.report(static_cast<double>(result.failures.size()) / static_cast<double>(count));
    }
    return result;
}

Contingencies contingencies(const Network& network, const Options& options) {
    Run run(options);
    FailureModel model(network, options);
    Contingencies result{.warnings = model.warnings()};
    result.outageCount = std::ranges::count_if(model.problem().components,
                                               [](const Component& c) { return c.levels.size() > 1; });
    result.failsWhenIntact = !model.meetsDemand({});
    if (result.failsWhenIntact) return result;

    // An outage that spares the flow in hand changes nothing, so only the others are tried.
    const std::vector<ComponentIndex> exposed = exposedComponents(model);
    std::set<ComponentIndex> settled;
    for (const ComponentIndex first : exposed) {
        run.checkpoint();
        if (model.meetsDemand({{first, 0}})) continue;
        settled.insert(first);
        result.singles.push_back(model.describe({{first, 0}}));
    }
    for (const ComponentIndex first : exposed) {
        run.report(static_cast<double>(settled.size()) / static_cast<double>(exposed.size()));
        if (!settled.insert(first).second) continue;
        model.meetsDemand({{first, 0}});
        for (const ComponentIndex second : exposedComponents(model)) {
            run.checkpoint();
            const Setbacks pair = worsened({{first, 0}}, {second, 0});
            if (!settled.contains(second) && !model.meetsDemand(pair))
                result.pairs.push_back(model.describe(pair));
        }
        run.requireMemory(result.pairs.size() * 1000);
    }
    const std::size_t singles = result.singles.size();
    result.impliedPairs = singles * (result.outageCount - singles) + (singles * singles - singles) / 2;
    for (auto* list : {&result.singles, &result.pairs})
        std::ranges::stable_sort(*list, std::greater{}, &Failure::probability);
    return result;
}

}  // namespace flowrel
