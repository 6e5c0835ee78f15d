#include "app/report/illustrations.h"

#include <QPainter>
#include <QPicture>
#include <cmath>

#include "app/canvas/network_painter.h"
#include "app/charts/curve_chart.h"
#include "app/common/text.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

constexpr double illustrationWidth = 666;

Illustration recordedChart(CurveChart& chart, const QString& caption) {
    constexpr QSizeF size(illustrationWidth, 290);
    QPicture picture;
    QPainter recorder(&picture);
    chart.paintPicture(recorder, {{}, size});
    recorder.end();
    // Playing moves a picture's read position, so each playing gets a copy of the bytes.
    return {
        caption, size,
        [size, bytes = QByteArray(picture.data(), picture.size())](QPainter& painter, const QRectF& target) {
            QPicture copy;
            copy.setData(bytes.constData(), bytes.size());
            const double scale = std::min(target.width() / size.width(), target.height() / size.height());
            painter.save();
            painter.translate(target.center().x() - scale * size.width() / 2, target.top());
            // A picture scales itself by the device's resolution, which the painter has done already.
            painter.scale(scale * copy.logicalDpiX() / painter.device()->logicalDpiX(),
                          scale * copy.logicalDpiY() / painter.device()->logicalDpiY());
            copy.play(&painter);
            painter.restore();
        }};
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
    chart.setCurves(curves, totalDemand(network), network.unit);

    ReportCharts charts;
    const Message caption = network.sinks.size() > 1
                                ? Text::tr(
                                      "The probability of delivering at least each total, with no sink "
                                      "taking more than its demand. Curve: %1.",
                                      kindText(curves[0].curve.kind).toStdString())
                                : Text::tr("The probability of carrying at least each demand. Curve: %1.",
                                           kindText(curves[0].curve.kind).toStdString());
    charts.curve = recordedChart(chart, translated(caption));
    chart.setMode(CurveChart::Mode::Nines);
    charts.nines = recordedChart(
        chart,
        translated(Text::tr("The probability of falling short of each demand, on a logarithmic scale.")));
    if (facts.pinned.empty()) return charts;

    for (const PinnedCurve& pinned : facts.pinned)
        curves.push_back({pinned.name, pinned.curve, static_cast<int>(curves.size())});
    chart.setMode(needsNines(*facts.curve.result) ? CurveChart::Mode::Nines : CurveChart::Mode::Reliability);
    chart.setCurves(curves, totalDemand(network), network.unit);
    charts.comparison =
        recordedChart(chart, translated(Text::tr("This network's curve beside the pinned ones.")));
    return charts;
}

Illustration networkDrawing(const ReportFacts& facts, const QString& caption, const Heat& heat) {
    // A larger network is drawn finer, so that its labels find room.
    const double fineness =
        std::clamp(std::sqrt(static_cast<double>(facts.drawing->arcs.size()) / 16), 1.0, 1.7);
    return {caption,
            {illustrationWidth, fineness > 1 ? 490.0 : 340.0},
            [network = facts.drawing, heat, fineness](QPainter& painter, const QRectF& target) {
                painter.save();
                painter.translate(target.topLeft());
                painter.scale(1 / fineness, 1 / fineness);
                paintNetwork(painter, {{}, target.size() * fineness}, *network, heat);
                painter.restore();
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
    for (const PinnedCurve& pinned : facts.pinned)
        chart.lines.push_back({pinned.name, stepsOf(pinned.curve, reliability)});
    return chart;
}

}  // namespace flowrel
