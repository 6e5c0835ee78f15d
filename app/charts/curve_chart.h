#pragma once

#include <optional>

#include "app/charts/plot.h"
#include "flowrel/analysis.h"

namespace flowrel {

struct NamedCurve {
    QString name;
    Curve curve;
    int colour = 0;
};

/// Pr(flow = d) at 0 and at each point of the curve.
std::vector<State> flowDistribution(const Curve& curve);

/// Whether all its steps are so near 1 that only the Nines tell them apart.
bool needsNines(const Curve& curve);

/// Reliability curves as true steps, with a band about each that is not exact.
class CurveChart : public Plot {
    Q_OBJECT

public:
    enum class Mode {
        Reliability,
        Nines,         ///< The unreliability, logarithmic, with 0 at the foot of the axis.
        Distribution,  ///< Of the flow, for the first curve.
    };

    explicit CurveChart(QWidget* parent = nullptr);

    void setCurves(std::vector<NamedCurve> curves, std::optional<Capacity> demand, std::string unit,
                   std::optional<Probability> target = {});
    void setMode(Mode mode);

private:
    void replot();
    void addSteps(PlotData& data, int index, const std::function<double(Probability)>& heightOf) const;
    void plotReliability(PlotData& data) const;
    void plotNines(PlotData& data) const;
    void plotDistribution(PlotData& data) const;
    [[nodiscard]] QString readOut(double demand) const;

    std::vector<NamedCurve> curves_;
    std::optional<Capacity> demand_;
    std::optional<Probability> target_;
    std::string unit_;
    Mode mode_ = Mode::Reliability;
};

}  // namespace flowrel
