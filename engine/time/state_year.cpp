#include "engine/time/state_year.h"

#include "engine/methods/census.h"
#include "engine/time/year.h"

namespace flowrel::time {
namespace {

using methods::FigureKey;

/// The rows follow these, and then the variables.
enum YearKey : FigureKey { Hours, Energy, Events, FirstRow };

class YearObserver {
public:
    YearObserver(const Timeline& timeline, const Dispatchers& dispatchers, Wanted wanted, Run& run)
        : timeline_(timeline),
          wanted_(wanted),
          judge_(timeline, dispatchers, run),
          isShort_(timeline.steps().rowCount()) {}

    void observe(std::span<const Degraded> state, methods::Observations& seen) {
        const Steps& steps = timeline_.steps();
        judge_.setState(state);
        judge_.findShortfalls(shortfalls_);
        if (shortfalls_.empty()) return;
        const StateYear year(steps, shortfalls_, isShort_);
        seen.emplace_back(Hours, year.hours);
        seen.emplace_back(Energy, year.energy);
        for (const Shortfall& one : shortfalls_) seen.emplace_back(FirstRow + one.row, 1);
        if (wanted_ == Wanted::Energy) return;
        double events = year.stepsIntoFailure;
        if (wanted_ == Wanted::Events && timeline_.rule().can(Ability::Monotone)) {
            events += year.hours * timeline_.chains().descent(state);
        } else {
            std::vector<std::pair<Row, double>> hours;
            hours.reserve(shortfalls_.size());
            for (const Shortfall& one : shortfalls_) hours.emplace_back(one.row, steps.hoursIn[one.row]);
            forEachWayIn(timeline_, judge_, hours, [&](ComponentIndex variable, double own) {
                events += own;
                seen.emplace_back(FirstRow + steps.rowCount() + variable, own);
            });
        }
        seen.emplace_back(Events, events);
    }

private:
    const Timeline& timeline_;
    Wanted wanted_;
    Judge judge_;
    std::vector<Shortfall> shortfalls_;
    std::vector<char> isShort_;
};

}  // namespace

StateYear::StateYear(const Steps& steps, std::span<const Shortfall> shortfalls, std::vector<char>& isShort) {
    for (const Shortfall& one : shortfalls) isShort[one.row] = 1;
    for (const auto [row, unserved] : shortfalls) {
        hours += steps.hoursIn[row];
        energy += steps.hoursIn[row] * unserved;
        for (const auto& [from, times] : steps.arrivals[row])
            stepsIntoFailure += isShort[from] != 0 ? 0 : times;
    }
    for (const Shortfall& one : shortfalls) isShort[one.row] = 0;
}

void forEachWayIn(const Timeline& timeline, Judge& judge, std::span<const std::pair<Row, double>> hoursByRow,
                  const std::function<void(ComponentIndex, double)>& visit) {
    for (ComponentIndex v = 0; v < timeline.variables().size(); ++v) {
        const std::vector<Probability>& probabilities = timeline.variables().probabilities[v];
        const StateIndex own = judge.variableStates()[v];
        double events = 0;
        for (const auto& [from, to, rate] : timeline.chains().moves[v]) {
            if (to != own) continue;
            judge.setVariable(v, from);
            for (const auto& [row, hours] : hoursByRow)
                events += judge.serves(row) ? hours * rate * probabilities[from] / probabilities[to] : 0;
        }
        judge.setVariable(v, own);
        if (events > 0) visit(v, events);
    }
}

Year yearByStates(const Timeline& timeline, Wanted wanted, Method method, const Run& run) {
    const Steps& steps = timeline.steps();
    const Chains& chains = timeline.chains();
    const Dispatchers dispatchers = rules::dispatchersOf(timeline.network(), timeline.mostDemand());
    const double hours = steps.allHours();
    const auto eventsOf = [&](const methods::Census& census, FigureKey key) {
        const double stepsIn = steps.rowCount() > 1 ? static_cast<double>(steps.count()) / 2 : 0;
        const bool isSigned = wanted == Wanted::Events && timeline.rule().can(Ability::Monotone);
        const Amount events = census.mean(key, hours * chains.mostDescent + stepsIn,
                                          isSigned ? hours * chains.leastDescent : 0);
        // Terms of both signs leave their rounding where they cancel.
        return isSigned && events.high < 1e-14 * census.mean(Hours, hours).low * chains.mostDescent ? Amount()
                                                                                                    : events;
    };
    const methods::CensusPlan plan{
        [&](Run& own) {
            return [observer = std::make_shared<YearObserver>(timeline, dispatchers, wanted, own)](
                       std::span<const Degraded> state, methods::Observations& seen) {
                observer->observe(state, seen);
            };
        },
        [&](const methods::Census& census) {
            return widthOf(wanted == Wanted::EventsByVariable ? eventsOf(census, Events)
                                                              : census.mean(Hours, hours));
        },
        method, steps.rowCount() > 100 || !timeline.rule().can(Ability::Monotone) ? 4U : 32U};
    const methods::Census census = methods::takeCensus(timeline.variables(), plan, run);

    Year year{census, {}, census.mean(Hours, hours), census.mean(Energy, hours * timeline.mostDemand())};
    for (Row row = 0; row < steps.rowCount(); ++row)
        year.unreliability.push_back(census.mean(FirstRow + row));
    if (wanted != Wanted::Energy) year.events = eventsOf(census, Events);
    for (ComponentIndex v = 0; wanted == Wanted::EventsByVariable && v < timeline.variables().size(); ++v) {
        Amount own = chains.moves[v].empty() ? Amount() : eventsOf(census, FirstRow + steps.rowCount() + v);
        own.high = std::min(own.high, year.events.value().high);
        year.eventsBy.push_back(own);
    }
    return year;
}

}  // namespace flowrel::time
