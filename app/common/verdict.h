// The answer in a sentence, for the window and the report.
#pragma once

#include <QCoreApplication>

#include "engine/studies/result.h"
#include "flowrel/analysis.h"

namespace flowrel {

class Verdict {
    Q_DECLARE_TR_FUNCTIONS(flowrel::Verdict)

public:
    /// "Meets 2,850 MW 91.5% of the time: about 741 hours a year short."
    static QString of(const Network& network, const Figures& figures);
    /// For a lone sink with no demand.
    static QString ofFlow(const Network& network, const Curve& curve);
    /// None where the figures' range holds the target.
    static std::optional<bool> meets(Probability target, const Figures& figures);
    /// "Target 99%: missed."
    static QString onTarget(Probability target, const Figures& figures);
    /// From the study `frequency`: " About 3 times a year, for 5 hours." Empty if it never fails, or that is
    /// too unsure.
    static QString onFrequency(const Network& network, const studies::StudyResult& result);
    /// What a step does to the figures.
    static QString onRounding(const Network& network, Capacity step);

private:
    static QString shortfall(const Figures& figures);
};

}  // namespace flowrel
