#pragma once

#include "app/tables/list_page.h"

namespace flowrel {

/// The editor of the shared risks. Members are chosen in the drawing, or typed by their ids.
class RiskTable : public ListPage<RiskGroup> {
    Q_OBJECT

public:
    explicit RiskTable(Document& document);

signals:
    void drawingWanted();
    void importWanted();

private:
    [[nodiscard]] std::vector<ComponentRef> selectedMembers() const;
};

}  // namespace flowrel
