// How much of the traffic is carried, and each entry's own availability.
#include "engine/analysis/method_list.h"
#include "engine/methods/census.h"
#include "engine/model/components.h"
#include "engine/studies/lone_traffic.h"
#include "engine/studies/state_trial.h"

namespace flowrel::studies {
namespace {

struct EntryRisk {
    Traffic entry;
    Figures figures;
};

/// The entries follow it.
constexpr methods::FigureKey unservedKey = -1;

/// Where the rule says which entries go without, they are tallied too.
methods::Census trafficCensus(const Network& network, const Problem& problem, bool byEntry, const Run& run) {
    const Variables variables(problem, sharedRisksOf(network));
    const std::size_t first = componentsOf(network).size() + network.sinks.size();
    const double demand = totalDemand(network).value_or(Capacity()).value;
    const auto makeObserver = [&](Run& own) -> methods::Observer {
        return [&, state = std::make_shared<NetworkState>(network, own), degraded = std::vector<Degraded>()](
                   std::span<const Degraded> joint, methods::Observations& seen) mutable {
            variables.onComponents(joint, degraded);
            Dispatcher& dispatcher = state->with(degraded);
            const Service service = byEntry ? dispatcher.service() : Service{dispatcher.unserved()};
            if (service.unserved > 0) seen.emplace_back(unservedKey, service.unserved);
            for (const AmountIndex amount : service.unmet) seen.emplace_back(amount - first, 1);
        };
    };
    return methods::takeCensus(
        variables,
        {makeObserver, [&](const methods::Census& so) { return widthOf(so.mean(unservedKey, demand)); },
         run.options().method, 8},
        run);
}

StudyResult runTraffic(Study& study, const Parameters& /*parameters*/) {
    const Network& network = study.network();
    if (network.traffic.empty())
        throw InputError(Text::tr(
            "The network has no traffic between pairs of nodes. Add some, or import it (--traffic FILE)."));
    analysis::requireMethod(study.run().options().method, rules::of(network));
    if (!network.scenarios.empty())
        study.warn(Text::tr("These figures use the sinks' own demands, not the scenarios."));
    const bool isAmongOthers = !study.can(Ability::Monotone);
    study.expect(isAmongOthers ? 1 : 3);
    const methods::Census census =
        trafficCensus(network, study.problem(network), isAmongOthers, study.nextPart());
    study.note(census);
    const std::vector<Figures> alone = isAmongOthers ? std::vector<Figures>() : loneTraffic(study, network);
    std::vector<EntryRisk> entries;
    for (const Traffic& entry : network.traffic) {
        const Amount fails = census.mean(std::ssize(entries));
        entries.push_back({entry, isAmongOthers ? Figures{1 - fails.value, fails.value, fails.low,
                                                          std::min(1.0, fails.high)}
                                                : alone[entries.size()]});
    }
    std::ranges::stable_sort(entries, std::greater(), [](const EntryRisk& one) {
        return static_cast<float>(one.figures.unreliability);
    });

    const Capacity demand = totalDemand(network).value_or(Capacity());
    const Amount lost = census.mean(unservedKey, demand.value);
    StudyResult result;
    result.add({"demand", everywhere(Text::tr("All traffic")), Measure::Flow}, demand);
    result.add(
        {"expectedCarried", everywhere(Text::tr("Carried on average")), Measure::Flow},
        Amount{demand.value - lost.value, std::max(0.0, demand.value - lost.high), demand.value - lost.low});
    result.add({"expectedLost", everywhere(Text::tr("Lost on average")), Measure::Flow}, lost);
    const Message title = isAmongOthers ? Text::tr("Each entry, among all the others")
                                        : Text::tr("Each entry, if it alone had to be carried");
    Table table =
        TableOf({"traffic", everywhere(title)}, std::move(entries))
            .column({"id", {"Id"}}, [](const EntryRisk& one) { return Text::verbatim(one.entry.id.value); })
            .column({"from", everywhere(Text::tr("From"))},
                    [](const EntryRisk& one) { return one.entry.from; })
            .column({"to", everywhere(Text::tr("To"))}, [](const EntryRisk& one) { return one.entry.to; })
            .column({"demand", everywhere(Text::tr("Demand")), Measure::Flow},
                    [](const EntryRisk& one) { return one.entry.demand; })
            .figures()
            .table();
    constexpr std::size_t mostPrinted = 20;
    table.excerpt = {mostPrinted, Text::tr("%1: the %2 at most risk, of %3", title, mostPrinted, table.rows)};
    result.add(std::move(table));
    return result;
}

}  // namespace

StudySpec trafficStudy() {
    return {
        .name = "traffic",
        .title = {"The traffic that is carried on average, and each entry's own availability.",
                  Text::tr("Availability of the traffic"), Text::tr("Availability of the traffic")},
        .examples = {"traffic carrier.flowrel", "traffic links.csv --traffic matrix.csv --routing shortest"},
        .needs = {Ability::Amounts},
        .run = runTraffic,
        .chapter = {.place = 42, .weight = 10},
        .topic = topics::traffic,
        .suits = [](const Network& network) { return !network.traffic.empty(); }};
}

}  // namespace flowrel::studies
