#include "app/tables/network_tables.h"

#include <QPushButton>

#include "app/document/outage_data.h"
#include "app/tables/list_page.h"

namespace flowrel {
namespace {

const std::set<NodeId>& selectedNodes(const Document& document) {
    if (document.selection().nodes.empty()) throw InputError(Text::tr("First select a node in the drawing."));
    return document.selection().nodes;
}

template <typename Item, typename Name>
std::set<Name> idsAt(const std::vector<Item>& items, const std::set<int>& records, Name Item::*id) {
    std::set<Name> ids;
    for (const int i : records) ids.insert(items[i].*id);
    return ids;
}

}  // namespace

TablePage* NetworkTables::arcs(Document& document) {
    auto* page = new ListPage<Arc>(document, tr("Arcs"), tr("Drag from one node to another to draw an arc."));
    std::vector<TableColumn> columns = columnsOf<Arc>(document);
    std::ranges::find(columns, translated(Text::tr("Rating")), &TableColumn::title)->cell = [page](int i) {
        return AttributeText::cell(OutageData::of(page->item(i)).rating());
    };
    page->setColumns(std::move(columns));
    page->setRemover(tr("Delete"), [](Network& network, const std::set<int>& records) {
        removeItems(network, {.arcs = idsAt(network.arcs, records, &Arc::id)});
    });
    return page;
}

TablePage* NetworkTables::nodes(Document& document) {
    auto* page = new ListPage<Node>(document, tr("Nodes"), tr("Double-click in the drawing to add a node."));
    page->setRemover(tr("Delete"), [](Network& network, const std::set<int>& records) {
        removeItems(network, {.nodes = idsAt(network.nodes, records, &Node::id)});
    });
    return page;
}

TablePage* NetworkTables::sources(Document& document) {
    auto* page = new ListPage<Source>(document, tr("Sources"), tr("Right-click a node to make it a source."));
    std::vector<TableColumn> columns = columnsOf<Source>(document);
    columns.front().cell = [&document](int i) { return TableCell{toQt(document.sourceNames()[i])}; };
    page->setColumns(std::move(columns));
    QPushButton* adder =
        page->addButton(tr("Add at selected node"), tr("Add source"), [&document](Network& network) {
            for (const NodeId& node : selectedNodes(document)) network.sources.push_back({.node = node});
        });
    adder->setToolTip(tr("Several sources may sit on one node, as generators do"));
    page->setRemover(tr("Remove source"), [](Network& network, const std::set<int>& records) {
        changeSources(network,
                      [&](std::size_t i, Source&) { return !records.contains(static_cast<int>(i)); });
    });
    return page;
}

TablePage* NetworkTables::sinks(Document& document) {
    auto* page = new ListPage<Sink>(document, tr("Sinks"), tr("Right-click a node to make it a sink."));
    page->addButton(tr("Add at selected node"), tr("Add sink"),
                    [&document](Network& network) { setSinks(network, selectedNodes(document), true); });
    page->setRemover(tr("Remove sink"), [](Network& network, const std::set<int>& records) {
        setSinks(network, idsAt(network.sinks, records, &Sink::node), false);
    });
    return page;
}

TablePage* NetworkTables::stores(Document& document) {
    auto* page = new ListPage<Store>(document, tr("Stores"),
                                     tr("A store, such as a battery or a tank, covers shortfalls and refills "
                                        "from what is spare. Only “Good years and bad” counts it."));
    page->addButton(tr("Add at selected node"), tr("Add store"),
                    [&document](Network& network) {
                        for (const NodeId& node : selectedNodes(document)) addStore(network, node);
                    })
        ->setObjectName("addStore");
    page->setRemover(tr("Remove store"), ListPage<Store>::erase);
    return page;
}

TablePage* NetworkTables::commodities(Document& document) {
    auto* page = new ListPage<Commodity>(
        document, tr("Commodities"),
        tr("Commodities travel from one source to one sink in whole units that cannot be split. Most "
           "networks need none."));
    page->addButton(tr("Add"), tr("Add commodity"), [](Network& network) {
        network.commodities.push_back(
            {tr("Commodity %1").arg(network.commodities.size() + 1).toStdString(), {1}, 1});
    });
    page->setRemover(tr("Remove commodity"), ListPage<Commodity>::erase);
    return page;
}

}  // namespace flowrel
