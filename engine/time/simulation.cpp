#include "engine/time/simulation.h"

#include <algorithm>
#include <cmath>

#include <map>
#include "engine/methods/experiment.h"
#include "engine/model/provenance.h"
#include "engine/model/random.h"
#include "engine/time/stores.h"

namespace flowrel::time {
namespace {

struct OneYear {
    double downtime = 0;
    double failures = 0;
    double energy = 0;
};

/// What all threads share of one scenario.
struct Stage {
    Probability weight = 1;
    Timeline timeline;
    Dispatchers dispatchers;
    std::optional<Timeline> wired;
    Dispatchers wiredDispatchers;
};

/// The variables' changes, in the order of time.
class Events {
public:
    explicit Events(const Chains& chains) : chains_(chains) {
        for (ComponentIndex v = 0; v < chains.variables.size(); ++v) {
            std::vector<double>& rates = leaving_.emplace_back(chains.variables.probabilities[v].size());
            for (const Chains::Move& move : chains.moves[v]) rates[move.from] += move.rate;
        }
    }

    /// From the long-run distribution.
    void start(Random& random, Judge& judge) {
        queue_.clear();
        for (ComponentIndex v = 0; v < chains_.variables.size(); ++v) {
            StateIndex state = chains_.variables.top(v);
            if (state == 0) continue;
            for (double left = random.uniform();
                 state > 0 && (left -= chains_.variables.probabilities[v][state]) >= 0;)
                --state;
            enter(v, state, 0, random, judge);
        }
    }

    [[nodiscard]] double nextTime() const { return queue_.empty() ? HUGE_VAL : queue_.front().first; }

    void takeNext(Random& random, Judge& judge) {
        std::pop_heap(queue_.begin(), queue_.end(), std::greater());
        const auto [now, variable] = queue_.back();
        queue_.pop_back();
        const StateIndex from = judge.variableStates()[variable];
        StateIndex to = from;
        double left = random.uniform() * leaving_[variable][from];
        for (const Chains::Move& move : chains_.moves[variable]) {
            if (move.from != from) continue;
            to = move.to;
            if ((left -= move.rate) < 0) break;
        }
        enter(variable, to, now, random, judge);
    }

private:
    void enter(ComponentIndex variable, StateIndex state, double now, Random& random, Judge& judge) {
        judge.setVariable(variable, state);
        if (leaving_[variable][state] == 0) return;
        queue_.emplace_back(now - std::log(1 - random.uniform()) / leaving_[variable][state], variable);
        std::push_heap(queue_.begin(), queue_.end(), std::greater());
    }

    const Chains& chains_;
    std::vector<std::vector<double>> leaving_;  ///< By variable and state, the rate.
    std::vector<std::pair<double, ComponentIndex>> queue_;
};

/// Belongs to one thread.
class Simulator {
public:
    /// `runEnds` is by step: the next step that is in another row.
    Simulator(const Stage& stage, const std::vector<std::size_t>& runEnds, Run& run, std::size_t share)
        : steps_(stage.timeline.steps()),
          runEnds_(runEnds),
          run_(run),
          judge_(stage.timeline, stage.dispatchers, run, share),
          events_(stage.timeline.chains()) {
        if (stage.wired)
            stores_.emplace(stage.timeline.network().stores, *stage.wired, stage.wiredDispatchers, run);
    }

    OneYear simulate(Random& random) {
        events_.start(random, judge_);
        if (stores_) stores_->startYear();
        OneYear year;
        std::optional<bool> wasServed;
        double now = 0;
        for (std::size_t step = 0; step < steps_.count();) {
            const Row row = steps_.rowOf[step];
            const bool isServed = judge_.serves(row);
            const bool storesAct = stores_ && !(isServed && stores_->areFull());
            const std::size_t endStep = storesAct ? step + 1 : runEnds_[step];
            const double end = static_cast<double>(endStep) * steps_.hours;
            const double until = std::min(end, events_.nextTime());
            double unserved = 0;
            if (storesAct && until > now) {
                unserved = stores_->dispatch(judge_.componentStates(), row, end - now);
                stores_->run(until - now);
                run_.poll();
            } else if (!isServed) {
                unserved = judge_.at(row).unserved();
            }
            if (until > now) {
                if (unserved > 0) add(year, until - now, unserved, wasServed.value_or(false));
                wasServed = unserved == 0;
            }
            now = until;
            if (until == end) {
                step = endStep;
                continue;
            }
            run_.poll();
            events_.takeNext(random, judge_);
            step = std::clamp(static_cast<std::size_t>(now / steps_.hours), step, endStep - 1);
        }
        return year;
    }

private:
    static void add(OneYear& year, double hours, double unserved, bool isNew) {
        year.downtime += hours;
        year.energy += hours * unserved;
        year.failures += isNew ? 1 : 0;
    }

    const Steps& steps_;
    const std::vector<std::size_t>& runEnds_;
    Run& run_;
    Judge judge_;
    Events events_;
    std::optional<Stores> stores_;
};

std::vector<Stage> stagesOf(const Timeline& timeline) {
    double storePower = 0;
    for (const Store& store : timeline.network().stores) storePower += store.power.value;
    std::vector<Stage> stages;
    for (const auto& [weight, scenario] : timeline.scenarios()) {
        Stage& stage = stages.emplace_back(
            Stage{weight, scenario, rules::dispatchersOf(scenario.network(), scenario.mostDemand())});
        if (timeline.network().stores.empty()) continue;
        const Timeline& wired = stage.wired.emplace(scenario.withStoreTerminals());
        stage.wiredDispatchers = rules::dispatchersOf(wired.network(), scenario.mostDemand() + storePower);
    }
    return stages;
}

class Simulation {
public:
    Simulation(const Timeline& timeline, std::optional<std::uint64_t> years, const Run& run)
        : timeline_(timeline),
          steps_(timeline.steps()),
          run_(run),
          years_(years),
          stages_(stagesOf(timeline)),
          runEnds_(steps_.count()),
          isCertain_(stages_.size() == 1 && timeline.variables().stateCount() == 1) {
        for (std::size_t step = steps_.count(); step-- > 0;) {
            const bool goesOn = step + 1 < steps_.count() && steps_.rowOf[step + 1] == steps_.rowOf[step];
            runEnds_[step] = goesOn ? runEnds_[step + 1] : step + 1;
        }
    }

    SimulatedYears run() && {
        const std::uint64_t most = run_.memoryLimit() / (3 * sizeof(double));
        if (years_) run_.requireMemory(std::min<std::uint64_t>(*years_, most + 1) * 3 * sizeof(double));
        const std::uint64_t count = isCertain_ ? 1 : years_.value_or(most);
        const std::uint64_t blockSize = yearsInBlock();
        const auto makeDrawer = [&](Run& own) -> methods::DrawParcel {
            return
                [&, simulators = std::make_shared<std::map<std::size_t, Simulator>>()](std::uint64_t block) {
                    std::vector<OneYear> years;
                    for (std::uint64_t year = block * blockSize;
                         year < std::min(count, (block + 1) * blockSize); ++year) {
                        Random random(run_.options().seed, year);
                        std::size_t s = 0;
                        for (double left = random.uniform();
                             s + 1 < stages_.size() && (left -= stages_[s].weight) >= 0;)
                            ++s;
                        years.push_back(simulators->try_emplace(s, stages_[s], runEnds_, own, stages_.size())
                                            .first->second.simulate(random));
                    }
                    return Parcel().putAll(years);
                };
        };
        const auto watch = [&, start = run_.secondsSpent()] {
            if (!years_) return run_.reportTime(start);
            run_.report(static_cast<double>(found_.downtimes.size()) / static_cast<double>(count));
        };
        const auto take = [this](Parcel& block) { return add(block.takeAll<OneYear>()); };
        methods::runExperiment(0, (count - 1) / blockSize + 1, {makeDrawer, take, watch}, run_);
        const std::size_t done = found_.downtimes.size();
        if (done == 0 && run_.cancelled()) throw Cancelled();
        if (done == 0)
            throw BudgetExceeded(Text::tr("Not one year could be simulated within the time limit."));
        static_cast<Provenance&>(found_) = provenanceOf(
            Method::Simulation, isCertain_ ? Kind::Exact : Kind::Estimate, done, Text::tr("years"));
        if (years_ && done < count)
            found_.warnings.push_back(
                Text::tr("The simulation stopped after %1 of the %2 years asked for.", done, count));
        std::ranges::sort(found_.downtimes);
        found_.downtime = mean(downtime_, steps_.allHours());
        found_.failures = mean(failures_, 1);
        found_.energy = mean(energy_, steps_.allHours() * timeline_.mostDemand());
        return std::move(found_);
    }

private:
    [[nodiscard]] std::uint64_t yearsInBlock() const {
        constexpr double workInBlock = 20'000;
        double work = static_cast<double>(steps_.rowCount()) + timeline_.variables().size();
        for (ComponentIndex v = 0; v < timeline_.variables().size(); ++v) {
            for (const auto& [from, to, rate] : timeline_.chains().moves[v])
                work += 10 * rate * timeline_.variables().probabilities[v][from] * steps_.allHours();
        }
        return static_cast<std::uint64_t>(std::max(1.0, workInBlock / work));
    }

    [[nodiscard]] Amount mean(const Moments& moments, double most) const {
        return isCertain_ ? Amount::exact(moments.sum)
                          : meanOf(moments, static_cast<double>(found_.downtimes.size()), most);
    }

    bool add(const std::vector<OneYear>& years) {
        constexpr std::size_t leastToJudge = 1000;
        constexpr double narrowEnough = 0.02;
        for (const OneYear& year : years) {
            found_.downtimes.push_back(year.downtime);
            downtime_.add(year.downtime);
            failures_.add(year.failures);
            energy_.add(year.energy);
        }
        return years_ || found_.downtimes.size() < leastToJudge ||
               widthOf(mean(downtime_, steps_.allHours())) > run_.options().precision.value_or(narrowEnough);
    }

    const Timeline& timeline_;
    const Steps& steps_;
    const Run& run_;
    std::optional<std::uint64_t> years_;
    std::vector<Stage> stages_;
    std::vector<std::size_t> runEnds_;
    bool isCertain_;  ///< Every year is the same.
    SimulatedYears found_;
    Moments downtime_;
    Moments failures_;
    Moments energy_;
};

}  // namespace

SimulatedYears simulate(const Timeline& timeline, std::optional<std::uint64_t> years, const Run& run) {
    const Chains& chains = timeline.chains();
    if (!chains.lacking.empty())
        throw InputError(
            Text::tr("%1 A simulation needs one for all that can fail.", chains.wantOf(chains.lacking)));
    return Simulation(timeline, years, run).run();
}

}  // namespace flowrel::time
