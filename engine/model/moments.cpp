#include "engine/model/moments.h"

namespace flowrel {

Amount meanOf(const Moments& moments, double samples, double most) {
    constexpr double z = normalQuantile;
    if (samples < 1) return {most / 2, 0, most};
    if (moments.squares == 0) return {0, 0, most * std::min(1.0, 3 / samples)};
    const double mean = moments.sum / samples;
    const double spread = std::max(0.0, moments.squares / samples - mean * mean);
    // Samples that all agree may only have missed the other outcome.
    if (spread <= 1e-12 * mean * mean) {
        const double unseen = std::min(1.0, 3 / samples);
        return {mean, mean * (1 - unseen), mean + std::max(0.0, most - mean) * unseen};
    }
    const double variance = spread / (samples - 1);
    const double error = std::sqrt(variance);
    if (mean < error / 2) return {std::max(0.0, mean), 0, std::max(0.0, mean) + 2 * z * error};
    const auto quantile = [](double shape, double deviate) {
        return shape * std::pow(std::max(0.0, 1 - 1 / (9 * shape) + deviate / (3 * std::sqrt(shape))), 3);
    };
    const double shape = mean * mean / variance;
    return {mean, quantile(shape, -z) * mean / shape, quantile(shape + 1, z) * mean / shape};
}

Amount shareOf(double some, double samples) {
    const double share = some / samples;
    const double shrink = normalQuantile * normalQuantile / samples;
    const double centre = (share + shrink / 2) / (1 + shrink);
    const double reach =
        std::sqrt(shrink * share * ((samples - some) / samples) + shrink * shrink / 4) / (1 + shrink);
    return {share, std::clamp(centre - reach, 0.0, share), std::clamp(centre + reach, share, 1.0)};
}

}  // namespace flowrel
