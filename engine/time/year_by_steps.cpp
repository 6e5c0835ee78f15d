#include <map>

#include "engine/analysis/curve_means.h"
#include "engine/model/components.h"
#include "engine/model/decimal.h"
#include "engine/model/distribution.h"
#include "engine/model/provenance.h"
#include "engine/model/time_shares.h"
#include "engine/time/frequency.h"
#include "engine/time/year.h"

namespace flowrel::time {
namespace {

/// Solves the network once for each class of rows in which the same states fail.
class StepSolver {
public:
    StepSolver(const Timeline& timeline, Wanted wanted, const Run& run)
        : timeline_(timeline),
          steps_(timeline.steps()),
          wanted_(wanted),
          mayGiveUp_(run.options().method == Method::Auto),
          run_(run),
          shares_(run, 3),
          classOf_(steps_.rowCount()) {}

    std::optional<Year> solve() && {
        constexpr std::size_t mostClasses = 400;
        if (!classifyByCurve() && !classifyByReach()) classifyEach();
        if (mayGiveUp_ && (classes_.size() > mostClasses || !isCertain_)) return {};
        shares_.expect(static_cast<double>(classes_.size()) * (hasEnergy_ ? 1 : 2));
        for (Class& one : classes_) {
            solveClass(one);
            if (mayGiveUp_ && !isCertain_) return {};
        }
        if (wanted_ != Wanted::Energy) year_.events.emplace();
        for (Row row = 0; row < steps_.rowCount(); ++row) addRow(row);
        return std::move(year_);
    }

private:
    struct Class {
        Row row = 0;  ///< Any of its own.
        std::optional<Amount> unreliability;
        Amount unserved;
        Amount failuresAYear;
    };

    /// Under Auto a step that gives only an estimate ends this way, since one run of samples serves all rows.
    template <typename Step>
    auto attempt(const Step& step) {
        Run part = shares_.next();
        auto result = step(part);
        merge(year_, result);
        isCertain_ = isCertain_ && result.kind != Kind::Estimate;
        return result;
    }

    template <typename Key>
    void classify(const std::function<Key(Row)>& keyOf) {
        std::map<Key, std::size_t> known;
        for (Row row = 0; row < steps_.rowCount(); ++row) {
            const auto [entry, isNew] = known.try_emplace(keyOf(row), classes_.size());
            if (isNew) classes_.push_back({row});
            classOf_[row] = entry->second;
        }
    }

    void classifyEach() { classify<Row>(std::identity()); }

    [[nodiscard]] Capacity demandIn(Row row) const {
        return {withoutBinaryNoise(timeline_.totalDemand(steps_.factors(row)))};
    }

    /// A lone sink's curve answers any demand.
    bool classifyByCurve() {
        if (timeline_.network().sinks.size() != 1 || !timeline_.isLadder()) return false;
        Curve curve;
        try {
            curve = attempt([&](Run& part) {
                return analysis::curveWithin(timeline_.networkAt(timeline_.highest()), part);
            });
        } catch (const Unsupported&) {
            return false;
        }
        classify<std::ptrdiff_t>([&](Row row) {
            return demandIn(row).value == 0
                       ? -1
                       : std::ranges::lower_bound(curve.points, demandIn(row), {}, &CurvePoint::demand) -
                             curve.points.begin();
        });
        for (Class& one : classes_) one.unreliability = Amount::unreliabilityOf(curve.at(demandIn(one.row)));
        for (Row row = 0; row < steps_.rowCount(); ++row)
            year_.energy += analysis::meanShortfall(curve, demandIn(row)) * steps_.hoursIn[row];
        return hasEnergy_ = true;
    }

    /// Where no capacity binds, all that matters is which sinks ask for anything.
    bool classifyByReach() {
        const std::size_t first = timeline_.componentCount();
        if (timeline_.network().sinks.size() < 2 ||
            std::ranges::any_of(std::span(steps_.seriesOf).first(first), std::identity()))
            return false;
        const Network hardest = timeline_.networkAt(timeline_.highest());
        if (!analysis::isAmple(hardest)) return false;
        Run part = shares_.next();
        const auto sinks = analysis::sinksWithin(hardest, part);
        if (!sinks) return false;
        merge(year_, *sinks);
        classify<std::vector<bool>>([&](Row row) {
            std::vector<bool> asks;
            for (const double factor : steps_.factors(row)) asks.push_back(factor > 0);
            return asks;
        });
        std::vector<double> meanFactors(steps_.seriesCount());
        for (Row row = 0; row < steps_.rowCount(); ++row) {
            for (std::size_t s = 0; s < meanFactors.size(); ++s)
                meanFactors[s] += steps_.factors(row)[s] * steps_.hoursIn[row] / steps_.allHours();
        }
        for (std::size_t s = 0; s < sinks->sinks.size(); ++s)
            year_.energy += Amount::unreliabilityOf(sinks->sinks[s]) *
                            (timeline_.demand(first + s, meanFactors) * steps_.allHours());
        return hasEnergy_ = true;
    }

    void solveClass(Class& one) {
        const bool isForegone =
            one.unreliability && (one.unreliability->high == 0 || one.unreliability->low == 1);
        if (isForegone || (one.unreliability && wanted_ == Wanted::Energy)) return;
        const Network network = timeline_.networkAt(steps_.factors(one.row));
        const Capacity demand = totalDemand(network).value_or(Capacity());
        if (demand.value == 0) {
            one.unreliability.emplace();
            return;
        }
        if (!hasEnergy_) {
            const Curve curve =
                attempt([&](Run& part) { return analysis::curveWithin(withCappedSink(network), part); });
            one.unserved = analysis::meanShortfall(curve, demand);
            one.unreliability = Amount::unreliabilityOf(curve.at(demand));
        }
        if (wanted_ != Wanted::Energy) {
            const Frequency frequency = attempt([&](Run& part) { return frequencyOf(network, part); });
            one.failuresAYear = frequency.failures;
            one.unreliability = Amount::unreliabilityOf(frequency.figures);
        } else if (!one.unreliability) {
            one.unreliability = Amount::unreliabilityOf(
                attempt([&](Run& part) { return analysis::solveWithin(network, part); }).figures);
        }
        isCertain_ = isCertain_ && !run_.expired();
    }

    /// A second sink that asks nothing makes the curve end at the demand.
    static Network withCappedSink(Network network) {
        if (network.sinks.size() > 1) return network;
        NodeId idle{"idle"};
        while (std::ranges::count(network.nodes, idle, &Node::id) > 0) idle.value += '+';
        network.nodes.push_back({idle});
        network.sinks.push_back({idle, Capacity()});
        return network;
    }

    [[nodiscard]] bool isNoHarder(Row row, Row other) const {
        for (std::size_t s = 1; s < steps_.seriesCount(); ++s) {
            const double own = steps_.factors(row)[s];
            const double theirs = steps_.factors(other)[s];
            if (steps_.isDemand[s] != 0 ? own > theirs : own < theirs) return false;
        }
        return true;
    }

    void addRow(Row row) {
        const Class& own = classes_[classOf_[row]];
        const Amount fails = own.unreliability.value();
        year_.unreliability.push_back(fails);
        year_.hours += fails * steps_.hoursIn[row];
        year_.energy += own.unserved * steps_.hoursIn[row];
        if (!year_.events) return;
        *year_.events += own.failuresAYear * (steps_.hoursIn[row] / hoursPerYear);
        for (const auto& [from, times] : steps_.arrivals[row]) {
            if (classOf_[from] == classOf_[row] || isNoHarder(row, from)) continue;
            const Amount before = classes_[classOf_[from]].unreliability.value();
            Amount entered = excess(fails, before);
            // Of two rows that each ask more somewhere, it is not known how many states fail in both.
            if (!isNoHarder(from, row) && before.high > 0) {
                entered.high = std::max(entered.high, std::min(fails.high, 1 - before.low));
                entered.value = (entered.low + entered.high) / 2;
                if (entered.low < entered.high) year_.kind = std::max(year_.kind, Kind::Bounds);
            }
            *year_.events += entered * times;
        }
    }

    const Timeline& timeline_;
    const Steps& steps_;
    Wanted wanted_;
    bool mayGiveUp_;
    const Run& run_;
    TimeShares shares_;
    std::vector<std::size_t> classOf_;  ///< By row.
    std::vector<Class> classes_;
    Year year_;
    bool hasEnergy_ = false;
    bool isCertain_ = true;
};

}  // namespace

std::optional<Year> yearBySteps(const Timeline& timeline, Wanted wanted, const Run& run) {
    return StepSolver(timeline, wanted, run).solve();
}

}  // namespace flowrel::time
