#pragma once

#include "flowrel/analysis.h"
#include "tests/support/testing.h"

namespace flowrel::test {

inline bool sameFigures(const Figures& got, const Figures& wanted, double tolerance = 1e-11) {
    return agree(got.unreliability, wanted.unreliability, tolerance) &&
           agree(got.reliability, wanted.reliability, tolerance);
}

inline bool sameCurve(const Curve& got, const Curve& wanted, double tolerance = 1e-11) {
    for (const Curve* curve : {&got, &wanted}) {
        for (const CurvePoint& point : curve->points) {
            if (!sameFigures(got.at(point.demand), wanted.at(point.demand), tolerance)) return false;
        }
    }
    return true;
}

inline bool encloses(const Figures& interval, Probability unreliability) {
    return interval.unreliabilityLow <= unreliability * (1 + 1e-12) &&
           unreliability <= interval.unreliabilityHigh * (1 + 1e-12);
}

}  // namespace flowrel::test

#define FLOWREL_VERIFY_SEED(condition, seed) QVERIFY2(condition, qPrintable(QString("seed %1").arg(seed)))
