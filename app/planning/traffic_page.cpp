#include "app/planning/traffic_page.h"

#include <QPushButton>

#include "app/document/number_input.h"

namespace flowrel {

TrafficList::TrafficList(Document& document)
    : ListPage(document, tr("Traffic"),
               tr("Traffic is a demand from one node to another, and all of it competes for the same arcs. "
                  "Select two or more nodes and press Add, or import a list or a matrix.")) {
    QPushButton* add = addButton(tr("Add"), tr("Add traffic"), [&document](Network& network) {
        constexpr std::size_t mostNodes = 300;
        const std::set<NodeId>& nodes = document.selection().nodes;
        if (nodes.size() < 2 || nodes.size() > mostNodes)
            throw InputError(Text::tr("First select from 2 to %1 nodes in the drawing.", mostNodes));
        std::set<std::pair<NodeId, NodeId>> pairs;
        std::set<std::string> ids;
        for (const Traffic& entry : network.traffic) {
            pairs.emplace(entry.from, entry.to);
            ids.insert(entry.id.value);
        }
        const Capacity demand = network.traffic.empty() ? Capacity{1} : network.traffic.back().demand;
        for (const NodeId& from : nodes) {
            for (const NodeId& to : nodes) {
                std::string id = from.value + '-' + to.value;
                if (from == to || pairs.contains({from, to})) continue;
                while (!ids.insert(id).second) id += '+';
                network.traffic.push_back({{id}, from, to, demand});
            }
        }
    });
    add->setObjectName("addTraffic");
    add->setToolTip(tr("Add an entry each way between all the selected nodes"));
    addButton(tr("Import…"), [this] { emit importWanted(); })->setObjectName("importTraffic");
    setRemover(tr("Remove traffic"), erase);
    pointAt([this](int i) {
        return std::vector<ComponentRef>{{ComponentKind::Node, item(i).from.value},
                                         {ComponentKind::Node, item(i).to.value}};
    });
}

TrafficMatrix::TrafficMatrix(Document& document)
    : TablePage(document, new Table(tr("Traffic matrix"), [] { return 0; }, {})) {
    table().records().setCount([this] { return nodes_.size(); });
    connect(&document, &Document::changed, this, &TrafficMatrix::refresh);
}

void TrafficMatrix::showEvent(QShowEvent* /*event*/) {
    refresh();
}

TableColumn TrafficMatrix::columnFor(const NodeId& destination) {
    const auto cell = [this, destination](int i) {
        const auto found = demands_.find({nodes_[i], destination});
        return found == demands_.end() ? TableCell{nodes_[i] == destination ? "–" : ""}
                                       : TableCell::of(found->second, 15);
    };
    const auto change = [this, destination](Network& network, int i, const QString& text) {
        const bool isEmpty =
            text.isEmpty() || text == "–" || (nodes_[i] == destination && parseAmount(text) == 0);
        if (!isEmpty || nodes_[i] != destination)
            setTraffic(network, nodes_[i], destination,
                       isEmpty ? std::nullopt : std::optional(Capacity{parseAmount(text)}));
    };
    return {document_.names().of(destination), cell, undoable(document_, tr("Change traffic"), change)};
}

void TrafficMatrix::refresh() {
    constexpr std::size_t mostShown = 200;
    if (!isVisible()) return;
    const Network& network = document_.network();
    demands_.clear();
    std::set<NodeId> ends;
    for (const Traffic& entry : network.traffic) {
        demands_[{entry.from, entry.to}] += entry.demand.value;
        ends.insert({entry.from, entry.to});
    }
    std::vector<NodeId> nodes;
    QStringList titles{tr("From \\ to")};
    for (const Node& node : network.nodes) {
        if (ends.size() > mostShown || (network.nodes.size() > mostShown && !ends.contains(node.id)))
            continue;
        nodes.push_back(node.id);
        titles << document_.names().of(node.id);
    }
    table().setEmptyText(
        network.nodes.empty()
            ? tr("Draw some nodes first.")
            : tr("A matrix is shown for the traffic among up to %1 nodes. The list has all of it.")
                  .arg(mostShown));
    if (nodes == nodes_ && titles == titles_) return table().refresh();
    std::tie(nodes_, titles_) = std::tie(nodes, titles);
    std::vector<TableColumn> columns{{titles_.front(), [this](int i) { return TableCell{titles_[i + 1]}; }}};
    for (const NodeId& node : nodes_) columns.push_back(columnFor(node));
    setColumns(std::move(columns));
}

}  // namespace flowrel
