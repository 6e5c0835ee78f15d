#include "app/planning/risk_table.h"

#include <QPushButton>

namespace flowrel {

RiskTable::RiskTable(Document& document)
    : ListPage(
          document, tr("Shared risks"),
          tr("A shared risk is one event, such as a cut duct or a storm, that drops all its members to their "
             "lowest states. Select the members in the drawing and press Add.")) {
    addButton(tr("Add"), tr("Add shared risk"), [this](Network& network) {
        network.riskGroups.push_back({tr("Risk %1").arg(network.riskGroups.size() + 1).toStdString(), 0.001,
                                      network.system ? std::vector<ComponentRef>() : selectedMembers()});
    })->setObjectName("addRisk");
    QPushButton* members = addButton(tr("Set members"), tr("Change shared risk"), [this](Network& network) {
        const std::vector<int> records = table().selectedRecords();
        if (records.size() != 1) throw InputError(Text::tr("First select one shared risk in the table."));
        network.riskGroups[records.front()].members = selectedMembers();
    });
    members->setObjectName("setMembers");
    members->setToolTip(tr("Make what is selected in the drawing the members of the selected risk"));
    QPushButton* draw = addButton(tr("Draw an area"), [this] { emit drawingWanted(); });
    draw->setObjectName("drawHazard");
    draw->setToolTip(tr("A flood or a landslide, as a shared risk of all that it touches"));
    addButton(tr("Import areas…"), [this] { emit importWanted(); })->setObjectName("importHazards");
    setRemover(tr("Remove shared risk"), erase);
    pointAt([this](int i) { return item(i).members; });
}

std::vector<ComponentRef> RiskTable::selectedMembers() const {
    std::vector<ComponentRef> members = componentsIn(document_.network(), document_.selection());
    if (members.empty())
        throw InputError(Text::tr(
            "First select the members in the drawing: arcs, or nodes and sources that have a distribution."));
    return members;
}

}  // namespace flowrel
