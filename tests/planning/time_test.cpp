#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/studies/study.h"
#include "tests/planning/holds.h"
#include "tests/planning/markov.h"
#include "tests/support/networks.h"

namespace flowrel::test {
namespace {

studies::StudyResult overTime(const char* study, const Network& network, const Options& options = {},
                              const studies::Parameters& parameters = {}) {
    return studies::run(studies::named(study), network, parameters, options);
}

Network repaired(std::uint64_t seed) {
    return withRepairs(randomNetwork(seed, {.maxStateVectors = 150}), seed);
}

/// Generators on one bus, of which the last follows the wind.
Network oneBus(std::uint64_t seed) {
    Network network{.nodes = {{{"bus"}}}, .sinks = {{{"bus"}, Capacity{6}}}};
    for (std::uint64_t unit = 0; unit < 4; ++unit)
        network.sources.push_back(
            {{"g" + std::to_string(unit)},
             {"bus"},
             {{{0}, 0.1}, {{1}, 0.1}, {{2 + 0.5 * static_cast<double>((seed + unit) % 4)}, 0.8}}});
    return withProfiles(withRepairs(network, seed), seed, 30);
}

Network withOneStore(const std::vector<double>& load, Store store) {
    store.id = {"store"};
    store.node = {"bus"};
    return {.nodes = {{{"bus"}}},
            .sources = {{{}, {"bus"}, {{{10}, 1}}}},
            .sinks = {{{"bus"}, Capacity{1}, {}, {"load"}}},
            .profiles = {{{"load"}, load}},
            .stores = {store}};
}

QString refusalOver(const char* study, const Network& network) {
    try {
        overTime(study, network);
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

}  // namespace

class TimeTest : public QObject {
    Q_OBJECT

    static void compareYear(const studies::StudyResult& found, const MarkovYear& truth, std::uint64_t seed) {
        FLOWREL_HOLDS(figureOf(found, "lossOfLoadHours"), truth.hours, seed);
        FLOWREL_HOLDS(figureOf(found, "lossOfLoadDays"), truth.days, seed);
        FLOWREL_HOLDS(figureOf(found, "unservedEnergy"), truth.energy, seed);
        FLOWREL_HOLDS(figureOf(found, "lossOfLoadEvents"), truth.events, seed);
    }

private slots:
    void frequencyIsThatOfTheChain() {
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            const Network network = repaired(seed);
            MarkovYear truth = markovYear(network);
            const auto found = overTime("frequency", network);
            QCOMPARE(found.kind, Kind::Exact);
            FLOWREL_HOLDS(figureOf(found, "failuresPerYear"), truth.events, seed);
            if (truth.events > 1e-9)
                FLOWREL_HOLDS(figureOf(found, "meanOutageHours"), truth.hours / truth.events, seed);
            for (const char* table : {"components", "risks"}) {
                for (const auto& [id, failures] : columnOf(found, table, "failuresPerYear"))
                    FLOWREL_HOLDS(failures, truth.eventsBy[id], seed);
            }
            const NodeId first = network.sinks.front().node;
            const MarkovYear alone =
                markovYear(studies::withSinks(network, [&](const Sink& sink) { return sink.node == first; }));
            FLOWREL_HOLDS(columnOf(found, "sinks", "failuresPerYear").at(first.value), alone.events, seed);
        }
    }

    void manySinksComeFromTwoPasses() {
        Network town = withRepairs(grid(4, 7, upOrDown({100}, 0.97)), 3);
        town.sinks.clear();
        makeOtherNodesSinks(town, {1});
        for (std::size_t s = 0; s < town.sinks.size(); ++s) town.sinks[s].customers = 1 + s;
        const auto found = overTime("frequency", town);
        const auto failures = columnOf(found, "sinks", "failuresPerYear");
        double interruptions = 0;
        double hours = 0;
        for (const Sink& sink : town.sinks) {
            const auto alone = overTime(
                "frequency", studies::withSinks(town, [&](const Sink& other) { return other == sink; }));
            const Amount& own = failures.at(sink.node.value);
            FLOWREL_HOLDS(own, figureOf(alone, "failuresPerYear").value, 0);
            QVERIFY(own.low < own.high && widthOf(own) < 1e-4);
            interruptions += *sink.customers * figureOf(alone, "failuresPerYear").value;
            hours += *sink.customers * figureOf(alone, "outageHoursPerYear").value;
        }
        const double customers = 27.0 * 28 / 2;
        FLOWREL_HOLDS(figureOf(found, "saifi"), interruptions / customers, 0);
        FLOWREL_HOLDS(figureOf(found, "saidi"), hours / customers, 0);
        FLOWREL_HOLDS(figureOf(found, "caidi"), hours / interruptions, 0);
    }

    void everyWayToAYearIsThatOfTheChain() {
        Coverage sampled;
        for (std::uint64_t seed = 0; seed < 90; ++seed) {
            const Network network = withProfiles(repaired(seed), seed, 9);
            const MarkovYear truth = markovYear(network);
            for (const Method method : {Method::Auto, Method::Enumeration, Method::Sweep}) {
                const auto found = overTime("yearly", network, {.method = method});
                QVERIFY(found.kind == Kind::Exact || method == Method::Sweep);
                compareYear(found, truth, seed);
            }
            const auto found =
                overTime("yearly", network, {.method = Method::MonteCarlo, .seed = seed, .samples = 4000});
            sampled.add(figureOf(found, "lossOfLoadHours"), truth.hours);
            sampled.add(figureOf(found, "lossOfLoadDays"), truth.days);
            sampled.add(figureOf(found, "unservedEnergy"), truth.energy);
            sampled.add(figureOf(found, "lossOfLoadEvents"), truth.events);
        }
        QVERIFY2(sampled.isSound(), sampled.text());
    }

    void oneBusIsAConvolution() {
        for (std::uint64_t seed = 0; seed < 12; ++seed) {
            const auto found = overTime("yearly", oneBus(seed));
            QCOMPARE(found.method, Method::Convolution);
            compareYear(found, markovYear(oneBus(seed)), seed);
        }
    }

    void anAmpleTownNeedsOneSolve() {
        Network town = withRepairs(grid(2, 3, upOrDown({100}, 0.9)), 1);
        town.sinks.clear();
        makeOtherNodesSinks(town, {1});
        town = withProfiles(town, 2, 12);
        compareYear(overTime("yearly", town, {.method = Method::Sweep}), markovYear(town), 0);
    }

    void creditRestoresTheUnservedEnergy() {
        for (std::uint64_t seed = 1; seed < 5; ++seed) {
            const Network network = oneBus(seed);
            const double credit =
                figureOf(overTime("credit", network, {}, {{{"of", std::string("g3")}}}), "capacityCredit")
                    .value;
            Network without = network;
            without.sources.pop_back();
            const auto energyWith = [&](double extra) {
                return markovYear(network,
                                  [&](Network now, const CapacityVector& capacities) {
                                      now.sinks[0].demand->value += extra;
                                      return unservedByFlow(now, capacities);
                                  })
                    .energy;
            };
            const double target = markovYear(without).energy;
            QVERIFY(energyWith(std::floor(credit * 1000) / 1000) <= target &&
                    target <= energyWith(std::ceil(credit * 1000) / 1000) * (1 + 1e-12));
            const Amount rough =
                figureOf(overTime("credit", network, {.method = Method::MonteCarlo, .samples = 2000},
                                  {{{"of", std::string("g3")}}}),
                         "capacityCredit");
            QVERIFY(holds(rough, credit) && widthOf(rough) < 0.1);
        }
    }

    void theSimulationAgreesWithTheExactStudies() {
        Coverage coverage;
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            Network network = repaired(seed);
            if (seed % 4 > 0) network = withProfiles(network, seed, 40);
            const auto exact = overTime("yearly", network);
            const auto found = overTime("simulate", network, {.seed = seed}, {{{"years", 1500.0}}});
            coverage.add(figureOf(found, "downtimeHours"), figureOf(exact, "lossOfLoadHours").value);
            coverage.add(figureOf(found, "failuresPerYear"), figureOf(exact, "lossOfLoadEvents").value);
            coverage.add(figureOf(found, "unservedEnergy"), figureOf(exact, "unservedEnergy").value);
        }
        QVERIFY2(coverage.isSound(), coverage.text());
    }

    void aSeedAndACountRepeatOnAnyThreads() {
        Network network = withProfiles(withRepairs(grid(3, 3, threeStates()), 5), 1, 200);
        network.sinks[0].demand = Capacity{2};
        network.stores = {{{"store"}, network.sinks[0].node, 5, {1}, 0.8}};
        for (const auto& [study, key] :
             {std::pair("simulate", "unservedEnergy"), std::pair("yearly", "lossOfLoadEvents")}) {
            const auto on = [&, study = study, key = key](unsigned threads, std::uint64_t seed) {
                return figureOf(overTime(study, network,
                                         {.method = Method::MonteCarlo,
                                          .threads = threads,
                                          .seed = seed,
                                          .samples = 5000}),
                                key)
                    .value;
            };
            QVERIFY(on(1, 1) == on(2, 1) && on(1, 1) == on(3, 1) && on(1, 1) != on(1, 2));
        }
    }

    void storesGiveWhatIsShortAndTakeWhatIsSpare() {
        const auto check = [](const Network& network, double downtime, double energy) {
            const auto found = overTime("simulate", network, {}, {{{"allowed-downtime", 1.0}}});
            QCOMPARE(found.kind, Kind::Exact);
            FLOWREL_HOLDS(figureOf(found, "downtimeHours"), downtime, 0);
            FLOWREL_HOLDS(figureOf(found, "unservedEnergy"), energy, 0);
            QCOMPARE(figureOf(found, "breachProbability").value, downtime > 1 ? 1 : 0);
        };
        check(withOneStore({5, 5, 14, 14, 14}, {.energy = 6, .power = {5}, .initial = 0}), 2, 6);
        check(withOneStore({14, 14}, {.energy = 100, .power = {3}}), 2, 2);
        check(withOneStore({8, 8, 13}, {.energy = 100, .power = {5}, .efficiency = 0.5, .initial = 0}), 1, 1);
        Network two = withOneStore({13, 10, 13}, {.energy = 2, .power = {2}});
        two.stores.push_back({{"far"}, {"hill"}, 10, {5}});
        two.nodes.push_back({{"hill"}});
        two.arcs.push_back({{"line"}, {"hill"}, {"bus"}, true, {{{1}, 1}}});
        check(two, 1, 2);
        FLOWREL_CONTAINS(overTime("yearly", two).warnings.at(0).english().c_str(), "leave out the stores");
        QVERIFY(overTime("simulate", two).warnings.empty());
    }

    void aLoneLinkBreaksItsAllowanceAsTheoryHasIt() {
        const Network link{.nodes = {{{"a"}}, {{"b"}}},
                           .arcs = {{{"link"}, {"a"}, {"b"}, false, upOrDown({1}, 0.999), {}, 6}},
                           .sources = {{{}, {"a"}}},
                           .sinks = {{{"b"}, Capacity{1}}}};
        const auto found = overTime("simulate", link, {}, {{{"years", 40000.0}, {"allowed-downtime", 0.0}}});
        const Amount breach = figureOf(found, "breachProbability");
        QVERIFY(holds(breach, 1 - 0.999 * std::exp(-8760 * 0.001 / 0.999 / 6), 3e-3) &&
                widthOf(breach) < 0.02);
    }

    void whatIsMissingIsNamed() {
        Network network = bridge();
        FLOWREL_CONTAINS(refusalOver("frequency", network), "Arc a1 has no repair time");
        FLOWREL_CONTAINS(refusalOver("simulate", network), "Arc a1 has no repair time");
        QVERIFY(std::isnan(figureOf(overTime("yearly", network), "lossOfLoadEvents").value));
        network.sinks[0].profile = {"load"};
        FLOWREL_CONTAINS(refusalOver("yearly", network), "\"load\"");
        network.profiles = {{{"load"}, std::vector{1.0, 2.0}}, {{"wind"}, std::vector{1.0}}};
        FLOWREL_CONTAINS(refusalOver("yearly", network), "one length");
        network.profiles[{"wind"}] = std::vector{1.0, -1.0};
        FLOWREL_CONTAINS(refusalOver("yearly", network), "wind, step 2");
        network.profiles.erase({"wind"});
        network.arcs[2].transitions = {{{1}, {0}, 1}, {{0}, {1}, 1}};
        FLOWREL_CONTAINS(refusalOver("yearly", network), "long-run share");
    }
};

FLOWREL_TEST(TimeTest)

}  // namespace flowrel::test

#include "time_test.moc"
