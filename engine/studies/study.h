#pragma once

#include "engine/analysis/answers.h"
#include "engine/model/time_shares.h"
#include "engine/rules/rules.h"
#include "engine/studies/studies.h"

namespace flowrel::studies {

/// One run of a study: steps that share a budget and a progress bar, and the account of how they came about.
class Study {
public:
    /// Checks the network, and that its rule has what the study needs. The network and the options must
    /// outlive it.
    Study(const StudySpec& spec, const Network& network, const Options& options);

    [[nodiscard]] const Network& network() const { return network_; }
    [[nodiscard]] bool can(Ability ability) const { return rules::of(network_).can(ability); }
    [[nodiscard]] const Run& run() const { return run_; }
    /// Of the network or a variant of it, with no shared risk.
    Problem problem(const Network& network);

    /// How many more steps will follow. A few steps that are worth having beat many that are not, so each
    /// gets at least `leastSeconds`, and the last ones may then get none.
    void expect(std::size_t steps, double leastSeconds = 0.2) {
        stepsLeft_ = static_cast<double>(steps);
        leastSeconds_ = leastSeconds;
    }
    /// Whether the time is up, and a method that answers with what it has should try no more steps. It warns.
    bool isOutOfTime();
    /// When it is out of time: anything from safe to failed.
    Solution solve(const Network& network);
    /// Solves variants, each of which asks more than the one before. Where more capacity never harms, their
    /// figures come out in order, and those that time does not reach lie between their neighbours.
    std::vector<Figures> solveRising(std::size_t count, const std::function<Network(std::size_t)>& variant);
    Curve curve(const Network& network);
    analysis::StateRisks risks(const Network& network);
    /// For a step of the study's own: its share of the time, and then how it came about.
    Run nextPart();
    void note(const Provenance& step);

    /// The least certain kind among the steps so far, with its method. The size counts the steps, unless
    /// keepSizes() was called.
    [[nodiscard]] Provenance provenance() const;
    void keepSizes() { keepsSizes_ = true; }
    void warn(const Message& warning);

private:
    template <typename Result>
    Result noted(Result step);

    const Network& network_;
    Run run_;
    TimeShares shares_;
    Provenance provenance_;
    std::size_t steps_ = 0;
    double stepsLeft_ = 1;
    double leastSeconds_ = 0.2;
    bool keepsSizes_ = false;
};

/// Does the work, and says whether it ended before the run did. A linear programme throws at the run's end.
bool endsInTime(const Run& run, const std::function<void()>& work);

/// With every demand, in the scenarios too, multiplied by `factor`.
Network withScaledDemands(Network network, double factor);
/// The network with only the sinks that `keep` says, in its scenarios too.
Network withSinks(Network network, const std::function<bool(const Sink&)>& keep);

}  // namespace flowrel::studies
