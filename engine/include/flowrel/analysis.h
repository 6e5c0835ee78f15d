// The engine's front door. Calls may run at the same time on different threads. They throw InputError,
// BudgetExceeded or Cancelled.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <stop_token>
#include <string_view>
#include <vector>

#include "flowrel/message.h"
#include "flowrel/network.h"

namespace flowrel {

enum class Method {
    Auto,
    Sweep,
    Bounds,
    MonteCarlo,
    Enumeration,
    Decomposition,
    AvenPaths,
    AvenCuts,
    RsdpPaths,
    RsdpCuts,
    InclusionExclusion,
    DisjointSubsets,
    ProvanBall,
    Obdd,
    Mdd,
    // These only name the results of studies over time, and are not among allMethods().
    Convolution,
    Simulation,
};

std::span<const Method> allMethods();
std::string_view methodName(Method method);  ///< As the command line has it: "monte-carlo".
std::optional<Method> methodNamed(std::string_view name);
Message methodSummary(Method method);

std::string_view kindName(Kind kind);  ///< "exact", "bounds" or "estimate".

/// What one method did for an answer that has several parts, such as the cases of shared risks.
struct MethodShare {
    Method method = Method::Auto;
    std::uint64_t parts = 0;
    std::uint64_t size = 0;
    Message sizeUnit;
    bool sizeIsPeak = false;
};

/// How an answer came about.
struct Provenance {
    Method method = Method::Auto;  ///< The one that gave the answer, or its least certain part. Never Auto.
    Kind kind = Kind::Exact;
    double seconds = 0;
    std::uint64_t size = 0;  ///< How much that method handled in all its parts, counted in `sizeUnit`.
    Message sizeUnit;
    std::vector<Message> warnings;
    bool sizeIsPeak = false;          ///< The size is the most that was held at once, and not a total.
    std::vector<MethodShare> shares;  ///< Every method that had a part. May be empty if there is one part.
};

struct Solution : Provenance {
    Figures figures;
};

/// R(d) = Pr(flow >= d).
struct Curve : Provenance {
    /// Ascending and above 0. Between points R is that of the next one up; past the last it is 0.
    std::vector<CurvePoint> points;
    double expectedFlow = 0;

    [[nodiscard]] Figures at(Capacity demand) const;
};

/// Keeps a sweep's transitions between calls, so that a network which differs from the last one only in
/// its probabilities needs no new sweep. It may be shared between threads.
class SweepCache;
std::shared_ptr<SweepCache> makeSweepCache();

struct Options {
    Method method = Method::Auto;
    unsigned threads = 0;                    ///< 0: all cores.
    std::optional<double> timeLimit;         ///< Seconds. None: 60 for Auto, Bounds and MonteCarlo.
    std::optional<std::size_t> memoryLimit;  ///< Bytes. None: half of what is free.
    std::uint64_t seed = 1;
    std::optional<std::uint64_t> samples;  ///< Draw just this many, for a result that repeats exactly.
    std::optional<Capacity> step;          ///< Round capacities down and demands up to its multiples.
    std::shared_ptr<SweepCache> cache;

    /// Auto, Bounds and MonteCarlo then return their best answer so far. With none, and in the other
    /// methods, Cancelled is thrown.
    std::stop_token stop;
    /// Called on the calling thread, at most 20 times a second, with a fraction from 0 to 1.
    std::function<void(double)> onProgress;
    /// Called on the calling thread each time that curve() or solve() has a better answer to go on with.
    std::function<void(const Curve&)> onCurve;
    std::function<void(const Solution&)> onSolution;

    /// Bounds and sampling end once Low and High differ by at most this share of High. None, and no time
    /// limit either: Auto ends at 9 digits, or at 0.01 once it has taken 3 s.
    std::optional<double> precision;
};

/// The probability that all demands can be met at once, over the scenarios and shared risks.
Solution solve(const Network& network, const Options& options = {});

/// The whole curve, at the sinks' own demands. Refuses commodities and vector systems.
Curve curve(const Network& network, const Options& options = {});

}  // namespace flowrel
