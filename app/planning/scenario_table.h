#pragma once

#include "app/tables/table_page.h"

namespace flowrel {

/// The editor of the demand scenarios: a row for each, and a column for each sink.
class ScenarioTable : public TablePage {
    Q_OBJECT

public:
    explicit ScenarioTable(Document& document);

private:
    void refreshColumns();
    TableColumn demandColumn(const NodeId& sink, const QString& title);
    void add();
    void scale();
    void normalise();

    Document& document_;
    std::vector<std::pair<NodeId, QString>> sinks_;  ///< Those that have columns.
    QPushButton* normalise_;
};

}  // namespace flowrel
