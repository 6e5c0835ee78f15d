// The editable tables of a network's parts. Each page's table carries its title as its accessible name.
#pragma once

#include "app/tables/table_page.h"

namespace flowrel {

class NetworkTables : public QObject {
    Q_OBJECT

public:
    NetworkTables(Document& document, QObject* parent);

    TablePage* arcs();
    TablePage* nodes();
    TablePage* sources();
    TablePage* sinks();
    TablePage* commodities();

private:
    /// A column that names a node, and takes an id or a label.
    TableColumn nodeColumn(const QString& title, const std::function<NodeId(int)>& get,
                           const std::function<void(Network&, int, const NodeId&)>& set);
    template <typename Item>
    TableColumn statesColumn(const QString& title, std::vector<Item> Network::*items,
                             const QString& whenEmpty);
    template <typename Item>
    TablePage* page(const QString& title, std::vector<Item> Network::*items,
                    std::vector<TableColumn> columns);
    [[nodiscard]] std::set<NodeId> selectedNodes() const;

    Document& document_;
    const Network& network_;
    std::map<NodeId, QString> labels_;
    std::vector<std::string> sourceNames_;
};

}  // namespace flowrel
