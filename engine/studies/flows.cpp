// How the network carries its demand with everything at its best.
#include <algorithm>
#include <cmath>

#include "engine/graph/max_flow.h"
#include "engine/studies/study.h"

namespace flowrel::studies {
namespace {

struct Load {
    Place place;
    Capacity flow;
    Capacity capacity;
    double loading = 0;
};

/// Many flows carry the demand. Opening all capacities by degrees finds one that fills none without need.
std::vector<Load> evenLoads(const Problem& problem, const Run& run) {
    constexpr Level degrees = 20;
    const std::vector<Level> highest = problem.highestLevels();
    const auto count = static_cast<ComponentIndex>(highest.size());
    const auto isDemand = [&](ComponentIndex c) {
        return problem.components[c].ref.kind == ComponentKind::Demand;
    };
    graph::MaxFlow flow(problem);
    for (Level degree = 1; degree <= degrees; ++degree) {
        run.checkpoint();
        for (ComponentIndex c = 0; c < count; ++c) {
            if (!isDemand(c) && highest[c] < problem.unlimited)
                flow.setLevel(c, highest[c] / degrees * degree + highest[c] % degrees * degree / degrees);
        }
        flow.augment(problem.demand.value_or(problem.unlimited));
    }
    std::vector<Load> loads;
    for (ComponentIndex c = 0; c < count && !isDemand(c); ++c) {
        const Component& component = problem.components[c];
        const Capacity carried = problem.capacity(flow.load(c));
        const Capacity capacity = problem.capacity(highest[c]);
        const bool isLimited = capacity.value > 0 && !capacity.isUnlimited();
        loads.push_back({{component.ref, component.id},
                         carried,
                         capacity,
                         isLimited ? carried.value / capacity.value : 0});
    }
    std::ranges::stable_sort(loads, std::greater(), &Load::loading);
    return loads;
}

const Message byLoading = Text::tr("Loading with all in service");
const Message byFlow = Text::tr("Flow with all in service");

StudyResult runFlows(Study& study, const Parameters& /*parameters*/) {
    StudyResult result;
    result.add({"kind"}, Kind::Exact);
    Table table = TableOf({"components", {untitled.english(), untitled, Text::tr("Flows and loading")}},
                          evenLoads(study.problem(study.network()), study.run()))
                      .column({"id", everywhere(Text::tr("Component"))}, &Load::place)
                      .column({.key = "loading",
                               .title = everywhere(Text::tr("Loading")),
                               .measure = Measure::Percent,
                               .fullTitle = byLoading},
                              &Load::loading)
                      .column({.key = "flow",
                               .title = everywhere(Text::tr("Flow")),
                               .measure = Measure::Flow,
                               .fullTitle = byFlow},
                              &Load::flow)
                      .column({"capacity", everywhere(Text::tr("Rating")), Measure::Flow}, &Load::capacity)
                      .table({ChartHint::Shape::Ranking});
    constexpr std::size_t mostPrinted = 10;
    table.excerpt = {mostPrinted, Text::tr("The first %1 of %2 (the xlsx and CSV reports have all)",
                                           mostPrinted, table.rows)};
    result.add(std::move(table));
    result.say(everywhere(Text::tr("This is one of the ways to carry the demand, spread as evenly as it can "
                                   "be. It follows no physics.")),
               true);
    return result;
}

}  // namespace

StudySpec flowsStudy() {
    return {.name = "flows",
            .title = {"One way to carry the demand with all in service, and each component's loading.",
                      Text::tr("Flows and loading"), Text::tr("Flows and loading")},
            .examples = {"flows power.flowrel"},
            .needs = {Ability::MaxFlow},
            .run = runFlows,
            .chapter = {.place = 52, .weight = 1},
            .topic = topics::headroom,
            .colours = {{byFlow, Text::tr("Flow")}, {byLoading, Text::tr("Loading")}},
            .takesMethod = false};
}

}  // namespace flowrel::studies
