#pragma once

#include "app/tables/list_page.h"

namespace flowrel {

/// The editor of the demand scenarios: a row for each, and a column for each sink.
class ScenarioTable : public ListPage<Scenario> {
    Q_OBJECT

public:
    explicit ScenarioTable(Document& document);

private:
    void refreshColumns();
    TableColumn demandColumn(const NodeId& sink, const QString& title);
    void add();
    void scale();

    std::vector<std::pair<NodeId, QString>> sinks_;  ///< Those that have columns.
    QPushButton* normalise_;
};

}  // namespace flowrel
