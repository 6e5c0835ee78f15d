#include <cmath>

#include "engine/model/components.h"
#include "tests/engine/checks.h"
#include "tests/planning/planning_networks.h"
#include "tests/planning/studied.h"
#include "tests/support/oracle.h"

namespace flowrel::test {

class ImportanceTest : public QObject {
    Q_OBJECT

    static Network heldAt(Network network, const ComponentRef& component, Capacity capacity) {
        *statesOf(network, component) = {{capacity, 1}};
        return network;
    }

    static bool isClose(double got, double wanted) {
        return std::abs(got - wanted) <= 1e-12 * std::max(1.0, std::abs(wanted));
    }

    static bool isRatio(std::optional<double> got, double dividend, double divisor) {
        return divisor == 0 ? !got : got && std::abs(*got - dividend / divisor) <= 1e-9 * std::max(1.0, *got);
    }

    static bool followsTheDefinitions(const Network& network, const Studied<Importance>& got) {
        const double overall = oracleSolve(network).unreliability;
        for (const ComponentImportance& one : got.components) {
            std::vector<double> given;
            for (const analysis::StateRisk& state : one.states) {
                given.push_back(oracleSolve(heldAt(network, one.place.ref, state.capacity)).unreliability);
                if (!agree(state.unreliability.value, given.back())) return false;
            }
            const double best = given.back();
            const double worst = given.front();
            if (!isClose(one.gainIfBest.value, overall - best) ||
                !isClose(one.lossIfWorst.value, worst - overall) ||
                !isClose(one.birnbaum.value, worst - best) ||
                !isRatio(one.achievementWorth, worst, overall) ||
                !isRatio(one.reductionWorth, overall, best) ||
                !isRatio(one.fussellVesely, overall - best, overall)) {
                return false;
            }
        }
        return got.kind == Kind::Exact && got.components.size() == componentsOf(network).size();
    }

    /// How many of the exact figures the intervals hold, as a share.
    static double shareHeld(const Studied<Importance>& got, const Studied<Importance>& exact) {
        double held = 0;
        double count = 0;
        for (const ComponentImportance& one : got.components) {
            const auto truth = std::ranges::find(exact.components, one.place.ref,
                                                 [](const auto& other) { return other.place.ref; });
            for (std::size_t s = 0; s < one.states.size(); ++s, ++count) {
                const Amount& interval = one.states[s].unreliability;
                held += encloses({0, 0, interval.low, interval.high}, truth->states[s].unreliability.value)
                            ? 1
                            : 0;
            }
        }
        return held / count;
    }

private slots:
    void agreesWithHoldingEachState() {
        for (int seed = 0; seed < 300; ++seed) {
            const Network network = plannedNetwork(seed);
            const Method method = seed % 10 == 7 ? Method::Enumeration : Method::Auto;
            FLOWREL_VERIFY_SEED(followsTheDefinitions(network, importance(network, {.method = method})),
                                seed);
        }
    }

    void reachesThroughTheReductionsOfLargerNetworks() {
        for (int seed = 0; seed < 100; ++seed) {
            const Network network =
                randomNetwork(seed, {.maxNodes = 12, .maxArcs = 20, .maxStateVectors = 1e12});
            for (const ComponentImportance& one : importance(network).components) {
                for (const analysis::StateRisk& state : one.states) {
                    const Solution held = solve(heldAt(network, one.place.ref, state.capacity));
                    FLOWREL_VERIFY_SEED(agree(state.unreliability.value, held.figures.unreliability), seed);
                }
            }
        }
    }

    void oneArcGivesSensibleFigures() {
        for (const Network& network : oneArcNetworks())
            QVERIFY(followsTheDefinitions(network, importance(network)));
    }

    void ranksByGain() {
        const auto got = importance(bridge());
        QVERIFY(std::ranges::is_sorted(got.components, std::greater{},
                                       [](const auto& one) { return one.gainIfBest.value; }));
    }

    void boundsEncloseTheExactFigures() {
        const Network network = grid(6, 6, {{{0}, 1e-4}, {{1}, 1e-3}, {{2}, 0.9989}});
        const auto bounds = importance(network, {.method = Method::Bounds});
        QCOMPARE(bounds.method, Method::Bounds);
        QCOMPARE(shareHeld(bounds, importance(network, {.method = Method::Sweep})), 1.0);
    }

    void intervalsMostlyHoldTheExactFigures() {
        double total = 0;
        constexpr int runs = 60;
        for (int seed = 0; seed < runs; ++seed) {
            const Network network = seed % 2 == 0 ? grid(3, 4, threeStates()) : plannedNetwork(seed);
            const auto got =
                importance(network, {.method = Method::MonteCarlo, .seed = 1U + seed, .samples = 4000});
            total += shareHeld(got, importance(network));
        }
        QVERIFY2(total / runs > 0.93, qPrintable(QString::number(total / runs)));
    }

    void takesCommodities() {
        Network network = bridge();
        network.commodities = {{"plain", {1}, 3}};
        const auto got = importance(network);
        network.commodities.clear();
        QVERIFY(followsTheDefinitions(network, got));
    }
};

FLOWREL_TEST(ImportanceTest)

}  // namespace flowrel::test

#include "importance_test.moc"
