#include "app/methods/working_page.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QTabWidget>

#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/widgets/labels.h"
#include "app/widgets/table.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

TableCell workingCell(const WorkingTable::Cell& cell) {
    if (const auto* number = std::get_if<double>(&cell)) return TableCell::of(*number, 9);
    if (const auto* text = std::get_if<std::string>(&cell)) return {toQt(*text)};
    return {translated(std::get<Message>(cell))};
}

/// Long headings would push the terms out of sight.
QString inTwoLines(QString heading) {
    constexpr int longest = 12;
    const qsizetype after = heading.indexOf(u' ', heading.size() / 2);
    const qsizetype gap = after >= 0 ? after : heading.lastIndexOf(u' ');
    return heading.size() > longest && gap > 0 ? heading.replace(gap, 1, u'\n') : heading;
}

Table* workingTable(WorkingTable steps) {
    if (steps.rowsLeftOut > 0) {
        // The total, where there is one, stays last.
        const bool hasTotal = std::holds_alternative<Message>(steps.rows.back().front());
        std::vector<WorkingTable::Cell> gap(steps.columns.size());
        gap[0] = Text::tr("… and %1 more", steps.rowsLeftOut);
        steps.rows.insert(steps.rows.end() - (hasTotal ? 1 : 0), gap);
    }
    const auto shared = std::make_shared<const WorkingTable>(std::move(steps));
    std::vector<TableColumn> columns;
    for (std::size_t c = 0; c < shared->columns.size(); ++c) {
        columns.push_back({inTwoLines(translated(shared->columns[c])),
                           [shared, c](int row) { return workingCell(shared->rows[row][c]); }});
    }
    auto* table = new Table(
        translated(shared->title), [shared] { return shared->rows.size(); }, std::move(columns));
    table->setEmptyText(WorkingPage::tr("There are none."));
    return table;
}

}  // namespace

WorkingPage::WorkingPage(Document& document, LiveAnalysis& live)
    : ResultPage(document, live), method_(new QComboBox), tabs_(new QTabWidget) {
    method_->setObjectName("workingMethod");
    for (const Method method : allMethods()) {
        if (method < Method::Decomposition) continue;
        method_->addItem(methodText(method), static_cast<int>(method));
        method_->setItemData(method_->count() - 1, translated(methodSummary(method)), Qt::ToolTipRole);
    }
    method_->setCurrentIndex(method_->findData(static_cast<int>(Method::RsdpPaths)));
    connect(method_, &QComboBox::currentIndexChanged, this, [this] { invalidate(); });
    tabs_->setDocumentMode(true);
    fillSpareHeight(tabs_, 6);
    addControl(tr("Method:"), method_);
    body().addWidget(tabs_);
}

void WorkingPage::clear() {
    while (tabs_->count() > 0) delete tabs_->widget(0);
}

void WorkingPage::start() {
    const Network& network = document().network();
    if (!network.scenarios.empty() || !network.riskGroups.empty()) {
        throw Unsupported(
            Text::tr("The working is shown only for networks without scenarios and shared risks."));
    }

    run(
        [method = static_cast<Method>(method_->currentData().toInt())](const Network& snapshot,
                                                                       Options options) {
            constexpr double usualSeconds = 10;
            options.method = method;
            options.timeLimit = options.timeLimit.value_or(usualSeconds);
            return analysis::explain(snapshot, options);
        },
        [this](analysis::Explanation explanation) { showExplanation(std::move(explanation)); });
}

void WorkingPage::showExplanation(analysis::Explanation explanation) {
    const Solution& solution = explanation.solution;
    const Network& network = document().network();
    QStringList ids;
    for (const NamedComponent& component : componentsOf(network))
        ids << document().names().briefly(component.ref);
    for (const Sink& sink : network.sinks) {
        if (network.sinks.size() > 1) ids << document().names().of({ComponentKind::Demand, sink.node.value});
    }
    constexpr int namesShown = 8;
    if (ids.size() > namesShown) ids = ids.first(namesShown) << "…";
    const QStringList lines{translated(methodSummary(solution.method)),
                            tr("Reliability %1, unreliability %2.")
                                .arg(reliabilityText(solution.figures), unreliabilityText(solution.figures)),
                            tr("Vectors give the capacities of %1.").arg(ids.join("; "))};
    present(lines.join("  "), solution.warnings);
    for (WorkingTable& steps : explanation.working) {
        Table* table = workingTable(std::move(steps));
        tabs_->setCurrentIndex(tabs_->addTab(table, withoutMnemonics(table->accessibleName())));
    }
}

}  // namespace flowrel
