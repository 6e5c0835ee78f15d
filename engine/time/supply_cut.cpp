#include "engine/time/supply_cut.h"

#include <algorithm>
#include <map>

#include <array>
#include "engine/graph/flow_dispatcher.h"
#include "engine/graph/search.h"
#include "engine/graph/supergraph.h"
#include "engine/model/provenance.h"
#include "engine/model/sum.h"

namespace flowrel::time {
namespace {

/// The states in which some capacities add up to one amount.
struct Atom {
    double capacity = 0;
    Probability probability = 1;
    double descent = 0;  ///< Chains::descent(), weighted by probability.
};
using Atoms = std::vector<Atom>;  ///< Ascending.

class CutConvolution {
public:
    CutConvolution(const Timeline& timeline, const Run& run)
        : timeline_(timeline),
          steps_(timeline.steps()),
          run_(run),
          tolerance_(graph::flowTolerance * timeline.mostDemand()) {}

    /// False if the sums are too many.
    bool take(std::span<const ComponentIndex> cut) {
        constexpr double mostLookups = 1e8;
        const std::size_t mostAtoms = std::min<std::size_t>(run_.memoryLimit() / 200, 2'000'000);
        std::map<SeriesIndex, Atoms> bySeries{{0, {Atom()}}};
        for (const auto amount : cut) {
            if (static_cast<std::size_t>(amount) >= timeline_.componentCount()) {
                demands_.push_back(amount);
                continue;
            }
            Atoms& sums = bySeries.try_emplace(steps_.seriesOf[amount], 1).first->second;
            sums = withComponent(sums, amount);
            if (sums.size() > mostAtoms || run_.expired()) return false;
        }
        auto lookups = static_cast<double>(steps_.count());
        for (auto& [series, sums] : bySeries) {
            if (series == 0) continue;
            lookups *= static_cast<double>(sums.size());
            (sums.size() == 1 ? certain_ : varying_).emplace_back(series, std::move(sums));
        }
        steady_ = std::move(bySeries[0]);
        Sum probability;
        Sum descent;
        Sum shortfall;
        for (std::size_t i = 0; i < steady_.size(); ++i) {
            if (i > 0) shortfall += probability.value() * (steady_[i].capacity - steady_[i - 1].capacity);
            upTo_.push_back({(probability += steady_[i].probability).value(),
                             (descent += steady_[i].descent).value(), shortfall.value()});
        }
        return lookups <= mostLookups;
    }

    [[nodiscard]] std::optional<Year> year(Wanted wanted) const {
        Year year{provenanceOf(Method::Convolution, Kind::Exact, steady_.size(), Text::tr("sums of supply"))};
        Sum hours;
        Sum energy;
        Sum events;
        Atoms needs;
        Atoms before;
        for (Row row = 0; row < steps_.rowCount(); ++row) {
            if (run_.expired()) return {};
            needsAt(row, needs);
            Probability fails = 0;
            for (const auto& [need, probability, descent] : needs) {
                const std::size_t failing = countBelow(need);
                if (failing == 0) continue;
                const Prefix& low = upTo_[failing - 1];
                fails += probability * low.probability;
                energy += steps_.hoursIn[row] * probability *
                          (low.shortfall + low.probability * (need - steady_[failing - 1].capacity));
                events += steps_.hoursIn[row] * (probability * (failing < upTo_.size() ? low.descent : 0) +
                                                 descent * low.probability);
            }
            year.unreliability.push_back(Amount::exact(std::min(1.0, fails)));
            hours += steps_.hoursIn[row] * std::min(1.0, fails);
            if (wanted == Wanted::Energy || fails == 0) continue;
            for (const auto& [from, times] : steps_.arrivals[row]) {
                needsAt(from, before);
                for (std::size_t i = 0; i < needs.size(); ++i)
                    events += times * needs[i].probability *
                              std::max(0.0, below(needs[i].capacity) - below(before[i].capacity));
            }
        }
        year.hours = Amount::exact(hours.value());
        year.energy = Amount::exact(energy.value());
        if (wanted != Wanted::Energy) year.events = Amount::exact(std::max(0.0, events.value()));
        return year;
    }

private:
    /// Sums over the atoms up to one.
    struct Prefix {
        Probability probability;
        double descent;
        double shortfall;  ///< The mean, against that atom's capacity.
    };

    [[nodiscard]] Atoms withComponent(const Atoms& sums, ComponentIndex component) const {
        // All sums that meet any demand are as one, where the component has no profile.
        const double ceiling = steps_.seriesOf[component] == 0 ? 2 * timeline_.mostDemand() : HUGE_VAL;
        Atoms all;
        for (StateIndex state = 0; state <= timeline_.variables().top(component); ++state) {
            const Probability probability = timeline_.variables().probabilities[component][state];
            const double descent = timeline_.chains().descents[component][state];
            const auto middle = std::ssize(all);
            for (const Atom& atom : sums) {
                all.push_back({std::min(ceiling, atom.capacity + timeline_.capacities(component)[state]),
                               atom.probability * probability,
                               (atom.descent + atom.probability * descent) * probability});
            }
            std::ranges::inplace_merge(all, all.begin() + middle, {}, &Atom::capacity);
            std::size_t last = 0;
            for (std::size_t i = 1; i < all.size(); ++i) {
                if (all[i].capacity > all[last].capacity * (1 + 1e-14)) {
                    all[++last] = all[i];
                } else {
                    all[last].probability += all[i].probability;
                    all[last].descent += all[i].descent;
                }
            }
            all.resize(last + 1);
        }
        return all;
    }

    /// What the steady members must give, for each joint state of those that follow profiles.
    void needsAt(Row row, Atoms& needs) const {
        const Factors factors = steps_.factors(row);
        const auto given = [&](SeriesIndex series, const Atom& atom) {
            return factors[series] == 0 ? 0 : factors[series] * atom.capacity;
        };
        double need = timeline_.totalDemand(factors);
        for (const ComponentIndex amount : demands_) need -= timeline_.demand(amount, factors);
        for (const auto& [series, sums] : certain_) need -= given(series, sums.front());
        needs.assign(1, {need});
        for (const auto& [series, sums] : varying_) {
            const std::size_t count = needs.size();
            needs.resize(count * sums.size());
            for (std::size_t i = needs.size(); i-- > 0;) {
                const Atom old = needs[i % count];
                const Atom& own = sums[i / count];
                needs[i] = {old.capacity - given(series, own), old.probability * own.probability,
                            old.descent * own.probability + old.probability * own.descent};
            }
        }
    }

    [[nodiscard]] std::size_t countBelow(double need) const {
        return std::ranges::lower_bound(steady_, need - tolerance_, {}, &Atom::capacity) - steady_.begin();
    }
    [[nodiscard]] Probability below(double need) const {
        const std::size_t count = countBelow(need);
        return count == 0 ? 0 : upTo_[count - 1].probability;
    }

    const Timeline& timeline_;
    const Steps& steps_;
    const Run& run_;
    double tolerance_;
    std::vector<ComponentIndex> demands_;
    Atoms steady_;
    std::vector<Prefix> upTo_;
    std::vector<std::pair<SeriesIndex, Atoms>> certain_;
    std::vector<std::pair<SeriesIndex, Atoms>> varying_;
};

/// Whether all supply reaches one vertex, and that all sinks, by ways that always have room for everything.
bool noArcBinds(const Timeline& timeline, const Problem& skeleton, std::span<const ComponentIndex> cut) {
    graph::Digraph::Links forwards;
    graph::Digraph::Links backwards;
    const auto link = [&](const Edge& edge) {
        for (const auto& [from, to] : {std::pair(edge.from, edge.to), std::pair(edge.to, edge.from)}) {
            if (from != skeleton.source && to != skeleton.source) {
                forwards.push_back({from, {to}});
                backwards.push_back({to, {from}});
            }
            if (!edge.undirected) break;
        }
    };
    for (const Edge& edge : skeleton.freeEdges) link(edge);
    const double most = timeline.mostDemand();
    for (std::size_t c = 0; c < timeline.componentCount(); ++c) {
        if (timeline.capacity(c, 0, timeline.lowest()) < most) continue;
        link(skeleton.components[c].edge);
        if (const auto twin = skeleton.components[c].twin) link(*twin);
    }
    std::vector<Vertex> feeds;
    std::vector<Vertex> drains;
    for (const ComponentIndex c : cut) {
        const Edge& edge = skeleton.components[c].edge;
        if (skeleton.components[c].twin) return false;
        if (edge.to != skeleton.sink) feeds.push_back(edge.from == skeleton.source ? edge.to : edge.from);
    }
    for (AmountIndex a = timeline.componentCount(); a < timeline.amountCount(); ++a) {
        if (skeleton.components[a].edge.from != skeleton.source)
            drains.push_back(skeleton.components[a].edge.from);
    }
    if (feeds.empty() || drains.empty()) return true;
    const auto joins = [&](const graph::Digraph::Links& links, Vertex hub, const std::vector<Vertex>& ends) {
        const graph::VertexSet reached =
            graph::reachedFrom({skeleton.vertexCount, links}, hub, [](const graph::Way&) { return true; });
        return std::ranges::all_of(ends, [&](Vertex end) { return reached[end] != 0; });
    };
    return std::ranges::any_of(std::array{feeds.front(), drains.front()}, [&](Vertex hub) {
        return joins(backwards, hub, feeds) && joins(forwards, hub, drains);
    });
}

}  // namespace

std::optional<std::vector<ComponentIndex>> supplyCutOf(const Problem& skeleton) {
    if (std::ranges::count(skeleton.freeEdges, skeleton.source, &Edge::from) > 0) return {};
    graph::VertexSet side(skeleton.vertexCount);
    side[skeleton.source] = 1;
    return graph::cutAround(skeleton, side, false);
}

std::optional<Year> yearOfCut(const Timeline& timeline, std::span<const ComponentIndex> cut, Wanted wanted,
                              const Run& run) {
    for (const std::vector<ComponentIndex>& members : timeline.variables().members) {
        if (std::ranges::any_of(
                members, [&](ComponentIndex member) { return std::ranges::binary_search(cut, member); }))
            return {};
    }
    CutConvolution convolution(timeline, run);
    return convolution.take(cut) ? convolution.year(wanted) : std::nullopt;
}

std::optional<Year> yearByConvolution(const Timeline& timeline, Wanted wanted, const Run& run) {
    if (!timeline.rule().can(Ability::MaxFlow)) return {};
    const Problem skeleton = graph::skeletonOf(timeline.network());
    const auto cut = supplyCutOf(skeleton);
    if (!cut || !noArcBinds(timeline, skeleton, *cut)) return {};
    return yearOfCut(timeline, *cut, wanted, run.within(0.8 * run.secondsLeft()));
}

}  // namespace flowrel::time
