// The means of any figures over the joint states, with no assumption about the rule. It takes the likeliest
// states one by one: all of them for an exact answer, or enough for certified bounds. Failing that it samples
// those that are left, so only their probability is open to chance.
#pragma once

#include <map>

#include "engine/model/moments.h"
#include "engine/model/sum.h"
#include "engine/model/variables.h"

namespace flowrel::methods {

using FigureKey = std::int64_t;
/// What one state gives: each figure at most once, and none that is 0.
using Observations = std::vector<std::pair<FigureKey, double>>;
/// Appends to the list. It is made, used and destroyed on one thread.
using Observer = std::function<void(std::span<const Degraded> state, Observations&)>;

struct Census : Provenance {
    /// Those of figures that no state has both of can be added.
    struct Tally {
        Sum listed;  ///< Weighted by probability.
        Moments drawn;

        Tally& operator+=(const Tally& other) {
            listed += other.listed;
            drawn += other.drawn;
            return *this;
        }
    };

    /// Of a figure that lies between `least` and `most` in each state, and whose mean is not negative.
    [[nodiscard]] Amount mean(const Tally& tally, double most = 1, double least = 0) const;
    [[nodiscard]] Amount mean(FigureKey key, double most = 1, double least = 0) const {
        return mean(tally(key), most, least);
    }
    [[nodiscard]] Tally tally(FigureKey key) const;
    /// Of two tallies of 1 that take in every state between them.
    [[nodiscard]] Figures figures(const Tally& failing, const Tally& working) const;

    std::map<FigureKey, Tally> tallies;
    Probability left = 1;  ///< Of the states that were not listed.
    double samples = 0;
    double roundings = 0;
};

struct CensusPlan {
    std::function<Observer(Run&)> makeObserver;
    /// How far the figures that count are from known, as a share of them.
    std::function<double(const Census&)> width;
    /// Enumeration lists all states, Bounds never samples, MonteCarlo only samples, and Auto does what is
    /// best.
    Method method = Method::Auto;
    std::size_t blockSize = 32;                     ///< Fewer where a state takes long.
    std::function<void(const Census&)> onProgress;  ///< A few times a second, on the calling thread.
};

Census takeCensus(const Variables& variables, const CensusPlan& plan, const Run& run);

}  // namespace flowrel::methods
