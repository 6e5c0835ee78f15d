#pragma once

#include <mutex>
#include "engine/rules/rules.h"
#include "engine/time/chains.h"
#include "engine/time/steps.h"

namespace flowrel::time {

class Envelopes;

/// A valid network over time: each amount, in each state and row. Copies share all but their demands.
class Timeline {
public:
    /// At the sinks' own demands. Throws InputError.
    explicit Timeline(const Network& network);

    /// One for each scenario that can occur, with its probability; itself if there are none.
    [[nodiscard]] std::vector<std::pair<Probability, Timeline>> scenarios() const;
    /// With this much more asked at every step, by demand.
    [[nodiscard]] Timeline withExtra(std::vector<double> extra) const;

    /// With a source and a sink for each store, after the others, which give and ask nothing. Its rows are
    /// the same.
    [[nodiscard]] Timeline withStoreTerminals() const;

    [[nodiscard]] const Network& network() const { return shared_->network; }
    [[nodiscard]] const rules::RuleSpec& rule() const { return rules::of(network()); }
    [[nodiscard]] const Steps& steps() const { return shared_->steps; }
    [[nodiscard]] const Chains& chains() const { return shared_->chains; }
    [[nodiscard]] const Variables& variables() const { return chains().variables; }
    /// Made on first use.
    [[nodiscard]] const Envelopes& envelopes() const;

    [[nodiscard]] std::size_t componentCount() const { return shared_->capacities.size(); }
    [[nodiscard]] std::size_t amountCount() const { return steps().seriesOf.size(); }
    /// By state, at a factor of 1.
    [[nodiscard]] const std::vector<double>& capacities(std::size_t component) const {
        return shared_->capacities[component];
    }
    [[nodiscard]] double capacity(std::size_t component, StateIndex state, Factors factors) const {
        const double factor = factors[steps().seriesOf[component]];
        return factor == 0 ? 0 : capacities(component)[state] * factor;
    }
    [[nodiscard]] double demand(AmountIndex amount, Factors factors) const {
        const std::size_t d = amount - componentCount();
        return demands_[d] * factors[steps().seriesOf[amount]] + extra_[d];
    }
    [[nodiscard]] double totalDemand(Factors factors) const;
    /// No row asks more than this in all, and no envelope.
    [[nodiscard]] double mostDemand() const { return totalDemand(highest()); }
    [[nodiscard]] Factors highest() const { return shared_->highest; }
    [[nodiscard]] Factors lowest() const { return shared_->lowest; }
    /// Whether only the demands vary, and all in proportion.
    [[nodiscard]] bool isLadder() const;

    /// With these factors applied, and with no profiles, scenarios or stores.
    [[nodiscard]] Network networkAt(Factors factors) const;

private:
    struct Shared {
        explicit Shared(const Network& own) : network(own), steps(own), chains(own) {}

        Network network;
        Steps steps;
        Chains chains;
        std::vector<std::vector<double>> capacities;
        std::vector<double> highest;  ///< By series.
        std::vector<double> lowest;
        std::once_flag hasEnvelopes;
        std::shared_ptr<const Envelopes> envelopes;
    };

    void takeDemands(const Network& network);

    std::shared_ptr<Shared> shared_;
    std::vector<double> demands_;
    std::vector<double> extra_;
};

}  // namespace flowrel::time
