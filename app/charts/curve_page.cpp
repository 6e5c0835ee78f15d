#include "app/charts/curve_page.h"

#include <QTabBar>
#include <QVBoxLayout>

#include "app/charts/curve_chart.h"
#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/common/plain_words.h"
#include "app/widgets/result_text.h"
#include "app/widgets/table.h"
#include "engine/model/components.h"

namespace flowrel {

QString missingCurveText(const LiveAnalysis& live) {
    if (live.answer().curve) return {};
    switch (live.status()) {
        case LiveAnalysis::Status::Incomplete:
            return CurvePage::tr("The curve appears here once the network is complete.");
        case LiveAnalysis::Status::Running:
            return CurvePage::tr("Computing…");
        case LiveAnalysis::Status::Waiting:
            return CurvePage::tr("Out of date. Press F5 to compute.");
        case LiveAnalysis::Status::Failed:
            return CurvePage::tr("The analysis gave no curve.");
        case LiveAnalysis::Status::Done:
            break;
    }
    return CurvePage::tr(
        "There is one reliability, shown above, and no curve. Commodities, systems of vectors, an unlimited "
        "flow and an analysis that ended early give none.");
}

CurvePage::CurvePage(Document& document, LiveAnalysis& live, QWidget* parent)
    : QWidget(parent), document_(document), live_(live), chart_(new CurveChart), table_(makeTable()) {
    auto* tabs = new QTabBar;
    tabs->setObjectName("curveModes");
    tabs->setAccessibleName(tr("Form of the curve"));
    tabs->setExpanding(false);
    for (const QString& title : {tr("Reliability"), tr("Nines"), tr("Flow distribution"), tr("Table")})
        tabs->addTab(title);
    connect(tabs, &QTabBar::currentChanged, this, [this, tabs](int index) {
        const bool isTable = index == tabs->count() - 1;
        chart_->setVisible(!isTable);
        table_->setVisible(isTable);
        if (!isTable) chart_->setMode(static_cast<CurveChart::Mode>(index));
    });
    chart_->setObjectName("curve");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(tabs);
    layout->addWidget(chart_);
    layout->addWidget(table_);
    table_->hide();
    connect(&live, &LiveAnalysis::changed, this, [this, tabs] {
        refresh();
        const std::optional<Curve>& curve = live_.answer().curve;
        if (curve && std::exchange(isFirstCurve_, false) && tabs->currentIndex() < 2)
            tabs->setCurrentIndex(needsNines(*curve) ? 1 : 0);
    });
    connect(&document, &Document::goalsChanged, this, &CurvePage::refresh);
    connect(&document, &Document::replaced, this, [this] {
        isFirstCurve_ = true;
        chart_->setCurves({}, {}, {});
        refresh();
    });
    refresh();
}

Table* CurvePage::makeTable() {
    const auto figures = [this](int row) { return points_[row].figures; };
    return new Table(
        tr("Reliability at each demand"), [this] { return points_.size(); },
        {{tr("Demand"),
          [this](int row) {
              return TableCell{capacityText(points_[row].demand, document_.network().unit),
                               points_[row].demand.value};
          }},
         {tr("Reliability"),
          [=](int row) {
              return TableCell{markedReliability(figures(row)), -figures(row).unreliability};
          }},
         {tr("Unreliability"),
          [=](int row) {
              return TableCell{PlainWords::chance(Amount::unreliabilityOf(figures(row))),
                               figures(row).unreliability,
                               {},
                               unreliabilityText(figures(row))};
          }},
         {tr("Pr(flow = d)"), [this](int row) { return TableCell::chance(flows_[row].probability); }},
         {tr("Downtime"), [=](int row) {
              return TableCell{PlainWords::time(Amount::unreliabilityOf(figures(row))),
                               figures(row).unreliability};
          }}});
}

void CurvePage::refresh() {
    const std::optional<Curve>& curve = live_.answer().curve;
    const Network& network = document_.network();
    points_.clear();
    if (curve) {
        points_ = curve->points;
        points_.insert(points_.begin(), {{0}, Figures::exact(1, 0)});
        flows_ = flowDistribution(*curve);
        chart_->setCurves({{{}, *curve}}, totalDemand(network), network.unit, network.targetReliability);
    } else if (live_.status() != LiveAnalysis::Status::Running &&
               live_.status() != LiveAnalysis::Status::Waiting) {
        chart_->setCurves({}, {}, {});
    }
    chart_->setVeil(missingCurveText(live_));
    table_->setEmptyText(missingCurveText(live_));
    table_->refresh();
}

}  // namespace flowrel
