#include "engine/analysis/curve_means.h"

namespace flowrel::analysis {

Amount meanFlow(const Curve& curve) {
    Amount total;
    double previous = 0;
    for (const auto& [demand, figures] : curve.points) {
        total += Amount{figures.reliability, 1 - figures.unreliabilityHigh, 1 - figures.unreliabilityLow} *
                 (demand.value - previous);
        previous = demand.value;
    }
    return curve.kind == Kind::Exact ? Amount::exact(curve.expectedFlow) : total;
}

Amount meanShortfall(const Curve& curve, Capacity demand) {
    Amount total;
    double previous = 0;
    for (const CurvePoint& point : curve.points) {
        if (previous >= demand.value) break;
        const double next = std::min(point.demand.value, demand.value);
        total += Amount::unreliabilityOf(point.figures) * (next - previous);
        previous = next;
    }
    return total += Amount::exact(demand.value - previous);
}

}  // namespace flowrel::analysis
