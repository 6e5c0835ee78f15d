#include "engine/routing/grid.h"

#include <algorithm>
#include <unordered_map>

#include "engine/model/components.h"
#include "engine/model/distribution.h"

namespace flowrel::routing {

Grid::Grid(const Network& network) : componentCount(network.arcs.size()) {
    const auto amountOf = [&](const Distribution& states) {
        return states.empty() ? std::nullopt : std::optional(componentCount++);
    };
    std::unordered_map<NodeId, Bus> busOf;
    for (const Node& node : network.nodes) {
        busOf.emplace(node.id, busCount());
        buses.push_back({amountOf(node.states), node.transit});
        hasBusLimits = hasBusLimits || !node.states.empty() || !node.transit;
    }
    std::vector<double> sizes{};
    for (const Arc& arc : network.arcs) {
        if (arc.reactance) sizes.push_back(std::abs(*arc.reactance));
    }
    std::ranges::sort(sizes);
    const double usual = sizes.empty() ? 1 : std::ldexp(1.0, std::ilogb(sizes[sizes.size() / 2]));
    for (const Arc& arc : network.arcs)
        lines.push_back({busOf.at(arc.from), busOf.at(arc.to), arc.reactance ? usual / *arc.reactance : 0,
                         arc.isTwoWay()});
    for (const Source& source : network.sources)
        units.push_back({busOf.at(source.node), amountOf(source.states)});
    for (const Sink& sink : network.sinks)
        loads.push_back({busOf.at(sink.node), componentCount + loads.size()});
    for (const NamedComponent& component : componentsOf(network))
        usualAmounts.push_back(highestCapacity(*component.states).value);
    for (const NamedDemand& demand : demandsOf(network)) usualAmounts.push_back(demand.amount);
}

double Grid::capacityOf(std::size_t line, std::span<const double> amounts) const {
    const Line& own = lines[line];
    const bool isCut = hasBusLimits && (limitOf(buses[own.from].amount, amounts) == 0 ||
                                        limitOf(buses[own.to].amount, amounts) == 0);
    return isCut || own.from == own.to ? 0 : amounts[line];
}

}  // namespace flowrel::routing
