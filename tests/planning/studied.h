// Each study as one call, with its findings and how they came about.
#pragma once

#include "engine/studies/adequacy.h"
#include "engine/studies/advice.h"
#include "engine/studies/demand_studies.h"
#include "engine/studies/failures.h"
#include "engine/studies/importance.h"

namespace flowrel::test {

using namespace studies;

template <typename Findings>
struct Studied : Findings, Provenance {};

template <typename Work>
auto studied(const char* name, const Network& network, const Options& options, Work work) {
    Study study(named(name), network, options);
    auto findings = work(study);
    return Studied<decltype(findings)>{std::move(findings), study.provenance()};
}

inline auto importance(const Network& network, const Options& options = {}) {
    return studied("importance", network, options, [](Study& study) { return studies::importance(study); });
}
inline auto likeliestFailures(const Network& network, std::size_t count, const Options& options = {}) {
    return studied("failures", network, options,
                   [&](Study& study) { return studies::likeliestFailures(study, count); });
}
inline auto contingencies(const Network& network, const Options& options = {}) {
    return studied("outages", network, options, [](Study& study) { return studies::contingencies(study); });
}
inline auto adequacy(const Network& network, Probability target, const Options& options = {}) {
    return studied("adequacy", network, options,
                   [&](Study& study) { return studies::adequacy(study, target); });
}
inline auto advise(const Network& network, const UpgradeGoal& goal, const Options& options = {}) {
    return studied("advise", network, options,
                   [&](Study& study) { return studies::advise(study, network, goal); });
}
inline auto demandMap(const Network& network, std::size_t first, std::size_t second,
                      const Options& options = {}, std::size_t steps = 16) {
    return studied("demand-map", network, options,
                   [&](Study& study) { return studies::demandMap(study, first, second, steps); });
}
inline auto demandScaling(const Network& network, const std::vector<double>& factors,
                          const Options& options = {}) {
    return studied("scaling", network, options,
                   [&](Study& study) { return studies::demandScaling(study, factors); });
}
inline auto priorityService(const Network& network, const Options& options = {}) {
    return studied("priorities", network, options,
                   [](Study& study) { return studies::priorityService(study); });
}

}  // namespace flowrel::test
