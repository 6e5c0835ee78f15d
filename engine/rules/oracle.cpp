#include "engine/rules/oracle.h"

#include <algorithm>
#include <utility>

namespace flowrel::rules {

static constexpr std::size_t mostRemembered = 4'000'000;

bool Oracle::works(const Components& components, const Capacities& state, const Run& run) {
    const std::scoped_lock lock(mutex_);
    // Studies of upgrades add components.
    if (components.ids != ids_) {
        ids_ = components.ids;
        answers_.clear();
        witnesses_.clear();
        spareCalls_ = 2.0 * static_cast<double>(ids_.size());
    }
    if (!isMonotone_) {
        if (const auto known = answers_.find(state); known != answers_.end()) return known->second;
        if (answers_.size() * (state.size() + 10) > mostRemembered) answers_.clear();
        return answers_[state] = works_(ids_, state);
    }
    if (const std::optional<bool> known = implied(state)) {
        spareCalls_ += 0.5;
        return *known;
    }
    const bool works = works_(ids_, state);
    return remember(farthestAlike(state, works, works ? components.lowest : components.highest, run), works);
}

std::optional<bool> Oracle::implied(const Capacities& state) {
    const auto found = std::ranges::find_if(witnesses_, [&](const auto& witness) {
        const auto& [known, works] = witness;
        return std::ranges::equal(works ? known : state, works ? state : known, std::less_equal<>());
    });
    if (found == witnesses_.end()) return {};
    witnesses_.splice(witnesses_.begin(), witnesses_, found);
    return found->second;
}

bool Oracle::remember(const Capacities& state, bool works) {
    constexpr std::size_t mostCompared = 2000;
    witnesses_.emplace_front(state, works);
    if (witnesses_.size() > std::min(mostCompared, mostRemembered / (1 + state.size())))
        witnesses_.pop_back();
    return works;
}

/// A lower state that still works vouches for all above it, and a higher one that still fails for all below.
/// The search is paid for by half of the calls that were saved, so there are never many more calls than
/// states.
Oracle::Capacities Oracle::farthestAlike(Capacities state, bool works, const Capacities& extreme,
                                         const Run& run) {
    // Each search begins at another component, so that the witnesses differ.
    const std::size_t first = searches_++;
    for (std::size_t i = 0; i < state.size() && spareCalls_ > 0 && !run.expired(); ++i) {
        const std::size_t c = (first + i) % state.size();
        const Capacity before = std::exchange(state[c], extreme[c]);
        if (before == extreme[c]) continue;
        std::optional<bool> outcome = implied(state);
        if (!outcome) {
            --spareCalls_;
            outcome = works_(ids_, state);
            if (outcome != works) remember(state, !works);
        }
        if (outcome != works) state[c] = before;
    }
    return state;
}

}  // namespace flowrel::rules
