#include "app/report/illustrations.h"

#include <QPainter>
#include <cmath>

#include "app/canvas/network_painter.h"
#include "app/charts/curve_chart.h"
#include "app/charts/drawn_chart.h"
#include "app/common/text.h"
#include "app/document/pins.h"
#include "app/report/images.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

constexpr double illustrationWidth = 666;

Illustration recordedChart(CurveChart& chart, const QString& caption, double height = 290) {
    return recorded(chart, caption, {illustrationWidth, height});
}

QString presentNetworkName() {
    return translated(Text::tr("This network"));
}

std::vector<QPointF> stepsOf(const Curve& curve, const std::function<double(const Figures&)>& heightOf) {
    std::vector<QPointF> points;
    double left = 0;
    for (const CurvePoint& point : curve.points) {
        const double height = heightOf(point.figures);
        const double right = point.demand.isUnlimited() ? std::max(1.0, 1.1 * left) : point.demand.value;
        points.insert(points.end(), {{left, height}, {right, height}});
        if (point.demand.isUnlimited()) return points;
        left = right;
    }
    points.emplace_back(left, 0);
    return points;
}

}  // namespace

ReportCharts recordCharts(const ReportFacts& facts) {
    if (!facts.curve.result) return {};
    const Network& network = *facts.network;
    std::vector<NamedCurve> curves{{presentNetworkName(), *facts.curve.result}};
    CurveChart chart;
    chart.setCurves(curves, totalDemand(network), network.unit, network.targetReliability);
    ReportCharts charts;
    const std::string kind = kindText(curves[0].curve.kind).toStdString();
    const bool areSeveral = network.sinks.size() > 1;
    const Message carrying =
        areSeveral ? Text::tr(
                         "The probability of delivering at least each total, with no sink taking more than "
                         "its demand. Curve: %1.",
                         kind)
                   : Text::tr("The probability of carrying at least each demand. Curve: %1.", kind);
    const Message failing =
        Text::tr("The probability of falling short of each demand, on a logarithmic scale. Curve: %1.", kind);
    // The overview gets the form that tells the steps apart.
    const bool leadsWithNines = needsNines(*facts.curve.result);
    for (const bool isNines : {false, true}) {
        constexpr double inOverview = 220;
        chart.setMode(isNines ? CurveChart::Mode::Nines : CurveChart::Mode::Reliability);
        const QString caption = translated(isNines ? failing : carrying);
        if (isNines == leadsWithNines) {
            charts.curve = recordedChart(chart, caption, inOverview);
        } else {
            charts.otherForm = recordedChart(chart, caption);
        }
    }
    if (facts.network->pinnedCurves.empty()) return charts;

    for (const PinnedCurve& pinned : facts.network->pinnedCurves)
        curves.push_back({toQt(pinned.name), curveOf(pinned), static_cast<int>(curves.size())});
    chart.setMode(needsNines(*facts.curve.result) ? CurveChart::Mode::Nines : CurveChart::Mode::Reliability);
    chart.setCurves(curves, totalDemand(network), network.unit);
    charts.comparison =
        recordedChart(chart, translated(Text::tr("This network's curve beside the pinned ones.")));
    return charts;
}

Illustration networkDrawing(const ReportFacts& facts, const QString& caption, const Heat& heat) {
    // A larger network is drawn finer, so that its labels find room.
    const double fineness =
        std::clamp(std::sqrt(static_cast<double>(facts.drawing->arcs.size()) / 16), 1.0, 1.4);
    return {caption,
            {illustrationWidth, fineness > 1 ? 360.0 : 260.0},
            [network = facts.drawing, heat, fineness](QPainter& painter, const QRectF& target) {
                painter.save();
                painter.translate(target.topLeft());
                painter.scale(1 / fineness, 1 / fineness);
                paintNetwork(painter, {{}, target.size() * fineness}, *network, heat);
                painter.restore();
            }};
}

Illustration drawnIllustration(std::shared_ptr<const DrawnChart> chart, const QString& caption) {
    return {caption,
            {illustrationWidth, 220},
            [chart = std::move(chart)](QPainter& painter, const QRectF& target) {
                chart->paintOn(painter, target, Colours::light());
            }};
}

SheetChart steppedCurves(const Curve& curve, const ReportFacts& facts) {
    const auto reliability = [](const Figures& figures) { return figures.reliability; };
    SheetChart chart{translated(Text::tr("Reliability curve")),
                     translated(Text::tr("Chart data")),
                     withUnit(translated(Text::tr("Demand")), facts.network->unit),
                     translated(Text::tr("Reliability")),
                     {{presentNetworkName(), stepsOf(curve, reliability)}}};
    if (curve.kind != Kind::Exact) {
        chart.lines.push_back({translated(Text::tr("Low")), stepsOf(curve, [](const Figures& figures) {
                                   return 1 - figures.unreliabilityHigh;
                               })});
        chart.lines.push_back({translated(Text::tr("High")), stepsOf(curve, [](const Figures& figures) {
                                   return 1 - figures.unreliabilityLow;
                               })});
    }
    for (const PinnedCurve& pinned : facts.network->pinnedCurves)
        chart.lines.push_back({toQt(pinned.name), stepsOf(curveOf(pinned), reliability)});
    return chart;
}

}  // namespace flowrel
