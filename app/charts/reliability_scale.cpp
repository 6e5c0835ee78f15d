#include "app/charts/reliability_scale.h"

#include <QCoreApplication>
#include <algorithm>
#include <cmath>

#include "app/common/number_text.h"

namespace flowrel {

Probability lowestShown(Probability least, Probability own) {
    if (least >= 1e-16) return least;
    // Every likely step between ticks divides these.
    return own > 0 && own < 1e-9 ? (own < 1e-19 ? 1e-30 : 1e-20) : 1e-10;
}

ReliabilityScale::ReliabilityScale(const std::vector<Figures>& figures) {
    double least = 1;
    double most = 0;
    bool reachesOne = false;
    for (const Figures& one : figures) {
        for (const Probability failure : {one.unreliability, one.unreliabilityLow, one.unreliabilityHigh}) {
            if (failure > 0) least = std::min(least, failure);
            most = std::max(most, failure);
            reachesOne = reachesOne || failure <= 0;
        }
    }
    axis_.title = QCoreApplication::translate("flowrel::ReliabilityScale", "Reliability");
    if (most <= 0 || (most < 100 * least && most > 1e-6)) {
        const double best = reachesOne ? 0 : least;
        const double margin = most > 0 ? std::max(0.08 * (most - best), 1e-3 * most) : 0.1;
        axis_.low = 1 - most - margin;
        axis_.high = 1 - best + margin;
        return;
    }
    const bool isCut = least < lowestShown(least, most);
    const double nines = std::ceil(-std::log10(std::max(least, lowestShown(least, most))) - 1e-9);
    const double foot = std::min(nines - 1, std::floor(-std::log10(most)));
    const double step = nines - foot < 6 ? 1 : (nines - foot < 12 ? 2 : 5);
    top_ = step * (std::ceil(nines / step) + 1);
    const double head = head_ = reachesOne || isCut ? top_ : nines;
    axis_.low = foot - 0.04 * (head - foot);
    axis_.high = head + 0.04 * (head - foot);
    axis_.leastStep = step;
    axis_.label = [top = top_, nines, isCut](double height) -> QString {
        if (height >= top) return (isCut ? "≈ " : "") + numberText(1);
        return nines > 7 && height > 2 ? "1 − 1e-" + QString::number(height)
                                       : numberText(1 - std::pow(10.0, -height), 12);
    };
}

double ReliabilityScale::heightOf(Probability unreliability) const {
    if (top_ == 0) return 1 - unreliability;
    return unreliability > 0 ? std::min(head_, -std::log10(unreliability)) : top_;
}

}  // namespace flowrel
