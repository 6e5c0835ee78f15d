#include "app/planning/study_table.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QScopedValueRollback>
#include <numeric>

#include "app/charts/ranked_bars.h"
#include "app/common/text.h"
#include "app/planning/study_charts.h"
#include "app/widgets/labels.h"
#include "app/widgets/result_page.h"
#include "app/widgets/table.h"

namespace flowrel {

using studies::Pointing;

StudyTable::StudyTable(const QString& title, const studies::ChartHint& chart, Document& document)
    : document_(document),
      table_(new Table(title, [this] { return order_.size(); }, {})),
      details_(plainLabel()) {
    using Shape = studies::ChartHint::Shape;
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    const auto addWithChart = [&](const QString& name, QWidget* picture) {
        layout->addWidget(viewTabs(tr("Chart or table"), {{name, picture}, {tr("Table"), table_}}), 1);
    };
    if (chart.shape == Shape::Ranking) {
        layout->addLayout(makeRanking());
        addWithChart(tr("Bars"), bars_);
    } else if (chart.shape == Shape::Line) {
        addWithChart(tr("Curve"), plot_ = new Plot(translated(chart.title)));
    } else if (chart.shape == Shape::Map) {
        addWithChart(tr("Heat map"), map_ = new HeatMap(translated(chart.title)));
    } else {
        layout->addWidget(table_, 1);
    }
    details_->setObjectName("details");
    details_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    details_->setAlignment(Qt::AlignTop);
    layout->addWidget(details_);
    connect(table_, &Table::picked, this, [this] {
        const QScopedValueRollback guard(isPicking_, true);
        pick(table_->selectedRecords());
    });
}

QLayout* StudyTable::makeRanking() {
    bars_ = new RankedBars(tr("Ranking of the components"));
    measure_ = new QComboBox;
    measure_->setObjectName("measure");
    measure_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    colours_ = new QCheckBox(tr("Colour the drawing"));
    colours_->setObjectName("colourDrawing");
    colours_->setChecked(true);
    auto* caption = new QLabel(tr("Rank by"));
    caption->setBuddy(measure_);
    auto* row = new QHBoxLayout;
    row->addWidget(caption);
    row->addWidget(measure_, 1);
    row->addWidget(colours_);
    connect(measure_, &QComboBox::currentIndexChanged, this, &StudyTable::rank);
    connect(colours_, &QCheckBox::toggled, this, &StudyTable::showHeat);
    connect(bars_, &RankedBars::picked, this, [this](int record) { pick({record}); });
    connect(&document_, &Document::selectionChanged, this, &StudyTable::followSelection);
    return row;
}

void StudyTable::showTable(studies::Table table, std::shared_ptr<const Wording> wording) {
    data_ = std::move(table);
    wording_ = std::move(wording);
    shown_ = wording_->shownColumns(data_);
    order_.resize(data_.rows);
    std::iota(order_.begin(), order_.end(), 0);
    lights_ = std::ranges::any_of(
        shown_, [](const studies::Column& one) { return one.heading.pointing == Pointing::Light; });
    std::vector<TableColumn> columns;
    for (const studies::Column& column : shown_) {
        if (column.heading.isDetail && bars_ == nullptr) continue;
        const auto cell = [this, column](int record) {
            const studies::Value value = column.cell(order_[record]);
            const std::optional<Amount> amount = amountIn(value, column.heading);
            TableCell shown{wording_->text(value, column.heading).replace(u'\n', "; "),
                            amount ? std::optional(amount->value) : std::nullopt};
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
    details_->setVisible(
        std::ranges::any_of(shown_, [](const studies::Column& one) { return one.heading.isDetail; }));
    if (plot_ != nullptr) plot_->setData(linePlot(data_, *wording_));
    if (map_ != nullptr) fillMap(*map_, data_, *wording_);
    if (measure_ != nullptr && measure_->count() == 0) {
        const QSignalBlocker blocker(measure_);
        for (const studies::Column* column : rankingColumns(data_))
            measure_->addItem(translated(column->heading.fullTitle));
    }
    rank();
    if (!lights_) return;
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->selectRecords([](int record) { return record == 0; });
    showChosen(table_->selectedRecords());
}

void StudyTable::clear() {
    order_.clear();
    data_.rows = 0;
    table_->refresh();
    rank();
    showChosen({});
    if (plot_ != nullptr) plot_->setData({});
    if (map_ != nullptr) map_->setCells({}, {}, {});
}

void StudyTable::fitRows() {
    table_->setSortingEnabled(false);
    table_->setWideColumn(0);
    table_->showRows(static_cast<int>(order_.size()));
}

const studies::Column* StudyTable::measure() const {
    return measure_ != nullptr && measure_->currentIndex() >= 0
               ? rankingColumns(data_).at(measure_->currentIndex())
               : nullptr;
}

void StudyTable::rank() {
    const studies::Column* column = measure();
    if (column == nullptr) return;
    std::vector<Amount> amounts(data_.rows);
    for (const std::size_t row : order_)
        amounts[row] = amountIn(column->cell(row), column->heading).value_or(Amount::exact(std::nan("")));
    std::ranges::stable_sort(order_, std::greater(), [&](std::size_t row) {
        return std::isnan(amounts[row].value) ? -1 : amounts[row].value;
    });
    std::vector<RankedBars::Bar> bars;
    for (const std::size_t row : order_) {
        const auto& [value, low, high] = amounts[row];
        bars.push_back({wording_->text(shown_.front().cell(row), {}), value, low, high,
                        detailsOf(static_cast<int>(bars.size()), 20, "\n")});
    }
    bars_->setBars(measure_->currentText(), std::move(bars));
    table_->refresh();
    followSelection();
    showHeat();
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

QString StudyTable::detailsOf(int record, qsizetype mostLines, const QString& between) const {
    QStringList details;
    for (const auto& [heading, cell] : shown_) {
        if (!heading.isDetail) continue;
        QStringList lines = wording_->text(cell(order_[record]), heading).split(u'\n', Qt::SkipEmptyParts);
        if (lines.size() > mostLines) lines = lines.first(mostLines - 2) << "…" << lines.back();
        if (!lines.empty())
            details << tr("%1:").arg(wording_->of(heading.title)) + (lines.size() > 1 ? u'\n' : u' ') +
                           lines.join(between);
    }
    return details.join(u'\n');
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
                          ? detailsOf(records.front(), 4, ";  ")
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
    Heat heat{measure_->currentText()};
    if (isVisible() && colours_->isChecked()) heat.values = valuesByPlace(data_, *measure());
    if (!heat.values.empty() || !document_.heat().values.empty()) document_.setHeat(std::move(heat));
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
