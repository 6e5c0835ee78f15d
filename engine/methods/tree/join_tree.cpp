#include "engine/methods/tree/join_tree.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>

#include "engine/methods/tree/elimination.h"

namespace flowrel::methods::tree {
namespace {

constexpr int widestCutTable = 14;
constexpr std::size_t mostEventsOfALink = 12;

/// What the planner knows of a step's table.
struct Sketch {
    struct Member {
        Variable variable = 0;
        int factorsLeft = 0;  ///< Outside the step.
    };

    boost::container::small_vector<Member, 4> boundary;  ///< Ascending.
    double size = 1;
    bool touchesRoot = false;
    bool holdsDemand = false;  ///< Of a vertex that has left.
    StepIndex first = -1;
    StepIndex second = -1;
    double seconds = 0;
    bool fits = true;
};

/// Bucket elimination, on predicted sizes.
class Draft {
public:
    explicit Draft(const Part& part) : part_(&part), factorCount_(part.variableCount()) {
        for (const Factor& factor : part.factors) {
            Sketch& leaf = steps_.emplace_back();
            for (const Variable variable : factor.variables()) {
                leaf.boundary.push_back({variable});
                ++factorCount_[variable];
                if (part.isEvent(variable)) leaf.size *= 1.5;
            }
            leaf.touchesRoot = std::ranges::count(factor.ways, root, &Edge::from) +
                                   std::ranges::count(factor.ways, root, &Edge::to) >
                               0;
            if (factor.kind != Factor::Kind::Link) continue;
            const std::span<const Level> levels = part.levelsOf(factor);
            leaf.size *= static_cast<double>(std::min(
                std::ssize(levels), std::ranges::lower_bound(levels, factor.need) - levels.begin() + 1));
        }
        for (Sketch& leaf : steps_) {
            for (Sketch::Member& member : leaf.boundary)
                member.factorsLeft = factorCount_[member.variable] - 1;
        }
    }

    /// False as soon as it is too wide, or dearer than `mostSeconds`.
    bool eliminate(const Order& order, double mostSeconds) {
        std::vector<std::size_t> place(part_->variableCount());
        for (std::size_t i = 0; i < order.size(); ++i) place[order[i]] = i;
        std::vector<boost::container::small_vector<StepIndex, 4>> buckets(order.size() + 1);
        const auto file = [&](StepIndex step) {
            std::size_t earliest = order.size();
            for (const Sketch::Member& member : steps_[step].boundary) {
                if (member.factorsLeft > 0) earliest = std::min(earliest, place[member.variable]);
            }
            buckets[earliest].push_back(step);
        };
        for (StepIndex step = 0; step < std::ssize(steps_); ++step) file(step);
        steps_.reserve(2 * steps_.size());
        for (std::size_t b = 0; b < buckets.size(); ++b) {
            std::multimap<double, StepIndex> bySize;
            for (const StepIndex step : buckets[b]) bySize.emplace(steps_[step].size, step);
            while (bySize.size() > 1) {
                // Small tables are joined among themselves only while that does not make them more.
                auto pair = bySize.begin();
                Sketch both = joined(pair->second, std::next(pair)->second);
                if (bySize.size() > 2 && both.size > pair->first + std::next(pair)->first) {
                    pair = std::prev(bySize.end(), 2);
                    both = joined(pair->second, std::next(pair)->second);
                }
                seconds_ += both.seconds;
                if (!both.fits || seconds_ > mostSeconds) return false;
                bySize.erase(pair, std::next(pair, 2));
                bySize.emplace(both.size, steps_.size());
                steps_.push_back(std::move(both));
            }
            if (!bySize.empty() && b < order.size()) file(bySize.begin()->second);
        }
        return true;
    }

    [[nodiscard]] double seconds() const { return seconds_; }
    [[nodiscard]] const std::vector<Sketch>& steps() const { return steps_; }

private:
    [[nodiscard]] Sketch joined(StepIndex first, StepIndex second) const {
        const Sketch& a = steps_[first];
        const Sketch& b = steps_[second];
        Sketch both{{}, 1, a.touchesRoot || b.touchesRoot, a.holdsDemand || b.holdsDemand, first, second};
        int vertices = 0;
        int events = 0;
        int width = 0;
        int unasked = 0;
        double shared = 1;
        for (auto x = a.boundary.begin(), y = b.boundary.begin();
             x != a.boundary.end() || y != b.boundary.end();) {
            const bool isFirst =
                y == b.boundary.end() || (x != a.boundary.end() && x->variable <= y->variable);
            Sketch::Member member = isFirst ? *x++ : *y++;
            const bool isEvent = part_->isEvent(member.variable);
            if (isFirst && y != b.boundary.end() && y->variable == member.variable) {
                member.factorsLeft += y++->factorsLeft - factorCount_[member.variable];
                if (isEvent) shared *= 1.5;
            }
            ++(isEvent ? events : vertices);
            const bool hasDemand = !isEvent && part_->demands[member.variable] > 0;
            if (member.factorsLeft == 0) {
                both.holdsDemand = both.holdsDemand || hasDemand;
                continue;
            }
            both.boundary.push_back(member);
            width += isEvent ? 0 : 1;
            unasked += isEvent || hasDemand ? 0 : 1;
        }
        const double pairs = std::max(1.0, a.size * b.size / shared);
        const double outcomes = std::pow(1.5, static_cast<int>(both.boundary.size()) - width);
        both.size =
            std::min(pairs, outcomes * mostEntries(width, both.touchesRoot, both.holdsDemand && unasked > 0));
        both.seconds = pairs * (part_->hasPartitions() ? 3e-8 : 4e-8 + std::ldexp(4e-10, vertices));
        // Probes are several times as many as other rows, and both are met on the way up and back.
        both.seconds *=
            part_->goal == Goal::EachSink ? 4 * (1 + width) : (part_->goal == Goal::ByState ? 3 : 1);
        both.fits = events <= mostEventSlots &&
                    vertices <= (part_->hasPartitions() ? mostVertexSlots : widestCutTable);
        return both;
    }

    /// For partitions, those that do not cross (Catalan's numbers), with the root or a mark on one block. For
    /// cut tables, a fit to grids.
    [[nodiscard]] double mostEntries(int width, bool touchesRoot, bool hasMarks) const {
        if (!part_->hasPartitions())
            return std::exp(width * (1.2 + 0.7 * std::log(static_cast<double>(part_->depth()))));
        const double blocks = 1 + width / 2.0;
        return std::ldexp(0.56, 2 * width) / ((width + 0.75) * std::sqrt(width + 0.75)) *
               (touchesRoot ? blocks : 1) * (hasMarks ? blocks : 1);
    }

    const Part* part_;
    std::vector<int> factorCount_;
    std::vector<Sketch> steps_;
    double seconds_ = 0;
};

/// Where all sinks must be joined to the root, any of them can be the root. One on the rim spares a sweep
/// from telling which block holds it.
void moveRootToRim(Part& part) {
    constexpr int mostLinksOfARoot = 8;
    graph::Digraph::Links links;
    for (const Factor& factor : part.factors) {
        for (const Edge& way : factor.ways)
            links.insert(links.end(), {{way.from, {way.to}}, {way.to, {way.from}}});
    }
    const graph::Digraph network(part.vertexCount(), links);
    const Order order = frontsFrom(network, root);
    if (network.leaving(root).size() > mostLinksOfARoot || std::ssize(order) < part.vertexCount() ||
        !part.events.empty())
        return;
    const Vertex far =
        *std::find_if(order.rbegin(), order.rend(), [&](Vertex one) { return part.demands[one] > 0; });
    for (Factor& factor : part.factors) {
        for (Edge& way : factor.ways) {
            for (Vertex* end : {&way.from, &way.to}) *end = *end == far ? root : (*end == root ? far : *end);
        }
    }
}

JoinTree finished(Part part, const Draft& draft) {
    JoinTree tree{std::move(part), std::vector<Step>(draft.steps().size()), {}, draft.seconds()};
    tree.slotOf.assign(tree.part.variableCount(), -1);
    tree.slotOf[root] = 0;
    // From the last step back, so that each hands its order and its slots on to the two that it joins.
    for (std::size_t s = tree.steps.size(); s-- > 0;) {
        const Sketch& sketch = draft.steps()[s];
        Step& step = tree.steps[s];
        std::tie(step.first, step.second, step.predictedSeconds) =
            std::tie(sketch.first, sketch.second, sketch.seconds);
        step.staying = static_cast<int>(step.vertices.size());
        tree.width = std::max(tree.width, step.staying);
        if (step.isLeaf()) continue;
        std::uint64_t vertexSlots = 1;
        std::uint64_t eventSlots = 0;
        for (const Variable vertex : step.vertices) vertexSlots |= std::uint64_t{1} << tree.slotOf[vertex];
        for (const Variable event : step.events) eventSlots |= std::uint64_t{1} << tree.slotOf[event];
        for (const StepIndex below : {step.first, step.second}) {
            for (const Sketch::Member& member : draft.steps()[below].boundary) {
                const bool isEvent = tree.part.isEvent(member.variable);
                if (isEvent) tree.steps[below].events.push_back(member.variable);
                if (tree.slotOf[member.variable] >= 0) continue;
                std::uint64_t& taken = isEvent ? eventSlots : vertexSlots;
                tree.slotOf[member.variable] = std::countr_one(taken);
                taken |= taken + 1;
                if (!isEvent) step.vertices.push_back(member.variable);
            }
            for (const Variable vertex : step.vertices) {
                if (std::ranges::count(draft.steps()[below].boundary, vertex, &Sketch::Member::variable) > 0)
                    tree.steps[below].vertices.push_back(vertex);
            }
        }
    }
    return tree;
}

}  // namespace

std::optional<JoinTree> treeFor(Part part, const Order& order) {
    Draft draft(part);
    return draft.eliminate(order, HUGE_VAL) ? std::optional(finished(std::move(part), draft)) : std::nullopt;
}

std::optional<JoinTree> planTree(Part part, const Run& run) {
    const auto isTooExposed = [](const Factor& factor) {
        return factor.variables().size() > 2 + mostEventsOfALink;
    };
    if (std::ranges::any_of(part.factors, isTooExposed)) return std::nullopt;

    constexpr std::size_t fewFactors = 20;
    if (part.hasPartitions() && part.goal != Goal::EachSink && part.factors.size() > fewFactors)
        moveRootToRim(part);

    const graph::Digraph neighbours = neighboursIn(part);
    const Draft leaves(part);
    std::optional<Draft> best;
    const auto consider = [&](const std::optional<Order>& order) {
        Draft draft = leaves;
        if (order && draft.eliminate(*order, best ? best->seconds() : HUGE_VAL)) best = std::move(draft);
    };
    const std::size_t widest =
        mostVertexSlots + std::min<std::size_t>(part.events.size(), mostEventSlots / 2);
    consider(byLeastFill(neighbours, widest, 0, run));
    // The search may cost a small share of what it could save.
    const double trialSeconds = 1.5e-6 * static_cast<double>(part.factors.size());
    const auto isWorthMore = [&](int trials) {
        return !best || 0.03 * best->seconds() > trials * trialSeconds;
    };
    const double firstTree = best ? best->seconds() : HUGE_VAL;
    if (isWorthMore(1)) {
        for (int turn = 0, start = 1; turn < 3; ++turn) {
            Order order = frontsFrom(neighbours, start);
            start = order.back();
            if (turn == 0) continue;
            consider(order);
            std::ranges::reverse(order);
            consider(order);
        }
    }
    const int mostTrials =
        std::clamp(static_cast<int>((part.hasPartitions() ? 0.015 : 0.04) / trialSeconds), 1, 200);
    // Other trees will hardly fit if the first did not, nor beat a path that is so far ahead of it.
    const bool areTreesPoor = !best || (part.hasPartitions() && 30 * best->seconds() < firstTree);
    for (int trial = 1; trial <= (areTreesPoor ? std::min(mostTrials, 3) : mostTrials) && isWorthMore(trial);
         ++trial)
        consider(byLeastFill(neighbours, widest, trial, run));
    if (!best) return std::nullopt;
    return finished(std::move(part), *best);
}

}  // namespace flowrel::methods::tree
