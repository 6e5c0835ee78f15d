#pragma once

#include "engine/time/envelopes.h"

namespace flowrel::time {

struct Shortfall {
    Row row = 0;
    double unserved = 0;
};

/// A dispatcher that follows a changing state and changing factors, and is told only what differs.
class Tracker {
public:
    Tracker(const Timeline& timeline, std::unique_ptr<Dispatcher> dispatcher);

    /// The factors must stay where they are for as long as it lives.
    Dispatcher& at(const StateVector& states, Factors factors);

private:
    const Timeline& timeline_;
    std::unique_ptr<Dispatcher> dispatcher_;
    StateVector states_;
    const double* factors_ = nullptr;
};

/// Says which rows a changing state serves. It belongs to one thread. What it finds does not depend on what
/// it was asked before; only its speed does.
class Judge {
public:
    /// `share` is how many judges have to share the run's memory.
    Judge(const Timeline& timeline, const Dispatchers& dispatchers, Run& run, std::size_t share = 1);

    void setVariable(ComponentIndex variable, StateIndex state);
    void setState(std::span<const Degraded> state);
    [[nodiscard]] const StateVector& variableStates() const { return variables_; }
    [[nodiscard]] const StateVector& componentStates() const { return components_; }

    /// For rows that come in the order of time, while the state changes little.
    bool serves(Row row) { return isProven(usualGroup_[row]) || servesUnproven(row); }
    /// With no help from other rows.
    Dispatcher& at(Row row) { return scratch_.at(components_, timeline_.steps().factors(row)); }
    void findShortfalls(std::vector<Shortfall>& found);

private:
    using GroupIndex = Envelopes::GroupIndex;
    /// What is known of a group's envelope. Verdicts hold while the count of changes that could undo them
    /// stands.
    struct Verdict {
        std::uint64_t servedAt = 0;
        std::uint64_t failedAt = 0;
        std::uint32_t tries = 0;
        std::uint32_t failures = 0;
        std::unique_ptr<Tracker> tracker;  ///< Its own keeps a flow that needs only small repairs.
    };

    [[nodiscard]] bool isProven(GroupIndex group) const { return verdicts_[group].servedAt == harms_; }
    void refresh(ComponentIndex component);
    bool servesUnproven(Row row);
    bool servesGroup(GroupIndex group);
    void descend(GroupIndex group, std::vector<Shortfall>& found);

    const Timeline& timeline_;
    const Envelopes& envelopes_;
    const Dispatchers& dispatchers_;
    Run& run_;
    bool isMonotone_;
    bool envelopesHold_;
    std::size_t trackersLeft_;
    Tracker scratch_;
    StateVector variables_;
    StateVector components_;
    std::vector<int> strikes_;  ///< By component, the risks that hold it down.
    std::vector<Degraded> lastState_;
    std::vector<Verdict> verdicts_;
    std::vector<GroupIndex> usualGroup_;  ///< By row, the group that proved it last.
    std::vector<GroupIndex> path_;
    std::uint64_t harms_ = 1;
    std::uint64_t helps_ = 1;
};

}  // namespace flowrel::time
