#pragma once

#include "app/tables/table_page.h"

namespace flowrel {

/// The editor of the shared risks. Members are chosen in the drawing, or typed by their ids.
class RiskTable : public TablePage {
    Q_OBJECT

public:
    explicit RiskTable(Document& document);

private:
    std::vector<TableColumn> columns();
    [[nodiscard]] std::vector<ComponentRef> selectedMembers() const;

    Document& document_;
};

}  // namespace flowrel
