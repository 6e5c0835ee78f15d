#include <set>

#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "tests/engine/checks.h"
#include "tests/planning/planning_networks.h"
#include "tests/planning/studied.h"
#include "tests/support/oracle.h"

namespace flowrel::test {

/// Finds failures by trying every state vector under every set of struck risks.
class FailureOracle {
public:
    explicit FailureOracle(const Network& network) : network_(network), components_(componentsOf(network)) {}

    [[nodiscard]] CapacityVector intact() const {
        CapacityVector capacities;
        for (const NamedComponent& component : components_)
            capacities.push_back(highestCapacity(*component.states));
        return capacities;
    }

    [[nodiscard]] std::size_t indexOf(const ComponentRef& component) const {
        return std::ranges::find(components_, component, &NamedComponent::ref) - components_.begin();
    }

    [[nodiscard]] Capacity flow(CapacityVector capacities, unsigned struck = 0) const {
        for (std::size_t risk = 0; risk < network_.riskGroups.size(); ++risk) {
            for (const ComponentRef& member : network_.riskGroups[risk].members) {
                if ((struck >> risk & 1) != 0)
                    capacities[indexOf(member)] = lowestCapacity(*statesOf(network_, member));
            }
        }
        return oracleFlow(network_, capacities);
    }

    [[nodiscard]] bool fails(const CapacityVector& capacities, unsigned struck = 0) const {
        return flow(capacities, struck).value < totalDemand(network_)->value - 1e-6;
    }

    [[nodiscard]] bool failsWithout(std::initializer_list<std::size_t> outages) const {
        CapacityVector capacities = intact();
        for (const std::size_t c : outages) capacities[c] = lowestCapacity(*components_[c].states);
        return fails(capacities);
    }

    /// Of all minimal failures, descending.
    [[nodiscard]] std::vector<double> probabilities() const {
        std::vector<double> found;
        for (unsigned struck = 0; struck < 1U << network_.riskGroups.size(); ++struck) {
            forEachStateVector(network_, [&](const CapacityVector& capacities, Probability) {
                if (const auto probability = ifMinimal(capacities, struck)) found.push_back(*probability);
            });
        }
        std::ranges::sort(found, std::greater{});
        return found;
    }

private:
    [[nodiscard]] std::optional<double> ifMinimal(const CapacityVector& capacities, unsigned struck) const {
        if (!fails(capacities, struck)) return std::nullopt;
        double probability = 1;
        for (std::size_t risk = 0; risk < network_.riskGroups.size(); ++risk) {
            if ((struck >> risk & 1) == 0) continue;
            if (fails(capacities, struck & ~(1U << risk))) return std::nullopt;
            probability *= network_.riskGroups[risk].probability;
        }
        for (std::size_t c = 0; c < capacities.size(); ++c) {
            double atMost = 0;
            for (const State& state : canonical(*components_[c].states)) {
                CapacityVector eased = capacities;
                eased[c] = state.capacity;
                if (state.capacity <= capacities[c]) {
                    atMost += state.probability;
                } else if (fails(eased, struck)) {
                    return std::nullopt;
                }
            }
            probability *= atMost;
        }
        return probability;
    }

    const Network& network_;
    std::vector<NamedComponent> components_;
};

class FailuresTest : public QObject {
    Q_OBJECT

    /// With all else unlimited, the bottleneck alone must hold the flow down.
    static bool bottleneckDecides(const Network& network, const Failure& failure) {
        const FailureOracle oracle(network);
        CapacityVector degraded = oracle.intact();
        for (const Failure::Cause& cause : failure.causes)
            degraded[oracle.indexOf(cause.place.ref)] = cause.capacity;
        CapacityVector relaxed(degraded.size(), Capacity{1e6});
        for (const auto& [member, id] : failure.bottleneck)
            relaxed[oracle.indexOf(member)] = degraded[oracle.indexOf(member)];
        return oracle.flow(degraded) == failure.flow && oracle.flow(relaxed) == failure.flow;
    }

private slots:
    void likeliestAreTheMinimalFailuresInOrder() {
        for (int seed = 0; seed < 300; ++seed) {
            const Network network = plannedNetwork(seed);
            const std::vector<double> wanted = FailureOracle(network).probabilities();
            const std::size_t count = seed % 4 == 0 ? 3 : 10000;
            const std::vector<Failure> got = likeliestFailures(network, count).failures;
            FLOWREL_VERIFY_SEED(got.size() == std::min(count, wanted.size()), seed);
            for (std::size_t i = 0; i < got.size(); ++i) {
                FLOWREL_VERIFY_SEED(agree(got[i].probability, wanted[i]), seed);
                FLOWREL_VERIFY_SEED(!got[i].risks.empty() || bottleneckDecides(network, got[i]), seed);
            }
        }
    }

    void contingenciesAreAllSingleAndDoubleOutages() {
        for (int seed = 0; seed < 300; ++seed) {
            const Network network =
                randomNetwork(seed, {.maxNodes = 6, .maxArcs = 14, .maxStateVectors = 1e12});
            const FailureOracle oracle(network);
            const auto got = contingencies(network);
            FLOWREL_VERIFY_SEED(got.failsWhenIntact == oracle.failsWithout({}), seed);
            if (got.failsWhenIntact) continue;

            std::vector<std::size_t> fallible;
            for (const NamedComponent& component : componentsOf(network)) {
                if (canonical(*component.states).size() > 1)
                    fallible.push_back(oracle.indexOf(component.ref));
            }
            std::multiset<std::set<std::size_t>> wanted;
            std::size_t implied = 0;
            for (const std::size_t a : fallible) {
                if (oracle.failsWithout({a})) wanted.insert({a});
                for (const std::size_t b : fallible) {
                    if (b >= a || !oracle.failsWithout({a, b})) continue;
                    if (oracle.failsWithout({a}) || oracle.failsWithout({b})) {
                        ++implied;
                    } else {
                        wanted.insert({a, b});
                    }
                }
            }
            std::multiset<std::set<std::size_t>> listed;
            for (const auto* list : {&got.singles, &got.pairs}) {
                for (const Failure& failure : *list) {
                    listed.insert({oracle.indexOf(failure.causes.front().place.ref),
                                   oracle.indexOf(failure.causes.back().place.ref)});
                }
            }
            FLOWREL_VERIFY_SEED(listed == wanted && got.impliedPairs == implied, seed);
        }
    }

    void failuresAreInWords() {
        Network network = grid(1, 2, {{{0}, 0.1}, {{60}, 0.9}});
        network.arcs.push_back(
            {{"a2"}, network.arcs[0].from, network.arcs[0].to, true, {{{50}, 0.2}, {{100}, 0.8}}});
        network.sinks[0].demand = Capacity{100};
        network.unit = "MW";
        const Failure first = likeliestFailures(network, 5).failures.at(0);
        QCOMPARE(first.words.english(), "a1 down and a2 at 50 MW");
        FLOWREL_COMPARE_NEAR(first.probability, 0.02);
    }

    void oneArcFailsInOneWayOrNone() {
        const std::vector<Network> networks = oneArcNetworks();
        FLOWREL_COMPARE_NEAR(likeliestFailures(networks[0], 5).failures.at(0).probability, 0.1);
        QVERIFY(likeliestFailures(networks[1], 5).failures.at(0).causes.empty());
        QVERIFY(likeliestFailures(networks[2], 5).failures.empty());
    }
};

FLOWREL_TEST(FailuresTest)

}  // namespace flowrel::test

#include "failures_test.moc"
