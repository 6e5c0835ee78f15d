// Doubles as the decimals that people wrote.
#pragma once

#include <cstdint>
#include <string>

namespace flowrel {

/// digits × 10^exponent
struct Decimal {
    std::int64_t digits = 0;
    int exponent = 0;
};

/// The shortest that gives the double back, without its sign.
Decimal shortestDecimal(double value);
/// The nearest double to digits × 10^exponent.
double fromDecimal(const std::string& digits, int exponent);

/// The nearest double to the value written with 15 digits: 0.1 * 3 gives 0.3.
double withoutBinaryNoise(double value);

}  // namespace flowrel
