#pragma once

#include "app/planning/planning_text.h"
#include "app/tables/list_page.h"

class QMenu;

namespace flowrel {

/// The editor of the candidate upgrades. New ones are made from what is selected in the drawing.
class UpgradeTable : public ListPage<Upgrade> {
    Q_OBJECT

public:
    explicit UpgradeTable(Document& document);

    /// "Duplicate e7 (Bern – Graz)", whatever its name.
    static QString actionText(const Upgrade& upgrade, const ComponentNames& names);
    /// Its target, or the ends of its new arc.
    static std::vector<ComponentRef> placesOf(const Upgrade& upgrade);

private:
    std::vector<TableColumn> columns();
    void fillAddMenu(QMenu& menu);
    void addDuplicates();
    void addReplacements();
    void addNewArc(const NodeId& from, const NodeId& to, bool undirected);
    void add(const std::vector<Upgrade>& upgrades);

    ComponentNames names_;
};

}  // namespace flowrel
