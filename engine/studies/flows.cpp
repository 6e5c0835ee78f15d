// How the network carries its demand with everything at its best, or with some outages.
#include <algorithm>
#include <cmath>

#include <map>
#include <sstream>
#include "engine/graph/max_flow.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/model/variables.h"
#include "engine/studies/state_trial.h"
#include "engine/studies/study.h"

namespace flowrel::studies {
namespace {

struct Load {
    Place place;
    Capacity flow;
    Capacity capacity;

    [[nodiscard]] double loading() const {
        return capacity.value > 0 && !capacity.isUnlimited() ? flow.value / capacity.value : 0;
    }
};

/// Many flows carry the demand. Opening all capacities by degrees finds one that fills none without need.
std::vector<Load> evenLoads(const Problem& problem, std::span<const Degraded> out, const Run& run,
                            double& served) {
    constexpr Level degrees = 20;
    const std::vector<Level> highest = problem.levelsWith(out);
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
    served = problem.capacity(flow.value()).value;
    std::vector<Load> loads;
    for (ComponentIndex c = 0; c < count && !isDemand(c); ++c)
        loads.push_back({{problem.components[c].ref, problem.components[c].id},
                         problem.capacity(flow.load(c)),
                         problem.capacity(highest[c])});
    return loads;
}

std::vector<Load> dispatchedLoads(const Network& network, const Problem& problem,
                                  std::span<const Degraded> out, Run run, double& served) {
    static_cast<void>(problem.levelWanted());
    NetworkState state(network, run);
    const Service service = state.with(out).service();
    const auto rounded = [&](double amount) {
        return problem.capacity(problem.scale.floor({std::max(0.0, amount) + problem.capacity(1).value / 2}));
    };
    served = rounded(state.demand() - service.unserved).value;
    std::vector<Load> loads;
    for (std::size_t c = 0; c < service.loads.size(); ++c)
        loads.push_back({{problem.components[c].ref, problem.components[c].id},
                         rounded(service.loads[c]),
                         {state.capacities(c).back()}});
    for (const Degraded one : out)
        loads[one.component].capacity = {state.capacities(one.component)[one.state]};
    return loads;
}

/// An id with a comma in it is taken whole.
std::vector<Degraded> outagesNamed(const Network& network, const std::string& names) {
    std::map<std::string, std::vector<ComponentIndex>> known;
    const std::vector<SharedRisk> risks = sharedRisksOf(network);
    auto risk = risks.begin();
    for (const RiskGroup& group : network.riskGroups) {
        if (isLive(group)) known[group.name] = risk++->members;
    }
    ComponentIndex index = 0;
    for (const NamedComponent& component : componentsOf(network)) known[component.id] = {index++};
    std::vector<Degraded> out;
    std::istringstream list(names);
    for (std::string name; std::getline(list, name, known.contains(names) ? '\0' : ',');) {
        if (!known.contains(name))
            throw InputError(Text::tr("There is no component or shared risk \"%1\".", name));
        for (const ComponentIndex component : known.at(name)) out.push_back({component, 0});
    }
    return out;
}

Parameter::Choices outageChoices(const Network& network) {
    Parameter::Choices choices{{"", "–"}};
    for (const RiskGroup& group : network.riskGroups) {
        if (isLive(group)) choices.emplace_back(group.name, group.name);
    }
    for (const NamedComponent& component : componentsOf(network)) {
        if (lowestCapacity(*component.states) < highestCapacity(*component.states))
            choices.emplace_back(component.id, component.id);
    }
    return choices;
}

Message wayOfFlows(const Study& study) {
    if (study.can(Ability::MaxFlow))
        return Text::tr(
            "This is one of the ways to carry the demand, spread as evenly as it can "
            "be. It follows no physics.");
    return Text::tr(
        "These flows follow the rule. Where it leaves a choice of routes or outputs, they are one of the "
        "ways that serve most.");
}

const Message byLoading = Text::tr("Flow as a share of capacity");
const Message byFlow = Text::tr("Flow carried");

StudyResult runFlows(Study& study, const Parameters& parameters) {
    const Network& network = study.network();
    const Problem problem = study.problem(network);
    const std::vector<Degraded> out = outagesNamed(network, parameters.get<std::string>("out").value_or(""));
    double served = 0;
    std::vector<Load> loads = study.can(Ability::MaxFlow)
                                  ? evenLoads(problem, out, study.run(), served)
                                  : dispatchedLoads(network, problem, out, study.run(), served);
    std::ranges::stable_sort(loads, std::greater(), &Load::loading);
    StudyResult result;
    result.add({"kind"}, Kind::Exact);
    result.add({"served"}, served);
    if (const auto demand = totalDemand(network); demand && served < demand->value * (1 - ruleTolerance))
        result.say(everywhere(Text::tr("Only %1 of the demand of %2 is served.", served, *demand)));
    Table table = TableOf({"components", {untitled.english(), untitled, Text::tr("Flows and loading")}},
                          std::move(loads))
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
    result.say(everywhere(wayOfFlows(study)), true);
    return result;
}

}  // namespace

StudySpec flowsStudy() {
    return {.name = "flows",
            .title = {"One way to carry the demand, intact or with outages, and each component's loading.",
                      Text::tr("Flows and loading"), Text::tr("Flows and loading")},
            .examples = {"flows power.flowrel", "flows power.flowrel --out L1,L4"},
            .parameters = {{"out",
                            Parameter::Type::Name,
                            "IDS",
                            {"The components or shared risks that are out of service, between commas.",
                             {},
                             Text::tr("Out of service")},
                            0,
                            outageChoices}},
            .needs = {Ability::Amounts},
            .run = runFlows,
            .chapter = {.place = 52, .weight = 1},
            .topic = topics::headroom,
            .colours = {{byFlow, Text::tr("Flow")}, {byLoading, Text::tr("Loading")}},
            .takesMethod = false};
}

}  // namespace flowrel::studies
