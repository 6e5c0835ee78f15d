#include "app/common/verdict.h"

#include "app/common/number_text.h"
#include "app/common/plain_words.h"
#include "app/common/text.h"
#include "app/common/wording.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"

namespace flowrel {

QString Verdict::shortfall(const Figures& figures) {
    constexpr double tooShortToTime = 1e-10;
    if (figures.unreliabilityHigh <= 0) return tr("it is never short");
    if (figures.unreliabilityHigh < tooShortToTime)
        return tr("its chance of being short is %1")
            .arg(PlainWords::chance(Amount::unreliabilityOf(figures)));
    return figures.unreliabilityHigh > 1.1 * figures.unreliabilityLow
               ? tr("up to %1 short").arg(PlainWords::time(Amount::exact(figures.unreliabilityHigh)))
               : tr("about %1 short").arg(PlainWords::time(Amount::exact(figures.unreliability)));
}

QString Verdict::of(const Network& network, const Figures& figures) {
    const QString share = PlainWords::reliability(figures);
    const QString rest = shortfall(figures);
    const std::optional<Capacity> demand = totalDemand(network);
    if (!network.commodities.empty())
        return tr("Carries all its commodities %1 of the time: %2.").arg(share, rest);
    if (!network.traffic.empty()) return tr("Carries all its traffic %1 of the time: %2.").arg(share, rest);
    if (!network.scenarios.empty())
        return tr("Meets the demands of its scenarios %1 of the time: %2.").arg(share, rest);
    if (!demand) return tr("Works %1 of the time: %2.").arg(share, rest);
    // A bare number would run into the percentage.
    return (network.unit.empty() ? tr("Meets a demand of %1 for %2 of the time: %3.")
                                 : tr("Meets %1 %2 of the time: %3."))
        .arg(PlainWords::amount(*demand, network.unit), share, rest);
}

QString Verdict::ofFlow(const Network& network, const Curve& curve) {
    const QString flow = std::isinf(curve.expectedFlow)
                             ? capacityText(Capacity::unlimited())
                             : numberText(curve.expectedFlow) + u' ' + toQt(network.unit);
    return tr("The flow that the network can carry is %1 on average.")
        .arg((curve.kind == Kind::Exact ? "" : "≈\u00a0") + flow.trimmed());
}

std::optional<bool> Verdict::meets(Probability target, const Figures& figures) {
    if (figures.unreliabilityHigh <= allowedRisk(target)) return true;
    if (figures.unreliabilityLow > allowedRisk(target)) return false;
    return {};
}

QString Verdict::onTarget(Probability target, const Figures& figures) {
    const std::optional<bool> isMet = meets(target, figures);
    return (!isMet ? tr("Target %1: too close to tell.")
                   : (*isMet ? tr("Target %1: met.") : tr("Target %1: missed.")))
        .arg(PlainWords::percent(target, 14))
        .replace(u' ', u'\u00a0');
}

QString Verdict::onFrequency(const Network& network, const studies::StudyResult& result) {
    return result.gist.empty() ? QString()
                               : u' ' + Wording(View::Window, network, result.kind).text(result.gist.front());
}

QString Verdict::onRounding(const Network& network, Capacity step) {
    return tr("All figures are for capacities rounded down, and demands rounded up, to multiples of %1.")
        .arg(capacityText(step, network.unit));
}

}  // namespace flowrel
