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
#include "app/common/text.h"
#include "app/widgets/labels.h"
#include "app/widgets/result_text.h"
#include "app/widgets/table.h"
#include "engine/model/components.h"
#include "engine/studies/what_if.h"

namespace flowrel {
namespace {

QString withKind(const QString& name, const Curve& curve) {
    return curve.kind == Kind::Exact ? name : name + ", " + kindText(curve.kind);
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
      pin_(pushButton(tr("Pin the curve"), this, [this] { pin(); })),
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
    buttons->addWidget(plainLabel(tr("Pinned curves are not saved.")), 1);
    auto* views = new QVBoxLayout;
    views->setSpacing(0);
    for (QWidget* view : std::initializer_list<QWidget*>{tabs, chart_, byDemand_}) views->addWidget(view);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(buttons);
    layout->addLayout(views, 1);
    layout->addWidget(verdict_);
    layout->addWidget(pins_);
    byDemand_->hide();
    connect(&document, &Document::pinnedCurvesChanged, this, [&document, tabs] {
        const std::vector<PinnedCurve>& pinned = document.pinnedCurves();
        if (pinned.size() == 1 && tabs->currentIndex() == 0 && needsNines(pinned.front().curve))
            tabs->setCurrentIndex(1);
    });
    connect(pins_, &Table::deleteRequested, this, &WhatIfPage::unpin);
    connect(&live, &LiveAnalysis::changed, this, &WhatIfPage::refresh);
    connect(&document, &Document::pinnedCurvesChanged, this, &WhatIfPage::refresh);
    refresh();
}

Table* WhatIfPage::makePinsTable() {
    const auto rename = [this](int i, const QString& name) {
        std::vector<PinnedCurve> pinned = document_.pinnedCurves();
        if (i >= std::ssize(pinned) || name.isEmpty()) return;
        pinned[i].name = name;
        document_.setPinnedCurves(std::move(pinned));
    };
    const auto fromFigures = [this](const std::function<TableCell(const Figures&)>& cell) {
        return [this, cell](int i) {
            const std::optional<Solution>& solution = rows_[i].solution;
            return solution ? cell(solution->figures) : TableCell{"–"};
        };
    };
    return new Table(
        tr("Pinned curves"), [this] { return rows_.size(); },
        {{tr("Curve"), [this](int i) { return TableCell{rows_[i].name}; }, rename,
          tr("Double-click a pinned curve's name to change it")},
         {tr("Reliability"), fromFigures([](const Figures& figures) {
              return TableCell{markedReliability(figures), -figures.unreliability};
          })},
         {tr("Change"),
          fromFigures([this](const Figures& figures) {
              const std::optional<Solution>& first = rows_.front().solution;
              return first && &figures != &first->figures ? changeCell(first->figures, figures) : TableCell{};
          }),
          {},
          tr("In reliability, against the first pinned curve")},
         {tr("Mean flow"),
          [this](int i) {
              const Curve& curve = rows_[i].curve;
              return curve.kind == Kind::Exact
                         ? TableCell::of(curve.expectedFlow)
                         : TableCell{"≈ " + numberText(curve.expectedFlow, 3), curve.expectedFlow};
          }},
         {tr("Demand"),
          [this](int i) {
              const std::optional<Capacity>& demand = rows_[i].demand;
              return demand ? TableCell{capacityText(*demand), demand->value} : TableCell{"–"};
          },
          {},
          tr("The sinks' own demand when the curve was pinned")}});
}

bool WhatIfPage::canPin() const {
    return live_.answer().curve.has_value();
}

void WhatIfPage::pin(const QString& name) {
    if (!canPin()) return;
    std::vector<PinnedCurve> pinned = document_.pinnedCurves();
    PinnedCurve present = rows_.back();
    present.name = name;
    for (int number = name.isEmpty() ? 1 : 2;
         present.name.isEmpty() || std::ranges::count(pinned, present.name, &PinnedCurve::name) > 0;
         ++number) {
        present.name = name.isEmpty() ? tr("Pinned %1").arg(number) : name + u' ' + QString::number(number);
    }
    pinned.push_back(std::move(present));
    document_.setPinnedCurves(std::move(pinned));
}

void WhatIfPage::unpin() {
    std::vector<PinnedCurve> pinned = document_.pinnedCurves();
    std::vector<int> records = pins_->selectedRecords();
    std::erase(records, static_cast<int>(pinned.size()));
    if (records.empty() && !pinned.empty()) records = {static_cast<int>(pinned.size()) - 1};
    std::ranges::sort(records, std::greater());
    for (const int record : records) pinned.erase(pinned.begin() + record);
    document_.setPinnedCurves(std::move(pinned));
}

void WhatIfPage::refresh() {
    const Network& network = document_.network();
    const LiveAnswer& answer = live_.answer();
    rows_ = document_.pinnedCurves();
    std::vector<NamedCurve> curves;
    for (const PinnedCurve& pinned : rows_)
        curves.push_back(
            {withKind(pinned.name, pinned.curve), pinned.curve, static_cast<int>(curves.size()) + 1});
    hasPresent_ = answer.curve.has_value();
    if (answer.curve) {
        rows_.push_back({tr("Now"), *answer.curve, answer.solution, totalDemand(network)});
        curves.push_back({withKind(tr("Now"), *answer.curve), *answer.curve, 0});
    }
    const bool hasPins = !document_.pinnedCurves().empty();
    chart_->setCurves(std::move(curves), totalDemand(network), network.unit);
    chart_->setVeil(hasPins ? QString() : missingCurveText(live_));
    pin_->setEnabled(canPin());
    unpin_->setEnabled(hasPins);
    pins_->setVisible(hasPins);
    pins_->refresh();
    pins_->fitColumns();
    pins_->showRows(std::min<int>(4, static_cast<int>(document_.pinnedCurves().size()) + 1));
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
        for (const CurvePoint& point : rows_[row].curve.points) levels.insert(point.demand);
        columns.push_back({rows_[row].name, [this, row](int i) {
                               const Figures figures = rows_[row].curve.at(levels_[i]);
                               return TableCell{markedReliability(figures), -figures.unreliability};
                           }});
        if (row == 0) continue;
        columns.push_back({tr("Change"),
                           [this, row](int i) {
                               return changeCell(rows_.front().curve.at(levels_[i]),
                                                 rows_[row].curve.at(levels_[i]));
                           },
                           {},
                           tr("In reliability, against the first pinned curve")});
    }
    levels_.assign(levels.begin(), levels.end());
    byDemand_->records().setColumns(std::move(columns));
}

QString WhatIfPage::verdict() const {
    if (document_.pinnedCurves().empty())
        return tr("Pin the curve, then edit the network to see what changes.");
    if (!hasPresent_) return missingCurveText(live_);
    const PinnedCurve& last = document_.pinnedCurves().back();
    const std::optional<Solution>& now = rows_.back().solution;
    if (!last.solution || !now) return tr("Give the sink a demand to compare the reliabilities.");
    const Figures& before = last.solution->figures;
    const double gain = studies::reliabilityGain(before, now->figures).value;
    const bool isExact = last.solution->kind == Kind::Exact && now->kind == Kind::Exact;
    if (!isExact && before.unreliabilityLow <= now->figures.unreliabilityHigh &&
        now->figures.unreliabilityLow <= before.unreliabilityHigh) {
        return tr("Against “%1”, the difference is within the uncertainty of the figures.").arg(last.name);
    }
    if (gain == 0) return tr("The reliability is the same as for “%1”.").arg(last.name);
    const QString text = (gain > 0 ? tr("Against “%1”, the downtime falls by %2.")
                                   : tr("Against “%1”, the downtime rises by %2."))
                             .arg(last.name, downtimeText(std::abs(gain)));
    return last.demand == rows_.back().demand ? text : text + u' ' + tr("The demands differ.");
}

}  // namespace flowrel
