#include <cmath>
#include <future>

#include <set>
#include "engine/analysis/answers.h"
#include "engine/analysis/listing.h"
#include "engine/studies/comparison.h"
#include "tests/classic/brute_force.h"
#include "tests/support/networks.h"
#include "tests/support/testing.h"

namespace flowrel::test {

using namespace analysis;
using namespace studies;

class MethodsTest : public QObject {
    Q_OBJECT

    static std::span<const Method> classicMethods() {
        return allMethods().subspan(static_cast<std::size_t>(Method::Decomposition));
    }
    static bool needsAFlow(Method method) {
        return method == Method::Decomposition || method == Method::ProvanBall;
    }

    static bool isSame(const Figures& got, const Figures& wanted) {
        return std::abs(got.reliability - wanted.reliability) < 1e-12 &&
               std::abs(got.unreliability - wanted.unreliability) < 1e-12;
    }
    static QByteArray where(Method method, std::uint64_t seed) {
        return QByteArray::fromStdString(std::string(methodName(method)) + ", seed " + std::to_string(seed));
    }

private slots:
    void everyMethodAgreesWithBruteForce() {
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            const Network network = randomNetwork(seed, {.maxStateVectors = 1000});
            const auto distribution = oracleDistribution(network);
            const Figures wanted = oracleSolve(network);
            for (const Method method : classicMethods()) {
                const Solution solution = solve(network, {method});
                QCOMPARE(solution.method, method);
                QVERIFY2(isSame(solution.figures, wanted), where(method, seed));
                if (distribution.rbegin()->first.isUnlimited()) continue;
                const Curve whole = curve(network, {method});
                for (const auto& [flow, probability] : distribution) {
                    for (const Capacity demand : {flow, Capacity{flow.value + 0.0005}}) {
                        QVERIFY2(isSame(whole.at(demand), figuresAt(distribution, demand)),
                                 where(method, seed));
                    }
                }
            }
        }
    }

    void theBinaryProvanBallAgreesWithBruteForce() {
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            Network network =
                randomNetwork(seed, {.maxArcs = 9, .nodeStates = false, .severalTerminals = false});
            double down = 0.05;
            for (Arc& arc : network.arcs) arc.states = {{{0}, down += 0.05}, {{1}, 1 - down}};
            network.sinks[0].demand = Capacity{1};
            QVERIFY2(isSame(solve(network, {Method::ProvanBall}).figures, oracleSolve(network)),
                     where(Method::ProvanBall, seed));
        }
    }

    void theMethodsAgreeWithTheSweepBeyondBruteForce() {
        Network network = grid(3, 4, threeStates());
        network.sinks[0].demand = Capacity{2};
        const Figures wanted = solve(network, {Method::Sweep}).figures;
        for (const Method method : {Method::Decomposition, Method::AvenPaths, Method::AvenCuts,
                                    Method::RsdpCuts, Method::ProvanBall, Method::Obdd, Method::Mdd}) {
            QVERIFY2(isSame(solve(network, {method}).figures, wanted), where(method, 0));
        }
    }

    void commoditiesAndSystemsAgreeWithBruteForceOrAreRefused() {
        std::vector<Method> methods{Method::Auto, Method::Enumeration};
        methods.insert(methods.end(), classicMethods().begin(), classicMethods().end());
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            for (const Network& network : {randomCommodityNetwork(seed), randomVectorSystem(seed)}) {
                const Figures wanted = figuresWhere(network, [&](const CapacityVector& vector) {
                    return network.system ? systemWorks(*network.system, vector) : unitsFit(network, vector);
                });
                for (const Method method : methods) {
                    if (needsAFlow(method)) {
                        QVERIFY_THROWS_EXCEPTION(Unsupported, solve(network, {method}));
                    } else {
                        QVERIFY2(isSame(solve(network, {method}).figures, wanted), where(method, seed));
                    }
                }
            }
        }
    }

    void aTinyUnreliabilityKeepsItsDigitsOrGetsAWarning() {
        Network network = grid(2, 2, {{{0}, 1e-9}, {{1}, 1 - 1e-9}});
        network.sinks[0].demand = Capacity{1};
        for (const Method method : classicMethods()) {
            const Solution solution = solve(network, {method});
            QCOMPARE(solution.warnings.empty(), method != Method::RsdpPaths);
            if (method != Method::RsdpPaths) QVERIFY(agree(solution.figures.unreliability, 4e-18, 1e-8));
        }
    }

    void rsdpShowsThePapersTerms() {
        const WorkingTable terms = explain(bridge(), {Method::RsdpPaths}).working.back();
        QCOMPARE(std::get<std::string>(terms.rows[0][0]), "(3, 2, 1, 0, 0, 1)");
        const double printed[] = {0.3078, 0.1590, 0.1446, 0.6114};
        QCOMPARE(terms.rows.size(), std::size(printed));
        for (std::size_t i = 0; i < terms.rows.size(); ++i) {
            QVERIFY(std::abs(std::get<double>(terms.rows[i].back()) - printed[i]) < 5e-5);
        }
    }

    void zhangsBridgeGetsTheCorrectedFigure() {
        Network network = bridge();
        QVERIFY(agree(solve(network, {Method::ProvanBall}).figures.reliability, 0.611415));
        // The formula as printed gives 0.883068 here.
        network.sinks[0].demand = Capacity{2};
        QVERIFY(agree(solve(network, {Method::ProvanBall}).figures.reliability, 0.8830725));
    }

    void zhangsFirstNetworkHasThePapersCountsOfVectors() {
        const auto arc = [](const char* from, const char* to, int highest) {
            Arc made{{std::string(from) + to}, {from}, {to}, true};
            for (int level = 0; level <= highest; ++level)
                made.states.push_back({{1.0 * level}, 1.0 / (highest + 1)});
            return made;
        };
        Network network;
        network.nodes = {{{"s"}}, {{"a"}}, {{"b"}}, {{"t"}}};
        network.arcs = {arc("s", "a", 4), arc("a", "t", 3), arc("a", "b", 1),
                        arc("s", "t", 4), arc("s", "b", 3), arc("b", "t", 3)};
        network.sources = {{.node = {"s"}}};
        network.sinks = {{{"t"}}};
        const std::uint64_t counts[] = {4, 14, 30, 46, 57, 59, 50, 34, 18, 7};
        for (int level = 0; level < std::ssize(counts); ++level)
            QCOMPARE(list(network, {ListKind::UpperVectors, Capacity{1.0 * level}}), counts[level]);
    }

    void dongsExampleGivesThePapersFlowsAndFigure() {
        Network network = bridge();
        // The paper numbers the same arcs in another order.
        std::swap(network.arcs[1], network.arcs[4]);
        std::set<std::vector<std::int32_t>> flows;
        list(network, {.kind = ListKind::LowerVectors, .onItem = [&](const ListItem& item) {
                           return flows.emplace(item.entries.begin(), item.entries.end()).second;
                       }});
        QVERIFY(flows == (decltype(flows){{2, 1, 0, 0, 2, 1}, {2, 1, 1, 0, 1, 2}, {3, 0, 1, 0, 2, 1}}));
        for (const Method method : {Method::Obdd, Method::Mdd})
            QVERIFY(agree(solve(network, {method}).figures.reliability, 0.611415));
    }

    void theWorkingAddsUpToTheResult() {
        for (const Method method : classicMethods()) {
            const Explanation explanation = explain(bridge(), {method});
            const auto& rows = explanation.working.back().rows;
            double sum = 0;
            for (std::size_t i = 0; i + 1 < rows.size(); ++i) {
                if (const auto* term = std::get_if<double>(&rows[i].back())) sum += *term;
            }
            FLOWREL_COMPARE_NEAR(sum, std::get<double>(rows.back().back()));
            QVERIFY2(agree(sum, 0.611415) || agree(sum, 0.388585), where(method, 0));
        }
    }

    void budgetsAndCancellingEndEveryMethod() {
        Network network = grid(8, 8, threeStates());
        network.sinks[0].demand = Capacity{2};
        for (const Method method : classicMethods()) {
            QVERIFY_THROWS_EXCEPTION(BudgetExceeded, solve(network, {.method = method, .timeLimit = 0.02}));
            std::stop_source stop;
            Options options{.method = method, .stop = stop.get_token(), .onProgress = [&](double) {
                                stop.request_stop();
                            }};
            QVERIFY_THROWS_EXCEPTION(Cancelled, solve(network, options));
            // It alone holds nothing but one box.
            if (method == Method::Decomposition) continue;
            QVERIFY_THROWS_EXCEPTION(BudgetExceeded,
                                     solve(network, {.method = method, .memoryLimit = 100'000}));
        }
    }

    void aDiagramPastItsMemoryIsRefusedAndTheNextIsRight() {
        // Each vector pairs two components that lie far apart, which doubles the diagram.
        constexpr int pairs = 20;
        VectorSystem system;
        for (int c = 0; c < 2 * pairs; ++c) system.components.push_back({std::to_string(c), threeStates()});
        for (int pair = 0; pair < pairs; ++pair) {
            std::vector<Capacity>& vector = system.vectors.emplace_back(2 * pairs);
            vector[pair] = vector[pairs + pair] = Capacity{1};
        }
        const Network large{.system = system};
        QVERIFY_THROWS_EXCEPTION(BudgetExceeded,
                                 solve(large, {.method = Method::Obdd, .memoryLimit = 1'500'000}));
        const auto solveBridge = [] { return solve(bridge(), {Method::Obdd}).figures.reliability; };
        auto other = std::async(std::launch::async, solveBridge);
        FLOWREL_COMPARE_NEAR(solveBridge(), 0.611415);
        const double fromOtherThread = other.get();
        FLOWREL_COMPARE_NEAR(fromOtherThread, 0.611415);
    }

    void autoGivesBoundsForCommoditiesThatAreTooMany() {
        // With a weight of 1 they are a plain flow, which the sweep can check.
        Network network = grid(6, 6, threeStates());
        network.sinks[0].demand = Capacity{2};
        const Probability wanted = solve(network, {Method::Sweep}).figures.unreliability;
        network.commodities = {{"unit", {1}, 2}};
        const Solution solution = solve(network, {.timeLimit = 0.3});
        QCOMPARE(solution.kind, Kind::Bounds);
        QVERIFY(solution.figures.unreliabilityLow <= wanted && wanted <= solution.figures.unreliabilityHigh);
    }

    void aComparisonFlagsTheOddOneOut() {
        std::vector<MethodTrial> trials =
            compareMethods(bridge(), {Method::Sweep, Method::Mdd, Method::RsdpPaths}, {});
        QVERIFY(std::ranges::none_of(trials, &MethodTrial::disagrees));
        trials[1].solution->figures = Figures::exact(0.6114151, 0.3885849);
        flagDisagreements(trials);
        QVERIFY(!trials[0].disagrees && trials[1].disagrees && !trials[2].disagrees);
        QCOMPARE(compareMethods(randomVectorSystem(1), {Method::ProvanBall}, {})[0].ending,
                 MethodTrial::Ending::Unsupported);
    }
};

FLOWREL_TEST(MethodsTest)

}  // namespace flowrel::test

#include "methods_test.moc"
