#include "engine/studies/importance.h"

#include <algorithm>
#include <cmath>
#include "engine/model/assertion.h"
#include "engine/model/components.h"

namespace flowrel::studies {
namespace {

std::optional<double> ratio(double dividend, double divisor) {
    return divisor > 0 ? std::optional(dividend / divisor) : std::nullopt;
}

void deriveMeasures(ComponentImportance& component, const Amount& overall) {
    const Amount& worst = component.states.front().unreliability;
    const Amount& best = component.states.back().unreliability;

    component.achievementWorth = ratio(worst.value, overall.value);
    component.reductionWorth = ratio(overall.value, best.value);
    component.fussellVesely = ratio(component.gainIfBest.value, overall.value);
}

Value statesTable(const ComponentImportance& one) {
    using analysis::StateRisk;
    return TableOf({}, one.states)
        .column({"capacity", {.window = Text::tr("Capacity")}, Measure::Flow}, &StateRisk::capacity)
        .column({"probability"}, &StateRisk::probability)
        .column({"unreliability", {.window = Text::tr("Unreliability")}, Measure::Chance},
                &StateRisk::unreliability)
        .nested();
}

Table importanceTable(const Importance& found, bool isShownInReport, bool hasPlaces) {
    using One = ComponentImportance;
    // Only the reduction worth can lack a value while the network can fail: Q / 0.
    const bool isInfinite =
        found.figures.unreliabilityLow == found.figures.unreliabilityHigh && found.figures.unreliability > 0;
    const auto ratioOf = [isInfinite](std::optional<double> One::*member) {
        return [=](const One& one) { return (one.*member).value_or(isInfinite ? HUGE_VAL : std::nan("")); };
    };
    const Message gain = Text::tr("Gain");
    const Message loss = Text::tr("Loss");
    Table table =
        TableOf(
            {"components",
             {untitled.english(), isShownInReport ? untitled : Message(), Text::tr("Table of importance")}},
            found.components)
            .column({"id", everywhere(Text::tr("Component"))}, &One::place)
            .column({"kind", {"Kind"}},
                    [](const One& one) {
                        return Text::verbatim(std::string(componentKindName(one.place.ref.kind)));
                    })

            .column(
                {"gainIfBest",
                 {"Gain if best", gain, gain},
                 Measure::TimeShare,
                 6,
                 Text::tr(
                     "How much the reliability would rise if the component never left its highest state."),
                 Text::tr("Gain if always at its best")},
                &One::gainIfBest)
            .column(
                {"lossIfWorst",
                 {"Loss if worst", loss, loss},
                 Measure::TimeShare,
                 6,
                 Text::tr("How much the reliability would fall if the component stayed in its lowest state."),
                 Text::tr("Loss if always at its worst")},
                &One::lossIfWorst)
            .column(
                {"birnbaum",
                 {"Birnbaum", {}, Text::tr("Birnbaum")},
                 Measure::Chance,
                 6,
                 Text::tr("The difference in reliability between the component's highest and lowest states."),
                 Text::tr("Birnbaum importance")},
                &One::birnbaum)
            .column(
                {"riskAchievementWorth",
                 {"RAW", {}, Text::tr("RAW")},
                 Measure::Ratio,
                 4,
                 Text::tr(
                     "By what factor the unreliability would grow with the component in its lowest state."),
                 Text::tr("Risk achievement worth")},
                ratioOf(&One::achievementWorth))
            .column({"riskReductionWorth",
                     {"RRW", {}, Text::tr("RRW")},
                     Measure::Ratio,
                     4,
                     Text::tr("By what factor the unreliability would shrink with the component in its "
                              "highest state."),
                     Text::tr("Risk reduction worth")},
                    ratioOf(&One::reductionWorth))
            .column({"fussellVesely",
                     {"Fussell-Vesely", {}, Text::tr("Fussell–Vesely")},
                     Measure::Ratio,
                     4,
                     Text::tr("The share of the unreliability that would go with the component in its "
                              "highest state."),
                     Text::tr("Fussell–Vesely importance")},
                    ratioOf(&One::fussellVesely))
            .column({{}, {.report = Text::tr("Share")}, Measure::Percent}, ratioOf(&One::fussellVesely))
            .column({.key = "states",
                     .title = {.window = Text::tr("Unreliability at each state")},
                     .isDetail = true},
                    statesTable)
            .table({ChartHint::Shape::Ranking,
                    hasPlaces ? Text::tr("The components, coloured by their gain.") : Message()});
    constexpr std::size_t mostPrinted = 20;
    table.excerpt = {mostPrinted,
                     Text::tr("The first %1 of %2 components (the xlsx and CSV reports have all)",
                              mostPrinted, table.rows)};
    return table;
}

void addHelpfulOutages(StudyResult& result, std::vector<ComponentImportance> helpful) {
    std::ranges::stable_sort(helpful, {},
                             [](const ComponentImportance& one) { return one.lossIfWorst.value; });
    if (!helpful.empty())
        result.say(
            everywhere(Text::tr("Under this rule an outage can help. Components whose outage makes the "
                                "network more reliable, and whose figures are negative: %1.",
                                helpful.size())));
    const Words title = helpful.empty() ? Words() : everywhere(Text::tr("Outages that help"));
    result.add(TableOf({"helpfulOutages", title}, std::move(helpful))
                   .column({"id", everywhere(Text::tr("Component"))}, &ComponentImportance::place)
                   .column({"gainIfOut", everywhere(Text::tr("Gain if always out")), Measure::TimeShare},
                           [](const ComponentImportance& one) { return difference({}, one.lossIfWorst); })
                   .table());
}

StudyResult runImportance(Study& study, const Parameters& parameters) {
    Importance found = importance(study);
    std::vector<ComponentImportance> helpful;
    std::ranges::copy_if(found.components, std::back_inserter(helpful),
                         [](const ComponentImportance& one) { return one.birnbaum.high < 0; });
    if (const auto top = parameters.number("top"); top && *top < static_cast<double>(found.components.size()))
        found.components.resize(static_cast<std::size_t>(*top));
    const bool matters = std::ranges::any_of(found.components, [](const ComponentImportance& one) {
        return one.birnbaum.high > 0 || one.birnbaum.low < 0;
    });
    StudyResult result;
    result.add({merged, {"Unreliability"}, Measure::Unreliability}, found.figures);
    if (matters) {
        result.say(
            {.report = Text::tr(
                 "The gain is the time of shortfall that would go if a component were always at its best. "
                 "The loss is the time that would be added if it were always at its worst. The share is "
                 "the part of the unreliability that the gain removes (Fussell–Vesely).")});
    } else if (!found.components.empty()) {
        result.say({.report = Text::tr("No single component's state changes the reliability.")});
    }
    result.add(importanceTable(found, matters, !study.network().system));
    if (!study.can(Ability::Monotone)) addHelpfulOutages(result, std::move(helpful));
    return result;
}

}  // namespace

StudySpec importanceStudy() {
    return {.name = "importance",
            .title = {"The components, ranked by the gain if each never degraded.", topics::weakPoints,
                      topics::weakPoints},
            .examples = {"importance bridge.flowrel", "importance grid.flowrel --top 10 --json"},
            .parameters = {{"top", Parameter::Type::Count, "N", {"Only the first N."}}},

            .run = runImportance,
            .chapter = {"weakest", 10, 6},
            .topic = topics::weakPoints,
            .colours = {{Text::tr("Gain if always at its best"), Text::tr("Importance")}}};
}

Importance importance(Study& study) {
    study.keepSizes();
    analysis::StateRisks risks = study.risks(study.network());
    const std::vector<NamedComponent> named = componentsOf(study.network());
    FLOWREL_ASSERT(named.size() == risks.components.size());
    Importance result{risks.figures};
    for (std::size_t c = 0; c < named.size(); ++c) {
        result.components.push_back(
            {risks.effects[c], {named[c].ref, named[c].id}, std::move(risks.components[c])});
        deriveMeasures(result.components.back(), Amount::unreliabilityOf(result.figures));
    }
    std::ranges::stable_sort(result.components, std::greater{}, [](const ComponentImportance& component) {
        // Single precision, so that components which differ only by rounding keep the file's order.
        return std::pair(static_cast<float>(component.gainIfBest.value),
                         static_cast<float>(component.lossIfWorst.value));
    });

    return result;
}

}  // namespace flowrel::studies
