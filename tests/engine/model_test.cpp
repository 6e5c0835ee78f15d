#include <algorithm>
#include <cmath>

#include "flowrel/analysis.h"
#include "flowrel/validation.h"
#include "tests/support/networks.h"
#include "tests/support/testing.h"

using namespace flowrel;

class ModelTest : public QObject {
    Q_OBJECT

    /// The bridge with one fault must be refused, by validate() and by solve(), in words that name `cause`.
    static void expectRefusal(const std::function<void(Network&)>& spoil, const ComponentRef& cause) {
        Network network = test::bridge();
        spoil(network);
        const std::vector<Finding> findings = validate(network);
        QVERIFY(!findings.empty());
        QCOMPARE(findings.front().severity, Severity::Error);
        QVERIFY(findings.front().cause == cause);
        try {
            solve(network);
            QFAIL("An invalid network was solved");
        } catch (const InputError& error) {
            QVERIFY2(QString(error.what()).contains(cause.id.c_str()), error.what());
        }
    }

    static Network inParallel(const std::vector<Distribution>& arcs, double demand) {
        Network network{
            .nodes = {{{"s"}}, {{"t"}}}, .sources = {{.node = {"s"}}}, .sinks = {{{"t"}, Capacity{demand}}}};
        for (const Distribution& states : arcs)
            network.arcs.push_back({{std::to_string(network.arcs.size())}, {"s"}, {"t"}, false, states});
        return network;
    }

private slots:
    void aSoundNetworkHasNoFindings() { QVERIFY(validate(test::bridge()).empty()); }

    void badDistributionsNameTheirArc() {
        for (const Distribution& states : std::vector<Distribution>{{},
                                                                    {{{0}, 0.5}, {{1}, 0.4}},
                                                                    {{{0}, -0.5}, {{1}, 1.5}},
                                                                    {{{-1}, 1}},
                                                                    {{{NAN}, 1}},
                                                                    {{{1}, NAN}}}) {
            expectRefusal(
                [&](Network& n) {
                    n.arcs[2] = {{"spoilt"}, n.arcs[2].from, n.arcs[2].to, false, states};
                },
                {ComponentKind::Arc, "spoilt"});
        }
    }

    void badIdsAndTerminalsNameTheirComponent() {
        expectRefusal([](Network& n) { n.arcs[0].id = n.arcs[1].id = {"twin"}; },
                      {ComponentKind::Arc, "twin"});
        expectRefusal(
            [](Network& n) {
                n.arcs.push_back({{"loose"}, {"nowhere"}, n.arcs[0].to, false, {{{1}, 1}}});
            },
            {ComponentKind::Arc, "loose"});
        expectRefusal(
            [](Network& n) {
                n.nodes.push_back({.id = {"hub"}, .states = {{{1}, 0.5}}});
            },
            {ComponentKind::Node, "hub"});
        expectRefusal(
            [](Network& n) {
                n.sources.push_back({{"well"}, {"nowhere"}});
            },
            {ComponentKind::Source, "well"});
        expectRefusal(
            [](Network& n) {
                n.sinks.push_back({{"nowhere"}, Capacity{1}});
            },
            {ComponentKind::Demand, "nowhere"});
    }

    void missingTerminalsAreRefused() {
        Network noSource = test::bridge();
        noSource.sources.clear();
        QVERIFY_THROWS_EXCEPTION(InputError, solve(noSource));
        Network noSink = test::bridge();
        noSink.sinks.clear();
        QVERIFY_THROWS_EXCEPTION(InputError, curve(noSink));
    }

    void anIdleArcIsOnlyAWarning() {
        Network network = test::bridge();
        network.nodes.push_back({{"spur"}});
        network.arcs.push_back({{"idle"}, network.sources[0].node, {"spur"}, true, test::threeStates()});
        const std::vector<Finding> findings = validate(network);
        QCOMPARE(findings.size(), 1);
        QCOMPARE(findings[0].severity, Severity::Warning);
        QCOMPARE(findings[0].cause.value_or(ComponentRef{}).id, "idle");
        FLOWREL_COMPARE_NEAR(solve(network).figures.reliability, 0.611415);
    }

    void decimalsAddExactly() {
        // As doubles, 0.1 + 0.7 falls short of 0.8.
        const std::vector<Distribution> arcs{{{{0}, 0.5}, {{0.1}, 0.5}}, {{{0}, 0.5}, {{0.7}, 0.5}}};
        QCOMPARE(solve(inParallel(arcs, 0.8)).figures.reliability, 0.25);
        QCOMPARE(solve(inParallel(arcs, 0.8000001)).figures.reliability, 0.0);
    }

    void capacitiesFarApartAreCountedNotRounded() {
        const std::vector<Distribution> arcs{{{{0}, 0.5}, {{1e-12}, 0.5}}, {{{0}, 0.5}, {{1e15}, 0.5}}};
        const Curve whole = curve(inParallel(arcs, 1), {.method = Method::Sweep});
        QCOMPARE(whole.at({1e-12}).reliability, 0.75);
        QCOMPARE(whole.at({2e-12}).reliability, 0.5);
        QCOMPARE(whole.at({1e15}).reliability, 0.5);
        QCOMPARE(whole.at({1e15 + 1}).reliability, 0.0);
    }

    void autoBoundsWhatItCannotCount() {
        const std::vector<Distribution> arcs{{{{0}, 0.2}, {{1.0 / 3}, 0.8}}, {{{0}, 0.1}, {{1e6}, 0.9}}};
        const auto uncountable = [&](double demand) {
            // A loop carries nothing, but its long and unrelated decimals leave no way to count.
            Network network = inParallel(arcs, demand);
            Arc& loop = network.arcs.emplace_back(Arc{{"loop"}, network.arcs[0].to, network.arcs[0].to});
            for (const double square : {2e-6, 3e10, 5e10, 7e11})
                loop.states.push_back({{std::sqrt(square)}, 0.25});
            return network;
        };
        QVERIFY_THROWS_EXCEPTION(InputError, solve(uncountable(1.0 / 3), {.method = Method::Sweep}));
        const Curve whole = curve(uncountable(1));
        QCOMPARE(whole.kind, Kind::Bounds);
        // Only a demand within the rounding of a step of the curve leaves the bounds apart.
        const double cases[][3] = {
            {0.3, 0.02, 0.02}, {1.0 / 3, 0.02, 0.1}, {1e6, 0.1, 0.1}, {1e6 + 0.3, 0.28, 0.28}};
        for (const auto& [demand, low, high] : cases) {
            const Solution solution = solve(uncountable(demand));
            QCOMPARE(solution.kind, low < high ? Kind::Bounds : Kind::Exact);
            for (const Figures& figures : {solution.figures, whole.at({demand})}) {
                FLOWREL_COMPARE_NEAR(figures.unreliabilityLow, low);
                FLOWREL_COMPARE_NEAR(figures.unreliabilityHigh, high);
            }
        }
    }
};

FLOWREL_TEST(ModelTest)
#include "model_test.moc"
