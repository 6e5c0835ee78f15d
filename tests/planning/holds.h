#pragma once

#include "engine/model/amount.h"
#include "tests/support/testing.h"

namespace flowrel::test {

inline bool holds(const Amount& amount, double truth, double tolerance = 1e-9) {
    const double slack = tolerance * std::abs(truth) + 1e-12;
    return amount.low - slack <= truth && truth <= amount.high + slack;
}

/// Counts how many 95% intervals hold the truth. None may be off by three of its widths.
struct Coverage {
    void add(const Amount& amount, double truth) {
        ++count;
        held += holds(amount, truth) ? 1 : 0;
        const double width = amount.high - amount.low;
        wild += holds({amount.value, amount.low - 3 * width, amount.high + 3 * width}, truth) ? 0 : 1;
    }
    [[nodiscard]] bool isSound() const { return count > 0 && held >= 0.9 * count && wild == 0; }
    [[nodiscard]] QByteArray text() const {
        return QString("%1 of %2 hold, %3 far off").arg(held).arg(count).arg(wild).toUtf8();
    }

    int count = 0;
    int held = 0;
    int wild = 0;
};

}  // namespace flowrel::test

#define FLOWREL_HOLDS(amount, truth, seed)                                                        \
    QVERIFY2(flowrel::test::holds(amount, truth), qPrintable(QString("seed %1: %2 to %3, not %4") \
                                                                 .arg(seed)                       \
                                                                 .arg((amount).low, 0, 'g', 14)   \
                                                                 .arg((amount).high, 0, 'g', 14)  \
                                                                 .arg(truth, 0, 'g', 14)))
