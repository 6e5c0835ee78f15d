// Probabilities and amounts as people say them. number_text.h has them with all their digits.
#pragma once

#include <QCoreApplication>

#include "engine/model/amount.h"

namespace flowrel {

/// Whether no one figure can stand for it.
inline bool isWide(const Amount& amount) {
    return amount.low < amount.high && amount.high > 1.5 * amount.low;
}

/// What a ranking goes by: of a wide range its low end, so that what is unknown does not pass for the worst.
inline double knownPartOf(const Amount& amount) {
    return isWide(amount) ? amount.low : amount.value;
}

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
    /// `count` gives the number, in the unit that suits this share.
    static QString timeIn(double shareOfTime, const std::function<QString(double perYear)>& count);
    /// Marks a figure that is not exact, and gives the ends of a wide range.
    static QString ranged(const Amount& amount, QString (*words)(double));
};

}  // namespace flowrel
