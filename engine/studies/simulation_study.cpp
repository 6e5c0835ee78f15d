// The distribution of a year's downtime, from chronological years.
#include <utility>
#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/studies/study.h"
#include "engine/time/simulation.h"

namespace flowrel::studies {
namespace {

struct Percentile {
    double percent = 0;
    Amount hours;
};

struct Bin {
    double from = 0;
    double to = 0;
    double share = 0;
};

/// The interval is that of the ranks, so it assumes nothing of the distribution.
std::vector<Percentile> percentilesOf(const time::SimulatedYears& found, double yearHours) {
    const auto count = static_cast<double>(found.downtimes.size());
    const auto ranked = [&](double rank) {
        return rank < 1 ? 0
                        : (rank > count ? yearHours : found.downtimes[static_cast<std::size_t>(rank) - 1]);
    };
    std::vector<Percentile> all;
    for (const double percent : {5, 25, 50, 75, 90, 95, 99}) {
        const double rank = count * percent / 100;
        const double reach = normalQuantile * std::sqrt(rank * (1 - percent / 100));
        const double value = ranked(std::ceil(rank));
        all.push_back({percent, found.kind == Kind::Exact ? Amount::exact(value)
                                                          : Amount{value, ranked(std::floor(rank - reach)),
                                                                   ranked(std::ceil(rank + reach) + 1)}});
    }
    return all;
}

/// The years with no downtime are a bin of their own.
std::vector<Bin> binsOf(const std::vector<double>& downtimes) {
    constexpr double usualBins = 24;
    const auto count = static_cast<double>(downtimes.size());
    auto next = std::ranges::upper_bound(downtimes, 0.0);
    std::vector<Bin> bins{{0, 0, static_cast<double>(next - downtimes.begin()) / count}};
    if (next == downtimes.end()) return bins;
    const double rough = next[(downtimes.end() - next) * 99 / 100] / usualBins;
    const double unit = std::pow(10, std::floor(std::log10(rough)));
    const double width = unit * (rough > 5 * unit ? 10 : (rough > 2 * unit ? 5 : 2));
    for (double bin = 1; next != downtimes.end(); ++bin) {
        const double to = bin > usualBins ? downtimes.back() : withoutBinaryNoise(bin * width);
        const auto end = std::upper_bound(next, downtimes.end(), to);
        bins.push_back({bins.back().to, to, static_cast<double>(end - std::exchange(next, end)) / count});
    }
    return bins;
}

Amount breachOf(const time::SimulatedYears& found, double allowed) {
    const auto count = static_cast<double>(found.downtimes.size());
    const auto over = static_cast<double>(found.downtimes.end() -
                                          std::ranges::upper_bound(found.downtimes, allowed * (1 + 1e-12)));
    return found.kind == Kind::Exact ? Amount::exact(over) : shareOf(over, count);
}

StudyResult runSimulation(Study& study, const Parameters& parameters) {
    const Network& network = study.network();
    const time::Timeline timeline(network);
    const double yearHours = timeline.steps().allHours();
    std::optional<std::uint64_t> years = study.run().options().samples;
    if (const auto asked = parameters.number("years")) years = static_cast<std::uint64_t>(*asked);
    std::optional<double> allowed = parameters.number("allowed-downtime");
    if (!allowed && network.targetReliability)
        allowed = withoutBinaryNoise(complement(*network.targetReliability) * yearHours);
    study.keepSizes();
    const time::SimulatedYears found = time::simulate(timeline, years, study.run());
    study.note(found);

    StudyResult result;
    result.add({"downtimeHours", everywhere(Text::tr("Downtime a year")), Measure::Hours}, found.downtime);
    result.add({"failuresPerYear", everywhere(Text::tr("Failures a year"))}, found.failures);
    result.add({"unservedEnergy", everywhere(Text::tr("Unserved energy a year")), Measure::Energy},
               timeline.rule().dispatch != nullptr ? std::optional(found.energy) : std::nullopt);
    result.add({"allowedDowntime"}, allowed.value_or(std::nan("")));
    result.add(
        {"breachProbability", everywhere(Text::tr("Chance that a year has over %1 h", allowed.value_or(0))),
         Measure::Chance},
        allowed ? std::optional(breachOf(found, *allowed)) : std::nullopt);
    result.add({"years", everywhere(Text::tr("Years simulated")), Measure::Plain, 15},
               static_cast<double>(found.downtimes.size()));
    result.add({"hours", everywhere(Text::tr("Hours in a year")), Measure::Plain, 12}, yearHours);
    const Message spread = Text::tr("The years by their downtime");
    ChartHint chart{ChartHint::Shape::Histogram, spread};
    if (allowed) chart.marker = {*allowed, Text::tr("Allowed")};
    result.add(
        TableOf({"histogram", {{}, spread, spread}}, binsOf(found.downtimes))
            .column({"overHours", everywhere(Text::tr("Over (h)"))}, &Bin::from)
            .column({"upToHours", everywhere(Text::tr("Up to (h)"))}, &Bin::to)
            .column({"share", everywhere(Text::tr("Share of the years")), Measure::Percent}, &Bin::share)
            .table(chart));
    result.add(
        TableOf({"percentiles", everywhere(Text::tr("Percentiles"))}, percentilesOf(found, yearHours))
            .column({"percent", everywhere(Text::tr("Years in 100"))}, &Percentile::percent)
            .column({"downtimeHours", everywhere(Text::tr("Have a downtime of at most")), Measure::Hours},
                    &Percentile::hours)
            .table());
    return result;
}

}  // namespace

StudySpec simulationStudy() {
    const Message allowance =
        Text::tr("The hours of downtime that a year may have (default: what the target reliability allows).");
    return {.name = "simulate",
            .title = {"Chronological years, with stores: the spread of a year's downtime.",
                      Text::tr("Good years and bad"), Text::tr("Good years and bad")},
            .examples = {"simulate island.flowrel --years 10000 --allowed-downtime 8"},
            .parameters =
                {{"years",
                  Parameter::Type::Count,
                  "N",
                  {"How many, for a result that repeats (default: until the downtime is known to 1%)."}},
                 {"allowed-downtime",
                  Parameter::Type::Amount,
                  "HOURS",
                  {allowance.english(), allowance, Text::tr("Allowed downtime (h a year)")},
                  {},
                  nullptr,
                  allowance}},
            .run = runSimulation,
            .chapter = {.place = 48, .weight = 4},
            .topic = topics::overTime,
            .suits = hasRepairData,
            .readsGoals = true,
            .countsStores = true,
            .takesMethod = false,
            .canStopEarly = true};
}

}  // namespace flowrel::studies
