#include "engine/methods/sweep/sweep.h"

#include <hwy/targets.h>

#include <algorithm>
#include <random>

#include "engine/graph/max_flow.h"
#include "engine/methods/sweep/order.h"
#include "engine/rules/rules.h"
#include "tests/engine/along_path.h"
#include "tests/engine/checks.h"
#include "tests/engine/plain_sweep.h"
#include "tests/support/networks.h"

using namespace flowrel;
using namespace flowrel::methods::sweep;
using namespace flowrel::graph;
using namespace flowrel::methods;
using namespace flowrel::rules;

class SweepTest : public QObject {
    Q_OBJECT

    static bool agreesWithPlainSweep(const Network& network, std::optional<LevelRange> levels = {}) {
        const Problem problem = makeProblem(network);
        const Question question{problem,
                                levels.value_or(LevelRange{1, std::max<Level>(1, greatestFlow(problem))})};
        const Options options{.method = Method::Sweep};
        Run run(options);
        const Answer tuned = test::alongPath(question, run);
        const Answer plain = solveByPlainSweep(question, run);
        return std::ranges::all_of(plain.points, [&](const LevelFigures& point) {
            return test::sameFigures(tuned.at(point.level), point.figures);
        });
    }

private slots:
    void agreesWithEnumeration() {
        for (int seed = 0; seed < 2000; ++seed) {
            const Network network = test::randomNetwork(seed, {.maxNodes = 4 + seed % 4, .maxArcs = 12});
            const Curve wanted = curve(network, {.method = Method::Enumeration});
            const Curve got = curve(network, {.method = Method::Sweep});
            QCOMPARE(got.kind, Kind::Exact);
            FLOWREL_VERIFY_SEED(test::sameCurve(got, wanted), seed);
            FLOWREL_VERIFY_SEED(test::sameFigures(solve(network, {.method = Method::Sweep}).figures,
                                                  solve(network, {.method = Method::Enumeration}).figures),
                                seed);
        }
    }

    // The plain sweep reduces nothing, so this also shows that the reductions change no answer.
    void agreesWithThePlainSweep() {
        for (int seed = 0; seed < 300; ++seed) {
            const test::RandomShape shape{.maxNodes = 7,
                                          .maxArcs = 16,
                                          .maxStateVectors = 2e5,
                                          .nodeStates = seed % 4 == 0,
                                          .maxLevel = 2};
            FLOWREL_VERIFY_SEED(agreesWithPlainSweep(test::randomNetwork(seed, shape)), seed);
        }
    }

    void everyCellWidthWorksOnEveryInstructionSet() {
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            hwy::GetChosenTarget().Update(target);
            for (const double top : {1.0, 2.0, 7.0, 63.0, 127.0, 10000.0, 1e9, 1e12}) {
                Network network = test::grid(3, 3, {{{0}, 0.1}, {{top}, 0.9}});
                network.arcs[0].states = network.arcs[5].states = {{{0}, 0.1}, {{1}, 0.2}, {{top}, 0.7}};
                network.arcs[6].undirected = false;
                QVERIFY2(agreesWithPlainSweep(network), hwy::TargetName(target));
                QVERIFY2(agreesWithPlainSweep(network, LevelRange{1, static_cast<Level>(top)}),
                         hwy::TargetName(target));
            }
        }
        hwy::SetSupportedTargetsForTest(0);
        hwy::GetChosenTarget().Update(hwy::SupportedTargets());
    }

    void partitionsAgreeWithCutTables() {
        std::mt19937 random(3);
        for (int seed = 0; seed < 60; ++seed) {
            Network network = test::grid(3 + seed % 4, 6, {{{0}, 0.3}, {{1}, 0.7}});
            const auto anyNode = [&] { return network.nodes[random() % network.nodes.size()].id; };
            for (int i = 0; i < 3; ++i) network.arcs[random() % network.arcs.size()].to = anyNode();
            const Problem problem = makeProblem(network);
            const Options options{.method = Method::Sweep};
            Run run(options);
            if (foregoneAnswer({problem, {1, 1}}, Method::Sweep)) continue;
            const ReducedQuestion question({problem, {1, 1}});
            const auto order = proposeOrders(LayerModel(question.reduction.problem(), 1), run).front().order;
            const Plan partitions = makePlan(question.reduction.problem(), {1, 1}, order, run);
            const Plan tables = makePlan(question.reduction.problem(), {1, 1}, order, run, false);
            QCOMPARE(partitions.representation, Representation::Partitions);
            QCOMPARE(tables.representation, Representation::CutTables);
            FLOWREL_VERIFY_SEED(test::sameFigures(runPass(partitions, {}, run).answer.at(1),
                                                  runPass(tables, {}, run).answer.at(1)),
                                seed);
        }
    }

    void threadsAndFileOrderChangeNothing() {
        Network network = test::grid(6, 6, test::threeStates());
        const Curve alone = curve(network, {.method = Method::Sweep, .threads = 1});
        FLOWREL_COMPARE_NEAR(alone.at({4}).unreliability, 0.7909907404150754);
        std::ranges::shuffle(network.arcs, std::mt19937(1));
        for (const unsigned threads : {2U, 5U}) {
            const Curve shared = curve(network, {.method = Method::Sweep, .threads = threads});
            QVERIFY(test::sameCurve(shared, alone, 1e-12));
            QVERIFY(shared.size < 2 * alone.size);
        }
    }

    void tinyUnreliabilityKeepsItsDigits() {
        const Network network = test::grid(4, 4, {{{0}, 1e-9}, {{2}, 1 - 1e-9}});
        QVERIFY(test::agree(solve(network, {.method = Method::Sweep}).figures.unreliability, 2e-18, 1e-8));
    }

    void aCachedDiagramServesOtherProbabilities() {
        const Options cached{.method = Method::Sweep, .cache = makeSweepCache()};
        for (int seed = 0; seed < 200; ++seed) {
            Network network = seed == 0 ? test::grid(6, 6, test::threeStates()) : test::randomNetwork(seed);
            curve(network, cached);
            for (Arc& arc : network.arcs) {
                if (arc.states.size() > 1 && arc.states[1].probability > 0)
                    std::swap(arc.states[0].probability, arc.states[1].probability);
            }
            // With no memory for a new sweep, only the cache can answer.
            Options starved = cached;
            starved.memoryLimit = 1;
            FLOWREL_VERIFY_SEED(
                test::sameCurve(curve(network, starved), curve(network, {.method = Method::Sweep})), seed);
        }
    }

    void budgetsEndItWithAMessage() {
        const Network wide = test::grid(30, 30, test::threeStates());
        const Network large = test::grid(10, 10, test::threeStates());
        QVERIFY_THROWS_EXCEPTION(BudgetExceeded, curve(wide, {.method = Method::Sweep}));
        QVERIFY_THROWS_EXCEPTION(BudgetExceeded,
                                 curve(large, {.method = Method::Sweep, .memoryLimit = 8 << 20}));
        QVERIFY_THROWS_EXCEPTION(BudgetExceeded, curve(large, {.method = Method::Sweep, .timeLimit = 0.05}));
        std::stop_source stop;
        QVERIFY_THROWS_EXCEPTION(
            Cancelled,
            curve(large, {.method = Method::Sweep, .stop = stop.get_token(), .onProgress = [&](double) {
                              stop.request_stop();
                          }}));
    }
};

FLOWREL_TEST(SweepTest)
#include "sweep_test.moc"
