#include <algorithm>
#include <map>

#include "engine/analysis/listing.h"
#include "engine/model/components.h"
#include "tests/classic/brute_force.h"
#include "tests/support/networks.h"
#include "tests/support/testing.h"

namespace flowrel::test {

using namespace analysis;

class ListsTest : public QObject {
    Q_OBJECT

    static constexpr std::uint64_t seeds = 300;

    /// Without the supergraph's demand arcs, which have one state. Duplicates are kept.
    static std::multiset<CapacityVector> vectorsOf(const Network& network, ListKind kind,
                                                   std::optional<Capacity> level = {}) {
        ListHead head;
        std::multiset<CapacityVector> vectors;
        const std::size_t count = componentsOf(network).size();
        list(network, {kind, level, [&](const ListHead& given) { head = given; },
                       [&](const ListItem& item) {
                           CapacityVector vector;
                           for (std::size_t c = 0; c < count; ++c) {
                               vector.push_back(head.components[c].capacities[item.entries[c]]);
                           }
                           vectors.insert(vector);
                           return true;
                       }});
        return vectors;
    }

    /// Whether anything arrives when only the components in the mask are there.
    static bool connects(Network network, const ListHead& head, unsigned mask) {
        CapacityVector capacities;
        for (Sink& sink : network.sinks) sink.demand = Capacity{1};
        for (std::size_t c = 0; c < head.components.size(); ++c) {
            const Capacity capacity{static_cast<double>(mask >> c & 1U)};
            const ComponentRef& ref = head.components[c].ref;
            if (ref.kind == ComponentKind::Demand) {
                std::ranges::find(network.sinks, NodeId{ref.id}, &Sink::node)->demand = capacity;
            } else {
                capacities.push_back(capacity);
            }
        }
        return oracleFlow(network, capacities).value > 0;
    }

private slots:
    void cutsAndPathsAreTheMinimalSubsets() {
        for (std::uint64_t seed = 0; seed < seeds; ++seed) {
            const Network network = randomNetwork(seed, {.maxNodes = 5, .maxArcs = 6});
            ListHead head;
            std::multiset<unsigned> listed[2];
            for (const ListKind kind : {ListKind::Cuts, ListKind::Paths}) {
                list(network, {kind,
                               {},
                               [&](const ListHead& given) { head = given; },
                               [&](const ListItem& item) {
                                   unsigned mask = 0;
                                   for (const int c : item.entries) mask += 1U << c;
                                   listed[kind == ListKind::Paths].insert(mask);
                                   return true;
                               }});
            }
            const unsigned all = (1U << head.components.size()) - 1;
            std::vector<bool> joined;
            for (unsigned mask = 0; mask <= all; ++mask) joined.push_back(connects(network, head, mask));
            std::multiset<unsigned> wanted[2];
            for (unsigned mask = 0; mask <= all; ++mask) {
                bool isExtreme = true;
                for (unsigned bit = 1; bit <= all; bit *= 2) {
                    if (((mask & bit) != 0) == joined[mask] && joined[mask ^ bit] == joined[mask])
                        isExtreme = false;
                }
                if (isExtreme) wanted[joined[mask]].insert(joined[mask] ? mask : all - mask);
            }
            QVERIFY2(listed[0] == wanted[0] && listed[1] == wanted[1], qPrintable(QString::number(seed)));
        }
    }

    void boundaryVectorsAreExtremeAtEveryLevel() {
        for (std::uint64_t seed = 0; seed < 2 * seeds; ++seed) {
            const Network network = randomNetwork(seed, {.maxStateVectors = 500});
            std::map<CapacityVector, Capacity> flows;
            std::set<double> levels{0, 1000};
            forEachStateVector(network, [&](const CapacityVector& vector, Probability) {
                flows[vector] = oracleFlow(network, vector);
                if (flows[vector].value < 1000)
                    levels.insert({flows[vector].value, flows[vector].value + 0.0005});
            });
            for (const double level : levels) {
                const auto meets = [&](const CapacityVector& vector) { return flows[vector].value >= level; };
                const auto exceeds = [&](const CapacityVector& vector) {
                    return flows[vector].value > level;
                };
                QVERIFY2(std::ranges::equal(vectorsOf(network, ListKind::LowerVectors, Capacity{level}),
                                            extremeVectors(network, meets, true)) &&
                             std::ranges::equal(vectorsOf(network, ListKind::UpperVectors, Capacity{level}),
                                                extremeVectors(network, exceeds, false)),
                         qPrintable(QString("seed %1 at %2").arg(seed).arg(level)));
            }
        }
    }

    void commoditiesAndSystemsHaveBothBoundaries() {
        for (std::uint64_t seed = 0; seed < seeds; ++seed) {
            for (const Network& network : {randomCommodityNetwork(seed), randomVectorSystem(seed)}) {
                const auto works = [&](const CapacityVector& vector) {
                    return network.system ? systemWorks(*network.system, vector) : unitsFit(network, vector);
                };
                QVERIFY2(std::ranges::equal(vectorsOf(network, ListKind::LowerVectors),
                                            extremeVectors(network, works, true)) &&
                             std::ranges::equal(vectorsOf(network, ListKind::UpperVectors),
                                                extremeVectors(network, works, false)),
                         qPrintable(QString::number(seed)));
            }
        }
    }

    void countingFlowsGivesWhatVisitingThemDoes() {
        std::uint64_t total = 0;
        for (std::uint64_t seed = 0; seed < seeds; ++seed) {
            Network network = randomNetwork(
                seed,
                {.maxArcs = 14, .maxStateVectors = 1e9, .nodeStates = false, .severalTerminals = false});
            for (Arc& arc : network.arcs)
                arc.states =
                    arc.states.size() % 2 == 0 ? threeStates() : Distribution{{{0}, 0.5}, {{1}, 0.5}};
            network.sinks[0].demand = Capacity{1};
            for (const double level : {1, 2, 3}) {
                const std::uint64_t count = list(network, {ListKind::LowerVectors, Capacity{level}});
                QCOMPARE(count, vectorsOf(network, ListKind::LowerVectors, Capacity{level}).size());
                total += count;
            }
        }
        QVERIFY(total > 1000);
        QCOMPARE(list(grid(5, 5, threeStates()), {ListKind::LowerVectors, Capacity{2}}), 1020708U);
        QCOMPARE(list(grid(7, 7, threeStates()), {ListKind::LowerVectors, Capacity{1}}), 575780564U);
    }

    void gridsHaveTheKnownNumberOfPaths() {
        // Self-avoiding walks between opposite corners: A007764 in the OEIS.
        const Network network = grid(5, 5, threeStates());
        QCOMPARE(list(network, {ListKind::Paths}), 8512U);
        QCOMPARE(list(network, {ListKind::LowerVectors, Capacity{1}}), 8512U);
        QCOMPARE(list(network, {ListKind::UpperVectors, Capacity{0}}), list(network, {ListKind::Cuts}));
    }

    void theFirstItemsOfAnEndlessListComeAtOnce() {
        const Network network = grid(20, 20, threeStates());
        for (const ListKind kind :
             {ListKind::Cuts, ListKind::Paths, ListKind::UpperVectors, ListKind::LowerVectors}) {
            int wanted = 50;
            QCOMPARE(list(network, {kind, Capacity{1}, {}, [&](const ListItem&) { return --wanted > 0; }}),
                     50U);
        }
    }

    void vectorsKeepComingFromAGridFullOfDeadEnds() {
        constexpr std::uint64_t wanted = 200;
        std::uint64_t count = 0;
        const ListRequest request{
            ListKind::LowerVectors, Capacity{2}, {}, [&](const ListItem&) { return ++count < wanted; }};
        list(grid(8, 8, threeStates()), request, {.timeLimit = 60});
        QCOMPARE(count, wanted);
    }

    void itemsCarryTheirProbabilities() {
        const auto greatest = [](ListKind kind) {
            Probability most = 0;
            list(bridge(), {kind, {}, {}, [&](const ListItem& item) {
                                most = std::max(most, item.probability);
                                return true;
                            }});
            return most;
        };
        FLOWREL_COMPARE_NEAR(greatest(ListKind::Cuts), 0.05 * 0.1);
        FLOWREL_COMPARE_NEAR(greatest(ListKind::Paths), 0.95 * 0.9);
        FLOWREL_COMPARE_NEAR(greatest(ListKind::UpperVectors), 0.15);
        FLOWREL_COMPARE_NEAR(greatest(ListKind::LowerVectors), 0.85 * 0.6 * 0.9 * 0.95);
    }
};

FLOWREL_TEST(ListsTest)

}  // namespace flowrel::test

#include "lists_test.moc"
