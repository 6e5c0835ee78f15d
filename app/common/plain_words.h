// Probabilities and amounts as people say them. number_text.h has them with all their digits.
#pragma once

#include <QCoreApplication>

#include "engine/model/amount.h"

namespace flowrel {

class PlainWords {
    Q_DECLARE_TR_FUNCTIONS(flowrel::PlainWords)

public:
    /// "2,850 MW".
    static QString amount(Capacity capacity, const std::string& unit);
    /// "8.46%".
    static QString percent(double share, int digits = 3);
    /// "99.984%": rounded down, with the decimals that tell it from 100%.
    static QString reliability(const Figures& figures);
    /// "8.46%", or "1 in 990 million".
    static QString chance(const Amount& probability);
    /// "741 hours a year".
    static QString time(const Amount& shareOfTime);

private:
    static QString oneChance(double probability);
    static QString oneTime(double shareOfTime);
    /// Marks a figure that is not exact, and gives the ends of a wide range.
    static QString ranged(const Amount& amount, QString (*words)(double));
};

}  // namespace flowrel
