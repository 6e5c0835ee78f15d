#pragma once

#include <cstdint>

namespace flowrel {

/// Mixes the bits of a number: the output function of SplitMix64 (Steele, Lea and Flood).
constexpr std::uint64_t scramble(std::uint64_t x) {
    x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
    x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
    return x ^ (x >> 31);
}

/// SplitMix64. Unlike the standard engines it costs nothing to seed, so each block of samples can have a
/// stream of its own, and it is the same on every platform.
class Random {
public:
    Random(std::uint64_t seed, std::uint64_t stream) : state_(scramble(scramble(seed + golden) ^ stream)) {}

    std::uint64_t bits() { return scramble(state_ += golden); }
    /// In [0, 1).
    double uniform() { return static_cast<double>(bits() >> 11) * 0x1p-53; }

private:
    static constexpr std::uint64_t golden = 0x9E3779B97F4A7C15;

    std::uint64_t state_;
};

}  // namespace flowrel
