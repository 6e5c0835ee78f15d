// The cuts that are likeliest to fail at some time. A cut that fails is a linear inequality, so a state is
// held against all rows at once, with no flow.
#pragma once

#include <set>

#include "engine/graph/flow_dispatcher.h"
#include "engine/time/judge.h"

namespace flowrel::time {

class CutPool {
public:
    /// What a variable takes from a cut in each of its states, at the mean of its profile.
    struct Loser {
        ComponentIndex variable = 0;
        std::vector<double> losses;
    };
    struct Cut {
        std::vector<ComponentIndex> amounts;
        std::vector<Loser> losers;
        /// The rows in which it can fail, by what it has to spare with all at its best.
        std::vector<std::pair<double, Row>> slacks;
        std::vector<double> tails;  ///< Roughly, the chance of losing more than each multiple of `bin`.
        double bin = 1;
        double hours = 0;  ///< Roughly, for which it fails.

        [[nodiscard]] Probability chanceAt(double slack) const;
    };

    /// Starts with the cuts that are least under capacities discounted for their risk. Empty under a rule
    /// that a maximum flow does not bound.
    CutPool(const Timeline& timeline, const Run& run);

    /// Returns whether it is new, and can fail.
    bool add(std::vector<ComponentIndex> amounts);
    /// Keeps the first cut and the likeliest others, and must follow add().
    void settle();

    [[nodiscard]] const std::vector<Cut>& cuts() const { return cuts_; }
    /// Whether the first cut is that of supplyCutOf().
    [[nodiscard]] bool startsWithSupply() const { return startsWithSupply_; }
    /// Null where the pool must stay empty.
    [[nodiscard]] std::unique_ptr<graph::FlowDispatcher> makeDispatcher(double headroom = 1) const;

    /// For one thread.
    class Tester {
    public:
        explicit Tester(const CutPool& pool);

        /// Finds the rows that fail at the first cut, and those that fail at any. `degraded` are components.
        void test(std::span<const Degraded> degraded);
        [[nodiscard]] double unservedIn(Row row) const { return unserved_[row]; }

        std::vector<Shortfall> atFirst;
        std::vector<Shortfall> atAny;

    private:
        const CutPool& pool_;
        std::vector<double> steadyLosses_;  ///< By cut.
        std::vector<std::vector<Degraded>> varying_;
        std::vector<double> unserved_;  ///< By row.
    };

private:
    /// A capacity past all demand counts as just that.
    [[nodiscard]] double nominal(ComponentIndex component, StateIndex state) const {
        return std::min(timeline_.capacities(component)[state],
                        ceilings_[timeline_.steps().seriesOf[component]]);
    }
    [[nodiscard]] double lossOf(Degraded one) const {
        return nominal(one.component, timeline_.variables().top(one.component)) -
               nominal(one.component, one.state);
    }
    void seed(const Run& run);
    void discount(graph::FlowDispatcher& flow, Factors factors, double aversion) const;
    void findLosers(Cut& cut) const;
    void findTails(Cut& cut) const;
    void findSlacks(Cut& cut) const;

    const Timeline& timeline_;
    std::shared_ptr<const Problem> skeleton_;
    std::size_t mostCuts_;
    std::vector<double> ceilings_;  ///< By series.
    std::vector<double> meanFactors_;
    std::vector<double> demandIn_;  ///< By row.
    std::set<std::vector<ComponentIndex>> seen_;
    std::vector<Cut> cuts_;
    std::vector<std::vector<std::int32_t>> cutsWith_;  ///< By component.
    bool startsWithSupply_ = false;
};

}  // namespace flowrel::time
