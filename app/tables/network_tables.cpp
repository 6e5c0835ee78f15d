#include "app/tables/network_tables.h"

#include <QPushButton>

#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/edits.h"
#include "app/document/number_input.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

TableCell capacityCell(std::optional<Capacity> capacity) {
    return capacity ? TableCell{capacityText(*capacity), capacity->value} : TableCell{};
}

std::optional<Capacity> optionalCapacity(const QString& text) {
    return text.isEmpty() ? std::nullopt : std::optional(parseCapacity(text));
}

}  // namespace

NetworkTables::NetworkTables(Document& document, QObject* parent)
    : QObject(parent), document_(document), network_(document.network()) {
    const auto learnNames = [this] {
        labels_.clear();
        for (const Node& node : network_.nodes) {
            if (!node.label.empty()) labels_[node.id] = toQt(node.label);
        }
        sourceNames_ = sourceNames(network_);
    };
    connect(&document, &Document::modelChanged, this, learnNames);
    learnNames();
}

TableColumn NetworkTables::nodeColumn(const QString& title, const std::function<NodeId(int)>& get,
                                      const std::function<void(Network&, int, const NodeId&)>& set) {
    return {title,
            [this, get](int i) {
                const auto label = labels_.find(get(i));
                return TableCell{label == labels_.end() ? toQt(get(i)) : label->second};
            },
            undoable(document_, tr("Change node"),
                     [set](Network& network, int i, const QString& text) {
                         set(network, i, resolveNode(network, text.toStdString()));
                     }),
            tr("A node's id or label")};
}

template <typename Item>
TableColumn NetworkTables::statesColumn(const QString& title, std::vector<Item> Network::*items,
                                        const QString& whenEmpty) {
    return {title,
            [this, items, whenEmpty](int i) {
                const Distribution& states = (network_.*items)[i].states;
                return TableCell{states.empty() ? whenEmpty : statesText(states)};
            },
            undoable(document_, tr("Change distribution"),
                     [items, whenEmpty](Network& network, int i, const QString& text) {
                         (network.*items)[i].states =
                             text == whenEmpty ? Distribution{} : parseDistribution(text);
                     }),
            tr("Pairs of capacity and probability, such as 0: 5%; 100: 95%")};
}

template <typename Item>
TablePage* NetworkTables::page(const QString& title, std::vector<Item> Network::*items,
                               std::vector<TableColumn> columns) {
    return new TablePage(document_,
                         new Table(
                             title, [this, items] { return (network_.*items).size(); }, std::move(columns)));
}

std::set<NodeId> NetworkTables::selectedNodes() const {
    if (document_.selection().nodes.empty())
        throw InputError(Text::tr("First select a node in the drawing."));
    return document_.selection().nodes;
}

TablePage* NetworkTables::arcs() {
    const std::vector<Arc>& arcs = network_.arcs;
    TablePage* made = page(
        tr("Arcs"), &Network::arcs,
        {{tr("Arc"), [&](int i) { return TableCell{toQt(arcs[i].id)}; },
          undoable(document_, tr("Rename"),
                   [&](Network& network, int i, const QString& text) {
                       renameArc(network, arcs[i].id, text.toStdString());
                   })},
         nodeColumn(
             tr("From"), [&](int i) { return arcs[i].from; },
             [](Network& network, int i, const NodeId& node) { network.arcs[i].from = node; }),
         nodeColumn(
             tr("To"), [&](int i) { return arcs[i].to; },
             [](Network& network, int i, const NodeId& node) { network.arcs[i].to = node; }),
         {tr("Both ways"),
          [&](int i) {
              return TableCell{{}, arcs[i].undirected};
          },
          {},
          tr("An undirected arc has one capacity that serves either direction"),
          [this](int i, bool ticked) {
              document_.edit(tr("Change direction"),
                             [&](Network& network) { network.arcs[i].undirected = ticked; });
          }},
         {tr("Rating"), [&](int i) { return capacityCell(arcs[i].rating); },
          undoable(document_, tr("Change rating"),
                   [](Network& network, int i, const QString& text) {
                       network.arcs[i].rating = optionalCapacity(text);
                   }),
          tr("The capacity when all is well. Templates start from it; analyses use only the distribution.")},
         statesColumn(tr("Distribution"), &Network::arcs, {})});
    made->table().setEmptyText(tr("Drag from one node to another to draw an arc."));
    made->linkArcs([&](int i) { return arcs[i].id; });
    made->setRemover(tr("Delete"), [&](Network& network, const std::set<int>& records) {
        Selection items;
        for (const int i : records) items.arcs.insert(arcs[i].id);
        removeItems(network, items);
    });
    return made;
}

TablePage* NetworkTables::nodes() {
    const std::vector<Node>& nodes = network_.nodes;
    TablePage* made =
        page(tr("Nodes"), &Network::nodes,
             {{tr("Node"), [&](int i) { return TableCell{toQt(nodes[i].id)}; },
               undoable(document_, tr("Rename"),
                        [&](Network& network, int i, const QString& text) {
                            renameNode(network, nodes[i].id, text.toStdString());
                        })},
              {tr("Label"), [&](int i) { return TableCell{toQt(nodes[i].label)}; },
               undoable(document_, tr("Change label"),
                        [](Network& network, int i, const QString& text) {
                            network.nodes[i].label = text.toStdString();
                        }),
               tr("Shown in place of the id")},
              {tr("Transit"),
               [&](int i) {
                   return TableCell{{}, nodes[i].transit};
               },
               {},
               tr("Whether flow may pass through the node. If not, it can only send or receive."),
               [this](int i, bool ticked) {
                   document_.edit(tr("Change transit"),
                                  [&](Network& network) { network.nodes[i].transit = ticked; });
               }},
              statesColumn(tr("Capacity"), &Network::nodes, capacityText(Capacity::unlimited()))});
    made->table().setEmptyText(tr("Double-click in the drawing to add a node."));
    made->linkNodes([&](int i) { return nodes[i].id; });
    made->setRemover(tr("Delete"), [&](Network& network, const std::set<int>& records) {
        Selection items;
        for (const int i : records) items.nodes.insert(nodes[i].id);
        removeItems(network, items);
    });
    return made;
}

TablePage* NetworkTables::sources() {
    const auto nodeOf = [this](int i) { return network_.sources[i].node; };
    const auto moveTo = [](Network& network, int moved, const NodeId& node) {
        changeSources(network, [&](std::size_t i, Source& source) {
            if (std::cmp_equal(i, moved)) source.node = node;
            return true;
        });
    };
    TablePage* made =
        page(tr("Sources"), &Network::sources,
             {{tr("Source"), [this](int i) { return TableCell{toQt(sourceNames_[i])}; },
               undoable(document_, tr("Rename"),
                        [](Network& network, int i, const QString& text) {
                            renameSource(network, i, text.toStdString());
                        })},
              nodeColumn(tr("Node"), nodeOf, moveTo),
              statesColumn(tr("Supply"), &Network::sources, capacityText(Capacity::unlimited()))});
    made->table().setEmptyText(tr("Right-click a node to make it a source."));
    made->linkNodes(nodeOf);
    made->addButton(tr("Add at selected node"),
                    [this] {
                        document_.edit(tr("Add source"), [this](Network& network) {
                            for (const NodeId& node : selectedNodes())
                                network.sources.push_back({.node = node});
                        });
                    })
        ->setToolTip(tr("Several sources may sit on one node, as generators do"));
    made->setRemover(tr("Remove source"), [](Network& network, const std::set<int>& records) {
        changeSources(network,
                      [&](std::size_t i, Source&) { return !records.contains(static_cast<int>(i)); });
    });
    return made;
}

TablePage* NetworkTables::sinks() {
    const std::vector<Sink>& sinks = network_.sinks;
    const auto nodeOf = [&](int i) { return sinks[i].node; };
    const auto moveTo = [](Network& network, int i, const NodeId& node) {
        const NodeId old = std::exchange(network.sinks[i].node, node);
        for (Scenario& scenario : network.scenarios) {
            if (const auto entry = scenario.demands.extract(old))
                scenario.demands.emplace(node, entry.mapped());
        }
    };
    TablePage* made =
        page(tr("Sinks"), &Network::sinks,
             {nodeColumn(tr("Node"), nodeOf, moveTo),
              {tr("Demand"), [&](int i) { return capacityCell(sinks[i].demand); },
               undoable(document_, tr("Change demand"),
                        [](Network& network, int i, const QString& text) {
                            network.sinks[i].demand = optionalCapacity(text);
                        })},
              {tr("Priority"),
               [&](int i) {
                   return sinks[i].priority ? TableCell::of(sinks[i].priority.value_or(0)) : TableCell{};
               },
               undoable(document_, tr("Change priority"),
                        [](Network& network, int i, const QString& text) {
                            network.sinks[i].priority.reset();
                            if (text.isEmpty()) return;
                            if (parseCount(text) < 1) throw InputError(Text::tr("Priorities start at 1."));
                            network.sinks[i].priority = static_cast<int>(parseCount(text));
                        }),
               tr("1 is served first; sinks without a priority come last")}});
    made->table().setEmptyText(tr("Right-click a node to make it a sink."));
    made->linkNodes(nodeOf);
    made->addButton(tr("Add at selected node"), [this] {
        document_.edit(tr("Add sink"),
                       [this](Network& network) { setSinks(network, selectedNodes(), true); });
    });
    made->setRemover(tr("Remove sink"), [&](Network& network, const std::set<int>& records) {
        std::set<NodeId> nodes;
        for (const int i : records) nodes.insert(sinks[i].node);
        setSinks(network, nodes, false);
    });
    return made;
}

TablePage* NetworkTables::commodities() {
    const std::vector<Commodity>& goods = network_.commodities;
    const QString step = tr("Change commodity");
    TablePage* made =
        page(tr("Commodities"), &Network::commodities,
             {{tr("Commodity"), [&](int i) { return TableCell{toQt(goods[i].name)}; },
               undoable(document_, step,
                        [](Network& network, int i, const QString& text) {
                            network.commodities[i].name = text.toStdString();
                        })},
              {tr("Weight"), [&](int i) { return capacityCell(goods[i].weight); },
               undoable(document_, step,
                        [](Network& network, int i, const QString& text) {
                            network.commodities[i].weight = {parseAmount(text)};
                        }),
               tr("The capacity that one unit takes on every arc of its path")},
              {tr("Units wanted"), [&](int i) { return TableCell::of(static_cast<double>(goods[i].demand)); },
               undoable(document_, step, [](Network& network, int i, const QString& text) {
                   network.commodities[i].demand = parseCount(text);
               })}});
    made->table().setEmptyText(
        tr("Commodities travel from one source to one sink in whole units that cannot be split. Most "
           "networks need none."));
    made->addButton(tr("Add"), [this] {
        document_.edit(tr("Add commodity"), [](Network& network) {
            network.commodities.push_back(
                {tr("Commodity %1").arg(network.commodities.size() + 1).toStdString(), {1}, 1});
        });
    });
    made->setRemover(tr("Remove commodity"), [](Network& network, const std::set<int>& records) {
        eraseRecords(network.commodities, records);
    });
    return made;
}

}  // namespace flowrel
