// An estimate in three parts. The supply's cut is counted exactly. What the other cuts of a pool add to it is
// sampled by state, each state against all rows. What the rule adds to the pool is sampled by state and step,
// so the estimate is unbiased whatever the pool lacks.
#include <utility>
#include "engine/methods/experiment.h"
#include "engine/model/moments.h"
#include "engine/model/provenance.h"
#include "engine/time/state_year.h"
#include "engine/time/supply_cut.h"
#include "engine/time/tilted_states.h"

namespace flowrel::time {
namespace {

struct YearMoments {
    Moments hours;
    Moments energy;
    Moments events;
    std::vector<Moments> rows;
    double samples = 0;

    /// Only the rows that some sample fell short in.
    [[nodiscard]] Parcel packed() const {
        const auto isHit = [](const Moments& row) { return row.squares > 0; };
        Parcel parcel =
            Parcel().put(hours).put(energy).put(events).put(samples).put(std::ranges::count_if(rows, isHit));
        for (std::uint32_t row = 0; row < rows.size(); ++row) {
            if (isHit(rows[row])) parcel.put(row).put(rows[row]);
        }
        return parcel;
    }

    void add(Parcel& block) {
        for (Moments* sum : {&hours, &energy, &events}) *sum += block.take<Moments>();
        samples += block.take<double>();
        for (auto left = block.take<std::ptrdiff_t>(); left > 0; --left) {
            const auto row = block.take<std::uint32_t>();
            rows[row] += block.take<Moments>();
        }
    }
};

/// Draws on one thread.
class YearDrawer {
public:
    struct Setting {
        const Timeline& timeline;
        const Dispatchers& dispatchers;
        const CutPool& pool;
        const TiltedStates& states;
        Wanted wanted;
        bool leavesOutFirstCut;
    };

    YearDrawer(const Setting& setting, Run& run)
        : setting_(setting),
          timeline_(setting.timeline),
          steps_(timeline_.steps()),
          judge_(timeline_, setting.dispatchers, run),
          tester_(setting.pool),
          isShort_(steps_.rowCount()),
          byRow_(steps_.rowCount()) {}

    void draw(Random& random, YearMoments& moments) {
        setting_.states.draw(random, scratch_, state_);
        timeline_.variables().onComponents(state_, degraded_);
        tester_.test(degraded_);
        const StateYear pooled(steps_, tester_.atAny, isShort_);
        const std::span<const Shortfall> known =
            setting_.leavesOutFirstCut ? tester_.atFirst : std::span<const Shortfall>();
        const StateYear counted(steps_, known, isShort_);
        const double descent = timeline_.chains().descent(state_);
        double hours = pooled.hours - counted.hours;
        double energy = pooled.energy - counted.energy;
        double events = pooled.stepsIntoFailure - counted.stepsIntoFailure + hours * descent;
        if (tester_.atAny.size() == known.size()) hours = 0;

        const auto [step, chance] = setting_.states.drawStep(random);
        const Row row = steps_.rowOf[step];
        judge_.setState(state_);
        const double unserved = judge_.at(row).unserved();
        const double missed = (unserved > 0 ? 1 : 0) - (tester_.unservedIn(row) > 0 ? 1 : 0);
        hours += missed * steps_.hours / chance;
        if (std::abs(unserved - tester_.unservedIn(row)) > 1e-10 * timeline_.mostDemand() || missed != 0)
            energy += (unserved - tester_.unservedIn(row)) * steps_.hours / chance;
        if (setting_.wanted != Wanted::Energy) events += eventsMissed(step, unserved > 0, descent) / chance;

        ++moments.samples;
        if (hours == 0 && energy == 0 && events == 0) return;
        const double weight = setting_.states.weightOf(state_, losses_);
        moments.hours.add(weight * hours);
        moments.energy.add(weight * energy);
        moments.events.add(weight * events);
        if (missed != 0) moments.rows[row].add(weight * missed * steps_.hours / steps_.hoursIn[row] / chance);
        if (tester_.atAny.size() == known.size()) return;
        for (const Shortfall& one : known) byRow_[one.row] = 1;
        for (const Shortfall& one : tester_.atAny) {
            if (std::exchange(byRow_[one.row], 0) == 0) moments.rows[one.row].add(weight);
        }
    }

private:
    /// The events in a step, less those that the pool has counted.
    double eventsMissed(std::size_t step, bool fails, double descent) {
        const Row row = steps_.rowOf[step];
        const Row before = steps_.rowOf[std::max<std::size_t>(step, 1) - 1];
        double events = 0;
        if (tester_.unservedIn(row) > 0)
            events -= steps_.hours * descent + (tester_.unservedIn(before) > 0 ? 0 : 1);
        if (!fails) return events;
        const double stepsIn = before != row && judge_.at(before).works() ? 1 : 0;
        if (timeline_.rule().can(Ability::Monotone)) return events + (steps_.hours * descent + stepsIn);
        const std::pair<Row, double> hours{row, steps_.hours};
        forEachWayIn(timeline_, judge_, {&hours, 1}, [&](ComponentIndex, double own) { events += own; });
        return events + stepsIn;
    }

    const Setting& setting_;
    const Timeline& timeline_;
    const Steps& steps_;
    Judge judge_;
    CutPool::Tester tester_;
    StateVector scratch_;
    std::vector<Degraded> state_;
    std::vector<Degraded> degraded_;
    std::vector<double> losses_;
    std::vector<char> isShort_;
    std::vector<char> byRow_;
};

/// Adds the cuts at which trial states fail by more than the pool knew.
void learnCuts(const Timeline& timeline, CutPool& pool, const Run& run) {
    constexpr int mostRounds = 4;
    const auto trials =
        static_cast<int>(std::clamp<std::size_t>(2'000'000 / timeline.amountCount(), 50, 5000));
    std::unique_ptr<graph::FlowDispatcher> flow = pool.makeDispatcher();
    if (!flow) return;
    const graph::FlowDispatcher& cutter = *flow;
    Tracker tracker(timeline, std::move(flow));
    Random random(run.options().seed, ~std::uint64_t{0});
    StateVector states;
    std::vector<Degraded> state;
    std::vector<Degraded> degraded;
    for (int round = 0; round < mostRounds; ++round) {
        const TiltedStates draws(timeline, pool);
        CutPool::Tester tester(pool);
        std::set<std::vector<ComponentIndex>> found;
        for (int trial = 0; trial < trials && !run.expired(); ++trial) {
            draws.draw(random, states, state);
            timeline.variables().onComponents(state, degraded);
            states.resize(timeline.componentCount());
            for (ComponentIndex c = 0; c < std::ssize(states); ++c) states[c] = timeline.variables().top(c);
            for (const Degraded one : degraded) states[one.component] = one.state;
            const Row row = timeline.steps().rowOf[draws.drawStep(random).first];
            const double unserved = tracker.at(states, timeline.steps().factors(row)).unserved();
            if (unserved == 0) continue;
            tester.test(degraded);
            if (unserved > tester.unservedIn(row) * (1 + 1e-9)) found.insert(cutter.cut());
        }
        const auto added =
            std::ranges::count_if(found, [&](const auto& cut) { return !run.expired() && pool.add(cut); });
        pool.settle();
        if (added == 0) return;
    }
}

}  // namespace

Year yearBySampling(const Timeline& timeline, Wanted wanted, const Run& run) {
    constexpr double narrowEnough = 1e-3;
    const Steps& steps = timeline.steps();
    const Options& options = run.options();
    const double start = run.secondsSpent();
    // A count of samples is to repeat exactly, so then no preparation is cut short by the clock alone.
    const auto briefly = [&] { return options.samples ? run : run.within(run.secondsLeft() / 5); };
    CutPool pool(timeline, briefly());
    learnCuts(timeline, pool, briefly());
    const std::optional<Year> known =
        pool.startsWithSupply() ? yearOfCut(timeline, pool.cuts().front().amounts, wanted, briefly())
                                : std::nullopt;
    const TiltedStates states(timeline, pool);
    const Dispatchers dispatchers = rules::dispatchersOf(timeline.network(), timeline.mostDemand());
    const YearDrawer::Setting setting{timeline, dispatchers, pool, states, wanted, known.has_value()};

    // What no sample has shown could be as much again as the pool holds, or else anything.
    double pooledHours = 0;
    for (const CutPool::Cut& cut : pool.cuts()) pooledHours += cut.hours;
    const bool trustsPool = pooledHours > 0 && timeline.rule().can(Ability::MaxFlow);
    const double mostHours = trustsPool ? std::min(2 * pooledHours, steps.allHours()) : 4 * steps.allHours();
    YearMoments all;
    const auto estimate = [&](const Moments& moments, double exact, double most) {
        // The sampled part alone may be negative.
        const double n = std::max(1.0, all.samples);
        const Moments shifted{moments.sum + n * exact,
                              moments.squares + exact * (2 * moments.sum + n * exact)};
        Amount amount = meanOf(moments.sum < 0 ? shifted : moments, all.samples, most);
        return moments.sum < 0 ? amount : amount += Amount::exact(exact);
    };
    const auto hours = [&] { return estimate(all.hours, known ? known->hours.value : 0, mostHours); };

    const std::uint64_t blockSize =
        timeline.rule().can(Ability::MaxFlow)
            ? std::clamp<std::uint64_t>(1'000'000 / timeline.amountCount(), 16, 2048)
            : 32;
    const std::uint64_t count = options.samples.value_or(std::uint64_t{1} << 62);
    const auto makeDrawer = [&](Run& own) -> methods::DrawParcel {
        return [&, drawer = std::make_shared<YearDrawer>(setting, own)](std::uint64_t block) {
            Random random(options.seed, block);
            YearMoments moments{.rows = std::vector<Moments>(steps.rowCount())};
            for (std::uint64_t left = std::min(blockSize, count - block * blockSize); left > 0; --left) {
                drawer->draw(random, moments);
                if (left % 16 == 0 && block > 0) own.checkpoint();
            }
            return moments.packed();
        };
    };
    all.rows.resize(steps.rowCount());
    const auto take = [&](Parcel& block) {
        constexpr double leastToJudge = 20'000;
        all.add(block);
        const double width = widthOf(hours());
        return options.samples || all.samples < leastToJudge ||
               (!run.isPreciseEnough(width) && (options.precision || width > narrowEnough));
    };
    methods::runExperiment(0, (count - 1) / blockSize + 1, {makeDrawer, take, [&] { run.reportTime(start); }},
                           run);
    if (run.cancelled() && all.samples == 0) throw Cancelled();

    Year year{provenanceOf(Method::MonteCarlo, Kind::Estimate, static_cast<std::uint64_t>(all.samples),
                           Text::tr("samples")),
              {},
              hours(),
              estimate(all.energy, known ? known->energy.value : 0, mostHours * timeline.mostDemand())};
    if (wanted != Wanted::Energy)
        year.events = estimate(all.events, known ? known->events.value().value : 0,
                               mostHours * (timeline.chains().mostDescent + 1 / steps.hours));
    for (Row row = 0; row < steps.rowCount(); ++row) {
        const Amount own = estimate(all.rows[row], known ? known->unreliability[row].value : 0,
                                    mostHours / steps.allHours());
        year.unreliability.push_back(
            {std::min(1.0, own.value), std::min(1.0, own.low), std::min(1.0, own.high)});
    }
    if (options.samples && all.samples < static_cast<double>(count))
        year.warnings.push_back(
            Text::tr("Sampling stopped after %1 of the %2 samples asked for.", all.samples, count));
    return year;
}

}  // namespace flowrel::time
