#include "app/planning/study_table.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QScopedValueRollback>
#include <QTabWidget>
#include <numeric>

#include "app/charts/drawn_chart.h"
#include "app/charts/ranked_bars.h"
#include "app/common/plain_words.h"
#include "app/common/text.h"
#include "app/document/heats.h"
#include "app/planning/study_charts.h"
#include "app/widgets/labels.h"
#include "app/widgets/result_page.h"
#include "app/widgets/table.h"

namespace flowrel {

using studies::Pointing;

StudyTable::StudyTable(const QString& title, const studies::ChartHint& chart, Document& document)
    : document_(document),
      table_(new Table(title, [this] { return order_.size(); }, {})),
      details_(faintLabel()),
      unfold_(new QCheckBox) {
    using Shape = studies::ChartHint::Shape;
    auto* views = new QHBoxLayout;
    if (chart.shape == Shape::Ranking) {
        QWidget* choice = makeRanking();
        QTabWidget* tabs = viewTabs(tr("Chart or table"), {{tr("Bars"), bars_}, {tr("Table"), table_}});
        tabs->setCornerWidget(choice);
        connect(tabs, &QTabWidget::currentChanged, details_,
                [this](int tab) { details_->setVisible(tab == 0 && hasDetails_); });
        views->addWidget(tabs, 1);
    } else if (chart.shape == Shape::Calendar || chart.shape == Shape::Histogram) {
        drawn_ = new DrawnChartView(translated(chart.title));
        views->addWidget(viewTabs(tr("Chart or table"), {{tr("Chart"), drawn_}, {tr("Table"), table_}}), 1);
    } else {
        if (chart.shape == Shape::Line) views->addWidget(plot_ = new Plot(translated(chart.title)), 3);
        if (chart.shape == Shape::Map) views->addWidget(map_ = new HeatMap(translated(chart.title)), 2);
        views->addWidget(table_, 3);
    }
    fillSpareHeight(table_, 4);
    details_->setObjectName("rowDetails");
    details_->setFixedWidth(13 * fontMetrics().height());
    details_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    details_->setAlignment(Qt::AlignTop);
    views->addWidget(details_);
    unfold_->setObjectName("unfold");

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(views, 1);
    layout->addWidget(unfold_);
    connect(unfold_, &QCheckBox::toggled, this, &StudyTable::rank);
    connect(table_, &Table::picked, this, [this] {
        const QScopedValueRollback guard(isPicking_, true);
        pick(table_->selectedRecords());
    });
}

QWidget* StudyTable::makeRanking() {
    bars_ = new RankedBars(tr("Ranking of the components"));
    measure_ = new QComboBox;
    measure_->setObjectName("measure");
    measure_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* caption = new QLabel(tr("Rank by"));
    caption->setBuddy(measure_);
    auto* choice = new QWidget;
    auto* row = new QHBoxLayout(choice);
    row->setContentsMargins({});
    row->addWidget(caption);
    row->addWidget(measure_);

    connect(measure_, &QComboBox::currentIndexChanged, this, &StudyTable::rank);
    connect(bars_, &RankedBars::picked, this, [this](int record) { pick({record}); });
    connect(&document_, &Document::selectionChanged, this, &StudyTable::followSelection);
    return choice;
}

void StudyTable::showTable(studies::Table table, std::shared_ptr<const Wording> wording) {
    data_ = std::move(table);
    wording_ = std::move(wording);
    shown_ = wording_->shownColumns(data_);
    order_.clear();
    lights_ = std::ranges::any_of(
        shown_, [](const studies::Column& one) { return one.heading.pointing == Pointing::Light; });
    std::vector<TableColumn> columns;
    for (const studies::Column& column : shown_) {
        if (column.heading.isDetail) continue;
        const auto cell = [this, column](int record) {
            const studies::Value value = column.cell(order_[record]);
            const std::optional<Amount> amount = amountIn(value, column.heading);
            TableCell shown{wording_->plainText(value, column.heading),
                            amount ? std::optional(amount->value) : std::nullopt,
                            {},
                            wording_->text(value, column.heading)};
            // Reliabilities near 1 differ only in their unreliabilities.
            if (const auto* figures = std::get_if<Figures>(&value);
                figures != nullptr && column.heading.measure == studies::Measure::Plain)
                shown.number = -figures->unreliability;
            return shown;
        };
        const QString explanation =
            translated(column.heading.fullTitle) + u'\n' + translated(column.heading.explanation);
        columns.push_back({wording_->of(column.heading.title), cell, {}, explanation.trimmed()});
    }
    table_->records().setColumns(std::move(columns));
    table_->setEmptyText(wording_->of(data_.heading.none));
    for (int column = 0; column < std::ssize(shown_); ++column) {
        if (shown_[column].heading.isWide) table_->setWideColumn(column);
    }
    hasDetails_ =
        std::ranges::any_of(shown_, [](const studies::Column& one) { return one.heading.isDetail; });
    details_->setVisible(hasDetails_ && (bars_ == nullptr || !bars_->isHidden()));
    if (plot_ != nullptr) plot_->setData(linePlot(data_, *wording_));
    if (map_ != nullptr) fillMap(*map_, data_, *wording_);
    if (drawn_ != nullptr) drawn_->setChart(drawnChartOf(data_, *wording_));
    if (measure_ != nullptr && measure_->count() == 0) {
        const QSignalBlocker blocker(measure_);
        for (const studies::Column* column : rankingColumns(data_))
            measure_->addItem(translated(column->heading.fullTitle));
        measure_->parentWidget()->setVisible(measure_->count() > 1);
    }
    rank();
    if (!lights_) return;
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->selectRecords([](int record) { return record == 0; });
    showChosen(table_->selectedRecords());
}

void StudyTable::clear() {
    data_.rows = 0;
    rank();
    showChosen({});
    if (plot_ != nullptr) plot_->setData({});
    if (map_ != nullptr) map_->setCells({}, {}, {});
    if (drawn_ != nullptr) drawn_->setChart(nullptr);
}

const studies::Column* StudyTable::measure() const {
    return measure_ != nullptr && measure_->currentIndex() >= 0
               ? rankingColumns(data_).at(measure_->currentIndex())
               : nullptr;
}

void StudyTable::rank() {
    constexpr double negligible = 1e-3;
    constexpr std::size_t alwaysShown = 8;
    const auto folding =
        std::ranges::find(shown_, true, [](const studies::Column& one) { return one.heading.folds; });
    const studies::Column* column = folding != shown_.end() ? &*folding : measure();
    order_.resize(data_.rows);
    std::iota(order_.begin(), order_.end(), 0);
    std::vector<Amount> amounts(data_.rows);
    double greatest = 0;
    for (std::size_t row = 0; column != nullptr && row < data_.rows; ++row) {
        amounts[row] = amountIn(column->cell(row), column->heading).value_or(Amount::exact(std::nan("")));
        amounts[row].value = knownPartOf(amounts[row]);
        if (std::isfinite(amounts[row].value)) greatest = std::max(greatest, amounts[row].value);
    }
    if (bars_ != nullptr) {
        std::ranges::stable_sort(order_, std::greater(), [&](std::size_t row) {
            return std::isnan(amounts[row].value) ? -1 : amounts[row].value;
        });
    }
    // A row that may yet matter, by the top of its range, stays.
    std::vector<std::size_t> kept;
    for (const std::size_t row : order_) {
        if (column == nullptr || kept.size() < alwaysShown ||
            std::max(amounts[row].high, -amounts[row].value) > negligible * greatest)
            kept.push_back(row);
    }
    unfold_->setText(tr("Show the negligible rows too (%1)").arg(order_.size() - kept.size()));
    unfold_->setVisible(kept.size() < order_.size());
    if (!unfold_->isChecked()) order_ = std::move(kept);
    table_->refresh();
    if (measure() == nullptr) return;

    showBars(amounts);
    followSelection();
    showHeat();
}

void StudyTable::showBars(const std::vector<Amount>& amounts) {
    const studies::Column& column = *measure();
    std::vector<RankedBars::Bar> bars;
    for (const std::size_t row : order_) {
        const auto& [value, low, high] = amounts[row];
        const QString details = wording_->text(column.cell(row), column.heading) + u'\n' +
                                detailsOf(static_cast<int>(bars.size()), 20);
        bars.push_back({wording_->text(shown_.front().cell(row), {}), value, low, high, details.trimmed(),
                        wording_->plainText(column.cell(row), column.heading)});
    }
    bars_->setBars(measure_->currentText(), std::move(bars));
}

std::vector<ComponentRef> StudyTable::placesOf(const std::vector<int>& records, Pointing pointing) const {
    std::vector<ComponentRef> places;
    for (const auto& [heading, cell] : shown_) {
        if (heading.pointing != pointing) continue;
        for (const int record : records)
            std::ranges::copy(placesIn(cell(order_[record])), std::back_inserter(places));
    }
    return places;
}

QString StudyTable::detailsOf(int record, qsizetype mostLines) const {
    QStringList details;
    for (const auto& [heading, cell] : shown_) {
        if (!heading.isDetail) continue;
        QStringList lines = wording_->text(cell(order_[record]), heading).split(u'\n', Qt::SkipEmptyParts);
        if (lines.size() > mostLines) lines = lines.first(mostLines - 2) << "…" << lines.back();
        if (!lines.empty()) details << tr("%1:").arg(wording_->of(heading.title)) + u'\n' + lines.join(u'\n');
    }
    return details.join("\n\n");
}

void StudyTable::pick(const std::vector<int>& records) {
    const Selection items =
        itemsOf(document_.network(), placesOf(records, lights_ ? Pointing::Light : Pointing::Select));
    if (!lights_ && !items.empty()) document_.select(items);
    showChosen(records);
    if (!items.empty()) emit pointedAt(items);
}

void StudyTable::followSelection() {
    const Selection& selection = document_.selection();
    const auto isSelected = [&](int record) {
        return std::ranges::any_of(
            placesIn(shown_.front().cell(order_[record])), [&](const ComponentRef& place) {
                return (place.kind == ComponentKind::Arc && selection.arcs.contains({place.id})) ||
                       (place.kind == ComponentKind::Node && selection.nodes.contains({place.id}));
            });
    };
    if (!isPicking_) table_->selectRecords(isSelected);
    showChosen(table_->selectedRecords());
}

void StudyTable::showChosen(const std::vector<int>& records) {
    const bool isOne = records.size() == 1;
    if (bars_ != nullptr) bars_->setCurrent(isOne ? records.front() : -1);
    details_->setText(isOne
                          ? detailsOf(records.front(), 8)
                          : (measure() != nullptr ? translated(measure()->heading.explanation) : QString()));
    const bool isLit = lights_ && isOne && isVisible();
    if (std::exchange(isLit_, isLit) && !isLit) document_.setHighlight({});
    if (!isLit) return;
    const auto lit = std::ranges::find(shown_, Pointing::Light,
                                       [](const studies::Column& one) { return one.heading.pointing; });
    document_.setHighlight(placesOf(records, Pointing::Light), wording_->of(lit->heading.title),
                           placesOf(records, Pointing::Cross));
}

void StudyTable::showHeat() {
    if (measure() == nullptr) return;
    Heat heat = isVisible() ? heatOf(data_, *measure(), document_.network().unit) : Heat();
    if (std::exchange(isColouring_, !heat.values.empty()) || isColouring_) document_.setHeat(std::move(heat));
}

void StudyTable::showEvent(QShowEvent* /*event*/) {
    showChosen(table_->selectedRecords());
    showHeat();
}

void StudyTable::hideEvent(QHideEvent* /*event*/) {
    showChosen({});
    showHeat();
}

}  // namespace flowrel
