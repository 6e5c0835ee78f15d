#include "app/planning/what_if_page.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTabBar>
#include <cmath>

#include "app/charts/curve_chart.h"
#include "app/charts/curve_page.h"
#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/common/plain_words.h"
#include "app/common/text.h"
#include "app/document/pins.h"
#include "app/widgets/labels.h"
#include "app/widgets/result_text.h"
#include "app/widgets/table.h"
#include "engine/model/components.h"
#include "engine/studies/what_if.h"

namespace flowrel {
namespace {

QString withKind(const PinnedCurve& curve) {
    return curve.kind == Kind::Exact ? toQt(curve.name) : toQt(curve.name) + ", " + kindText(curve.kind);
}

TableCell changeCell(const Figures& before, const Figures& after) {
    const double gain = studies::reliabilityGain(before, after).value;
    const bool isExact = before.unreliabilityLow >= before.unreliabilityHigh &&
                         after.unreliabilityLow >= after.unreliabilityHigh;
    return {QString(isExact ? "" : "≈ ") + (gain > 0 ? "+" : "") + numberText(gain, isExact ? 6 : 2), gain};
}

}  // namespace

WhatIfPage::WhatIfPage(Document& document, LiveAnalysis& live)
    : document_(document),
      live_(live),
      chart_(new CurveChart),
      byDemand_(new Table(tr("Comparison at each demand"), [this] { return levels_.size(); }, {})),
      pins_(makePinsTable()),
      verdict_(plainLabel()),
      pin_(pushButton(tr("Pin the curve"), this, [&live] { live.pin(); })),
      unpin_(pushButton(tr("Unpin"), this, [this] { unpin(); })) {
    chart_->setAccessibleName(tr("Comparison of curves"));
    verdict_->setObjectName("whatIfVerdict");
    pin_->setObjectName("pinCurve");
    pin_->setIcon(themedIcon("pin"));
    unpin_->setObjectName("unpin");
    unpin_->setToolTip(tr("Drop the selected curves, or else the last one pinned"));
    auto* tabs = new QTabBar;
    tabs->setAccessibleName(tr("Form of the comparison"));
    tabs->setExpanding(false);
    for (const QString& title : {tr("Reliability"), tr("Nines"), tr("Table")}) tabs->addTab(title);
    connect(tabs, &QTabBar::currentChanged, this, [this](int index) {
        chart_->setVisible(index < 2);
        byDemand_->setVisible(index == 2);
        chart_->setMode(index == 1 ? CurveChart::Mode::Nines : CurveChart::Mode::Reliability);
    });
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(pin_);
    buttons->addWidget(unpin_);
    buttons->addStretch();
    auto* views = new QVBoxLayout;
    views->setSpacing(0);
    for (QWidget* view : std::initializer_list<QWidget*>{tabs, chart_, byDemand_}) views->addWidget(view);
    auto* words = new QVBoxLayout;
    words->addLayout(buttons);
    words->addWidget(verdict_);
    words->addWidget(pins_, 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(views, 1);
    layout->addLayout(words, 1);
    byDemand_->hide();
    connect(&document, &Document::changed, this, [&document, tabs, count = std::size_t{0}]() mutable {
        const std::vector<PinnedCurve>& pinned = document.network().pinnedCurves;
        if (std::exchange(count, pinned.size()) == 0 && !pinned.empty() && tabs->currentIndex() == 0 &&
            needsNines(curveOf(pinned.front())))
            tabs->setCurrentIndex(1);
    });
    connect(pins_, &Table::deleteRequested, this, &WhatIfPage::unpin);
    connect(&live, &LiveAnalysis::changed, this, &WhatIfPage::refresh);
    connect(&document, &Document::changed, this, &WhatIfPage::refresh);
}

void WhatIfPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

Table* WhatIfPage::makePinsTable() {
    const auto rename = [this](int i, const QString& name) {
        if (i >= std::ssize(document_.network().pinnedCurves) || name.isEmpty()) return;
        document_.edit(tr("Rename"),
                       [&](Network& network) { network.pinnedCurves[i].name = name.toStdString(); });
    };
    const auto fromFigures = [this](const std::function<TableCell(const Figures&)>& cell) {
        return [this, cell](int i) {
            const std::optional<Figures>& answer = rows_[i].answer;
            return answer ? cell(*answer) : TableCell{"–"};
        };
    };
    return new Table(tr("Pinned curves"), [this] { return rows_.size(); },
                     {{tr("Curve"), [this](int i) { return TableCell{toQt(rows_[i].name)}; }, rename,
                       tr("Double-click a pinned curve's name to change it")},
                      {tr("Reliability"), fromFigures([](const Figures& figures) {
                           return TableCell{markedReliability(figures), -figures.unreliability};
                       })},
                      {tr("Change"),
                       fromFigures([this](const Figures& figures) {
                           const std::optional<Figures>& first = rows_.front().answer;
                           return first && &figures != &*first ? changeCell(*first, figures) : TableCell{};
                       }),
                       {},
                       tr("In reliability, against the first pinned curve")},
                      {tr("Mean flow"),
                       [this](int i) {
                           const PinnedCurve& curve = rows_[i];
                           return curve.kind == Kind::Exact
                                      ? TableCell::of(curve.expectedFlow)
                                      : TableCell{"≈ " + numberText(curve.expectedFlow, 3),
                                                  curve.expectedFlow};
                       }},
                      {tr("Demand"),
                       [this](int i) {
                           const std::optional<Capacity>& demand = rows_[i].demand;
                           return demand ? TableCell{capacityText(*demand), demand->value} : TableCell{"–"};
                       },
                       {},
                       tr("The sinks' own demand when the curve was pinned")}});
}

void WhatIfPage::unpin() {
    std::vector<PinnedCurve> pinned = document_.network().pinnedCurves;
    std::vector<int> records = pins_->selectedRecords();
    std::erase(records, static_cast<int>(pinned.size()));
    if (records.empty() && !pinned.empty()) records = {static_cast<int>(pinned.size()) - 1};
    std::ranges::sort(records, std::greater());
    for (const int record : records) pinned.erase(pinned.begin() + record);
    document_.edit(tr("Unpin"), [&](Network& network) { network.pinnedCurves = pinned; });
}

void WhatIfPage::refresh() {
    if (!isVisible()) return;
    const Network& network = document_.network();
    const LiveAnswer& answer = live_.answer();
    rows_ = network.pinnedCurves;
    hasPresent_ = answer.curve.has_value();
    if (answer.curve)
        rows_.push_back(pinOf(tr("Now").toStdString(), network, *answer.curve, answer.solution));
    curves_.clear();
    std::vector<NamedCurve> curves;
    for (const PinnedCurve& row : rows_) {
        const bool isPresent = curves.size() == network.pinnedCurves.size();
        curves.push_back({withKind(row), curves_.emplace_back(curveOf(row)),
                          isPresent ? 0 : static_cast<int>(curves.size()) + 1});
    }

    const bool hasPins = !network.pinnedCurves.empty();
    chart_->setCurves(std::move(curves), totalDemand(network), network.unit, network.targetReliability);
    chart_->setVeil(hasPins ? QString() : missingCurveText(live_));
    pin_->setEnabled(hasPresent_);
    unpin_->setEnabled(hasPins);
    pins_->refresh();
    pins_->fitColumns();
    verdict_->setText(verdict());
    refreshLevels();
}

void WhatIfPage::refreshLevels() {
    std::set<Capacity> levels;
    std::vector<TableColumn> columns{
        {tr("Demand"), [this](int i) {
             return TableCell{capacityText(levels_[i], document_.network().unit), levels_[i].value};
         }}};
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        for (const CurvePoint& point : rows_[row].points) levels.insert(point.demand);
        columns.push_back({toQt(rows_[row].name), [this, row](int i) {
                               const Figures figures = curves_[row].at(levels_[i]);
                               return TableCell{markedReliability(figures), -figures.unreliability};
                           }});
        if (row == 0) continue;
        columns.push_back({tr("Change"),
                           [this, row](int i) {
                               return changeCell(curves_.front().at(levels_[i]), curves_[row].at(levels_[i]));
                           },
                           {},
                           tr("In reliability, against the first pinned curve")});
    }
    levels_.assign(levels.begin(), levels.end());
    byDemand_->records().setColumns(std::move(columns));
}

QString WhatIfPage::verdict() const {
    if (document_.network().pinnedCurves.empty())
        return tr("Pin the curve, then edit the network to see what changes.");
    if (!hasPresent_) return missingCurveText(live_);
    const PinnedCurve& last = document_.network().pinnedCurves.back();
    const std::optional<Figures>& now = rows_.back().answer;
    if (!last.answer || !now) return tr("Give the sink a demand to compare the reliabilities.");

    const QString name = toQt(last.name);
    const Amount gain = studies::reliabilityGain(*last.answer, *now);
    if (gain.low < gain.high && gain.low <= 0 && gain.high >= 0)
        return tr("Against “%1”, the difference is within the uncertainty of the figures.").arg(name);
    if (gain.value == 0) return tr("The reliability is the same as for “%1”.").arg(name);
    const QString text =
        (gain.value > 0 ? tr("Against “%1”, the downtime falls by %2.")
                        : tr("Against “%1”, the downtime rises by %2."))
            .arg(name, PlainWords::time(gain.value > 0 ? gain : Amount{-gain.value, -gain.high, -gain.low}));
    return last.demand == rows_.back().demand ? text : text + u' ' + tr("The demands differ.");
}

}  // namespace flowrel
