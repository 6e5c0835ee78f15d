#include <QScopeGuard>
#include <algorithm>
#include <cmath>

#include "app/document/arrange.h"
#include "app/document/layout.h"
#include "app/document/patterns.h"
#include "flowrel/validation.h"
#include "tests/support/networks.h"
#include "tests/support/testing.h"

using namespace flowrel;

namespace {

Point placeOf(const Node& node) {
    return node.position.value_or(Point{NAN, NAN});
}

double leastGap(const Network& network) {
    double least = 1e9;
    for (const Node& first : network.nodes) {
        if (!first.position) return 0;
        for (const Node& second : network.nodes) {
            if (&first == &second) break;
            least = std::min(least, std::hypot(placeOf(first).x - placeOf(second).x,
                                               placeOf(first).y - placeOf(second).y));
        }
    }
    return least;
}

}  // namespace

class DrawingTest : public QObject {
    Q_OBJECT

private slots:
    void patternsAreSoundAndOfTheRightSize() {
        using enum Pattern::Shape;
        const std::map<Pattern::Shape, std::pair<std::size_t, std::size_t>> sizes{
            {Grid, {18, 27}}, {Ring, {6, 6}}, {Ladder, {12, 16}}, {Complete, {6, 15}}, {Random, {6, 8}}};
        for (const auto& [shape, size] : sizes) {
            const Network network =
                networkFrom({.shape = shape, .size = 6, .undirected = false, .states = test::threeStates()});
            QCOMPARE(network.nodes.size(), size.first);
            QCOMPARE(network.arcs.size(), size.second);
            QVERIFY(leastGap(network) > 60);
            QCOMPARE(std::ranges::count(validate(network), Severity::Error, &Finding::severity), 0);
        }
    }

    void missingNodesGoAmongTheirNeighbours() {
        const Network whole = networkFrom({.size = 5, .rows = 5});
        Network network = whole;
        for (const int node : {0, 12, 13}) network.nodes[node].position.reset();
        network.nodes.push_back({.id = {"alone"}});
        placeMissingNodes(network);
        QVERIFY(leastGap(network) > 40);
        QVERIFY(network.nodes[1] == whole.nodes[1]);
        QVERIFY(std::hypot(placeOf(network.nodes[12]).x - 320, placeOf(network.nodes[12]).y - 320) <
                usualArcLength);
    }

    void stackedNodesMoveApart() {
        Network network = networkFrom({});
        network.nodes[1].position = network.nodes[2].position = network.nodes[0].position;
        separateStackedNodes(network);
        QVERIFY(leastGap(network) > 20);
    }

    void layoutsSpreadTheNodes() {
        for (const int size : {4, 18}) {
            for (const LayoutStyle style : {LayoutStyle::Layered, LayoutStyle::ForceDirected}) {
                Network network = networkFrom({.size = size, .rows = size});
                for (Node& node : network.nodes) node.position = Point{};
                const auto places = layOut(network, style);
                for (Node& node : network.nodes) node.position = places.at(node.id);
                QVERIFY(leastGap(network) > 10);
                QVERIFY(style != LayoutStyle::Layered ||
                        placeOf(network.nodes.front()).x < placeOf(network.nodes.back()).x);
            }
        }
    }

    void aLayoutCanBeCancelledAndNamesWhatIsMissing() {
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, layOut(networkFrom({}), LayoutStyle::Layered, stop.get_token()));
        const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
        qputenv("PATH", "/nowhere");
        try {
            layOut(networkFrom({}), LayoutStyle::Layered);
            QFAIL("It ran without Graphviz");
        } catch (const Error& error) {
            QVERIFY(QString(error.what()).contains("graphviz"));
        }
    }
};

FLOWREL_TEST(DrawingTest)
#include "drawing_test.moc"
