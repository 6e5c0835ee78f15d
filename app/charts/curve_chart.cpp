#include "app/charts/curve_chart.h"

#include <algorithm>
#include <cmath>

#include "app/charts/reliability_scale.h"
#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/common/plain_words.h"
#include "app/common/text.h"
#include "app/widgets/result_text.h"

namespace flowrel {

std::vector<State> flowDistribution(const Curve& curve) {
    std::vector<State> states;
    CurvePoint previous{{0}, Figures::exact(1, 0)};
    const auto add = [&](const Figures& next) {
        // The difference of the two smaller figures keeps its digits.
        const Figures& here = previous.figures;
        const double drop = here.reliability < next.unreliability ? here.reliability - next.reliability
                                                                  : next.unreliability - here.unreliability;
        states.push_back({previous.demand, std::max(0.0, drop)});
    };
    for (const CurvePoint& point : curve.points) {
        add(point.figures);
        previous = point;
    }
    add(Figures::exact(0, 1));
    return states;
}

bool needsNines(const Curve& curve) {
    return !curve.points.empty() && curve.points.back().figures.unreliability > 0 &&
           curve.points.back().figures.unreliability < 0.1;
}

CurveChart::CurveChart(QWidget* parent) : Plot(tr("Reliability curve"), parent) {}

void CurveChart::setCurves(std::vector<NamedCurve> curves, std::optional<Capacity> demand, std::string unit,
                           std::optional<Probability> target) {
    target_ = target;
    curves_ = std::move(curves);
    for (NamedCurve& named : curves_) {
        // An unlimited flow has no place on the axis: its level then runs to the edge.
        for (CurvePoint& point : named.curve.points) point.demand.value = std::min(point.demand.value, 1e300);
    }
    demand_ = demand;
    unit_ = std::move(unit);
    replot();
}

void CurveChart::setMode(Mode mode) {
    mode_ = mode;
    const QString kept = veil();
    replot();
    setVeil(kept);
}

void CurveChart::replot() {
    PlotData data;
    double greatest = demand_ && !demand_->isUnlimited() ? demand_->value : 0;
    bool isWhole = true;
    for (const NamedCurve& named : curves_) {
        for (const CurvePoint& point : named.curve.points) {
            if (point.demand.value < 1e300) greatest = std::max(greatest, point.demand.value);
            isWhole = isWhole && point.demand.value == std::floor(point.demand.value);
        }
    }
    data.x = {withUnit(tr("Demand"), unit_), 0, greatest > 0 ? 1.08 * greatest : 1,
              isWhole && greatest > 1 ? 1.0 : 0.0};
    data.readOut = [this](QPointF value) { return readOut(value.x()); };
    if (curves_.empty()) {
        setData({});
        return;
    }
    if (mode_ == Mode::Reliability) plotReliability(data);
    if (mode_ == Mode::Nines) plotNines(data);
    if (mode_ == Mode::Distribution) plotDistribution(data);
    if (target_ && *target_ < 1 && mode_ != Mode::Distribution) {
        const double height = mode_ == Mode::Nines ? std::log10(1 - *target_) : *target_;
        if (height > data.y.low)
            data.series.push_back(
                {PlotSeries::Style::Marker, tr("Target"), 1, {{data.x.low, height}, {data.x.high, height}}});
    }
    if (demand_ && !demand_->isUnlimited()) {
        data.series.push_back({PlotSeries::Style::Marker,
                               tr("Demand of %1").arg(capacityText(*demand_, unit_)),
                               0,
                               {{demand_->value, data.y.low}, {demand_->value, data.y.high}}});
    }
    setData(std::move(data));
}

void CurveChart::addSteps(PlotData& data, int index,
                          const std::function<double(Probability)>& heightOf) const {
    const Curve& curve = curves_[index].curve;
    const int colour = curves_[index].colour;
    PlotSeries line{PlotSeries::Style::Line,
                    curves_.size() > 1 || colour > 0 ? curves_[index].name : QString(), colour};
    PlotSeries dots{PlotSeries::Style::Dots, {}, colour};
    PlotSeries band{PlotSeries::Style::Band, curves_.size() == 1 ? kindText(curve.kind) : QString(), colour};
    double left = 0;
    const auto addStep = [&](double right, const Figures& figures) {
        const auto extend = [&](QList<QPointF>& points, Probability failure) {
            points << QPointF(left, heightOf(failure)) << QPointF(right, heightOf(failure));
        };
        extend(line.points, figures.unreliability);
        extend(band.points, figures.unreliabilityLow);
        extend(band.lower, figures.unreliabilityHigh);
        left = right;
    };
    for (const CurvePoint& point : curve.points) {
        addStep(std::min(point.demand.value, data.x.high), point.figures);
        // A dot marks the end that belongs to the step.
        if (left < data.x.high) dots.points << line.points.back();
    }
    if (left < data.x.high) addStep(data.x.high, Figures::exact(0, 1));
    if (curve.kind != Kind::Exact) data.series.push_back(band);
    data.series.push_back(line);
    if (dots.points.size() <= 40) data.series.push_back(dots);
}

void CurveChart::plotReliability(PlotData& data) const {
    data.y = {tr("Reliability"), -0.02, 1.04};
    for (int i = 0; i < std::ssize(curves_); ++i)
        addSteps(data, i, [](Probability failure) { return 1 - failure; });
}

void CurveChart::plotNines(PlotData& data) const {
    double least = target_ && *target_ < 1 ? std::min(0.1, 1 - *target_) : 0.1;
    bool reachesZero = false;
    for (const NamedCurve& named : curves_) {
        for (const CurvePoint& point : named.curve.points) {
            for (const double failure : {point.figures.unreliability, point.figures.unreliabilityLow,
                                         point.figures.unreliabilityHigh}) {
                if (failure > 0) least = std::min(least, failure);
                reachesZero = reachesZero || failure <= 0;
            }
        }
    }
    // Qt's logarithmic axis cannot take 0. Here 0 gets a tick of its own, on a multiple of every likely step.
    const double own = demand_ ? curves_.front().curve.at(*demand_).unreliability : 0;
    const double floor = lowestShown(least, own);
    const bool isCut = least < floor;
    const double decades = std::ceil(-std::log10(std::max(least, floor)) - 1e-9);
    const double step = decades <= 8 ? 1 : (decades <= 16 ? 2 : 5);
    const double foot = -step * (std::ceil(decades / step) + (reachesZero && !isCut ? 1 : 0));
    const auto label = [=](double exponent) -> QString {
        if (isCut && exponent <= foot) return "≤ 1e" + QString::number(foot);
        if (reachesZero && exponent <= foot) return numberText(0);
        return exponent > -4 ? numberText(std::pow(10.0, exponent), 3) : "1e" + QString::number(exponent);
    };
    data.y = {tr("Unreliability (0.001 is three nines)"), 1.03 * foot, -0.03 * foot, step, label};
    for (int i = 0; i < std::ssize(curves_); ++i) {
        addSteps(data, i, [&](Probability failure) {
            return failure > 0 ? std::max(foot, std::log10(failure)) : foot;
        });
    }
}

void CurveChart::plotDistribution(PlotData& data) const {
    const std::vector<State> states = flowDistribution(curves_.front().curve);
    double width = data.x.high / 8;
    for (std::size_t i = 1; i < states.size(); ++i) {
        width = std::min(width, 0.7 * (states[i].capacity.value - states[i - 1].capacity.value));
    }
    const double half = std::max(width, data.x.high / 200) / 2;
    const Kind kind = curves_.front().curve.kind;
    PlotSeries bars{PlotSeries::Style::Bars, kind == Kind::Exact ? QString() : tr("Approximate")};
    double tallest = 0;
    for (const State& state : states) {
        const double x = std::min(state.capacity.value, data.x.high);
        bars.points << QPointF(x - half, 0) << QPointF(x - half, state.probability)
                    << QPointF(x + half, state.probability) << QPointF(x + half, 0);
        tallest = std::max(tallest, state.probability);
    }
    bars.lower = {bars.points.front(), bars.points.back()};
    data.series.push_back(bars);
    data.x.title = withUnit(tr("Greatest flow"), unit_);
    data.x.low = -2 * half;
    data.y = {tr("Probability"), 0, 1.06 * tallest};
    data.readOut = [states, unit = unit_](QPointF value) {
        const State nearest = std::ranges::min(
            states, {}, [&](const State& state) { return std::abs(state.capacity.value - value.x()); });
        return tr("A flow of %1 has probability %2")
            .arg(capacityText(nearest.capacity, unit), numberText(nearest.probability, 10));
    };
}

QString CurveChart::readOut(double demand) const {
    // The nearest end of a step at or beyond the pointer has the figures of the whole step.
    std::optional<Capacity> level;
    for (const NamedCurve& named : curves_) {
        const auto next =
            std::ranges::lower_bound(named.curve.points, Capacity{demand}, {}, &CurvePoint::demand);
        if (next != named.curve.points.end() && (!level || next->demand < *level)) level = next->demand;
    }
    if (!level) return tr("More than the network can ever carry");
    QStringList lines{
        tr("Demand of %1").arg(capacityText(level->value < 1e300 ? *level : Capacity::unlimited(), unit_))};
    for (const NamedCurve& named : curves_) {
        const Figures figures = named.curve.at(*level);
        if (curves_.size() > 1) {
            lines << named.name + ": " + markedReliability(figures);
            continue;
        }
        lines << tr("Reliability %1").arg(markedReliability(figures))
              << tr("Unreliability %1").arg(unreliabilityText(figures))
              << PlainWords::time(Amount::unreliabilityOf(figures));
    }
    return lines.join(u'\n');
}

}  // namespace flowrel
