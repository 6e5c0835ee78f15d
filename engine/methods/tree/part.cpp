#include "engine/methods/tree/part.h"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <numeric>

#include <utility>
#include "engine/graph/relevance.h"
#include "engine/graph/search.h"
#include "engine/model/assertion.h"

namespace flowrel::methods::tree {
namespace {

/// Works in the problem's own vertices, with events after them, until split() numbers each part's anew.
class Wiring {
public:
    Wiring(const Problem& problem, Level level, std::span<const SharedRisk> risks, Goal goal)
        : problem_(problem),
          goal_(goal),
          vertices_(problem.vertexCount),
          risksOf_(problem.components.size()),
          nodeAt_(vertices_, noComponent),
          home_(vertices_),
          demands_(vertices_) {
        FLOWREL_ASSERT(problem.source == root);
        std::iota(home_.begin(), home_.end(), 0);
        for (const SharedRisk& risk : risks) {
            const Variable event = addEvent({risk.strikes, risk.spares});
            factors_.push_back({.kind = Factor::Kind::Event, .subject = event});
            for (const ComponentIndex member : risk.members) risksOf_[member].push_back(event);
        }
        addFactors(level);
        joinHalvesOfNodes(level);
        cutAtBlocks();
        addGates();
    }

    std::vector<Part> split() &&;

private:
    /// Leaves room for one more vertex for each node.
    [[nodiscard]] Variable firstEvent() const { return 2 * vertices_; }

    Variable addEvent(Event event) {
        events_.push_back(event);
        return firstEvent() + static_cast<Variable>(events_.size()) - 1;
    }

    [[nodiscard]] Level together(Level a, Level b) const {
        return goal_ == Goal::EachSink ? std::max(a, b) : a + b;
    }

    void addFactors(Level level) {
        const bool servesAll = goal_ == Goal::EachSink || level == problem_.demand;
        for (ComponentIndex c = 0; c < std::ssize(problem_.components); ++c) {
            const Component& component = problem_.components[c];
            if (component.ref.kind == ComponentKind::Demand && servesAll) {
                sinks_.push_back({.kind = Factor::Kind::Demand,
                                  .component = static_cast<ComponentIndex>(sinks_.size()),
                                  .subject = component.edge.from,
                                  .need = component.levels.front()});
            } else if (component.levels.back() > 0) {
                links_.push_back({.component = c, .ways = {component.edge}, .risks = risksOf_[c]});
                if (component.twin) links_.back().ways.push_back(*component.twin);
            }
        }
        for (const Edge& edge : problem_.freeEdges) links_.push_back({.ways = {edge}});
        if (sinks_.empty())
            sinks_.push_back(
                {.kind = Factor::Kind::Demand, .component = 0, .subject = problem_.sink, .need = level});
    }

    /// A node that is either down or ample becomes one vertex again, and its failure an event.
    void joinHalvesOfNodes(Level level) {
        std::vector<int> entering(vertices_);
        std::vector<int> leaving(vertices_);
        Level most = 0;
        for (const Factor& link : links_) {
            for (const Edge& way : link.ways) {
                for (const Edge& one : {way, way.undirected ? Edge{way.to, way.from} : Edge{}}) {
                    ++leaving[one.from];
                    ++entering[one.to];
                }
            }
        }
        for (const Factor& sink : sinks_) {
            demands_[sink.subject] = together(demands_[sink.subject], sink.need);
            most = std::min(level, together(most, sink.need));
        }
        std::erase_if(links_, [&](const Factor& link) {
            if (link.component == noComponent) return false;
            const Component& node = problem_.components[link.component];
            const auto [in, out, isUndirected] = node.edge;
            if (node.ref.kind != ComponentKind::Node || entering[out] != 1 || demands_[in] > 0 ||
                (in == root ? demands_[out] > 0 : leaving[in] != 1) ||
                std::ranges::any_of(node.levels, [&](Level one) { return one > 0 && one < most; }))
                return false;
            // A state can be held only by a factor that has it.
            if (goal_ == Goal::ByState &&
                (!link.risks.empty() || std::ranges::count(node.probabilities, 0) > 0))
                return false;
            home_[out] = in;
            if (node.levels.front() == 0) nodeAt_[out] = link.component;
            if (in != root) nodeAt_[in] = nodeAt_[out];
            return true;
        });
        for (Factor& link : links_) {
            for (Edge& way : link.ways) {
                // Until addGates(), a gate is the vertex of its node.
                for (Vertex* end : {&way.from, &way.to}) {
                    if (nodeAt_[*end] != noComponent)
                        link.gates.push_back(home_[*end] == root ? *end : home_[*end]);
                    *end = home_[*end];
                }
            }
            if (link.ways.size() == 2 && link.ways[0] == Edge{link.ways[1].to, link.ways[1].from})
                link.ways = {{link.ways[0].from, link.ways[0].to, true}};
        }
        std::ranges::fill(demands_, 0);
        for (Factor& sink : sinks_) {
            sink.subject = home_[sink.subject];
            demands_[sink.subject] = together(demands_[sink.subject], sink.need);
        }
    }

    /// All that a block and those behind it need comes through one vertex. That settles which of its links
    /// are ample, and where all sinks must be served at once, the block can take that vertex for its root.
    void cutAtBlocks() {
        std::vector<Edge> edges;
        for (const Factor& link : links_) {
            edges.insert(edges.end(), link.ways.begin(), link.ways.end());
            // The two ways of one link must stay in one block.
            if (link.ways.size() == 2) {
                edges.push_back({link.ways[0].from, link.ways[1].to});
                edges.push_back({link.ways[0].to, link.ways[1].from});
            }
        }
        const std::vector<std::size_t> blockOf = graph::blockOfEach(vertices_, edges);
        const graph::Digraph both = graph::Digraph::bothWays(vertices_, edges);
        graph::VertexSet reached(vertices_);
        const std::vector<Vertex> nearestFirst =
            graph::spread(both, {&root, 1}, reached, [](const graph::Way&) { return true; });
        constexpr Vertex none = -1;
        std::vector<Vertex> entry(edges.size(), none);
        std::vector<std::size_t> above(vertices_, graph::noBlock);
        for (const Vertex vertex : nearestFirst) {
            for (const graph::Way& way : both.leaving(vertex)) {
                const std::size_t block = blockOf[way.label / 2];
                if (block == graph::noBlock) continue;
                if (entry[block] == none) entry[block] = vertex;
                if (entry[block] != vertex) above[vertex] = block;
            }
        }
        std::vector<Level> behind = demands_;
        std::vector<Level> need(edges.size());
        for (std::size_t i = nearestFirst.size(); i-- > 1;) {
            const Vertex vertex = nearestFirst[i];
            need[above[vertex]] = together(need[above[vertex]], behind[vertex]);
            behind[entry[above[vertex]]] = together(behind[entry[above[vertex]]], behind[vertex]);
        }
        if (goal_ != Goal::EachSink) demands_ = std::move(behind);
        demands_[root] = 0;

        auto block = blockOf.begin();
        for (Factor& link : links_) {
            const auto ways = std::exchange(link.ways, {});
            link.need = 0;
            for (Edge way : ways) {
                const std::size_t own = *block++;
                if (own == graph::noBlock || need[own] == 0) continue;
                if (way.undirected && way.to == entry[own]) std::swap(way.from, way.to);
                if (way.to == entry[own]) continue;
                // Nothing needs to flow back to the entry, so a way that allows it does no harm.
                if (way.from == entry[own]) way = {goal_ == Goal::EachSink ? way.from : root, way.to, true};
                link.need = std::max(link.need, need[own]);
                link.ways.push_back(way);
            }
            if (ways.size() == 2) block += 2;
        }
        std::erase_if(links_, [](const Factor& link) { return link.ways.empty(); });
    }

    void addGates() {
        std::vector<Variables> eventsAt(vertices_);
        for (Vertex vertex = 0; vertex < vertices_; ++vertex) {
            const ComponentIndex node = nodeAt_[vertex];
            if (node == noComponent || (home_[vertex] != vertex && home_[vertex] != root)) continue;
            if (goal_ != Goal::EachSink && demands_[vertex] > 0) {
                // Nothing works without this node, so it is a part of its own.
                factors_.push_back({.component = node,
                                    .ways = {{root, static_cast<Vertex>(demands_.size()), true}},
                                    .risks = risksOf_[node]});
                demands_.push_back(1);

                continue;
            }
            const std::vector<Probability>& states = problem_.components[node].probabilities;
            eventsAt[vertex] = risksOf_[node];
            eventsAt[vertex].push_back(
                addEvent({states.front(), std::accumulate(states.begin() + 1, states.end(), 0.0)}));
            factors_.push_back(
                {.kind = Factor::Kind::Event, .component = node, .subject = eventsAt[vertex].back()});
        }
        for (Factor& link : links_) {
            for (const Vertex vertex : std::exchange(link.gates, {}))
                link.gates.insert(link.gates.end(), eventsAt[vertex].begin(), eventsAt[vertex].end());
            factors_.push_back(std::move(link));
        }
        if (goal_ == Goal::EachSink) {
            std::ranges::copy_if(sinks_, std::back_inserter(factors_),
                                 [](const Factor& sink) { return sink.subject != root && sink.need > 0; });
            return;
        }
        for (Vertex vertex = 0; vertex < std::ssize(demands_); ++vertex) {
            if (demands_[vertex] > 0)
                factors_.push_back(
                    {.kind = Factor::Kind::Demand, .subject = vertex, .need = demands_[vertex]});
        }
    }

    void sumUp(Part& part) const;

    const Problem& problem_;
    Goal goal_;
    Vertex vertices_;
    std::vector<Variables> risksOf_;      ///< By component.
    std::vector<ComponentIndex> nodeAt_;  ///< By vertex, the joined node that can fail there.
    std::vector<Vertex> home_;
    std::vector<Level> demands_;
    std::vector<Event> events_;
    std::vector<Factor> links_;
    std::vector<Factor> sinks_;
    std::vector<Factor> factors_;
};

void Wiring::sumUp(Part& part) const {
    for (const Level demand : part.demands) part.demand = together(part.demand, demand);
    for (const Factor& link : part.factors) {
        if (link.kind != Factor::Kind::Link) continue;
        Level thin = 0;
        for (const Level level : part.levelsOf(link)) thin = level < link.need ? level : thin;
        part.thinCapacity = std::min(part.demand, part.thinCapacity + thin * std::ssize(link.ways));
        part.isUndirected = part.isUndirected && std::ranges::all_of(link.ways, &Edge::undirected);
    }
    // Partitions know the vertices with a demand without a factor for each.
    if (part.hasPartitions() && goal_ != Goal::EachSink && part.factors.size() > 1)
        std::erase_if(part.factors, [](const Factor& one) { return one.kind == Factor::Kind::Demand; });
    // Every variable leaves in a join, so there must be one.
    if (part.factors.size() == 1) part.factors.emplace_back();
}

std::vector<Part> Wiring::split() && {
    const Variable count = firstEvent() + static_cast<Variable>(events_.size());
    boost::disjoint_sets_with_storage<> sets(count);
    std::vector<Variable> firstOf;
    for (const Factor& factor : factors_) {
        const Variables variables = factor.variables();
        for (const Variable variable : variables) sets.union_set(variables.front(), variable);
        firstOf.push_back(variables.front());
    }
    constexpr int unused = -1;
    std::vector<Part> parts;
    std::vector<int> partOf(count, unused);
    for (Vertex vertex = 1; vertex < std::ssize(demands_); ++vertex) {
        int& part = partOf[sets.find_set(vertex)];
        if (demands_[vertex] == 0 || part != unused) continue;
        part = static_cast<int>(parts.size());
        parts.push_back({&problem_, goal_});
    }
    std::vector<Variable> renumbered(count);
    for (Variable variable = 1; variable < count; ++variable) {
        const int own = partOf[sets.find_set(variable)];
        if (own == unused) continue;
        Part& part = parts[own];
        renumbered[variable] = part.variableCount();
        if (variable < firstEvent()) {
            part.demands.push_back(demands_[variable]);
        } else {
            part.events.push_back(events_[variable - firstEvent()]);
        }
    }
    for (std::size_t f = 0; f < factors_.size(); ++f) {
        const int own = partOf[sets.find_set(firstOf[f])];
        if (own == unused) continue;
        Factor& factor = parts[own].factors.emplace_back(std::move(factors_[f]));
        factor.subject = renumbered[factor.subject];
        for (Edge& way : factor.ways) way = {renumbered[way.from], renumbered[way.to], way.undirected};
        for (Variables* events : {&factor.risks, &factor.gates}) {
            for (Variable& event : *events) event = renumbered[event];
        }
    }
    for (Part& part : parts) sumUp(part);
    return parts;
}

}  // namespace

Variables Factor::variables() const {
    Variables all{subject};
    for (const Edge& way : ways) all.insert(all.end(), {way.from, way.to});
    for (const Variables* events : {&risks, &gates}) all.insert(all.end(), events->begin(), events->end());
    std::sort(all.begin(), all.end());
    all.erase(std::unique(all.begin(), all.end()), all.end());
    if (all.front() == root) all.erase(all.begin());
    return all;
}

std::span<const Level> Part::levelsOf(const Factor& link) const {
    return link.component == noComponent ? std::span(&ample, 1)
                                         : std::span(problem->components[link.component].levels);
}

std::vector<Part> partsOf(const Problem& problem, Level level, std::span<const SharedRisk> risks, Goal goal) {
    return Wiring(problem, level, risks, goal).split();
}

}  // namespace flowrel::methods::tree
