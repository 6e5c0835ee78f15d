#include "app/planning/importance_page.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QScopedValueRollback>
#include <cmath>
#include <limits>

#include "app/charts/ranked_bars.h"
#include "app/common/number_text.h"
#include "app/widgets/labels.h"
#include "app/widgets/table.h"

namespace flowrel {

ImportancePage::ImportancePage(Document& document, LiveAnalysis& live)
    : StudyPage(document, live),
      measures_(makeMeasures()),
      measure_(new QComboBox),
      colours_(new QCheckBox(tr("Colour the drawing"))),
      note_(plainLabel()),
      bars_(new RankedBars(tr("Importance of the components"))),
      table_(makeTable()) {
    measure_->setObjectName("measure");
    measure_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const Measure& measure : measures_) measure_->addItem(measure.title);
    addControl(tr("Rank by"), measure_);
    colours_->setObjectName("colourDrawing");
    colours_->setChecked(true);
    controls().addWidget(colours_);
    note_->setObjectName("importanceNote");
    note_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    note_->setAlignment(Qt::AlignTop);
    body().addWidget(viewTabs(tr("Form of the ranking"), {{tr("Bars"), bars_}, {tr("Table"), table_}}), 1);
    body().addWidget(note_);

    connect(measure_, &QComboBox::currentIndexChanged, this, &ImportancePage::rank);
    connect(colours_, &QCheckBox::toggled, this, &ImportancePage::showHeat);
    connect(bars_, &RankedBars::picked, this, [this](int record) { pick({record}); });
    connect(table_, &Table::picked, this, [this] {
        const QScopedValueRollback guard(isPicking_, true);
        pick(table_->selectedRecords());
    });
    connect(&document, &Document::selectionChanged, this, &ImportancePage::followSelection);
}

std::vector<ImportancePage::Measure> ImportancePage::makeMeasures() {
    const auto ratio = [this](std::optional<double> ComponentImportance::*member) {
        return [this, member](const ComponentImportance& component) {
            // Only the reduction worth can lack a value while the network can fail: Q / 0.
            const bool isInfinite = importance_.kind == Kind::Exact && importance_.figures.unreliability > 0;
            return Amount::exact(
                (component.*member)
                    .value_or(isInfinite ? std::numeric_limits<double>::infinity() : std::nan("")));
        };
    };
    return {{tr("Gain if always at its best"), tr("Gain"),
             tr("How much the reliability would rise if the component never left its highest state."),
             &ComponentImportance::gainIfBest},
            {tr("Loss if always at its worst"), tr("Loss"),
             tr("How much the reliability would fall if the component stayed in its lowest state."),
             &ComponentImportance::lossIfWorst},
            {tr("Birnbaum importance"), tr("Birnbaum"),
             tr("The difference in reliability between the component's highest and lowest states."),
             &ComponentImportance::birnbaum},
            {tr("Risk achievement worth"), tr("RAW"),
             tr("By what factor the unreliability would grow with the component in its lowest state."),
             ratio(&ComponentImportance::achievementWorth)},
            {tr("Risk reduction worth"), tr("RRW"),
             tr("By what factor the unreliability would shrink with the component in its highest state."),
             ratio(&ComponentImportance::reductionWorth)},
            {tr("Fussell–Vesely importance"), tr("Fussell–Vesely"),
             tr("The share of the unreliability that would go with the component in its highest state."),
             ratio(&ComponentImportance::fussellVesely)}};
}

Table* ImportancePage::makeTable() {
    const std::vector<ComponentImportance>& components = importance_.components;
    std::vector<TableColumn> columns{
        {tr("Component"), [&](int i) { return TableCell{names_.of(components[i].component)}; }}};
    for (const Measure& measure : measures_) {
        const auto cell = [&](int i) {
            const Amount amount = measure.of(components[i]);
            if (amount.low < amount.high) return amountCell(amount);
            TableCell plain = TableCell::of(amount.value);
            if (importance_.kind != Kind::Exact && plain.number) plain.text.prepend("≈ ");
            return plain;
        };
        columns.push_back({measure.heading, cell, {}, measure.title + u'\n' + measure.explanation});
    }
    columns.push_back({tr("Unreliability at each state"),
                       [&](int i) { return TableCell{stateLines(components[i]).join("; ")}; }});
    return new Table(
        tr("Table of importance"), [&] { return components.size(); }, std::move(columns));
}

QStringList ImportancePage::stateLines(const ComponentImportance& component) {
    QStringList lines;
    for (const StateRisk& state : component.states) {
        lines << tr("at %1: %2")
                     .arg(capacityText(state.capacity, document().network().unit),
                          amountText(state.unreliability));
    }
    return lines;
}

void ImportancePage::start() {
    run([](const Network& network, const Options& options) { return importance(network, options); },
        [this](Importance found) {
            importance_ = std::move(found);
            names_ = ComponentNames(document().network());
            present(importance_);
            rank();
        });
}

void ImportancePage::clear() {
    importance_ = {};
    rank();
}

void ImportancePage::rank() {
    const Measure& measure = measures_[measure_->currentIndex()];
    std::ranges::stable_sort(importance_.components, std::greater(),
                             [&](const ComponentImportance& component) {
                                 const double value = measure.of(component).value;
                                 return std::isnan(value) ? -1 : value;
                             });
    std::vector<RankedBars::Bar> bars;
    for (const ComponentImportance& component : importance_.components) {
        const Amount amount = measure.of(component);
        const QString name = names_.of(component.component);
        const QStringList details =
            QStringList{tr("Unreliability with %1 held").arg(name)} + stateLines(component).mid(0, 20);
        bars.push_back({name, amount.value, amount.low, amount.high, details.join(u'\n')});
    }
    bars_->setBars(measure.title, std::move(bars));
    table_->refresh();
    followSelection();
    showHeat();
}

void ImportancePage::showHeat() {
    const Measure& measure = measures_[measure_->currentIndex()];
    Heat heat{measure.title};
    if (isVisible() && colours_->isChecked()) {
        for (const ComponentImportance& component : importance_.components)
            heat.values[component.component] = measure.of(component).value;
    }
    if (!heat.values.empty() || !document().heat().values.empty()) document().setHeat(std::move(heat));
}

void ImportancePage::showEvent(QShowEvent* event) {
    StudyPage::showEvent(event);
    showHeat();
}

void ImportancePage::hideEvent(QHideEvent* /*event*/) {
    showHeat();
}

void ImportancePage::pick(const std::vector<int>& records) {
    std::vector<ComponentRef> picked;
    picked.reserve(records.size());
    for (const int record : records) picked.push_back(importance_.components[record].component);
    document().select(itemsOf(document().network(), picked));
    emit pointedAt(document().selection());
    if (records.size() != 1) return;
    // Several sources may share the selected node.
    showStates(records.front());
}

void ImportancePage::followSelection() {
    const Selection& selection = document().selection();
    const auto isSelected = [&](int record) {
        const ComponentRef& component = importance_.components[record].component;
        return (component.kind == ComponentKind::Arc && selection.arcs.contains({component.id})) ||
               (component.kind == ComponentKind::Node && selection.nodes.contains({component.id}));
    };
    if (!isPicking_) table_->selectRecords(isSelected);
    const std::vector<int> records = table_->selectedRecords();
    showStates(records.size() == 1 ? records.front() : -1);
}

void ImportancePage::showStates(int record) {
    bars_->setCurrent(record);
    if (record < 0) {
        note_->setText(measures_[measure_->currentIndex()].explanation);
        return;
    }
    const ComponentImportance& component = importance_.components[record];
    const QStringList lines = stateLines(component);
    note_->setText(tr("Unreliability with %1 held").arg(names_.of(component.component)) + u'\n' +
                   (lines.size() > 4 ? QStringList{lines.front(), "…", lines.back()} : lines).join(";  "));
}

}  // namespace flowrel
