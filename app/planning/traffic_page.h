#pragma once

#include "app/tables/list_page.h"

namespace flowrel {

/// The traffic as a list.
class TrafficList : public ListPage<Traffic> {
    Q_OBJECT

public:
    explicit TrafficList(Document& document);

signals:
    void importWanted();
};

/// The same as a matrix, with a row for each origin and a column for each destination.
class TrafficMatrix : public TablePage {
    Q_OBJECT

public:
    explicit TrafficMatrix(Document& document);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    TableColumn columnFor(const NodeId& destination);

    std::vector<NodeId> nodes_;
    QStringList titles_;
    std::map<std::pair<NodeId, NodeId>, double> demands_;
};

}  // namespace flowrel
