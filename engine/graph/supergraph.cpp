#include "engine/graph/supergraph.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "engine/model/assertion.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"

namespace flowrel::graph {
namespace {

/// The vertices of one node. They are all the same unless it has states or passes nothing on.
struct Ports {
    Vertex entry;  ///< Arcs arrive here,
    Vertex exit;   ///< and leave from here.
    Vertex feed;   ///< Supplies arrive here,
    Vertex drain;  ///< and the demand leaves from here.
};

class ProblemBuilder {
public:
    ProblemBuilder(const Network& network, bool isSkeleton) : network_(network), isSkeleton_(isSkeleton) {}

    Problem build(bool usesSinkDemands) && {
        const std::vector<NamedComponent> named = componentsOf(network_);
        std::vector<Distribution> distributions;
        distributions.reserve(named.size());
        for (const NamedComponent& component : named)
            distributions.push_back(isSkeleton_ ? Distribution{{{}, 1}} : canonical(*component.states));
        if (!isSkeleton_) chooseScale(distributions);
        for (std::size_t i = 0; i < named.size(); ++i) addComponent(named[i], distributions[i]);
        placeNodes();
        connectComponents();
        addDemands(usesSinkDemands);
        return std::move(problem_);
    }

private:
    [[nodiscard]] Level levelOf(Capacity value) const {
        if (isSkeleton_) return 0;
        return value.isUnlimited() ? problem_.unlimited : problem_.scale.floor(value);
    }

    void chooseScale(const std::vector<Distribution>& distributions) {
        std::vector<Capacity> values;
        for (const Distribution& states : distributions) {
            for (const State& state : states) values.push_back(state.capacity);
        }
        for (const Sink& sink : network_.sinks) values.push_back(sink.demand.value_or(Capacity{}));
        for (const Commodity& commodity : network_.commodities) values.push_back(commodity.weight);
        const auto unlimitedCount = std::erase_if(values, [](Capacity value) { return value.isUnlimited(); });
        double repeats = 1;
        for (const Commodity& commodity : network_.commodities)
            repeats += static_cast<double>(commodity.demand);
        const auto leavesRoom = [&] {
            double load = 0;
            for (const Commodity& commodity : network_.commodities)
                load +=
                    static_cast<double>(levelOf(commodity.weight)) * static_cast<double>(commodity.demand);
            problem_.unlimited = 1;
            for (const Capacity value : values) problem_.unlimited += problem_.scale.floor(value);
            return (load + static_cast<double>(problem_.unlimited)) *
                       static_cast<double>(unlimitedCount + 1) <=
                   1e18;
        };
        problem_.scale = Scale(values, repeats);
        if (!leavesRoom()) {
            problem_.scale.makeCompact(values, repeats);
            if (!leavesRoom())
                throw TooFine(
                    Text::tr("The capacities and demands are too large to count exactly in steps of %1. Give "
                             "a coarser step (--step).",
                             problem_.scale.capacity(1)));
        }
        for (const Commodity& commodity : network_.commodities)
            problem_.unlimited += levelOf(commodity.weight) * commodity.demand;
    }

    void addComponent(const NamedComponent& named, const Distribution& states) {
        Component component{named.ref, named.id};
        for (const State& state : states) {
            component.levels.push_back(levelOf(state.capacity));
            component.probabilities.push_back(state.probability);
        }
        problem_.components.push_back(std::move(component));
    }

    void placeNodes() {
        std::unordered_set<NodeId> supplied;
        std::unordered_set<NodeId> unlimited;
        std::unordered_set<NodeId> sinks;
        for (const Source& source : network_.sources) {
            supplied.insert(source.node);
            if (source.states.empty()) unlimited.insert(source.node);
        }
        for (const Sink& sink : network_.sinks) sinks.insert(sink.node);
        const auto fresh = [&] { return problem_.vertexCount++; };

        for (const Node& node : network_.nodes) {
            const bool isUnlimited = unlimited.contains(node.id);
            const bool isSink = sinks.contains(node.id);
            // A sink at an unlimited source keeps its demand arc, so that the flow stays finite.
            const bool isTheSink =
                !isSkeleton_ && isSink && sinks.size() == 1 && !(isUnlimited && node.states.empty());
            const bool sendsAndReceivesApart = !node.transit && isSink && supplied.contains(node.id);
            const bool isSplit = !node.states.empty() || sendsAndReceivesApart;
            const Vertex feed =
                isUnlimited ? problem_.source : (isTheSink && !isSplit ? problem_.sink : fresh());
            const Vertex drain = !isSplit ? feed : (isTheSink ? problem_.sink : fresh());
            Ports ports{feed, drain, feed, drain};
            if (sendsAndReceivesApart) {
                std::swap(ports.entry, ports.exit);
                problem_.freeEdges.push_back({feed, drain});
            } else if (!node.transit) {
                (supplied.contains(node.id) ? ports.entry : ports.exit) = fresh();
            }
            ports_.emplace(node.id, ports);
        }
    }

    void connectComponents() {
        auto component = problem_.components.begin();
        for (const Arc& arc : network_.arcs) {
            const Ports& from = ports_.at(arc.from);
            const Ports& to = ports_.at(arc.to);
            const bool endsAreWhole = from.entry == from.exit && to.entry == to.exit;
            if (arc.from != arc.to) {
                component->edge = {from.exit, to.entry, arc.isTwoWay() && endsAreWhole};
                if (arc.isTwoWay() && !endsAreWhole) component->twin = Edge{to.exit, from.entry};
            }
            ++component;
        }
        for (const Node& node : network_.nodes) {
            if (!node.states.empty()) component++->edge = {ports_.at(node.id).feed, ports_.at(node.id).drain};
        }
        for (const Source& source : network_.sources) {
            if (!source.states.empty()) component++->edge = {problem_.source, ports_.at(source.node).feed};
        }
    }

    void addDemands(bool usesSinkDemands) {
        Level total = 0;
        for (const Sink& sink : network_.sinks) {
            const Vertex drain = ports_.at(sink.node).drain;
            const bool hasDemand = sink.demand && usesSinkDemands;
            const Level demand =
                hasDemand || isSkeleton_ ? levelOf(sink.demand.value_or(Capacity())) : problem_.unlimited;
            total += demand;
            if (!hasDemand && !isSkeleton_ && network_.sinks.size() > 1) {
                throw InputError(
                    Text::tr("Sink %1 has no demand of its own, outside the scenarios.", sink.node));
            }
            if (hasDemand) problem_.demand = total;
            if (drain == problem_.sink) continue;
            problem_.components.push_back({{ComponentKind::Demand, sink.node.value},
                                           "demand:" + sink.node.value,
                                           {demand},
                                           {1},
                                           {drain, problem_.sink}});
        }
    }

    const Network& network_;
    bool isSkeleton_;
    Problem problem_;
    std::unordered_map<NodeId, Ports> ports_;
};

}  // namespace

Problem supergraphOf(const Network& network, bool usesSinkDemands) {
    return ProblemBuilder(network, false).build(usesSinkDemands);
}

Problem skeletonOf(const Network& network) {
    return ProblemBuilder(network, true).build(true);
}

Problem withoutTwins(Problem problem) {
    for (Component& component : problem.components) {
        if (!component.twin) continue;
        const Vertex in = problem.vertexCount++;
        const Vertex out = problem.vertexCount++;
        for (const Edge& way : {component.edge, *component.twin}) {
            problem.freeEdges.push_back({way.from, in});
            problem.freeEdges.push_back({out, way.to});
        }
        component.edge = {in, out};
        component.twin.reset();
    }
    return problem;
}

void renumberVertices(Problem& problem, Vertex source, Vertex sink) {
    FLOWREL_ASSERT(problem.freeEdges.empty());
    std::unordered_map<Vertex, Vertex> numbers{{source, 0}, {sink, 1}};
    const auto renumber = [&](Edge& edge) {
        for (Vertex* end : {&edge.from, &edge.to}) {
            *end = numbers.try_emplace(*end, static_cast<Vertex>(numbers.size())).first->second;
        }
    };
    for (Component& component : problem.components) {
        renumber(component.edge);
        if (component.twin) renumber(*component.twin);
    }
    problem.source = 0;
    problem.sink = 1;
    problem.vertexCount = static_cast<Vertex>(numbers.size());
}

}  // namespace flowrel::graph
