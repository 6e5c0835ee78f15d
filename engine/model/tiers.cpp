#include "engine/model/tiers.h"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <map>
#include <numeric>

namespace flowrel {
namespace {

using Big =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

Big timesTenTo(const Big& number, int power) {
    return power > 0 ? number * pow(Big(10), power) : number;
}

/// The divisor is positive.
Big quotient(const Big& dividend, const Big& divisor, bool roundUp) {
    const Big rest = dividend % divisor;
    return dividend / divisor + (rest > 0 && roundUp ? 1 : 0) - (rest < 0 && !roundUp ? 1 : 0);
}

Big nearestQuotient(const Big& dividend, const Big& divisor) {
    return quotient(2 * dividend + divisor, 2 * divisor, false);
}

struct Fraction {
    Decimal numerator;
    std::int64_t denominator = 1;
};

/// The simple fraction that a long decimal was most likely rounded from, or else the decimal itself. A wrong
/// guess costs room, but never exactness.
Fraction fractionBehind(double value) {
    const Decimal written = shortestDecimal(value);
    for (std::int64_t denominator = 1; denominator < 1000 && written.digits >= 1'000'000'000'000;
         denominator += 2) {
        const double product = value * static_cast<double>(denominator);
        if (product > 1e290 || product < 1e-290) break;
        const int exponent = static_cast<int>(std::floor(std::log10(product))) - 8;
        const double digits = product / std::pow(10.0, exponent);
        if (std::abs(digits - std::round(digits)) < 1e-14 * digits)
            return {{std::llround(digits), exponent}, denominator};
    }
    return {written};
}

struct Term {
    Big value;
    Big ideal;  ///< The fraction behind it.
    Big count;
};

/// The greatest common step of the largest terms, where the others together are less than half of it.
std::optional<Big> unitOfLargest(const std::vector<Term>& falling) {
    Big rest = 0;
    for (const Term& term : falling) rest += abs(term.value) * term.count;
    Big unit = 0;
    for (const Term& term : falling) {
        unit = gcd(unit, abs(term.value));
        rest -= abs(term.value) * term.count;
        if (rest > 0 && 2 * rest < unit) return unit;
    }
    return std::nullopt;
}

/// The greatest common step of the fractions, where all the roundings together are less than half of it.
std::optional<Big> unitOfFractions(const std::vector<Term>& terms) {
    Big unit = 0;
    Big noise = 0;
    for (const Term& term : terms) {
        unit = gcd(unit, abs(term.ideal));
        noise += abs(term.value - term.ideal) * term.count;
    }
    return noise > 0 && 2 * noise < unit ? std::optional(unit) : std::nullopt;
}

class BigTiers final : public Tiers {
public:
    /// Returns the most that the levels can add up to.
    Big build(const std::map<double, Big>& counts) {
        constexpr int mostPlainDecimals = 100;
        std::vector<Fraction> fractions;
        int plainDecimals = 0;
        for (const auto& [value, count] : counts) {
            exponent_ = std::min(exponent_, shortestDecimal(value).exponent);
            const bool isHopeless = plainDecimals > mostPlainDecimals || denominator_ > 1'000'000'000'000;
            const Fraction& fraction =
                fractions.emplace_back(isHopeless ? Fraction{shortestDecimal(value)} : fractionBehind(value));
            plainDecimals += fraction.numerator.digits >= 1'000'000'000'000 ? 1 : 0;
            denominator_ = std::lcm(denominator_, fraction.denominator);
        }
        std::vector<Term> terms;
        for (const auto& [value, count] : counts) {
            const Fraction& fraction = fractions[terms.size()];
            terms.push_back(
                {counted(shortestDecimal(value)), counted(fraction.numerator) / fraction.denominator, count});
        }
        return stack(std::move(terms));
    }

    [[nodiscard]] Level level(Capacity capacity, bool roundUp) const override {
        const Decimal decimal = shortestDecimal(capacity.value);
        const Big finer = timesTenTo(1, exponent_ - decimal.exponent);
        Big rest = quotient(capacity.value < 0 ? -counted(decimal) : counted(decimal), finer, roundUp);
        std::vector<Big> digits(tiers_.size());
        for (std::size_t t = tiers_.size(); t-- > 0;) {
            digits[t] =
                t > 0 ? nearestQuotient(rest, tiers_[t].unit) : quotient(rest, tiers_[t].unit, roundUp);
            rest -= digits[t] * tiers_[t].unit;
        }
        Big total = 0;
        for (std::size_t t = 0; t < tiers_.size(); ++t) {
            // No sum has so great a remainder, so a still greater one need not differ from it.
            const Big most = t + 1 < tiers_.size() ? tiers_[t + 1].weight / 2 : Big(largestLevel);
            total = std::clamp<Big>(total + digits[t] * tiers_[t].weight, -most, most);
        }
        return static_cast<Level>(total);
    }

    [[nodiscard]] double value(Level level) const override {
        constexpr int extraDigits = 40;
        Big rest = level;
        Big total = 0;
        for (std::size_t t = tiers_.size(); t-- > 0;) {
            const Tier& tier = tiers_[t];
            const Big digit = nearestQuotient(rest, tier.weight);
            rest -= digit * tier.weight;
            total += digit * tier.unit;
        }
        return fromDecimal((timesTenTo(total, extraDigits) / denominator_).str(), exponent_ - extraDigits);
    }

private:
    struct Tier {
        Big unit;
        Big weight;  ///< The unit in levels.
    };

    [[nodiscard]] Big counted(const Decimal& decimal) const {
        return timesTenTo(Big(decimal.digits) * denominator_, decimal.exponent - exponent_);
    }

    Big stack(std::vector<Term> terms) {
        std::erase_if(terms, [](const Term& term) { return term.value == 0; });
        std::ranges::sort(terms, [](const Term& a, const Term& b) { return abs(a.value) > abs(b.value); });
        const std::optional<Big> ofLargest = unitOfLargest(terms);
        std::optional<Big> unit = ofLargest ? ofLargest : unitOfFractions(terms);
        const bool isLast = !unit;
        if (isLast)
            unit = std::accumulate(terms.begin(), terms.end(), Big(0), [](const Big& step, const Term& term) {
                return gcd(step, abs(term.value));
            });
        Big multiples = 0;
        for (Term& term : terms) {
            const Big digit = nearestQuotient(term.value, *unit);
            multiples += abs(digit) * term.count;
            term.value -= digit * *unit;
            if (!ofLargest) term.ideal = term.value;
        }
        const Big below = isLast ? Big(0) : stack(std::move(terms));
        tiers_.push_back({*unit, isLast ? Big(1) : 2 * below + 3});
        return multiples * tiers_.back().weight + below;
    }

    int exponent_ = INT_MAX;  ///< Amounts are counted in 10^exponent_ / denominator_.
    std::int64_t denominator_ = 1;
    std::vector<Tier> tiers_;  ///< The finest first.
};

}  // namespace

std::shared_ptr<const Tiers> Tiers::of(std::span<const Capacity> values, double repeats) {
    std::map<double, Big> counts;
    for (const Capacity value : values) {
        if (value.value > 0 && std::isfinite(value.value)) counts[value.value] += Big(repeats);
    }
    auto tiers = std::make_shared<BigTiers>();
    return !counts.empty() && tiers->build(counts) < largestLevel ? tiers : nullptr;
}

Capacity multipleOf(Capacity step, Capacity amount, bool roundUp) {
    const Decimal unit = shortestDecimal(step.value);
    const Decimal whole = shortestDecimal(amount.value);
    const Big count = quotient(timesTenTo(whole.digits, whole.exponent - unit.exponent),
                               timesTenTo(unit.digits, unit.exponent - whole.exponent), roundUp);
    return {count == 0 ? 0 : fromDecimal((count * unit.digits).str(), unit.exponent)};
}

}  // namespace flowrel
