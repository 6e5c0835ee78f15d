#include <malloc.h>
#include <QRandomGenerator>
#include <QSignalSpy>

#include "app/document/arrange.h"
#include "app/document/edits.h"
#include "app/formats/native/flowrel_format.h"
#include "engine/model/components.h"
#include "tests/support/networks.h"
#include "tests/support/testing.h"

using namespace flowrel;

namespace {

Selection someOf(const Network& network, QRandomGenerator& random) {
    Selection items;
    for (int i = random.bounded(1, 4); i > 0; --i) {
        if (!network.nodes.empty())
            items.nodes.insert(network.nodes[random.bounded(static_cast<int>(network.nodes.size()))].id);
        if (!network.arcs.empty())
            items.arcs.insert(network.arcs[random.bounded(static_cast<int>(network.arcs.size()))].id);
    }
    return items;
}

void editAtRandom(Network& network, QRandomGenerator& random) {
    const Selection items = someOf(network, random);
    const std::string name = "x" + std::to_string(random.bounded(300));
    const Point point{random.bounded(500.0), random.bounded(500.0)};
    if (items.nodes.empty()) {
        addNode(network, point);
        return;
    }
    const NodeId node = *items.nodes.begin();
    const std::vector<std::function<void()>> edits{
        [&] { addNode(network, point); },
        [&] {
            addArc(network, {{}, node, *items.nodes.rbegin(), false, test::threeStates()});
        },
        [&] { removeItems(network, items); },
        [&] { renameNode(network, node, name); },
        [&] { renameArc(network, items.arcs.empty() ? ArcId{} : *items.arcs.begin(), name); },
        [&] { changeArcs(network, items.arcs, [](Arc& arc) { std::swap(arc.from, arc.to); }); },
        [&] {
            changeArcs(network, items.arcs, [&](Arc& arc) {
                arc.states = {{{point.x}, random.generateDouble()}};
            });
        },
        [&] {
            changeNodes(network, items.nodes, [&](Node& changed) { changed.states = test::threeStates(); });
        },
        [&] { setSources(network, items.nodes, random.bounded(3) > 0); },
        [&] { setSinks(network, items.nodes, random.bounded(3) > 0); },
        [&] { moveNodes(network, items.nodes, point); },
        [&] { alignNodes(network, items.nodes, Axis::X, Alignment::Middle); },
        [&] { insertFragment(network, fragmentOf(network, items), point); },
        [&] {
            network.riskGroups = {{name, 0.1, {{ComponentKind::Node, node.value}}}};
        },
        [&] { network.name = name; }};
    edits[random.bounded(static_cast<int>(edits.size()))]();
}

bool namesOnlyWhatExists(const Network& network) {
    const auto exists = [&](const auto& role) { return findNode(network, role.node) != nullptr; };
    const Selection all = everythingIn(network);
    return all.nodes.size() == network.nodes.size() && all.arcs.size() == network.arcs.size() &&
           std::ranges::all_of(arcEnds(network),
                               [](auto ends) { return ends.first >= 0 && ends.second >= 0; }) &&
           std::ranges::all_of(network.sources, exists) && std::ranges::all_of(network.sinks, exists);
}

}  // namespace

class UndoTest : public QObject {
    Q_OBJECT

private slots:
    void aThousandRandomEditsUndoAndRedo() {
        Document document;
        document.reset(test::bridge());
        QUndoStack& stack = document.undoStack();
        QRandomGenerator random(7);
        const QByteArray firstFile = toFlowrel(document.network());
        std::vector<Network> history{document.network()};
        while (stack.count() < 1000) {
            Network wanted = document.network();
            document.edit("edit", [&](Network& network) {
                editAtRandom(network, random);
                wanted = network;
            });
            QVERIFY(document.network() == wanted);
            QVERIFY(namesOnlyWhatExists(wanted));
            if (stack.count() == std::ssize(history)) history.push_back(wanted);
        }
        const QByteArray lastFile = toFlowrel(document.network());
        QVERIFY(fromFlowrel(lastFile, "last") == document.network());
        while (stack.canUndo()) {
            stack.undo();
            QVERIFY(document.network() == history[stack.index()]);
        }
        QCOMPARE(toFlowrel(document.network()), firstFile);
        QVERIFY(!document.isModified());
        while (stack.canRedo()) {
            stack.redo();
            QVERIFY(document.network() == history[stack.index()]);
        }
        QCOMPARE(toFlowrel(document.network()), lastFile);
    }

    void aRefusedOrEmptyEditLeavesNoStep() {
        Document document;
        document.reset(test::bridge());
        QSignalSpy refusals(&document, &Document::refused);
        QVERIFY(!document.edit("rename", [](Network& network) {
            network.name = "half done";
            renameNode(network, network.nodes[0].id, network.nodes[1].id.value);
        }));
        QVERIFY(document.edit("nothing", [](Network&) {}));
        QCOMPARE(refusals.size(), 1);
        QCOMPARE(document.undoStack().count(), 0);
        QVERIFY(document.network() == test::bridge());
    }

    void mergedStepsUndoTogether() {
        Document document;
        for (int i = 0; i < 3; ++i)
            document.edit(
                "add", [](Network& network) { addNode(network, {}); }, "key");
        const Network after = document.network();
        QCOMPARE(document.undoStack().count(), 1);
        document.undoStack().undo();
        QVERIFY(document.network().nodes.empty());
        document.undoStack().redo();
        QVERIFY(document.network() == after);
    }

    void onlyChangesOfTheModelOutdateResults() {
        Document document;
        document.reset(test::bridge());
        QSignalSpy outdated(&document, &Document::modelChanged);
        document.edit("move", [](Network& network) { network.nodes[0].position = Point{9, 9}; });
        QCOMPARE(outdated.size(), 0);
        document.edit("limit", [](Network& network) { network.nodes[0].transit = false; });
        document.edit("risk", [](Network& network) { network.riskGroups.push_back({"storm", 0.1, {}}); });
        document.undoStack().undo();
        QCOMPARE(outdated.size(), 3);
    }

    void aStepKeepsOnlyWhatChanged() {
        Network network = test::bridge();
        network.scenarios.assign(20'000, {"hour", 0.5, {{{"t"}, {1}}}});
        const auto bytesInUse = [] { return mallinfo2().uordblks + mallinfo2().hblkhd; };
        Document document;
        document.reset(network);
        const std::size_t before = bytesInUse();
        for (int i = 0; i < 20; ++i) {
            document.edit("edit", [i](Network& edited) {
                edited.name += '!';
                edited.scenarios[i].probability = 0;
            });
        }
        QVERIFY(bytesInUse() < before + network.scenarios.size() * sizeof(Scenario));
        document.undoStack().setIndex(0);
        QVERIFY(document.network() == network);
    }

    void referencesFollowRenamingAndDeletion() {
        Network network{
            .nodes = {{.id = {"s"}}, {.id = {"t"}}},
            .arcs = {{{"a"}, {"s"}, {"t"}}},
            .sources = {{.node = {"s"}}, {.node = {"s"}}},
            .sinks = {{.node = {"t"}}},
            .scenarios = {{"peak", 1, {{{"t"}, {2}}}}},
            .riskGroups = {{"duct", 0.1, {{ComponentKind::Arc, "a"}, {ComponentKind::Source, "s#2"}}}},
            .upgrades = {{.target = {ComponentKind::Arc, "a"}}}};
        renameNode(network, {"s"}, "plant");
        renameNode(network, {"t"}, "town");
        renameArc(network, {"a"}, "line");
        QCOMPARE(network.riskGroups[0].members[0].id, "line");
        QCOMPARE(network.riskGroups[0].members[1].id, "plant#2");
        QVERIFY(network.scenarios[0].demands.contains({"town"}));
        changeSources(network, [](std::size_t i, Source&) { return i == 1; });
        removeItems(network, {.nodes = {{"town"}}});
        QVERIFY(network.riskGroups[0].members ==
                (std::vector<ComponentRef>{{ComponentKind::Source, "plant"}}));
        QVERIFY(network.upgrades.empty() && network.sinks.empty() && network.scenarios[0].demands.empty());
    }
};

FLOWREL_TEST(UndoTest)
#include "undo_test.moc"
