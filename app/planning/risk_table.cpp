#include "app/planning/risk_table.h"

#include <QPushButton>

#include "app/common/text.h"
#include "app/document/edits.h"
#include "app/document/number_input.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

QString membersText(const Network& network, const std::vector<ComponentRef>& members) {
    const bool areAllArcs = std::ranges::all_of(
        members, [](const ComponentRef& member) { return member.kind == ComponentKind::Arc; });
    const std::vector<NamedComponent> components =
        areAllArcs ? std::vector<NamedComponent>() : componentsOf(network);
    QStringList ids;
    for (const ComponentRef& member : members) {
        const auto found = std::ranges::find(components, member, &NamedComponent::ref);
        ids << toQt(found == components.end() ? member.id : found->id);
    }
    return ids.join("; ");
}

std::vector<ComponentRef> parseMembers(const Network& network, const QString& text) {
    const std::vector<NamedComponent> components = componentsOf(network);
    std::vector<ComponentRef> members;
    for (const QString& word : text.split(u';')) {
        const std::string id = word.trimmed().toStdString();
        if (id.empty()) continue;
        const auto found = std::ranges::find(components, id, &NamedComponent::id);
        if (found == components.end()) {
            throw InputError(Text::tr(
                "“%1” is no arc, and no node or source with a distribution. Put semicolons between the ids.",
                id));
        }
        if (std::ranges::count(members, found->ref) == 0) members.push_back(found->ref);
    }
    return members;
}

}  // namespace

RiskTable::RiskTable(Document& document)
    : TablePage(document, new Table(tr("Shared risks"),
                                    [&document] { return document.network().riskGroups.size(); }, {})),
      document_(document) {
    table().records().setColumns(columns());
    table().setEmptyText(
        tr("A shared risk is one event, such as a cut duct or a storm, that drops all its members to their "
           "lowest states. Select the members in the drawing and press Add."));
    addButton(tr("Add"), [this] {
        document_.edit(tr("Add shared risk"), [this](Network& network) {
            network.riskGroups.push_back({tr("Risk %1").arg(network.riskGroups.size() + 1).toStdString(),
                                          0.001,
                                          network.system ? std::vector<ComponentRef>() : selectedMembers()});
        });
    })->setObjectName("addRisk");
    QPushButton* members = addButton(tr("Set members"), [this] {
        document_.edit(tr("Change shared risk"), [this](Network& network) {
            const std::vector<int> records = table().selectedRecords();
            if (records.size() != 1) throw InputError(Text::tr("First select one shared risk in the table."));
            network.riskGroups[records.front()].members = selectedMembers();
        });
    });
    members->setObjectName("setMembers");
    members->setToolTip(tr("Make what is selected in the drawing the members of the selected risk"));
    setRemover(tr("Remove shared risk"), [](Network& network, const std::set<int>& records) {
        eraseRecords(network.riskGroups, records);
    });
    pointAt([this](int i) { return document_.network().riskGroups[i].members; });
}

std::vector<TableColumn> RiskTable::columns() {
    const Network& shown = document_.network();
    const QString step = tr("Change shared risk");
    return {
        {tr("Shared risk"), [&](int i) { return TableCell{toQt(shown.riskGroups[i].name)}; },
         undoable(document_, step,
                  [](Network& network, int i, const QString& text) {
                      network.riskGroups[i].name = text.toStdString();
                  })},
        {tr("Probability"),
         [&](int i) {
             return TableCell{exactText(shown.riskGroups[i].probability), shown.riskGroups[i].probability};
         },
         undoable(document_, step,
                  [](Network& network, int i, const QString& text) {
                      network.riskGroups[i].probability = parseProbability(text);
                  }),
         tr("That the event has struck at a given moment")},
        {tr("Members"), [&](int i) { return TableCell{membersText(shown, shown.riskGroups[i].members)}; },
         undoable(document_, step,
                  [](Network& network, int i, const QString& text) {
                      network.riskGroups[i].members = parseMembers(network, text);
                  }),
         tr("Their ids, with semicolons between them")}};
}

std::vector<ComponentRef> RiskTable::selectedMembers() const {
    std::vector<ComponentRef> members = componentsIn(document_.network(), document_.selection());
    if (members.empty())
        throw InputError(Text::tr(
            "First select the members in the drawing: arcs, or nodes and sources that have a distribution."));
    return members;
}

}  // namespace flowrel
