// The ways in which a network misses its demand. Both analyses are exact, and use the sinks' own demands.
#pragma once

#include <cstddef>
#include <string>
#include <vector>
#include "engine/studies/study.h"

namespace flowrel::studies {

/// Some degraded components and struck risks, with all else at its best.
struct Failure {
    struct Cause {
        Place place;
        Capacity capacity;
    };

    std::vector<Cause> causes;
    std::vector<std::string> risks;  ///< The names of the shared risks that strike.
    /// That the risks strike and each cause is at its capacity or lower, whatever the rest do.
    Probability probability = 0;
    Capacity flow;
    std::vector<Place> bottleneck;  ///< A minimum cut: arcs, nodes and sources.
    Message words;                  ///< "L3 down and L7 at 50 MW"
    Message described;              ///< The same, with describe() for each id.
};

/// With `showsSize`, the window says of each whether it is one outage or two.
Table failureTable(Heading heading, std::vector<Failure> failures, bool showsSize = false);

struct LikeliestFailures {
    /// By falling probability. Each is minimal: with any one cause a state higher, the demand is met.
    std::vector<Failure> failures;
    /// False if a budget ended the search. Those listed are the likeliest all the same.
    bool isComplete = true;
};

LikeliestFailures likeliestFailures(Study& study, std::size_t count);

/// An outage is a component in its lowest state.
struct Contingencies {
    /// Then the lists of failures are empty.
    bool failsWhenIntact = false;
    std::vector<Failure> singles;  ///< N-1, by falling probability.
    std::vector<Failure> pairs;    ///< N-2: those in which neither outage fails alone.
    std::size_t impliedPairs = 0;  ///< The other failing pairs: one of `singles` with any second outage.
    std::size_t outageCount = 0;   ///< The components that can fail.
    bool hasAllPairs = true;
    std::vector<Place>
        cures;  ///< Where it fails when intact: the single outages with which it meets the demand.
    std::size_t curedPairs = 0;  ///< Those that hold one of `singles`, and yet meet it.
};

/// With `mayEndEarly`, a search for pairs that is stopped or out of time gives those that it has found.
Contingencies contingencies(Study& study, bool mayEndEarly = false, bool wantsPairs = true);

}  // namespace flowrel::studies
