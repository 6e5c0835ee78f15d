// Every single and double outage that misses the demand.
#include <algorithm>
#include <set>

#include "engine/studies/failure_model.h"

namespace flowrel::studies {
namespace {

/// The components whose outage would break the flow that the model found last.
std::vector<ComponentIndex> exposedComponents(const FailureModel& model) {
    std::vector<ComponentIndex> exposed;
    for (const Setback threat : model.threats()) {
        if (!model.isRisk(threat)) exposed.push_back(threat.item);
    }
    return exposed;
}

StudyResult runOutages(Study& study, const Parameters& parameters) {
    Contingencies found = contingencies(study, parameters.number("mayEndEarly").has_value());
    StudyResult result;
    result.add({"kind"}, Kind::Exact);
    result.add({"failsWhenIntact"}, found.failsWhenIntact);
    result.add({"impliedPairs"}, static_cast<double>(found.impliedPairs));
    const auto addList = [&](std::string_view key, const char* title, const std::vector<Failure>& failures) {
        result.add(failureTable(
            {.key = key, .title = {found.failsWhenIntact ? "" : title}, .none = {"None."}}, failures));
    };
    addList("singles", "N-1: single outages that miss the demand (exact):", found.singles);
    addList("pairs", "N-2: double outages that miss it, where neither does alone (exact):", found.pairs);
    if (found.failsWhenIntact) {
        const Message all = Text::tr("Even the intact network misses the demand, so every outage does.");
        result.say({"The network misses its demand even with no outage.", all, all});
        return result;
    }
    const Message singles = found.singles.empty()
                                ? Text::tr("N-1: no single outage misses the demand.")
                                : Text::tr("N-1: single outages that miss the demand: %1 of %2.",
                                           found.singles.size(), found.outageCount);
    result.say({{}, singles, singles});
    if (!found.hasAllPairs) {
        const Message pairs = Text::tr(
            "N-2: the search ended early, so there may be more than these pairs: %1.", found.pairs.size());
        result.say({{}, pairs, pairs});
    } else if (found.impliedPairs > 0) {
        const Message pairs = Text::tr(
            "N-2: further pairs that miss it: %1. Not listed, since they hold one of the "
            "single outages: %2.",
            found.pairs.size(), found.impliedPairs);
        result.say({std::to_string(found.impliedPairs) +
                        " more pairs fail because they hold one of the single outages.",
                    pairs, pairs});
    } else {
        const Message pairs = found.pairs.empty()
                                  ? Text::tr("N-2: no pair of outages misses it.")
                                  : Text::tr("N-2: pairs of outages that miss it: %1.", found.pairs.size());
        result.say({{}, pairs, pairs});
    }
    std::ranges::move(found.pairs, std::back_inserter(found.singles));
    Table table =
        failureTable({.title = {{}, untitled, Text::tr("Single and double outages")},
                      .none = {.window = found.hasAllPairs ? Text::tr("The demand survives any two outages.")
                                                           : Message()}},
                     std::move(found.singles), true);
    constexpr std::size_t mostPrinted = 30;
    table.excerpt = {mostPrinted, Text::tr("The first %1 of %2 (the xlsx and CSV reports have all)",
                                           mostPrinted, table.rows)};
    result.add(std::move(table));
    const Message exact = Text::tr("Result: exact. An outage is a component in its lowest state.");
    result.say({{}, exact, exact}, true);
    return result;
}

}  // namespace

StudySpec outagesStudy() {
    return {.name = "outages",
            .title = {"Every single and double outage that misses the demand (N-1, N-2).",
                      Text::tr("Single and double outages (N-1, N-2)"),
                      Text::tr("Single and double outages (N-1, N-2)")},
            .examples = {"outages power.flowrel"},
            .parameters = {{.name = "mayEndEarly", .initial = 1}},
            .needs = {Ability::MaxFlow},
            .run = runOutages,
            .chapter = {.place = 30, .weight = 3},
            .topic = topics::outages,
            .takesMethod = false,
            .canStopEarly = true};
}

Contingencies contingencies(Study& study, bool mayEndEarly) {
    const Run& run = study.run();
    FailureModel model(study);
    Contingencies result;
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
        if (!result.hasAllPairs || !settled.insert(first).second) continue;
        model.meetsDemand({{first, 0}});
        for (const ComponentIndex second : exposedComponents(model)) {
            result.hasAllPairs = !(mayEndEarly && run.expired());
            if (!result.hasAllPairs) break;
            if (!mayEndEarly) run.checkpoint();
            const Setbacks pair = {{std::min(first, second), 0}, {std::max(first, second), 0}};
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

}  // namespace flowrel::studies
