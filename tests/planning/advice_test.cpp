#include <cmath>

#include "tests/engine/checks.h"
#include "tests/planning/planning_networks.h"
#include "tests/planning/studied.h"
#include "tests/support/oracle.h"

namespace flowrel::test {

class AdviceTest : public QObject {
    Q_OBJECT

    static std::vector<UpgradePlan> everyPlan(const Network& network) {
        std::vector<UpgradePlan> plans;
        for (unsigned mask = 0; mask < 1U << network.upgrades.size(); ++mask) {
            UpgradePlan plan;
            bool isPossible = true;
            for (std::size_t i = 0; i < network.upgrades.size(); ++i) {
                if ((mask >> i & 1) == 0) continue;
                for (const std::size_t other : plan.upgrades)
                    isPossible &= !exclude(network.upgrades[i], network.upgrades[other]);
                plan.upgrades.push_back(i);
                plan.cost += network.upgrades[i].cost;
            }
            if (!isPossible) continue;
            plan.figures = solve(applyUpgrades(network, plan.upgrades), {.method = Method::Sweep}).figures;
            plans.push_back(plan);
        }
        return plans;
    }

private slots:
    void adviceCalledBestEqualsExhaustiveSearch() {
        int improved = 0;
        for (int seed = 0; seed < 120; ++seed) {
            const Network network = withCandidates(plannedNetwork(seed), seed, 6);
            const double budget = seed % 12;
            const double target = 1 - 0.8 * solve(network).figures.unreliability;
            double least = 1;
            double cheapest = INFINITY;
            for (const UpgradePlan& plan : everyPlan(network)) {
                if (plan.cost <= budget) least = std::min(least, plan.figures.unreliability);
                if (plan.figures.reliability >= target - 1e-13) cheapest = std::min(cheapest, plan.cost);
            }
            const auto best = advise(network, {.budget = budget});
            FLOWREL_VERIFY_SEED(best.isProvenBest && best.plan.cost <= budget &&
                                    agree(best.plan.figures.unreliability, least),
                                seed);
            improved += best.plan.upgrades.empty() ? 0 : 1;

            const auto cheap = advise(network, {.targetReliability = target});
            FLOWREL_VERIFY_SEED(cheap.isProvenBest && cheap.reachesTarget == std::isfinite(cheapest), seed);
            FLOWREL_VERIFY_SEED(!cheap.reachesTarget || cheap.plan.cost == cheapest, seed);
        }
        QVERIFY(improved > 30);
    }

    void upgradesDoWhatTheySay() {
        Network network = oneArcNetworks().front();
        const ComponentRef arc{ComponentKind::Arc, "a1"};
        network.upgrades = {{"", 1, Upgrade::Action::Duplicate, arc},
                            {"", 1, Upgrade::Action::Replace, arc, {{{0}, 0.01}, {{2}, 0.99}}},
                            {"", 1, Upgrade::Action::AddArc, {}, {{{0}, 0.5}, {{2}, 0.5}}, {"0,0"}, {"0,1"}}};
        FLOWREL_COMPARE_NEAR(oracleSolve(applyUpgrades(network, {0})).unreliability, 0.01);
        FLOWREL_COMPARE_NEAR(oracleSolve(applyUpgrades(network, {0, 1})).unreliability, 0.001);
        FLOWREL_COMPARE_NEAR(oracleSolve(applyUpgrades(network, {1, 2})).unreliability, 0.005);
        QCOMPARE(applyUpgrades(network, {1, 2}).upgrades.size(), 1U);
    }

    void estimatesProveNothing() {
        const Network network = withCandidates(grid(3, 3, threeStates()), 1, 3);
        QVERIFY(!advise(network, {.budget = 9}, {.method = Method::MonteCarlo, .samples = 500}).isProvenBest);
    }

    void aCandidateWithNoTargetIsNamed() {
        Network network = bridge();
        network.upgrades = {{"new duct", 1, Upgrade::Action::Duplicate, {ComponentKind::Arc, "gone"}}};
        try {
            advise(network, {});
            QFAIL("It gave advice");
        } catch (const InputError& error) {
            QVERIFY2(QString(error.what()).contains("new duct"), error.what());
        }
    }
};

FLOWREL_TEST(AdviceTest)

}  // namespace flowrel::test

#include "advice_test.moc"
