// The table of attributes: one row for each member of the structs in network.h. Files, the schema, the
// window's tables, the inspector, undo and exports all work from it. Rows are in the order of a file's keys.
#pragma once

#include <array>
#include <tuple>

#include "engine/model/attribute.h"
#include "flowrel/network.h"

namespace flowrel::attributes {

using enum Trait;

/// As files name them, in the order of Upgrade::Action.
inline constexpr std::array actionNames{"duplicate", "replace", "add-arc"};

template <typename Owner>
auto nodeRow(const char* key, NodeId Owner::*member, const Message& title) {
    return row(key, member, {Required, NamesNode}, title, Text::tr("A node's id or label"));
}

template <typename Owner>
auto statesRow(Distribution Owner::*member, Traits traits, const Message& title) {
    return row("states", member, traits, title,
               Text::tr("Pairs of capacity and probability, such as 0: 5%; 100: 95%"));
}

template <typename Component>
auto repairRows() {
    return std::tuple{
        row("repairHours", &Component::repairHours, {Version2, Rare, Positive}, Text::tr("Repair time (h)"),
            Text::tr("The mean time back from each lower capacity to the highest")),
        row("transitions", &Component::transitions, {Version2, Rare}, Text::tr("Transitions"),
            Text::tr("In place of a repair time: from one capacity to another, and how many times a year, "
                     "such as 100 > 0: 4; 0 > 100: 876"))};
}

template <typename Owner>
auto profileRow() {
    return std::make_tuple(row("profile", &Owner::profile, {Version2, Rare}, Text::tr("Profile"),
                               Text::tr("The series of factors that it follows over time")));
}

inline auto rowsOf(Of<Node>) {
    const auto own = std::tuple{
        row("id", &Node::id, {Required}, Text::tr("Node")),
        row("label", &Node::label, {}, Text::tr("Label"), Text::tr("Shown in place of the id")),
        row("x", &Node::position, {Inert}),
        row("transit", &Node::transit, {}, Text::tr("Transit"),
            Text::tr("Whether flow may pass through the node. If not, it can only send or receive.")),
        statesRow(&Node::states, {NoneIsUnlimited}, Text::tr("Capacity"))};
    const auto region = std::tuple{
        row("region", &Node::region, {Version2, Rare, Inert}, Text::tr("Region"),
            Text::tr("A profile of this name is for the sinks in it")),
        row("location", &Node::location, {Version2, Rare, Inert}, Text::tr("Location"),
            Text::tr("Longitude and latitude, or x and y on the map's plane")),
        row("flaw", &Node::flaw, {Version2, Rare, Inert}, Text::tr("Flaw in the map"),
            Text::tr("What looked wrong here when the lines were joined. Clear it once it is checked."))};
    return std::tuple_cat(own, repairRows<Node>(), profileRow<Node>(), region);
}

inline auto rowsOf(Of<Arc>) {
    const auto own =
        std::tuple{row("id", &Arc::id, {Required}, Text::tr("Name or id")),
                   nodeRow("from", &Arc::from, Text::tr("From")),
                   nodeRow("to", &Arc::to, Text::tr("To")),
                   row("undirected", &Arc::undirected, {}, Text::tr("Both ways"),
                       Text::tr("An undirected arc has one capacity that serves either direction")),
                   row("rating", &Arc::rating, {}, Text::tr("Rating"),
                       Text::tr("The capacity when all is well. Changing it scales the distribution.")),
                   statesRow(&Arc::states, {}, Text::tr("Distribution"))};
    const auto forRules =
        std::tuple{row("length", &Arc::length, {Version2, Rare}, Text::tr("Length"),
                       Text::tr("In any one unit. Without one, an arc counts as 1.")),
                   row("cost", &Arc::cost, {Version2, Rare}, Text::tr("Cost of flow"),
                       Text::tr("What one unit of flow on the arc costs")),
                   row("reactance", &Arc::reactance, {Version2, Rare, Signed}, Text::tr("Reactance"),
                       Text::tr("Of a power line, in any one unit")),
                   row("duplex", &Arc::duplex, {Version2, Rare}, Text::tr("Duplex"),
                       Text::tr("Each direction has the whole capacity, and both fail together"))};
    const auto ofMaps =
        std::tuple{row("assumedBy", &Arc::assumedBy, {Version2, Rare, Inert}, Text::tr("Assumed by the rule"),
                       Text::tr("The failure rule that gave it its distribution")),
                   row("properties", &Arc::properties, {Version2, Rare, Inert}, Text::tr("Attributes"),
                       Text::tr("What failure rules can go by, such as material=PVC; diameter=150")),
                   row("bends", &Arc::bends, {Version2, Inert})};
    return std::tuple_cat(own, repairRows<Arc>(), forRules, profileRow<Arc>(), ofMaps);
}

inline auto rowsOf(Of<Source>) {
    const auto own = std::tuple{row("id", &Source::id, {}, Text::tr("Source")),
                                nodeRow("node", &Source::node, Text::tr("Node")),
                                statesRow(&Source::states, {NoneIsUnlimited}, Text::tr("Supply"))};
    return std::tuple_cat(own, repairRows<Source>(), profileRow<Source>());
}

inline auto rowsOf(Of<Sink>) {
    const auto own = std::tuple{nodeRow("node", &Sink::node, Text::tr("Node")),
                                row("demand", &Sink::demand, {}, Text::tr("Demand")),
                                row("priority", &Sink::priority, {Positive}, Text::tr("Priority"),
                                    Text::tr("1 is served first; sinks without a priority come last")),
                                row("customers", &Sink::customers, {Version2, Rare}, Text::tr("Customers"),
                                    Text::tr("How many it stands for, as the weight in SAIFI and SAIDI"))};
    return std::tuple_cat(own, profileRow<Sink>());
}

inline auto rowsOf(Of<Store>) {
    return std::tuple{row("id", &Store::id, {Required}, Text::tr("Store")),
                      nodeRow("node", &Store::node, Text::tr("Node")),
                      row("energy", &Store::energy, {Required}, Text::tr("Energy"),
                          Text::tr("What it holds when full, in the unit of capacity times hours")),
                      row("power", &Store::power, {Required}, Text::tr("Power"),
                          Text::tr("The most that it takes or gives")),
                      row("efficiency", &Store::efficiency, {Share}, Text::tr("Efficiency"),
                          Text::tr("The share of what it takes that it keeps")),
                      row("initial", &Store::initial, {Share}, Text::tr("Full at the start"),
                          Text::tr("The share of its energy that each year starts with"))};
}

inline auto rowsOf(Of<Traffic>) {
    const auto own = std::tuple{
        row("id", &Traffic::id, {Required}, Text::tr("Name or id")),
        nodeRow("from", &Traffic::from, Text::tr("From")), nodeRow("to", &Traffic::to, Text::tr("To")),
        row("demand", &Traffic::demand, {Required}, Text::tr("Demand")),
        row("maxLength", &Traffic::maxLength, {}, Text::tr("Longest path"),
            Text::tr("In the unit of the arcs' lengths. Without any, each arc counts as 1."))};
    return std::tuple_cat(own, profileRow<Traffic>());
}

inline auto rowsOf(Of<Commodity>) {
    return std::tuple{row("name", &Commodity::name, {}, Text::tr("Commodity")),
                      row("weight", &Commodity::weight, {Required}, Text::tr("Weight"),
                          Text::tr("The capacity that one unit takes on every arc of its path")),
                      row("demand", &Commodity::demand, {Required}, Text::tr("Units wanted"))};
}

inline auto rowsOf(Of<Scenario>) {
    return std::tuple{row("name", &Scenario::name, {}, Text::tr("Scenario")),
                      row("probability", &Scenario::probability, {Required, Share}, Text::tr("Probability")),
                      row("demands", &Scenario::demands, {KeptEmpty})};
}

inline auto rowsOf(Of<RiskGroup>) {
    return std::tuple{row("name", &RiskGroup::name, {}, Text::tr("Shared risk")),
                      row("probability", &RiskGroup::probability, {Required, Share}, Text::tr("Probability"),
                          Text::tr("That the event has struck at a given moment")),
                      row("members", &RiskGroup::members, {KeptEmpty}, Text::tr("Members"),
                          Text::tr("Their ids, with semicolons between them")),
                      row("repairHours", &RiskGroup::repairHours, {Version2, Rare, Positive},
                          Text::tr("Repair time (h)"), Text::tr("The mean time that the event lasts")),
                      row("area", &RiskGroup::area, {Version2, Inert})};
}

inline auto rowsOf(Of<Upgrade>) {
    return std::tuple{
        row("name", &Upgrade::name, {}, Text::tr("Name"), Text::tr("Optional: what the advice calls it")),
        row("cost", &Upgrade::cost, {Required}, Text::tr("Cost"),
            Text::tr("In any currency, as long as the budget is in the same")),
        row("action", &Upgrade::action, {Required}),
        row("target", &Upgrade::target),
        row("from", &Upgrade::from),
        row("to", &Upgrade::to),
        row("undirected", &Upgrade::undirected),
        statesRow(&Upgrade::states, {}, Text::tr("Distribution"))};
}

inline auto rowsOf(Of<VectorSystem::Element>) {
    using Element = VectorSystem::Element;
    const auto own = std::tuple{row("id", &Element::id, {Required}, Text::tr("Component")),
                                statesRow(&Element::states, {}, Text::tr("States"))};
    return std::tuple_cat(own, repairRows<Element>());
}

inline auto rowsOf(Of<PinnedCurve>) {
    return std::tuple{row("name", &PinnedCurve::name, {Required}),
                      row("kind", &PinnedCurve::kind, {Required}),
                      row("demand", &PinnedCurve::demand),
                      row("answer", &PinnedCurve::answer),
                      row("answerKind", &PinnedCurve::answerKind),
                      row("expectedFlow", &PinnedCurve::expectedFlow, {Required}),
                      row("points", &PinnedCurve::points, {KeptEmpty})};
}

inline auto rowsOf(Of<Geography>) {
    return std::tuple{
        row("centre", &Geography::centre, {Required}), row("scale", &Geography::scale, {Required, Positive}),
        row("plane", &Geography::isPlane), row("metresPerUnit", &Geography::metresPerUnit, {Positive}),
        row("schematic", &Geography::isSchematic)};
}

inline auto rowsOf(Of<Network>) {
    return std::tuple{row("name", &Network::name, {Inert}, Text::tr("Name of the network")),
                      row("description", &Network::description, {Inert}),
                      row("unit", &Network::unit, {}, Text::tr("Unit of capacity"),
                          Text::tr("MW, Gbit/s, vehicles an hour…")),
                      row("lengthUnit", &Network::lengthUnit, {Version2, Inert}),
                      row("routing", &Network::routing, {Version2}),
                      row("budget", &Network::budget, {Version2, Rare}, Text::tr("Budget for the flow"),
                          Text::tr("The most that it may cost")),
                      row("targetReliability", &Network::targetReliability, {Version2, Inert, Share}),
                      row("positionsLocked", &Network::positionsLocked, {Version2, Inert}),
                      row("geography", &Network::geography, {Version2, Inert}),
                      row("nodes", &Network::nodes, {KeptEmpty}),
                      row("arcs", &Network::arcs, {KeptEmpty}),
                      row("sources", &Network::sources, {KeptEmpty}),
                      row("sinks", &Network::sinks, {KeptEmpty}),
                      row("components", &Network::system),
                      row("traffic", &Network::traffic, {Version2}),
                      row("commodities", &Network::commodities),
                      row("scenarios", &Network::scenarios),
                      row("riskGroups", &Network::riskGroups),
                      row("stores", &Network::stores, {Version2}),
                      row("stepHours", &Network::stepHours, {Version2, Rare, Positive}),
                      row("firstDay", &Network::firstDay, {Version2}),
                      row("profiles", &Network::profiles, {Version2}),
                      row("upgrades", &Network::upgrades, {Inert}),
                      row("failureRules", &Network::failureRules, {Version2, Inert}),
                      row("assumptions", &Network::assumptions, {Inert}),
                      row("pinnedCurves", &Network::pinnedCurves, {Version2, Inert})};
}

/// The network's list of such items. Elements are there only if it has a system.
template <typename Item, typename AnyNetwork>
auto& listOf(AnyNetwork& network) {
    if constexpr (std::is_same_v<Item, VectorSystem::Element>) {
        return network.system->components;
    } else {
        return network.*
               std::get<std::pair<Attribute, std::vector<Item> Network::*>>(tableOf<Network>()).second;
    }
}

}  // namespace flowrel::attributes
