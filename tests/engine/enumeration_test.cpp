#include <random>

#include "engine/graph/max_flow.h"
#include "engine/graph/supergraph.h"
#include "engine/rules/rules.h"
#include "flowrel/analysis.h"
#include "tests/support/networks.h"
#include "tests/support/oracle.h"
#include "tests/support/testing.h"

using namespace flowrel;
using namespace flowrel::graph;
using namespace flowrel::methods;
using namespace flowrel::rules;

class EnumerationTest : public QObject {
    Q_OBJECT

private slots:
    void givesThePublishedBridge() {
        FLOWREL_COMPARE_NEAR(solve(test::bridge(), {.method = Method::Enumeration}).figures.reliability,
                             0.611415);
    }

    void agreesWithTheDefinitions() {
        for (int seed = 0; seed < 500; ++seed) {
            const Network network = test::randomNetwork(seed, {.maxStateVectors = 500});
            const Curve got = curve(network, {.method = Method::Enumeration});
            const auto wanted = test::oracleDistribution(network);
            QCOMPARE(got.points.empty() ? 0 : got.points.back().demand.value, wanted.rbegin()->first.value);
            for (const auto& entry : wanted) {
                FLOWREL_COMPARE_NEAR(got.at(entry.first).unreliability,
                                     test::figuresAt(wanted, entry.first).unreliability);
                FLOWREL_COMPARE_NEAR(got.at(entry.first).reliability,
                                     test::figuresAt(wanted, entry.first).reliability);
            }
        }
    }

    void aFlowToHundredsOfSinksAgreesWithTheOracle() {
        std::mt19937 random(2);
        for (int round = 0; round < 30; ++round) {
            Network network = test::grid(round % 3 == 0 ? 2 : 15, round % 3 == 0 ? 150 : 20, {});
            test::CapacityVector capacities;
            for (Arc& arc : network.arcs) {
                arc.undirected = round % 2 == 0 || random() % 4 > 0;
                arc.states = {{capacities.emplace_back(Capacity{static_cast<double>(random() % 200)}), 1}};
            }
            network.sinks.clear();
            for (std::size_t n = 1; n < network.nodes.size(); ++n) {
                network.sinks.push_back(
                    {network.nodes[n].id, Capacity{static_cast<double>(1 + random() % 3)}});
                if (random() % 100 == 0) network.sources.push_back({.node = network.nodes[n].id});
            }
            const Problem problem = makeProblem(network);
            MaxFlow flow(problem);
            QCOMPARE(problem.capacity(flow.augment()).value, test::oracleFlow(network, capacities).value);
            QVERIFY(!flow.sourceSide()[problem.sink]);
        }
    }

    void aRepairedFlowEqualsAFreshOne() {
        std::mt19937 random(1);
        for (int seed = 0; seed < 300; ++seed) {
            const Problem problem = makeProblem(
                test::randomNetwork(seed, {.maxNodes = 12, .maxArcs = 30, .maxStateVectors = 1e30}));
            MaxFlow repaired(problem);
            MaxFlow fresh(withoutTwins(problem));
            std::vector<Level> levels = problem.highestLevels();
            for (int change = 0; change < 100; ++change) {
                const auto c = static_cast<ComponentIndex>(random() % levels.size());
                levels[c] = problem.components[c].levels[random() % problem.components[c].levels.size()];
                repaired.setLevel(c, levels[c]);
                QCOMPARE(repaired.augment(), fresh.solve(levels));
            }
        }
    }
};

FLOWREL_TEST(EnumerationTest)
#include "enumeration_test.moc"
