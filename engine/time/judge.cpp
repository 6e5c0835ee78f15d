#include "engine/time/judge.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace flowrel::time {

Tracker::Tracker(const Timeline& timeline, std::unique_ptr<Dispatcher> dispatcher)
    : timeline_(timeline), dispatcher_(std::move(dispatcher)), states_(timeline.componentCount(), -1) {}

Dispatcher& Tracker::at(const StateVector& states, Factors factors) {
    constexpr std::size_t stride = 16;
    const bool areNew = std::exchange(factors_, factors.data()) != factors.data();
    const std::vector<SeriesIndex>& seriesOf = timeline_.steps().seriesOf;
    for (std::size_t first = 0; first < states.size(); first += stride) {
        const std::size_t size = std::min(stride, states.size() - first);
        if (!areNew && size == stride &&
            std::memcmp(&states[first], &states_[first], stride * sizeof(StateIndex)) == 0)
            continue;
        for (std::size_t c = first; c < first + size; ++c) {
            if (std::exchange(states_[c], states[c]) != states[c] || (areNew && seriesOf[c] != 0))
                dispatcher_->set(c, timeline_.capacity(c, states[c], factors));
        }
    }
    for (AmountIndex a = states.size(); areNew && a < seriesOf.size(); ++a)
        dispatcher_->set(a, timeline_.demand(a, factors));
    return *dispatcher_;
}

Judge::Judge(const Timeline& timeline, const Dispatchers& dispatchers, Run& run, std::size_t share)
    : timeline_(timeline),
      envelopes_(timeline.envelopes()),
      dispatchers_(dispatchers),
      run_(run),
      isMonotone_(timeline.rule().can(Ability::Monotone)),
      envelopesHold_(isMonotone_ || timeline.isLadder()),
      trackersLeft_(timeline.rule().can(Ability::MaxFlow)
                        ? std::min<std::size_t>(run.memoryLimit() / 4, 100'000'000) / share /
                              (200 * timeline.amountCount() + 1000)
                        : 0),
      scratch_(timeline, dispatchers(run)),
      strikes_(timeline.componentCount()),
      verdicts_(envelopes_.groups.size()),
      usualGroup_(envelopes_.leafOf) {
    for (ComponentIndex v = 0; v < timeline.variables().size(); ++v)
        variables_.push_back(timeline.variables().top(v));
    components_.assign(variables_.begin(), variables_.begin() + timeline.variables().componentCount());
}

void Judge::refresh(ComponentIndex component) {
    const StateIndex state = strikes_[component] > 0 ? 0 : variables_[component];
    const StateIndex before = std::exchange(components_[component], state);
    if (state < before || (state > before && !isMonotone_)) ++harms_;
    if (state > before || (state < before && !isMonotone_)) ++helps_;
}

void Judge::setVariable(ComponentIndex variable, StateIndex state) {
    const StateIndex before = std::exchange(variables_[variable], state);
    if (variable < std::ssize(components_)) return refresh(variable);
    for (const ComponentIndex member : timeline_.variables().members[variable - components_.size()]) {
        strikes_[member] += before - state;
        refresh(member);
    }
}

void Judge::setState(std::span<const Degraded> state) {
    for (const Degraded one : lastState_)
        setVariable(one.component, timeline_.variables().top(one.component));
    for (const Degraded one : state) setVariable(one.component, one.state);
    lastState_.assign(state.begin(), state.end());
}

bool Judge::servesGroup(GroupIndex group) {
    Verdict& verdict = verdicts_[group];
    if (isProven(group)) return true;
    if (!envelopesHold_ || verdict.failedAt == helps_) return false;
    constexpr std::uint32_t triesForTracker = 4;
    if (++verdict.tries >= triesForTracker && !verdict.tracker && trackersLeft_ > 0) {
        --trackersLeft_;
        verdict.tracker = std::make_unique<Tracker>(timeline_, dispatchers_(run_));
    }
    run_.poll();
    const bool works = (verdict.tracker ? *verdict.tracker : scratch_)
                           .at(components_, envelopes_.groups[group].envelope)
                           .works();
    (works ? verdict.servedAt : verdict.failedAt) = works ? harms_ : helps_;
    verdict.failures += works ? 0 : 1;
    return works;
}

bool Judge::servesUnproven(Row row) {
    path_.clear();
    for (GroupIndex g = envelopes_.leafOf[row]; g != Envelopes::none; g = envelopes_.groups[g].parent)
        path_.push_back(g);
    for (auto group = path_.rbegin(); group != path_.rend(); ++group) {
        const Verdict& verdict = verdicts_[*group];
        const bool oftenFails = verdict.failures > 16 + verdict.tries / 4;
        if (oftenFails || !servesGroup(*group)) continue;
        usualGroup_[row] = *group;
        return true;
    }
    run_.poll();
    return at(row).works();
}

void Judge::descend(GroupIndex group, std::vector<Shortfall>& found) {
    const Envelopes::Group& own = envelopes_.groups[group];
    if (own.end - own.first > 1 && servesGroup(group)) return;
    if (own.easier != Envelopes::none) {
        descend(own.easier, found);
        return descend(own.easier + 1, found);
    }
    for (std::size_t i = own.first; i < own.end; ++i) {
        run_.poll();
        if (const double unserved = at(envelopes_.rows[i]).unserved(); unserved > 0)
            found.push_back({envelopes_.rows[i], unserved});
    }
}

void Judge::findShortfalls(std::vector<Shortfall>& found) {
    found.clear();
    descend(0, found);
}

}  // namespace flowrel::time
