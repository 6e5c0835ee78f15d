// How often the network and each of its sinks fail, for how long, and what sets it off.
#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/studies/study.h"
#include "engine/time/frequency.h"

namespace flowrel::studies {
namespace {

struct Trigger {
    Value name;  ///< A place, or the name of a shared risk.
    Amount failures;
};

struct LoadPoint : time::SinkFrequency {
    NodeId node;
    std::optional<double> customers;

    [[nodiscard]] Amount hours() const { return Amount::unreliabilityOf(figures) * hoursPerYear; }
};

const Message setOffTitle = Text::tr("Failures a year that it sets off");
const Message interruptionsTitle = Text::tr("Interruptions a year");
constexpr std::size_t mostPrintedRows = 20;

std::vector<LoadPoint> loadPointsOf(Study& study, const time::Frequency& whole) {
    constexpr std::size_t fewSinks = 20;
    const Network& network = study.network();
    std::vector<LoadPoint> points;
    points.reserve(network.sinks.size());
    for (const Sink& sink : network.sinks)
        points.push_back({{unknownFigures, {0, 0, HUGE_VAL}}, sink.node, sink.customers});
    if (points.size() == 1) return {{{whole.figures, whole.failures}, points[0].node, points[0].customers}};

    study.expect(2);
    const auto atOnce =
        points.size() > fewSinks ? time::sinkFrequenciesOf(network, study.nextPart()) : std::nullopt;
    std::vector<LoadPoint*> inDoubt;
    for (std::size_t s = 0; s < points.size(); ++s) {
        if (atOnce) static_cast<time::SinkFrequency&>(points[s]) = atOnce->sinks[s];
        // Once in ten thousand years is as good as never.
        const Amount& own = points[s].failures;
        if (std::isinf(own.high) || own.high - own.low > std::max(1e-4, 0.01 * own.high))
            inDoubt.push_back(&points[s]);
    }
    if (atOnce) study.note(*atOnce);
    study.expect(inDoubt.size(), 0.01);
    for (LoadPoint* point : inDoubt) {
        if (study.isOutOfTime()) break;
        const time::Frequency alone = time::frequencyOf(
            withSinks(network, [&](const Sink& sink) { return sink.node == point->node; }), study.nextPart());
        if (alone.failures.high - alone.failures.low > point->failures.high - point->failures.low) continue;
        study.note(alone);
        static_cast<time::SinkFrequency&>(*point) = {alone.figures, alone.failures};
    }
    return points;
}

void addCustomerIndices(StudyResult& result, Study& study, const std::vector<LoadPoint>& points) {
    double customers = 0;
    Amount interruptions;
    Amount hours;
    for (const LoadPoint& point : points) {
        const double own = point.customers.value_or(0);
        if (own == 0) continue;
        customers += own;
        interruptions += point.failures * own;
        hours += point.hours() * own;
    }
    if (customers == 0) return;
    if (const auto without = std::ranges::count(points, std::optional<double>(), &LoadPoint::customers);
        without > 0)
        study.warn(Text::tr("SAIFI, SAIDI and CAIDI leave out the sinks that have no count of customers: %1.",
                            without));
    result.add({"customers", everywhere(Text::tr("Customers")), Measure::Plain, 12}, customers);
    result.add({"saifi", everywhere(Text::tr("SAIFI (interruptions a customer and year)"))},
               interruptions * (1 / customers));
    result.add(
        {"saidi", everywhere(Text::tr("SAIDI (time without supply a customer and year)")), Measure::Hours},
        hours * (1 / customers));
    result.add({"caidi", everywhere(Text::tr("CAIDI (mean length of an interruption)")), Measure::Hours},
               quotient(hours, interruptions));
}

Table triggerTable(Heading heading, const Message& what, std::vector<Trigger> triggers, double total,
                   bool isRanking) {
    std::ranges::stable_sort(triggers, std::greater(),
                             [](const Trigger& one) { return static_cast<float>(one.failures.value); });
    Table table =
        TableOf(std::move(heading), std::move(triggers))
            .column({"id", everywhere(what)}, &Trigger::name)
            .column(
                {.key = "failuresPerYear",
                 .title = everywhere(Text::tr("Failures a year")),
                 .explanation = Text::tr("The failures of the network that a change of this one sets off"),
                 .fullTitle = setOffTitle},
                &Trigger::failures)
            .column({{}, {{}, Text::tr("Share"), Text::tr("Share")}, Measure::Percent},
                    [total](const Trigger& one) { return total > 0 ? one.failures.value / total : 0; })
            .table({isRanking ? ChartHint::Shape::Ranking : ChartHint::Shape::None});
    table.excerpt = {mostPrintedRows, Text::tr("The first %1 of %2 (the xlsx and CSV reports have all)",
                                               mostPrintedRows, table.rows)};
    return table;
}

void addTriggers(StudyResult& result, const Network& network, const time::Frequency& found) {
    std::vector<Trigger> components;
    for (const NamedComponent& one : componentsOf(network))
        components.push_back({Place{one.ref, one.id}, found.byVariable[components.size()]});
    std::vector<Trigger> risks;
    for (const RiskGroup& group : network.riskGroups) {
        if (isLive(group))
            risks.push_back({Text::verbatim(group.name), found.byVariable[components.size() + risks.size()]});
    }
    const Message byComponents = Text::tr("What sets the failures off");
    result.add(triggerTable({"components", everywhere(byComponents)}, Text::tr("Component"),
                            std::move(components), found.failures.value, true));
    const Words byRisks = risks.empty() ? Words() : everywhere(Text::tr("Shared risks"));
    result.add(triggerTable({"risks", byRisks}, Text::tr("Shared risk"), std::move(risks),
                            found.failures.value, false));
}

Table loadPointTable(std::vector<LoadPoint> points) {
    const Words title =
        points.size() > 1 ? everywhere(Text::tr("Each sink, if it alone had to be served")) : Words();
    Table table = TableOf({"sinks", title}, std::move(points))
                      .column({"node", everywhere(Text::tr("Sink"))}, &LoadPoint::node)
                      .column({merged}, &LoadPoint::figures)
                      .column({.key = "failuresPerYear",
                               .title = everywhere(interruptionsTitle),
                               .fullTitle = interruptionsTitle},
                              &LoadPoint::failures)
                      .column({"meanOutageHours", everywhere(Text::tr("Mean length")), Measure::Hours},
                              [](const LoadPoint& one) { return quotient(one.hours(), one.failures); })
                      .column({"outageHoursPerYear", everywhere(Text::tr("Time a year")), Measure::Hours},
                              &LoadPoint::hours)
                      .table({ChartHint::Shape::Ranking});
    table.excerpt = {mostPrintedRows,
                     Text::tr("The %1 sinks at most risk, of %2, each if it alone had to be served",
                              mostPrintedRows, table.rows)};
    return table;
}

StudyResult runFrequency(Study& study, const Parameters& parameters) {
    const Network& network = study.network();
    const bool hasLoadPoints = study.can(Ability::SinkDemands) && !parameters.number("system-only");
    study.expect(hasLoadPoints && network.sinks.size() > 1 ? 2 : 1);
    study.keepSizes();
    const time::Frequency found = time::frequencyOf(network, study.nextPart());
    study.note(found);
    const Amount hours = Amount::unreliabilityOf(found.figures) * hoursPerYear;
    StudyResult result;
    result.add({merged, {"Unreliability"}, Measure::Unreliability}, found.figures);
    result.add({"failuresPerYear", everywhere(Text::tr("Failures a year"))}, found.failures);
    result.add({"meanOutageHours", everywhere(Text::tr("Mean length of an outage")), Measure::Hours},
               quotient(hours, found.failures));
    result.add({"outageHoursPerYear", everywhere(Text::tr("Time in outages a year")), Measure::Hours}, hours);
    if (const auto length = quotient(hours, found.failures); length && widthOf(found.failures) < 0.5) {
        const bool isRare = found.failures.value < 0.5;
        result.gist.push_back({isRare ? Text::tr("About once in %1 years, for %2 hours.")
                                      : Text::tr("About %1 times a year, for %2 hours."),
                               {{{.digits = 3}, isRare ? 1 / found.failures.value : found.failures.value},
                                {{.digits = 3}, length->value}}});
    }
    std::vector<LoadPoint> points = hasLoadPoints ? loadPointsOf(study, found) : std::vector<LoadPoint>();
    addCustomerIndices(result, study, points);
    addTriggers(result, network, found);
    if (hasLoadPoints) result.add(loadPointTable(std::move(points)));
    if (!network.profiles.empty())
        result.say(everywhere(Text::tr("These figures leave out the profiles.")), true);
    return result;
}

}  // namespace

StudySpec frequencyStudy() {
    return {
        .name = "frequency",
        .title = {"Failures a year, their length and causes, and each sink's (SAIFI, SAIDI).",
                  Text::tr("How often and how long"), Text::tr("How often and how long")},
        .examples = {"frequency island.flowrel"},
        .parameters = {{"system-only",
                        Parameter::Type::Switch,
                        {},
                        {"Leave out the sinks' own figures, which take longer."}}},
        .run = runFrequency,
        .chapter = {.place = 45, .weight = 6},
        .topic = topics::overTime,
        .colours = {{setOffTitle, Text::tr("Failures set off")}, {interruptionsTitle, interruptionsTitle}},
        .suits = hasRepairData};
}

}  // namespace flowrel::studies
