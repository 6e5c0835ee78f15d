#include <algorithm>
#include <cmath>

#include "engine/graph/max_flow.h"
#include "engine/methods/anytime/box_bounds.h"
#include "engine/methods/anytime/coarse_bounds.h"
#include "engine/methods/enumeration.h"
#include "engine/methods/sweep/planner.h"
#include "engine/model/distribution.h"
#include "engine/rules/rules.h"
#include "tests/engine/along_path.h"
#include "tests/engine/checks.h"
#include "tests/support/networks.h"

using namespace flowrel;
using namespace flowrel::methods::anytime;
using namespace flowrel::methods::sweep;
using namespace flowrel::graph;
using namespace flowrel::methods;
using namespace flowrel::rules;

class AnytimeTest : public QObject {
    Q_OBJECT

    static bool enclosesCurve(const Answer& bounds, const Answer& exact) {
        const auto holdsAt = [&](const LevelFigures& point) {
            return test::encloses(bounds.at(point.level), exact.at(point.level).unreliability);
        };
        return std::ranges::all_of(exact.points, holdsAt) && std::ranges::all_of(bounds.points, holdsAt);
    }

    static double widest(const auto& points) {
        double width = 0;
        for (const auto& point : points)
            width = std::max(width, point.figures.unreliabilityHigh - point.figures.unreliabilityLow);
        return width;
    }

    static Network realCapacities(int size) {
        Network network = test::grid(size, size, {});
        constexpr double speeds[] = {155, 622, 2488, 9953, 1000};
        for (std::size_t i = 0; i < network.arcs.size(); ++i)
            network.arcs[i].states = {{{0}, 0.05}, {{speeds[i * 7 % 5]}, 0.95}};
        return network;
    }

    /// The share of seeds whose interval holds the exact figure.
    static double coverage(const std::function<Network(int)>& make, int runs, std::uint64_t samples) {
        int held = 0;
        int estimates = 0;
        for (int seed = 0; seed < runs; ++seed) {
            const Network network = make(seed);
            const Solution got =
                solve(network,
                      {.method = Method::MonteCarlo, .threads = 1, .seed = 100U + seed, .samples = samples});
            if (got.kind != Kind::Estimate) continue;
            ++estimates;
            held +=
                test::encloses(got.figures, solve(network, {.method = Method::Sweep}).figures.unreliability)
                    ? 1
                    : 0;
        }
        return static_cast<double>(held) / estimates;
    }

private slots:
    void boundsEncloseTheOracleAtEveryThreshold() {
        const Options options{.method = Method::Sweep};
        Run run(options);
        int open = 0;
        for (int seed = 0; seed < 1000; ++seed) {
            const Problem problem = makeProblem(test::randomNetwork(seed, {.maxNodes = 6, .maxArcs = 12}));
            const Level top = std::max<Level>(1, greatestFlow(problem));
            const Question question{problem,
                                    {seed % 2 == 0 ? 1 : (top + 1) / 2, seed % 2 == 0 ? top : (top + 1) / 2}};
            if (foregoneAnswer(question, Method::Bounds)) continue;
            const Answer exact = solveByEnumeration(question, run);
            const ReducedQuestion reduced(question);
            const Plan plan = choosePlan(reduced.reduction.problem(), reduced.levels, run);
            for (const double threshold : {2.0, 0.3, 0.05, 0.003, 0.0}) {
                const PassResult pass = runPass(plan, {.threshold = threshold}, run);
                const Answer tables = reduced.restore(pass.answer);
                const Answer boxes =
                    reduced.restore(boundByBoxes(*plan.problem, reduced.levels, threshold, run).answer);
                FLOWREL_VERIFY_SEED(enclosesCurve(tables, exact) && enclosesCurve(boxes, exact), seed);
                // Only what is less likely than the threshold may be left open.
                FLOWREL_VERIFY_SEED(widest(tables.points) <= threshold * static_cast<double>(top + 1) *
                                                                 static_cast<double>(pass.totalTables),
                                    seed);
                FLOWREL_VERIFY_SEED(widest(boxes.points) <= threshold * static_cast<double>(boxes.size),
                                    seed);
                if (threshold == 0.003)
                    FLOWREL_VERIFY_SEED(widest(tables.points) < 0.1 && widest(boxes.points) < 0.1, seed);
                if (threshold == 0) QVERIFY(tables.kind == Kind::Exact && boxes.kind == Kind::Exact);
                open += tables.kind == Kind::Bounds ? 1 : 0;
            }
        }
        QVERIFY(open > 300);
    }

    void boundsEncloseTheAnswerAtEveryBudget() {
        for (const Network& network : {test::grid(6, 6, test::threeStates()), realCapacities(4)}) {
            const Curve exact = curve(network, {.method = Method::Sweep});
            const auto check = [&](const Curve& bounds) {
                for (const CurvePoint& point : exact.points)
                    QVERIFY(test::encloses(bounds.at(point.demand), point.figures.unreliability));
            };
            for (const double seconds : {1e-6, 1e-3, 0.02})
                check(curve(network, {.method = Method::Bounds, .timeLimit = seconds}));
            for (const std::size_t bytes : {1 << 16, 1 << 20}) {
                check(curve(
                    network,
                    {.method = Method::Bounds, .timeLimit = 0.2, .memoryLimit = bytes, .onCurve = check}));
            }
            // This budget is counted in rounds, so that the width does not hang on the machine's speed.
            std::stop_source enough;
            std::vector<double> widths;
            const auto onRound = [&](const Curve& bounds) {
                check(bounds);
                widths.push_back(widest(bounds.points));
                if (widths.size() == 12 || widths.back() < 0.02) enough.request_stop();
            };
            const Curve last = curve(
                network,
                {.method = Method::Bounds, .timeLimit = 1e4, .stop = enough.get_token(), .onCurve = onRound});
            QVERIFY(std::ranges::is_sorted(widths, std::greater()));
            QVERIFY2(widest(last.points) < 0.02, qPrintable(QString::number(widest(last.points))));
        }
    }

    void aCoarseStepBoundsFromBothSides() {
        const Problem problem = makeProblem(realCapacities(4));
        const Options options{.method = Method::Sweep};
        Run run(options);
        for (const LevelRange levels :
             {LevelRange{1, greatestFlow(problem)}, LevelRange{777, 777}, LevelRange{700, 700}}) {
            const ReducedQuestion reduced({problem, levels});
            CoarseBounds coarse(reduced);
            while (coarse.refine(run)) {
                QVERIFY(enclosesCurve(reduced.restore(coarse.answer().value()),
                                      test::alongPath({problem, levels}, run)));
            }
            const Figures middle =
                reduced.restore(coarse.answer().value()).at(levels.isSingle() ? levels.low : 400);
            QVERIFY(middle.unreliabilityLow > 0);
            // 155 + 622 meets 777 with nothing to spare, so there any rounding down must fail.
            if (levels.low == 777) continue;
            QVERIFY2(
                middle.unreliabilityHigh < 1.2 * middle.unreliabilityLow,
                qPrintable(QString("%1 to %2").arg(middle.unreliabilityLow).arg(middle.unreliabilityHigh)));
        }
    }

    void boundsOnATinyRiskKeepItsDigits() {
        Network network = test::grid(5, 5, {{{0}, 1e-10}, {{1}, 1 - 1e-10}});
        network.sinks[0].demand = Capacity{1};
        // Either corner is cut off by two arcs, or else by three in one of two ways.
        const double truth = 2e-20 + 4e-30;
        std::vector<Solution> rounds;
        solve(network,
              {.method = Method::Bounds, .onSolution = [&](const Solution& one) { rounds.push_back(one); }});
        std::erase_if(rounds, [](const Solution& one) { return one.kind != Kind::Bounds; });
        for (const Solution& one : rounds)
            QVERIFY(one.figures.unreliabilityLow <= truth &&
                    truth <= one.figures.unreliabilityHigh * (1 + 1e-15));
        const Figures best = rounds.at(rounds.size() - 1).figures;
        QVERIFY(best.unreliabilityLow < best.unreliabilityHigh);
        QVERIFY(best.unreliabilityHigh - best.unreliabilityLow < 1e-9 * truth);
    }

    void theMarginGrowsWithTheOperations() {
        const auto width = [](double roundings) {
            const Figures figures = withRoundingMargin(Figures::exact(1, 1e-20), roundings);
            return (figures.unreliabilityHigh - figures.unreliabilityLow) / 1e-20;
        };
        QVERIFY(width(10) > 10 * 0x1p-52 && width(10) < 1e-14);
        QVERIFY(test::agree(width(1e6), 1e6 * 0x1p-52, 0.01));
    }

    void sharedRisksAreAccountedForInAllTheirCases() {
        Network network = test::bridge();
        network.riskGroups = {{"storm", 0.1, {{ComponentKind::Arc, "a3"}}},
                              {"flood", 1e-20, {{ComponentKind::Arc, "a1"}}}};
        const Solution visited = solve(network, {.method = Method::Enumeration});
        // a1 has four states and a3 two, of which a risk leaves one.
        QCOMPARE(visited.size, 288U + 144 + 72 + 36);
        const Solution sampled = solve(network, {.method = Method::MonteCarlo, .samples = 1000});
        QCOMPARE(sampled.size, 2000U);
        QCOMPARE(sampled.shares.size(), 2U);
        QCOMPARE(sampled.shares[1].parts, 2U);
    }

    void casesThatAreNotReachedKeepTheirSmallWeight() {
        Network network = test::grid(1, 2, {{{0}, 1e-25}, {{1}, 1}});
        network.sinks[0].demand = Capacity{1};
        network.riskGroups = {{"flood", 1e-20, {{ComponentKind::Arc, network.arcs[0].id.value}}}};
        std::optional<Solution> first;
        solve(network, {.onSolution = [&](const Solution& one) { first = first.value_or(one); }});
        QCOMPARE(first.value().kind, Kind::Bounds);
        QVERIFY(test::agree(first.value().figures.unreliabilityHigh, 1.00001e-20));
    }

    void intervalsCoverNineteenTimesInTwenty() {
        // In the smallest networks most failures are counted and not sampled, so hardly an interval misses.
        QVERIFY(coverage([](int seed) { return test::randomNetwork(seed); }, 1200, 2000) > 0.95);
        const auto meshed = [](int seed) {
            Network network = test::grid(3, 3 + seed % 3, test::threeStates());
            network.sinks[0].demand = Capacity{1.0 + seed % 3};
            return network;
        };
        const double common = coverage(meshed, 1200, 2000);
        QVERIFY2(common > 0.925 && common < 0.975, qPrintable(QString::number(common)));
        const auto reliable = [](int seed) {
            Network network = test::grid(3, 3 + seed % 3, {{{0}, 3e-5}, {{1}, 2e-3}, {{2}, 1 - 3e-5 - 2e-3}});
            network.sinks[0].demand = Capacity{1.0 + seed % 2};
            return network;
        };
        const double rare = coverage(reliable, 2000, 2000);
        QVERIFY2(rare > 0.935 && rare < 0.98, qPrintable(QString::number(rare)));
    }

    void intervalsCoverWhereManySourcesFallShort() {
        const auto fleet = [](int seed) {
            Network network = test::grid(2, 5, upOrDown({3}, 0.97));
            network.sources.clear();
            network.sinks.clear();
            for (const Node& node : network.nodes) {
                network.sources.push_back(
                    {.node = node.id,
                     .states = upOrDown({3.0 + static_cast<double>(network.sources.size() % 3)}, 0.85)});
                network.sinks.push_back(
                    {node.id, Capacity{network.sinks.size() < 1U + seed % 3 ? 3.0 : 2.0}});
            }
            return network;
        };
        const double covered = coverage(fleet, 600, 3000);
        QVERIFY2(covered > 0.92 && covered < 0.98, qPrintable(QString::number(covered)));
    }

    void aRareFailureGetsANarrowInterval() {
        Network network = test::grid(8, 8, {{{0}, 2e-5}, {{2}, 1 - 2e-5}});
        const Figures got = solve(network, {.method = Method::MonteCarlo, .samples = 20000}).figures;
        QVERIFY(test::agree(got.unreliability, 8e-10, 0.05));
        QVERIFY(got.unreliabilityHigh - got.unreliabilityLow < 0.1 * got.unreliability);
    }

    void samplesRepeatOnAnyNumberOfThreads() {
        const Network network = test::grid(5, 5, test::threeStates());
        const auto sampled = [&](unsigned threads, std::uint64_t seed) {
            return curve(network,
                         {.method = Method::MonteCarlo, .threads = threads, .seed = seed, .samples = 30001});
        };
        const Curve first = sampled(1, 7);
        QCOMPARE(first.size, 30001U);
        QVERIFY(test::sameCurve(sampled(2, 7), first, 0) && test::sameCurve(sampled(5, 7), first, 0));
        QVERIFY(!test::sameCurve(sampled(1, 8), first, 0));
    }

    void anIntervalIsNeverOfZeroWidth() {
        for (int seed = 0; seed < 200; ++seed) {
            const Solution got =
                solve(test::randomNetwork(seed), {.method = Method::MonteCarlo, .samples = 1U + seed % 3});
            FLOWREL_VERIFY_SEED(
                got.kind == Kind::Exact || got.figures.unreliabilityHigh > got.figures.unreliabilityLow,
                seed);
        }
    }

    void autoIsExactWhereItCanBeAndAnswersWhereNot() {
        QCOMPARE(solve(test::grid(5, 5, test::threeStates())).kind, Kind::Exact);
        const Probability wanted = 0.061130;  // Larger grids differ from the 8 x 8 one in the seventh place.
        for (const int size : {12, 30}) {
            const Solution got = solve(test::grid(size, size, test::threeStates()),
                                       {.timeLimit = 0.5, .memoryLimit = 16 << 20});
            QVERIFY(got.kind != Kind::Exact);
            const double width = got.figures.unreliabilityHigh - got.figures.unreliabilityLow;
            QVERIFY(std::abs(got.figures.unreliability - wanted) < 2 * width + 1e-5);
        }
    }

    void stopKeepsTheBestAnswerSoFar() {
        for (const Method method : {Method::Auto, Method::Bounds, Method::MonteCarlo}) {
            std::stop_source stop;
            const Curve got =
                curve(test::grid(20, 20, test::threeStates()),
                      {.method = method, .stop = stop.get_token(), .onCurve = [&](const Curve&) {
                           stop.request_stop();
                       }});
            QVERIFY(stop.stop_requested() && got.kind != Kind::Exact && !got.points.empty());
        }
    }
};

FLOWREL_TEST(AnytimeTest)
#include "anytime_test.moc"
