#include <cmath>

#include "engine/model/components.h"
#include "tests/engine/checks.h"
#include "tests/planning/planning_networks.h"
#include "tests/planning/studied.h"
#include "tests/support/oracle.h"

namespace flowrel::test {

class DemandTest : public QObject {
    Q_OBJECT

    /// The other sinks stay, asking for nothing.
    static Network servingOnly(Network network, const std::vector<NodeId>& served) {
        for (Sink& sink : network.sinks) {
            if (std::ranges::count(served, sink.node) > 0) continue;
            sink.demand = Capacity{0};
            for (Scenario& scenario : network.scenarios) scenario.demands.erase(sink.node);
        }
        return network;
    }

    static bool adequacyFollowsTheDefinitions(const Network& network, double target) {
        std::map<Capacity, Probability> flows;
        double mean = 0;
        double unserved = 0;
        for (const Scenario& scenario :
             network.scenarios.empty() ? std::vector<Scenario>{{"", 1}} : network.scenarios) {
            Network plain = network;
            for (Sink& sink : plain.sinks) {
                if (scenario.demands.contains(sink.node)) sink.demand = scenario.demands.at(sink.node);
            }
            for (const auto& [flow, probability] : oracleDistribution(plain)) {
                flows[flow] += scenario.probability * probability;
                mean += scenario.probability * probability * flow.value;
                unserved += scenario.probability * probability *
                            std::max(0.0, totalDemand(plain)->value - flow.value);
            }
        }
        double greatest = 0;
        for (const auto& [flow, probability] : flows) {
            if (figuresAt(flows, flow).reliability >= target - 1e-12) greatest = flow.value;
        }
        const Figures whole = oracleSolve(network);
        const auto got = adequacy(network, target);
        const Amount& atTarget = *got.demandAtTarget;
        bool isGreatest = atTarget.value == greatest;
        if (network.sinks.size() > 1 && greatest > 0 && whole.reliability >= target - 1e-12) {
            // The demands can grow. `greatest` is today's load then.
            const auto holds = [&](double total) {
                return oracleSolve(
                           studies::withScaledDemands(network, std::round(total / greatest * 1e4) / 1e4))
                           .reliability >= target - 1e-12;
            };
            isGreatest = holds(atTarget.low) &&
                         (std::isinf(atTarget.high)
                              ? atTarget.low > 1e6
                              : !holds(atTarget.high * 1.0001) && atTarget.high < 1.002 * atTarget.low);
        }
        const auto isRightAlone = [&](const SinkAlone& sink) {
            return sameFigures(sink.figures, oracleSolve(servingOnly(network, {sink.node})));
        };
        return got.kind == Kind::Exact && sameFigures(got.figures, whole) &&
               agree(got.lossOfLoadHours.value, 8760 * whole.unreliability) &&
               agree(got.expectedFlow->value, mean) && agree(got.expectedUnserved->value, unserved) &&
               isGreatest && got.sinks.size() == network.sinks.size() &&
               std::ranges::all_of(got.sinks, isRightAlone);
    }

    static std::vector<Network> withSeveralSinks(std::size_t count) {
        std::vector<Network> networks;
        for (int seed = 0; networks.size() < count; ++seed) {
            if (Network network = plannedNetwork(seed); network.sinks.size() > 1) networks.push_back(network);
        }
        return networks;
    }

private slots:
    void theDemandsOfSeveralSinksCanGrowPastTodaysLoad() {
        Network network{.nodes = {{{"s"}}, {{"a"}}, {{"b"}}},
                        .arcs = {{{"sa"}, {"s"}, {"a"}, false, {{{0}, 0.001}, {{30}, 0.999}}},
                                 {{"sb"}, {"s"}, {"b"}, false, {{{0}, 0.001}, {{100}, 0.999}}}},
                        .sources = {{.node = {"s"}}},
                        .sinks = {{{"a"}, Capacity{10}}, {{"b"}, Capacity{20}}}};
        const Amount thrice = adequacy(network, 0.99).demandAtTarget.value_or(Amount());
        QVERIFY(thrice.low == 90 && thrice.high == 90);
        network.sinks[0].demand = Capacity{7};
        const Amount between = adequacy(network, 0.99).demandAtTarget.value_or(Amount());
        QVERIFY(between.low < 27.0 * 30 / 7 && between.high > 27.0 * 30 / 7 &&
                between.high < 1.002 * between.low);
    }

    void scenariosAndSharedRisksAgreeWithTheOracle() {
        for (int seed = 0; seed < 400; ++seed) {
            const Network network = plannedNetwork(seed);
            FLOWREL_VERIFY_SEED(sameFigures(solve(network).figures, oracleSolve(network)), seed);
        }
    }

    void adequacyAgreesWithTheOracle() {
        for (int seed = 0; seed < 300; ++seed) {
            FLOWREL_VERIFY_SEED(
                adequacyFollowsTheDefinitions(plannedNetwork(seed), seed % 2 == 0 ? 0.9 : 0.37), seed);
        }
        for (const Network& network : oneArcNetworks()) QVERIFY(adequacyFollowsTheDefinitions(network, 1));
    }

    void mapOfTwoSinksAgreesWithTheOracle() {
        for (Network network : withSeveralSinks(40)) {
            const auto map = demandMap(network, 1, 0, {}, 4);
            network.scenarios.clear();
            for (std::size_t i = 0; i < map.first.demands.size(); ++i) {
                for (std::size_t j = 0; j < map.second.demands.size(); ++j) {
                    network.sinks[1].demand = map.first.demands[i];
                    network.sinks[0].demand = map.second.demands[j];
                    QVERIFY(sameFigures(map.cells[i][j], oracleSolve(network)));
                }
            }
        }
    }

    void mapOfTwoCommoditiesCountsWholeUnits() {
        Network network = grid(1, 2, {{{1}, 0.2}, {{3}, 0.3}, {{4}, 0.5}});
        network.commodities = {{"small", {1}, 1}, {"large", {2}, 1}};
        const auto map = demandMap(network, 0, 1);
        QCOMPARE(map.first.demands.size(), 5U);
        QCOMPARE(map.second.demands.size(), 3U);
        const std::map<Capacity, Probability> flows{{{1}, 0.2}, {{3}, 0.3}, {{4}, 0.5}};
        for (int small = 0; small <= 4; ++small) {
            for (int large = 0; large <= 2; ++large)
                QVERIFY(sameFigures(map.cells[small][large], figuresAt(flows, {small + 2.0 * large})));
        }
    }

    void scalingMultipliesEveryDemand() {
        for (const Network& network : withSeveralSinks(60)) {
            for (const DemandScaling::Point& point : demandScaling(network, {0, 0.5, 1, 1.3}).points) {
                Network scaled = network;
                for (Sink& sink : scaled.sinks) sink.demand->value *= point.factor;
                for (Scenario& scenario : scaled.scenarios) {
                    for (auto& entry : scenario.demands) entry.second.value *= point.factor;
                }
                QVERIFY(sameFigures(point.figures, oracleSolve(scaled)));
            }
        }
    }

    void eachRankIsServedWithAllBeforeIt() {
        for (Network network : withSeveralSinks(60)) {
            network.sinks.back().priority = 1;
            const auto service = priorityService(network);
            QCOMPARE(service.ranks.size(), 2U);
            QVERIFY(sameFigures(service.ranks[0].figures,
                                oracleSolve(servingOnly(network, {network.sinks.back().node}))));
            QVERIFY(sameFigures(service.ranks[1].figures, oracleSolve(network)));
        }
    }
};

FLOWREL_TEST(DemandTest)

}  // namespace flowrel::test

#include "demand_test.moc"
