#include "engine/model/decimal.h"

#include <array>
#include <charconv>
#include <cmath>
#include <limits>

namespace flowrel {

Decimal shortestDecimal(double value) {
    std::array<char, 32> buffer{};
    const char* end =
        std::to_chars(buffer.begin(), buffer.end(), std::abs(value), std::chars_format::scientific).ptr;
    Decimal decimal{0, 1};
    const char* at = buffer.data();
    for (; *at != 'e'; ++at) {
        if (*at == '.') continue;
        decimal.digits = decimal.digits * 10 + (*at - '0');
        --decimal.exponent;
    }
    int power = 0;
    std::from_chars(at + (at[1] == '+' ? 2 : 1), end, power);
    decimal.exponent += power;
    return decimal;
}

double fromDecimal(const std::string& digits, int exponent) {
    const std::string text = digits + 'e' + std::to_string(exponent);
    // What is out of range leaves the value as it is.
    double value = exponent + std::ssize(digits) > 0 ? std::numeric_limits<double>::max() : 0;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

double withoutBinaryNoise(double value) {
    std::array<char, 32> buffer{};
    const auto written = std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::general, 15);
    std::from_chars(buffer.data(), written.ptr, value);
    return value;
}

}  // namespace flowrel
