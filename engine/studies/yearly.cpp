// Lost load over all steps of the profiles.

#include "engine/model/profiles.h"
#include "engine/studies/study.h"
#include "engine/time/year.h"

namespace flowrel::studies {
namespace {

struct StepRisk {
    std::size_t step = 0;
    Capacity demand;
    Amount unreliability;
};

/// By falling risk.
std::vector<StepRisk> stepRisks(const time::Timeline& timeline, const time::Year& year) {
    const time::Steps& steps = timeline.steps();
    std::vector<double> demands(steps.rowCount());
    for (const auto& [weight, scenario] : timeline.scenarios()) {
        for (time::Row row = 0; row < steps.rowCount(); ++row)
            demands[row] += weight * scenario.totalDemand(steps.factors(row));
    }
    std::vector<StepRisk> risks;
    risks.reserve(steps.count());
    for (const time::Row row : steps.rowOf)
        risks.push_back({risks.size(), {demands[row]}, year.unreliability[row]});
    std::ranges::stable_sort(risks, std::greater(),
                             [](const StepRisk& one) { return one.unreliability.value; });
    return risks;
}

Table stepTable(Heading heading, std::vector<StepRisk> risks, const Network& network, double stepHours) {
    return TableOf(std::move(heading), std::move(risks))
        .column({"step", {"Step"}, Measure::Plain, 12},
                [](const StepRisk& one) { return static_cast<double>(one.step + 1); })
        .column({"time", everywhere(Text::tr("When"))},
                [first = network.firstDay, stepHours](const StepRisk& one) {
                    return timeOfStep(first, stepHours, one.step);
                })
        .column({"demand", everywhere(Text::tr("Demand")), Measure::Flow},
                [](const StepRisk& one) { return Amount::exact(withoutBinaryNoise(one.demand.value)); })
        .column({"unreliability", everywhere(Text::tr("Chance of a shortfall")), Measure::Chance},
                &StepRisk::unreliability)
        .table({.shape = ChartHint::Shape::Calendar,
                .title = Text::tr("The chance of a shortfall, by day and hour."),
                .stepHours = stepHours,
                .firstDay = network.firstDay});
}

StudyResult runYearly(Study& study, const Parameters& parameters) {
    constexpr std::size_t usualTop = 10;
    const Network& network = study.network();
    const time::Timeline timeline(network);
    const time::Steps& steps = timeline.steps();
    study.keepSizes();
    const time::Year year = time::yearOf(timeline, time::Wanted::Events, study.nextPart());
    study.note(year);
    Amount days;
    for (const Amount& day : year.byDay(steps)) days += day;

    StudyResult result;
    result.add({"lossOfLoadHours", everywhere(Text::tr("Hours of lost load (LOLH)"))}, year.hours);
    result.add({"lossOfLoadDays", everywhere(Text::tr("Days of lost load (LOLE)"))}, days);
    result.add({"lossOfLoadEvents", everywhere(Text::tr("Events of lost load (LOLEV)"))}, year.events);
    result.add({"unservedEnergy", everywhere(Text::tr("Unserved energy (EUE)")), Measure::Energy},
               timeline.rule().dispatch != nullptr ? std::optional(year.energy) : std::nullopt);
    result.add({"hours", everywhere(Text::tr("Hours covered")), Measure::Plain, 12}, steps.allHours());
    result.add({"stepHours"}, steps.hours);
    if (!year.events)
        result.say(everywhere(
            Text::tr("The events are not counted. %1", timeline.chains().wantOf(timeline.chains().lacking))));
    if (steps.seriesCount() == 1) {
        result.say(everywhere(Text::tr("Nothing follows a profile, so every hour is the same.")));
        result.add(stepTable({"steps"}, {}, network, steps.hours));
        return result;
    }
    std::vector<StepRisk> risks = stepRisks(timeline, year);
    const auto top = static_cast<std::ptrdiff_t>(
        std::min(parameters.number("top").value_or(usualTop), static_cast<double>(risks.size())));
    result.add(stepTable({"steps", {"The steps at most risk:"}}, {risks.begin(), risks.begin() + top},
                         network, steps.hours));
    const Message title = Text::tr("When the risk falls");
    Table all = stepTable({{}, {{}, title, title}}, std::move(risks), network, steps.hours);
    all.excerpt = {usualTop, Text::tr("The %1 steps at most risk, of %2 (the xlsx and CSV reports have all)",
                                      usualTop, all.rows)};
    result.add(std::move(all));
    return result;
}

}  // namespace

StudySpec yearlyStudy() {
    return {
        .name = "yearly",
        .title = {"Hours, days and events of lost load, and unserved energy, over the profiles.",
                  Text::tr("Lost load over the year"), Text::tr("Lost load over the year")},
        .examples = {"yearly island.flowrel", "yearly grid.flowrel --profiles load.csv --top 24"},
        .parameters = {{"top", Parameter::Type::Count, "N", {"List the N steps at most risk (default 10)."}}},
        .run = runYearly,
        .chapter = {.place = 46, .weight = 8},
        .topic = topics::overTime,
        .suits = [](const Network& network) { return !network.profiles.empty(); }};
}

}  // namespace flowrel::studies
