#include <algorithm>
#include <numeric>
#include <random>

#include <set>
#include "engine/analysis/cases.h"
#include "engine/graph/max_flow.h"
#include "engine/graph/reached_demand.h"
#include "engine/methods/tree/tree_sweep.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/model/state_sampler.h"
#include "engine/studies/adequacy.h"
#include "engine/studies/demand_studies.h"
#include "tests/engine/along_path.h"
#include "tests/engine/checks.h"
#include "tests/engine/plain_partitions.h"
#include "tests/support/networks.h"
#include "tests/support/oracle.h"

using namespace flowrel;
using methods::Answer;
using methods::tree::Goal;

class TreeTest : public QObject {
    Q_OBJECT

    /// By the seed: any capacities, most of them ample, or all ample and undirected; and up to four shared
    /// risks.
    static Network mixedNetwork(int seed, double mostStates) {
        Network network = test::randomNetwork(
            seed, {.maxNodes = 4 + seed % 4, .maxArcs = 11, .maxStateVectors = mostStates});
        std::mt19937 random(seed);
        const std::vector<NamedComponent> components = componentsOf(network);
        for (const NamedComponent& component : components) {
            if (seed % 3 == 0 || (seed % 3 == 1 && random() % 5 == 0) || component.states->size() < 2)
                continue;
            *statesOf(network, component.ref) = upOrDown({1000}, 0.1 * static_cast<double>(1 + random() % 9));
        }
        for (Arc& arc : network.arcs) arc.undirected = arc.undirected || seed % 3 == 2;
        for (int risk = 0; risk < seed % 5 && !components.empty(); ++risk) {
            std::set<ComponentRef> members;
            for (auto count = 1 + random() % 3; count > 0; --count)
                members.insert(components[random() % components.size()].ref);
            network.riskGroups.push_back({std::to_string(risk),
                                          std::array{0.01, 0.3, 0.8, 1.0}[random() % 7 / 2],
                                          {members.begin(), members.end()}});
        }
        return network;
    }

    /// A grid with links missing, some nodes as sinks, and by the seed directions, failing nodes, thin links
    /// and risks.
    static Network town(int seed, int side, bool isPlain) {
        std::mt19937 random(seed);
        Network network = test::grid(side, side, {});
        for (Arc& arc : network.arcs) {
            const bool isThin = !isPlain && seed % 4 == 0 && random() % 10 == 0;
            arc.states =
                upOrDown({isThin ? 3.0 : 1000.0}, 1 - std::pow(10, -1.0 - static_cast<double>(random() % 3)));
            arc.undirected = isPlain || seed % 4 != 1 || random() % 6 != 0;
        }
        network.sinks.clear();
        std::ranges::shuffle(network.nodes, random);
        network.sources = {{.node = network.nodes.front().id}};
        for (Node& node : std::span(network.nodes).subspan(1)) {
            if (network.sinks.size() < 2 || seed % 3 == 0 || random() % 3 == 0)
                network.sinks.push_back({node.id, Capacity{1.0 + random() % 2}});
            if (!isPlain && seed % 4 == 2 && random() % 3 == 0) node.states = upOrDown({1000}, 0.99);
        }
        for (int risk = 0; risk < 4 && !isPlain && seed % 4 == 3; ++risk) {
            const std::size_t first = random() % (network.arcs.size() - 3);
            network.riskGroups.push_back({std::to_string(risk),
                                          0.002,
                                          {{ComponentKind::Arc, network.arcs[first].id.value},
                                           {ComponentKind::Arc, network.arcs[first + 3].id.value}}});
        }
        return network;
    }

    /// With a seed, along a tree from a random order of elimination.
    static Answer swept(const Network& network, Goal goal, std::optional<int> seed, Probability threshold = 0,
                        const Options& options = {}) {
        const analysis::Cases cases(network, {}, false);
        const Level demand = cases.base().levelWanted();
        methods::tree::TreeSweep sweep({cases.base(), {demand, demand}, {}, cases.sharedRisks()}, 1, goal);
        Run run(options);
        std::mt19937 random(seed.value_or(0));
        const bool fits = sweep.plan(run, [&](methods::tree::Part part, const Run& /*run*/) {
            std::vector<methods::tree::Variable> order(part.variableCount() - 1);
            std::iota(order.begin(), order.end(), 1);
            std::ranges::shuffle(order, random);
            return seed ? treeFor(std::move(part), order) : planTree(std::move(part), run);
        });
        if (!fits) throw std::logic_error("too wide");
        return sweep.pass({.threshold = threshold}, run);
    }

    static Network heldAt(Network network, const ComponentRef& component, Capacity capacity) {
        *statesOf(network, component) = {{capacity, 1}};
        return network;
    }

    static bool holds(const Amount& bounds, double truth) {
        return bounds.low <= truth * (1 + 1e-12) && truth <= bounds.high * (1 + 1e-12);
    }

private slots:
    void anyTreeAgreesWithBruteForce() {
        int open = 0;
        for (int seed = 0; seed < 3000; ++seed) {
            const Network network = mixedNetwork(seed, 200);
            if (totalDemand(network) == Capacity{0}) continue;
            const Figures wanted = test::oracleSolve(network);
            open += wanted.unreliability > 0 && wanted.reliability > 0 ? 1 : 0;
            for (const std::optional<int> tree : {std::optional<int>(), {seed}}) {
                const Answer got = swept(network, Goal::Reliability, tree);
                FLOWREL_VERIFY_SEED(
                    got.kind == Kind::Exact && test::sameFigures(got.points.back().figures, wanted), seed);
            }
            FLOWREL_VERIFY_SEED(test::sameFigures(solve(network).figures, wanted), seed);
        }
        QVERIFY(open > 1000);
    }

    void aCurveTakesSharedRisksWhole() {
        for (int seed = 3; seed < 1500; seed += 5) {
            const Network network = mixedNetwork(seed * 3 + 4, 200);
            const auto flows = test::oracleDistribution(network);
            if (flows.rbegin()->first.isUnlimited()) continue;
            const Curve got = curve(network);
            for (const auto& flow : flows)
                FLOWREL_VERIFY_SEED(test::sameFigures(got.at(flow.first), test::figuresAt(flows, flow.first)),
                                    seed);
        }
    }

    void thePassBackGivesEveryStateOfEveryComponent() {
        for (int seed = 0; seed < 700; ++seed) {
            const Network network = mixedNetwork(seed, 60);
            if (totalDemand(network) == Capacity{0}) continue;
            const Answer got = swept(network, Goal::ByState, seed);
            const Problem problem = analysis::Cases(network, {}, false).base();
            const Probability overall = test::oracleSolve(network).unreliability;
            for (std::size_t c = 0; c < componentsOf(network).size(); ++c) {
                std::vector<Probability> wanted;
                for (const Level level : problem.components[c].levels) {
                    wanted.push_back(
                        test::oracleSolve(heldAt(network, problem.components[c].ref, problem.capacity(level)))
                            .unreliability);
                    FLOWREL_VERIFY_SEED(test::agree(got.given[c][wanted.size() - 1].value, wanted.back()),
                                        seed);
                }
                const std::array effects{overall - wanted.back(), wanted.front() - overall,
                                         wanted.front() - wanted.back()};
                for (std::size_t e = 0; e < effects.size(); ++e)
                    FLOWREL_VERIFY_SEED(std::abs(got.effects[c][e].value - effects[e]) < 1e-13, seed);
            }
        }
    }

    void thePassBackGivesEachSinkAlone() {
        int sinks = 0;
        for (int seed = 0; seed < 2000; ++seed) {
            const Network network = mixedNetwork(seed, 100);
            if (network.sinks.size() < 2) continue;
            const Answer got = swept(network, Goal::EachSink, seed);
            for (std::size_t s = 0; s < network.sinks.size(); ++s, ++sinks) {
                Network alone = network;
                alone.sinks = {network.sinks[s]};
                FLOWREL_VERIFY_SEED(test::sameFigures(got.sinks[s], test::oracleSolve(alone)), seed);
            }
        }
        QVERIFY(sinks > 1000);
    }

    void partitionsAgreeWithThePlainOnes() {
        for (int seed = 0; seed < 12; ++seed) {
            const Network network = town(seed, seed < 10 ? 5 : 6, true);
            FLOWREL_COMPARE_NEAR(swept(network, Goal::Reliability, {}).points.back().figures.unreliability,
                                 test::unreliabilityByPlainPartitions(network));
        }
    }

    void largeJoinsAgreeWithThePathOnAnyThreadsAndInLittleMemory() {
        for (Network network :
             {test::grid(10, 10, upOrDown({1}, 0.9)), test::grid(6, 6, test::threeStates())}) {
            const Level demand = std::ssize(network.arcs[0].states) - 1;
            network.sinks[0].demand = Capacity{static_cast<double>(demand)};
            const Options options;
            Run run(options);
            const Figures wanted =
                test::alongPath({analysis::Cases(network, {}, false).base(), {demand, demand}}, run)
                    .at(demand);
            for (const unsigned threads : {1U, 3U}) {
                const Answer got = swept(network, Goal::Reliability, {}, 0, {.threads = threads});
                QVERIFY(got.size > 5000 && test::sameFigures(got.at(demand), wanted));
            }
            QVERIFY_THROWS_EXCEPTION(BudgetExceeded,
                                     swept(network, Goal::Reliability, {}, 0, {.memoryLimit = 1 << 20}));
        }
    }

    void cutTablesOfEveryCellSizeAgreeWithThePath() {
        int open = 0;
        for (int seed = 0; seed < 120; ++seed) {
            std::mt19937 random(seed);
            const double scale = std::array{1.0, 50.0, 1e5, 1e10}[seed % 4];
            const auto amount = [&](unsigned most) {
                return Capacity{static_cast<double>(1 + random() % most) * scale +
                                static_cast<double>(random() % 2)};
            };
            Network network = test::grid(3 + seed % 2, 4, {});
            for (Arc& arc : network.arcs) {
                arc.states = upOrDown(amount(6), 0.9);
                arc.undirected = random() % 5 != 0;
            }
            network.sources.push_back({.node = network.nodes[6].id, .states = upOrDown(amount(4), 0.8)});
            network.sinks = {{network.nodes[3].id, amount(2)},
                             {network.nodes[8].id, amount(2)},
                             {network.nodes.back().id, amount(2)}};
            const Problem problem = analysis::Cases(network, {}, false).base();
            const Level demand = problem.levelWanted();
            const Options options;
            Run run(options);
            const Figures wanted = test::alongPath({problem, {demand, demand}}, run).at(demand);
            open += wanted.reliability > 0 ? 1 : 0;
            FLOWREL_VERIFY_SEED(test::sameFigures(swept(network, Goal::Reliability,
                                                        seed % 8 < 4 ? std::nullopt : std::optional(seed))
                                                      .at(demand),
                                                  wanted),
                                seed);
        }
        QVERIFY(open > 40);
    }

    void droppedPairsLeaveBoundsThatHoldAndClose() {
        int open = 0;
        for (int seed = 0; seed < 24; ++seed) {
            const Network network = town(seed, 5, false);
            for (const Goal goal : {Goal::ByState, Goal::EachSink}) {
                const Answer exact = swept(network, goal, {});
                for (const Probability threshold : {1e-3, 1e-7, 1e-18}) {
                    const Answer got = swept(network, goal, {}, threshold);
                    const auto isGood = [&](const Amount& bounds, double truth) {
                        return holds(bounds, truth) && (threshold > 1e-18 || bounds.high - bounds.low < 1e-9);
                    };
                    open += got.kind == Kind::Bounds ? 1 : 0;
                    bool areGood = isGood(Amount::unreliabilityOf(got.points[0].figures),
                                          exact.points[0].figures.unreliability);
                    for (std::size_t s = 0; s < got.sinks.size(); ++s)
                        areGood = areGood &&
                                  isGood(Amount::unreliabilityOf(got.sinks[s]), exact.sinks[s].unreliability);
                    for (const auto member : {&Answer::given, &Answer::effects}) {
                        for (std::size_t c = 0; c < (got.*member).size(); ++c) {
                            for (std::size_t i = 0; i < (got.*member)[c].size(); ++i)
                                areGood = areGood && isGood((got.*member)[c][i], (exact.*member)[c][i].value);
                        }
                    }
                    FLOWREL_VERIFY_SEED(areGood, seed);
                }
            }
        }
        QVERIFY(open > 100);
    }

    void tinyFiguresKeepTheirDigits() {
        // A ring with a weak spur: the spur's risk is 1e30 times that of the ring's far side.
        Network network = test::grid(2, 2, {{{0}, 1e-16}, {{9}, 1 - 1e-16}});
        network.nodes.push_back({.id = {"spur"}});
        network.arcs.push_back(
            {.id = {"weak"}, .from = network.sinks[0].node, .to = {"spur"}, .states = upOrDown({9}, 0.9)});
        network.sinks = {{network.sinks[0].node, Capacity{1}}, {{"spur"}, Capacity{1}}};
        FLOWREL_COMPARE_NEAR(swept(network, Goal::EachSink, {}).sinks[0].unreliability, 4e-32);
        FLOWREL_COMPARE_NEAR(swept(network, Goal::ByState, {}).effects[0][0].value, 0.9 * 2e-32);
    }

    void risksTooRareToMeetLeaveNumbers() {
        Network network = town(1, 4, true);
        const Figures without = solve(network).figures;
        for (std::size_t risk = 0; risk < 5; ++risk) {
            network.riskGroups.push_back({std::to_string(risk), 1e-200, {}});
            for (std::size_t arc = risk; arc < network.arcs.size(); arc += 5)
                network.riskGroups.back().members.push_back({ComponentKind::Arc, network.arcs[arc].id.value});
        }
        const Answer got = swept(network, Goal::ByState, {});
        QVERIFY(test::sameFigures(got.points[0].figures, without));
        QVERIFY(std::ranges::all_of(
            got.effects, [](const auto& effects) { return effects[2].value >= 0 && effects[2].value <= 1; }));
    }

    void aTownsStudiesComeFromFewPasses() {
        Network network = test::grid(4, 40, upOrDown({1000}, 0.99));
        network.sinks.clear();
        makeOtherNodesSinks(network, Capacity{2});
        const Options options;
        studies::Study study(studies::named("adequacy"), network, options);
        const studies::Adequacy found = studies::adequacy(study, 0.9999);
        QVERIFY(study.provenance().size <= 3);
        Probability unserved = 0;
        for (std::size_t s = 0; s < network.sinks.size(); ++s) {
            Network alone = network;
            alone.sinks = {network.sinks[s]};
            unserved += 2 * found.sinks[s].figures.unreliability;
            if (s % 20 == 0) QVERIFY(test::sameFigures(found.sinks[s].figures, solve(alone).figures));
        }
        FLOWREL_COMPARE_NEAR(found.expectedUnserved.value().value, unserved);
        QVERIFY(found.demandAtTarget.value().high >= 316 && found.demandAtTarget.value().value < 318);
    }

    void whereNothingBindsTheFlowIsTheDemandReached() {
        int ample = 0;
        for (int seed = 2; seed < 6000; seed += 3) {
            const Network network = mixedNetwork(seed, 200);
            const Options options;
            Run run(options);
            if (network.sinks.size() < 2 || !analysis::sinksWithin(network, run).value().isAmple) continue;
            ++ample;
            const Problem problem = analysis::Cases(network, {}, false).base();
            graph::ReachedDemand reached(problem);
            const StateSampler states(problem);
            Random random(seed, 0);
            std::vector<Degraded> degraded;
            for (int sample = 0; sample < 20; ++sample) {
                states.draw(random, degraded);
                QCOMPARE(reached.evaluate(degraded),
                         graph::MaxFlow(problem).solve(problem.levelsWith(degraded)));
            }
        }
        QVERIFY(ample > 30);
    }

    void theSinksOwnFiguresNarrowTheRanksNotReached() {
        for (int seed = 0; seed < 8; ++seed) {
            const Network network = town(seed, 4, seed % 2 == 1);
            const Options options;
            studies::Study study(studies::named("priorities"), network, options);
            const auto exact = studies::priorityService(study).ranks;
            std::vector<Figures> ranks(exact.size(), unknownFigures);
            ranks.back() = exact.back().figures;
            std::vector<std::size_t> rankOfSink(ranks.size());
            std::iota(rankOfSink.begin(), rankOfSink.end(), 0);
            Run run(options);
            studies::narrowBySinks(ranks, analysis::sinksWithin(network, run).value(), rankOfSink);
            for (std::size_t r = 0; r < ranks.size(); ++r) {
                FLOWREL_VERIFY_SEED(
                    test::encloses(ranks[r], exact[r].figures.unreliability) && ranks[r].unreliabilityLow > 0,
                    seed);
            }
            if (seed % 2 == 1) QVERIFY(ranks[0].unreliabilityHigh < 1.000001 * ranks[0].unreliabilityLow);
        }
    }

    void precisionEndsBoundsAndSampling() {
        Network network = test::grid(9, 9, {{{0}, 0.001}, {{1}, 0.009}, {{2}, 0.99}});
        network.sinks[0].demand = Capacity{2};
        const auto widthBy = [&](Method method, double precision) {
            const Figures figures =
                solve(network, {.method = method, .timeLimit = 1000, .precision = precision}).figures;
            return 1 - figures.unreliabilityLow / figures.unreliabilityHigh;
        };
        const double rough = widthBy(Method::Bounds, 0.5);
        QVERIFY(rough <= 0.5 && rough > 1e-6);
        QVERIFY(widthBy(Method::Bounds, 0.01) <= 0.01);
        const double sampled = widthBy(Method::MonteCarlo, 0.2);
        QVERIFY(sampled <= 0.2 && sampled > 0.02);
        QVERIFY_THROWS_EXCEPTION(InputError, widthBy(Method::Auto, 0));
    }
};

FLOWREL_TEST(TreeTest)

#include "tree_test.moc"
