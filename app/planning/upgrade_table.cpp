#include "app/planning/upgrade_table.h"

#include <QMenu>
#include <QPushButton>

#include "app/document/link_types.h"
#include "app/tables/distribution_editor.h"
#include "app/widgets/labels.h"
#include "engine/model/components.h"

namespace flowrel {

UpgradeTable::UpgradeTable(Document& document)
    : ListPage(document, tr("Candidates"),
               tr("Candidate upgrades change nothing until you apply them. Select arcs or nodes in the "
                  "drawing, press Add and type the costs.")),
      names_(document.network()) {
    setColumns(columns());
    connect(&document, &Document::changed, this, [this] {
        if (document_.network().upgrades.empty()) return;
        names_ = ComponentNames(document_.network());
        table().refresh();
        table().fitColumns();
    });
    auto* menu = new QMenu(this);
    menu->setObjectName("addUpgrade");
    addButton(tr("Add"), [] {})->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillAddMenu(*menu); });
    setRemover(tr("Remove upgrade"), erase);
    pointAt([this](int i) { return placesOf(item(i)); });
}

QString UpgradeTable::actionText(const Upgrade& upgrade, const ComponentNames& names) {
    if (upgrade.action == Upgrade::Action::AddArc)
        return tr("New arc %1").arg(names.ofEnds(upgrade.from, upgrade.to, upgrade.undirected));
    return (upgrade.action == Upgrade::Action::Duplicate ? tr("Duplicate %1") : tr("New distribution for %1"))
        .arg(names.of(upgrade.target));
}

std::vector<ComponentRef> UpgradeTable::placesOf(const Upgrade& upgrade) {
    if (upgrade.action != Upgrade::Action::AddArc) return {upgrade.target};
    return {{ComponentKind::Node, upgrade.from.value}, {ComponentKind::Node, upgrade.to.value}};
}

std::vector<TableColumn> UpgradeTable::columns() {
    std::vector<TableColumn> columns = columnsOf<Upgrade>(document_);
    // What an upgrade does comes first, and its optional name last.
    columns.push_back(std::exchange(
        columns.front(), {tr("Upgrade"), [this](int i) { return TableCell{actionText(item(i), names_)}; }}));
    TableColumn& states = columns[2];
    const auto isDuplicate = [this](int i) { return item(i).action == Upgrade::Action::Duplicate; };
    states.cell = [=, own = states.cell](int i) {
        return isDuplicate(i) ? TableCell{tr("as the original")} : own(i);
    };
    states.edit = [this, isDuplicate, own = states.edit](int i, const QString& text) {
        if (!isDuplicate(i)) return own(i, text);
        emit document_.refused(
            tr("A duplicate has the distribution of its original. For another, add a new arc."));
    };
    return columns;
}

void UpgradeTable::fillAddMenu(QMenu& menu) {
    menu.clear();
    const Selection& selection = document_.selection();
    const std::vector<ComponentRef> components = componentsIn(document_.network(), selection);
    const bool canDuplicate = std::ranges::any_of(
        components, [](const ComponentRef& one) { return one.kind != ComponentKind::Node; });
    menu.addAction(tr("Duplicate each selected arc or source"), this, &UpgradeTable::addDuplicates)
        ->setEnabled(canDuplicate);
    menu.addAction(tr("Another distribution for each selected item…"), this, &UpgradeTable::addReplacements)
        ->setEnabled(!components.empty());
    if (selection.nodes.size() != 2) {
        menu.addAction(tr("New arc between two selected nodes…"))->setEnabled(false);
        return;
    }
    const ComponentNames names(document_.network());
    const auto offer = [&](const NodeId& from, const NodeId& to, bool undirected) {
        menu.addAction(tr("New arc %1…").arg(withoutMnemonics(names.ofEnds(from, to, undirected))), this,
                       [this, from, to, undirected] { addNewArc(from, to, undirected); });
    };
    offer(*selection.nodes.begin(), *selection.nodes.rbegin(), true);
    offer(*selection.nodes.begin(), *selection.nodes.rbegin(), false);
    offer(*selection.nodes.rbegin(), *selection.nodes.begin(), false);
}

void UpgradeTable::addDuplicates() {
    std::vector<Upgrade> upgrades;
    for (const ComponentRef& component : componentsIn(document_.network(), document_.selection())) {
        if (component.kind != ComponentKind::Node) upgrades.push_back({.cost = 1, .target = component});
    }
    add(upgrades);
}

void UpgradeTable::addReplacements() {
    const Network& network = document_.network();
    const std::vector<ComponentRef> components = componentsIn(network, document_.selection());
    const std::optional<Distribution> states =
        askDistribution(this, *statesOf(network, components.front()), network.unit);
    if (!states) return;
    std::vector<Upgrade> upgrades;
    upgrades.reserve(components.size());
    for (const ComponentRef& component : components)
        upgrades.push_back(
            {.cost = 1, .action = Upgrade::Action::Replace, .target = component, .states = *states});
    add(upgrades);
}

void UpgradeTable::addNewArc(const NodeId& from, const NodeId& to, bool undirected) {
    if (const std::optional<Distribution> states =
            askDistribution(this, lastUsedStates(), document_.network().unit)) {
        add({{.cost = 1,
              .action = Upgrade::Action::AddArc,
              .states = *states,
              .from = from,
              .to = to,
              .undirected = undirected}});
    }
}

void UpgradeTable::add(const std::vector<Upgrade>& upgrades) {
    document_.edit(tr("Add upgrade"), [&](Network& network) {
        std::ranges::copy(upgrades, std::back_inserter(network.upgrades));
    });
    table().scrollToBottom();
}

}  // namespace flowrel
