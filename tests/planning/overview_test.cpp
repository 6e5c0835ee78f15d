// The studies behind the overview and the drawing's colours, against brute force.
#include <map>

#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "tests/planning/studied.h"
#include "tests/support/networks.h"
#include "tests/support/oracle.h"
#include "tests/support/testing.h"

namespace flowrel::test {

class OverviewTest : public QObject {
    Q_OBJECT

    static const Table& tableOf(const StudyResult& result) {
        return std::get<Table>(*std::ranges::find_if(
            result.blocks, [](const auto& block) { return std::holds_alternative<Table>(block); }));
    }

    template <typename Type>
    static Type cellOf(const Table& table, std::string_view key, std::size_t row) {
        return std::get<Type>(std::ranges::find(table.columns, key, [](const Column& column) {
                                  return column.heading.key;
                              })->cell(row));
    }

private slots:
    void theBestListedUpgradeGainsMostForItsCost() {
        int helped = 0;
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            Network network = randomNetwork(seed);
            for (const Arc& arc : network.arcs)
                network.upgrades.push_back({.cost = 1.0 + static_cast<double>(network.upgrades.size() % 3),
                                            .target = {ComponentKind::Arc, arc.id.value}});
            const double before = oracleSolve(network).reliability;
            double bestRate = 0;
            for (std::size_t i = 0; i < network.upgrades.size(); ++i)
                bestRate =
                    std::max(bestRate, (oracleSolve(applyUpgrades(network, {i})).reliability - before) /
                                           network.upgrades[i].cost);

            const StudyResult found = studies::run(named("recommend"), network, {}, {});
            QCOMPARE(found.proposal.has_value(), bestRate > 1e-12);
            if (!found.proposal) continue;
            ++helped;
            QVERIFY(agree((oracleSolve(*found.proposal).reliability - before) /
                              cellOf<double>(tableOf(found), "cost", 0),
                          bestRate, 1e-6));
        }
        QVERIFY(helped > 15);
    }

    void withNoCandidatesItDuplicatesWhatLimitsTheNetwork() {
        // The second arc never fails, so no ranking of importance would name it.
        const Network network{.nodes = {{{"s"}}, {{"m"}}, {{"t"}}},
                              .arcs = {{{"wide"}, {"s"}, {"m"}, false, upOrDown({9}, 0.9)},
                                       {{"narrow"}, {"m"}, {"t"}, false, {{{2}, 1}}}},
                              .sources = {{.node = {"s"}}},
                              .sinks = {{{"t"}, Capacity{3}}}};
        const Network better = studies::run(named("recommend"), network, {}, {}).proposal.value_or(Network());
        FLOWREL_COMPARE_NEAR(oracleSolve(better).reliability, 0.9);
        QVERIFY(better.upgrades.empty());
    }

    void runningOutOfTimeIsNotTakenForNothingHelping() {
        Network network{.nodes = {{{"s"}}, {{"t"}}},
                        .arcs = {{{"only"}, {"s"}, {"t"}, false, upOrDown({9}, 0.9)}},
                        .sources = {{.node = {"s"}}},
                        .sinks = {{{"t"}, Capacity{3}}}};
        for (int listed = 0; listed < 2; ++listed) {
            const StudyResult found = studies::run(named("recommend"), network, {}, {.timeLimit = 1e-9});
            QVERIFY(found.gist.at(0).words.english().starts_with("The time ran out"));
            network.upgrades = {{.cost = 1, .target = {ComponentKind::Arc, "only"}}};
        }
    }

    void theFlowsAloneCarryWhatTheIntactNetworkDoes() {
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            Network intact = randomNetwork(seed);
            intact.riskGroups.clear();
            intact.scenarios.clear();
            const StudyResult found = studies::run(named("flows"), intact, {}, {});
            const Table& table = tableOf(found);
            Network loaded = intact;
            for (std::size_t row = 0; row < table.rows; ++row) {
                const ComponentRef part = cellOf<Place>(table, "id", row).ref;
                const Capacity top = highestCapacity(*statesOf(intact, part));
                QVERIFY(cellOf<Capacity>(table, "flow", row) <= top);
                *statesOf(intact, part) = {{top, 1}};
                *statesOf(loaded, part) = {{cellOf<Capacity>(table, "flow", row), 1}};
            }
            const Capacity carried = std::min(oracleDistribution(intact).begin()->first,
                                              totalDemand(intact).value_or(Capacity::unlimited()));
            QVERIFY2(oracleDistribution(loaded).begin()->first >= carried, qPrintable(QString::number(seed)));
        }
    }

    void flowsAreSpreadOverParallelArcs() {
        const Network network{.nodes = {{{"s"}}, {{"t"}}},
                              .arcs = {{{"one"}, {"s"}, {"t"}, false, upOrDown({100}, 0.9)},
                                       {{"two"}, {"s"}, {"t"}, false, upOrDown({301}, 0.9)}},
                              .sources = {{.node = {"s"}}},
                              .sinks = {{{"t"}, Capacity{200}}}};
        const StudyResult found = studies::run(named("flows"), network, {}, {});
        QCOMPARE(cellOf<double>(tableOf(found), "loading", 0), 0.5);
    }
};

FLOWREL_TEST(OverviewTest)

}  // namespace flowrel::test

#include "overview_test.moc"
