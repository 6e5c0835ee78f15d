#include "app/planning/scenario_table.h"

#include <QInputDialog>
#include <QPushButton>
#include <cmath>

#include "app/common/number_text.h"
#include "app/document/number_input.h"
#include "app/planning/planning_text.h"
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

Probability scenarioSum(const Network& network) {
    Probability sum = 0;
    for (const Scenario& scenario : network.scenarios) sum += scenario.probability;
    return roundedToDecimal(sum);
}

void normaliseScenarios(Network& network) {
    const Probability sum = scenarioSum(network);
    for (Scenario& scenario : network.scenarios)
        scenario.probability = roundedToDecimal(scenario.probability / sum);
}

}  // namespace

ScenarioTable::ScenarioTable(Document& document)
    : ListPage(
          document, tr("Scenarios"),
          tr("A scenario is one outcome of the sinks' demands, such as a winter peak, with its probability. "
             "The reliability is then their weighted mean.")),
      normalise_(addButton(tr("Normalise"), tr("Normalise scenarios"), normaliseScenarios)) {
    normalise_->setObjectName("normaliseScenarios");
    addButton(tr("Add"), [this] { add(); })->setObjectName("addScenario");
    QPushButton* scaling = addButton(tr("Scale…"), [this] { scale(); });
    scaling->setObjectName("scaleScenario");
    scaling->setToolTip(tr("Set the selected scenarios' demands to a percentage of the sinks' own"));
    setRemover(tr("Remove scenario"), erase);
    connect(&document, &Document::modelChanged, this, &ScenarioTable::refreshColumns);
    refreshColumns();
}

void ScenarioTable::refreshColumns() {
    const Network& network = document_.network();
    const Probability sum = scenarioSum(network);
    normalise_->setVisible(sum > 0 && std::abs(sum - 1) > quietSumTolerance);
    normalise_->setText(tr("Sum is %1: normalise").arg(numberText(sum)));
    std::vector<std::pair<NodeId, QString>> sinks;
    if (!network.scenarios.empty()) {
        const ComponentNames names(network);
        for (const Sink& sink : network.sinks) sinks.emplace_back(sink.node, names.of(sink.node));
    }
    if (sinks == sinks_) return;
    sinks_ = std::move(sinks);
    std::vector<TableColumn> columns = columnsOf<Scenario>(document_);
    for (const auto& [sink, title] : sinks_) columns.push_back(demandColumn(sink, title));
    setColumns(std::move(columns));
}

TableColumn ScenarioTable::demandColumn(const NodeId& sink, const QString& title) {
    const auto cell = [this, sink](int i) {
        const std::map<NodeId, Capacity>& demands = item(i).demands;
        const auto found = demands.find(sink);
        return found == demands.end() ? TableCell{tr("its own")}
                                      : TableCell{capacityText(found->second), found->second.value};
    };
    const auto change = [sink](Network& network, int i, const QString& text) {
        network.scenarios[i].demands.erase(sink);
        if (!text.isEmpty() && text != tr("its own"))
            network.scenarios[i].demands[sink] = {parseAmount(text)};
    };
    return {title, cell, undoable(document_, tr("Change scenario"), change),
            tr("The sink's demand in this scenario. Left empty, it keeps its own.")};
}

void ScenarioTable::add() {
    document_.edit(tr("Add scenario"), [](Network& network) {
        const Probability rest = complement(std::min(1.0, scenarioSum(network)));
        network.scenarios.push_back(
            {tr("Scenario %1").arg(network.scenarios.size() + 1).toStdString(), rest});
    });
    table().selectRecords(
        [this](int record) { return record + 1 == std::ssize(document_.network().scenarios); });
}

void ScenarioTable::scale() {
    const std::vector<int> records = table().selectedRecords();
    bool accepted = true;
    const QString typed = records.empty() ? QString()
                                          : QInputDialog::getText(this, tr("Scale the demands"),
                                                                  tr("Percentage of the sinks' own demands:"),
                                                                  QLineEdit::Normal, "120", &accepted);
    if (!accepted) return;
    document_.edit(tr("Scale scenario"), [&](Network& network) {
        if (records.empty()) throw InputError(Text::tr("First select a scenario in the table."));
        const double factor = parseAmount(QString(typed).remove(u'%')) / 100;
        for (const int record : records) {
            for (const Sink& sink : network.sinks) {
                if (sink.demand)
                    network.scenarios.at(record).demands[sink.node] = {
                        roundedToDecimal(sink.demand->value * factor)};
            }
        }
    });
}

}  // namespace flowrel
