#include <charconv>

#include "engine/analysis/prepare.h"
#include "engine/studies/advice.h"

namespace flowrel::studies {
namespace {

Network withCandidates(Network network, const Parameters& parameters) {
    const auto duplicate = [&](const std::string& arc, double cost) {
        network.upgrades.push_back({"", cost, Upgrade::Action::Duplicate, {ComponentKind::Arc, arc}});
    };
    for (const std::string& value : parameters.names("duplicate")) {
        const std::size_t mark = value.rfind('=');
        const std::size_t start = std::min(value.find_first_not_of(" +", mark + 1), value.size());
        double cost = 0;
        const auto [end, error] = std::from_chars(value.data() + start, value.data() + value.size(), cost);
        if (mark == std::string::npos || error != std::errc() || *end != 0)
            throw analysis::badValue("duplicate", value, Text::verbatim("ARC=COST"));
        duplicate(value.substr(0, mark), cost);
    }
    if (const auto cost = parameters.number("duplicate-any")) {
        for (const Arc& arc : network.arcs) duplicate(arc.id.value, *cost);
    }
    return network;
}

StudyResult runAdvice(Study& study, const Parameters& parameters) {
    const Network network = withCandidates(study.network(), parameters);
    const Advice advice = advise(study, network, {parameters.number("budget"), parameters.number("target")});
    const auto planTable = [&](Heading heading, std::vector<UpgradePlan> plans) {
        return TableOf(std::move(heading), std::move(plans))
            .column({{}, everywhere(untitled)},
                    [chosen = advice.plan.upgrades](const UpgradePlan& plan) {
                        return Text::verbatim(plan.upgrades == chosen ? "*" : "");
                    })
            .column({"cost", everywhere(Text::tr("Cost")), {}, 12}, &UpgradePlan::cost)
            .figures()
            .column({.key = "upgrades",
                     .title = everywhere(Text::tr("Upgrades")),
                     .none = everywhere(Text::tr("none")),
                     .separator = "; "},
                    [candidates = network.upgrades](const UpgradePlan& plan) {
                        return listOf(plan.upgrades,
                                      [&](std::size_t index) { return describe(candidates[index]); });
                    })
            .table();
    };
    StudyResult result{.proposal = applyUpgrades(network, advice.plan.upgrades)};
    if (!advice.reachesTarget)
        result.say(
            {advice.isProvenBest ? "No plan reaches the target." : "No plan was found to reach the target."});
    result.say({advice.isProvenBest ? "The plan marked * is proven best."
                                    : "The plan marked * is a heuristic's, not proven best."});
    result.add({"before"}, advice.before);
    result.add({"provenBest"}, advice.isProvenBest);
    result.add({"reachesTarget"}, advice.reachesTarget);
    Table plan = planTable({"plan"}, {advice.plan});
    plan.isRecord = true;
    result.add(std::move(plan));
    result.add(planTable({"frontier", everywhere(untitled)}, advice.frontier));
    return result;
}

}  // namespace

StudySpec adviceStudy() {
    using Type = Parameter::Type;
    return {
        .name = "advise",
        .title = {"The best of the candidate upgrades, for a budget or a target.",
                  {},
                  Text::tr("Plan for a budget or a target")},
        .examples = {"advise bridge.flowrel --duplicate-any 1 --budget 2",
                     "advise telecom.flowrel --target 99.9% --apply better.flowrel"},
        .parameters = {{"budget",
                        Type::Amount,
                        "COST",
                        {"The most reliable plan that costs no more.", {}, Text::tr("Budget")}},
                       {"target",
                        Type::Probability,
                        "R",
                        {"The cheapest plan that is this reliable.", {}, Text::tr("Target reliability")},
                        {},
                        nullptr,
                        Text::tr("With a target, the cheapest plan that reaches it. Without, the most "
                                 "reliable plan within the budget.")},
                       {"duplicate",
                        Type::Repeated,
                        "ARC=COST",
                        {"A candidate beside the file's \"upgrades\"; repeatable."}},
                       {"duplicate-any", Type::Amount, "COST", {"Make a duplicate of each arc a candidate."}},
                       {"apply", Type::Proposal, "OUT", {"Save the upgraded network."}}},
        .run = runAdvice,
        .chapter = {.place = 48},
        .topic = topics::upgrades,
        .readsGoals = true,
        .canStopEarly = true};
}

}  // namespace flowrel::studies
