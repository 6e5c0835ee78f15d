// The results that a report rests on.
#pragma once

#include "app/document/document.h"
#include "app/report/sections.h"
#include "engine/analysis/listing.h"
#include "engine/planning/adequacy.h"
#include "engine/planning/failures.h"
#include "engine/planning/importance.h"

namespace flowrel {

/// A result, or why there is none. With neither, it has not been tried.
template <typename Result>
struct Attempt {
    std::optional<Result> result;
    std::optional<Message> refusal;
};

/// The likeliest of a network's minimal cuts or paths.
struct LikeliestSets {
    struct Set {
        Probability probability = 0;
        std::vector<std::string> ids;
    };
    std::vector<Set> sets;
    std::uint64_t found = 0;
    bool foundAll = true;
};

struct ReportFacts {
    std::shared_ptr<const Network> network;
    Options options;
    std::vector<PinnedCurve> pinned;
    Probability targetReliability = 0.99;

    std::shared_ptr<const Network> drawing;  ///< The network with a place for every node.
    std::optional<Solution> solution;        ///< None where a lone sink has no demand.
    Attempt<Curve> curve;
    Attempt<Adequacy> adequacy;
    Attempt<Importance> importance;
    Attempt<LikeliestFailures> failures;
    Attempt<LikeliestSets> cuts;
    Attempt<LikeliestSets> paths;
};

/// What the analyses warn of, and why any of them has no result.
std::vector<Message> warningsOf(const ReportFacts& facts);

/// Computes what the sections need and the facts lack. The analyses share the options' time limit, and one
/// that fails is recorded as refused. Throws if there is no answer at all.
ReportFacts gatherFacts(ReportFacts facts, const ReportSections& sections);

}  // namespace flowrel
