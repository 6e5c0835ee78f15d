#include "engine/model/scale.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "flowrel/message.h"

namespace flowrel {
namespace {

__extension__ using Wide = __int128;

/// Leaves room to add a level up a few times over.
constexpr Level largestLevel = Level{1} << 59;

struct Decimal {
    std::int64_t digits = 0;
    int exponent = 0;
};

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

/// digits * 10^places, or a number past every level if that is too great.
Wide shifted(Wide digits, int places) {
    for (; places > 0 && digits < Wide{1} << 122; --places) digits *= 10;
    return digits;
}

double parsed(const std::string& text) {
    double value = 0;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

}  // namespace

Scale::Scale(std::span<const Capacity> values) {
    std::vector<Decimal> decimals;
    for (const Capacity value : values) {
        if (value.value != 0 && std::isfinite(value.value)) decimals.push_back(shortestDecimal(value.value));
    }
    if (decimals.empty()) return;
    const Decimal finest = std::ranges::min(decimals, {}, &Decimal::exponent);
    exponent_ = finest.exponent;
    Wide divisor = finest.digits;
    for (const Decimal& decimal : decimals) {
        for (Wide rest = shifted(decimal.digits, decimal.exponent - exponent_) % divisor; rest != 0;) {
            const Wide previous = std::exchange(divisor, rest);
            rest = previous % divisor;
        }
    }
    digits_ = static_cast<std::int64_t>(divisor);

    Wide total = 0;
    for (const Decimal& decimal : decimals) {
        total += shifted(decimal.digits, decimal.exponent - exponent_) / divisor;
        if (total >= largestLevel) {
            throw TooFine(
                Text::tr("The capacities need steps of %1, which is too fine beside the largest of "
                         "them to count exactly. Give a coarser step (--step).",
                         capacity(1)));
        }
    }
}

Level Scale::divide(Capacity capacity, bool roundUp) const {
    if (!std::isfinite(capacity.value)) return largestLevel;
    const Decimal decimal = shortestDecimal(capacity.value);
    const Wide dividend = shifted(decimal.digits, decimal.exponent - exponent_);
    const Wide divisor = shifted(digits_, exponent_ - decimal.exponent);
    const bool negative = capacity.value < 0;
    const Wide size = dividend / divisor + (roundUp != negative && dividend % divisor != 0 ? 1 : 0);
    return static_cast<Level>(std::min<Wide>(size, largestLevel)) * (negative ? -1 : 1);
}

Level Scale::floor(Capacity capacity) const {
    return divide(capacity, false);
}

Level Scale::ceil(Capacity capacity) const {
    return divide(capacity, true);
}

Capacity Scale::capacity(Level level) const {
    Wide digits = Wide{level} * digits_;
    int exponent = exponent_;
    for (; digits > INT64_MAX; digits /= 10) ++exponent;
    return {parsed(std::to_string(static_cast<std::int64_t>(digits)) + 'e' + std::to_string(exponent))};
}

double withoutBinaryNoise(double value) {
    std::array<char, 32> buffer{};
    const auto written = std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::general, 15);
    return parsed({buffer.data(), written.ptr});
}

}  // namespace flowrel
