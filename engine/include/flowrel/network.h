// A network as its user describes it. These are plain values, and may be incomplete or invalid:
// validate() says what an analysis would refuse.
#pragma once

#include <compare>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace flowrel {

template <typename Tag>
struct Id {
    std::string value;

    auto operator<=>(const Id&) const = default;
};
using NodeId = Id<struct NodeTag>;
using ArcId = Id<struct ArcTag>;
using SourceId = Id<struct SourceTag>;
using ProfileId = Id<struct ProfileTag>;
using StoreId = Id<struct StoreTag>;
using TrafficId = Id<struct TrafficTag>;

/// An amount of flow in the network's unit. The engine takes it as the shortest decimal that reads back
/// to `value`, so 0.1 + 0.2 carries 0.3.
struct Capacity {
    double value = 0;

    static constexpr Capacity unlimited() { return {std::numeric_limits<double>::infinity()}; }
    [[nodiscard]] constexpr bool isUnlimited() const { return value == unlimited().value; }
    auto operator<=>(const Capacity&) const = default;
};

using Probability = double;

struct State {
    Capacity capacity;
    Probability probability = 0;

    bool operator==(const State&) const = default;
};

/// States in any order. Empty means that none were given.
using Distribution = std::vector<State>;

/// A way from one state of a component to another.
struct Transition {
    Capacity from;
    Capacity to;
    double timesAYear = 0;  ///< While it is in the first state.

    bool operator==(const Transition&) const = default;
};

/// How fast a component moves between its states, where one repair time does not say enough. That time,
/// `repairHours`, is the mean from each lower state back to the top one, which is then left at the rates
/// that keep the states' probabilities. A component has at most one of the two.
using Transitions = std::vector<Transition>;

/// A factor for each step of time. Copies share their numbers, so a network with years of them copies fast.
class Series {
public:
    struct Extent {
        double lowest = 0;
        double mean = 0;  ///< NaN if any factor is.
        double highest = 0;
    };

    Series(std::vector<double> factors = {});

    [[nodiscard]] const std::vector<double>& factors() const { return *factors_; }
    [[nodiscard]] const Extent& extent() const { return extent_; }
    bool operator==(const Series& other) const {
        return factors_ == other.factors_ || *factors_ == *other.factors_;
    }

private:
    std::shared_ptr<const std::vector<double>> factors_;
    Extent extent_;
};

/// All of one length. Only the studies over time use them.
using Profiles = std::map<ProfileId, Series>;

/// A place in the drawing; y grows downwards.
struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

/// A place on a map: longitude and latitude in degrees (WGS 84), unless the Geography is a plane.
struct Location {
    double east = 0;
    double north = 0;

    auto operator<=>(const Location&) const = default;
};
using Course = std::vector<Location>;

/// How locations are projected onto the drawing.
struct Geography {
    Location centre;       ///< It is drawn at (0, 0).
    double scale = 1;      ///< Units of the drawing for a metre at the equator, or a unit of a plane.
    bool isPlane = false;  ///< Locations are x and y, somewhere on earth.
    std::optional<double> metresPerUnit;  ///< Of a plane, if it is known.
    bool isSchematic = false;  ///< The drawing has been rearranged, and no longer shows the locations.

    bool operator==(const Geography&) const = default;
};

/// What an owner's file says of an arc, such as its material, by name.
using Properties = std::map<std::string, std::string>;

struct Node {
    NodeId id;
    std::string label;
    std::optional<Point> position;
    Distribution states;  ///< Limit all that passes, leaves or arrives. None: no limit.
    bool transit = true;  ///< False: it may send or receive, but passes nothing on.
    std::optional<double> repairHours;
    Transitions transitions;
    ProfileId profile;   ///< Multiplies all its capacities.
    std::string region;  ///< By which a series of demand finds its sinks.
    std::optional<Location> location;
    std::string flaw;  ///< What looked wrong here when a map's lines were joined.

    bool operator==(const Node&) const = default;
};

struct Arc {
    ArcId id;
    NodeId from;
    NodeId to;
    bool undirected = false;
    Distribution states;
    std::optional<Capacity> rating;  ///< Its capacity when all is well. Analyses use only the states.
    std::optional<double> repairHours;
    Transitions transitions;
    std::optional<double> length;     ///< None: 1.
    std::optional<double> cost;       ///< Of a unit of flow. None: 0.
    std::optional<double> reactance;  ///< None: its flow can be controlled.
    ProfileId profile;
    bool duplex = false;  ///< Each direction has the whole capacity, and both fail together.
    Course bends;         ///< From `from` to `to`, without those.
    Properties properties;
    std::string assumedBy;  ///< The failure rule that gave it its states.

    [[nodiscard]] bool isTwoWay() const { return undirected || duplex; }
    bool operator==(const Arc&) const = default;
};

struct Source {
    SourceId id;  ///< May be empty; see sourceNames().
    NodeId node;
    Distribution states;  ///< None: an unlimited supply.
    std::optional<double> repairHours;
    Transitions transitions;
    ProfileId profile;

    bool operator==(const Source&) const = default;
};

struct Sink {
    NodeId node;
    std::optional<Capacity> demand;
    std::optional<int> priority;      ///< 1 is served first; sinks without one come last.
    ProfileId profile;                ///< Multiplies its demand.
    std::optional<double> customers;  ///< How many it stands for.

    bool operator==(const Sink&) const = default;
};

/// Gives only what would otherwise go unserved, and takes only what is spare. Only a simulation counts it.
struct Store {
    StoreId id;
    NodeId node;
    double energy = 0;      ///< In the network's unit times hours.
    Capacity power;         ///< In and out, measured at the node.
    double efficiency = 1;  ///< On charging.
    double initial = 1;     ///< The share of its energy that it starts with.

    bool operator==(const Store&) const = default;
};

/// A demand between one pair of nodes, which competes with all the others.
struct Traffic {
    TrafficId id;
    NodeId from;
    NodeId to;
    Capacity demand;
    std::optional<double> maxLength;  ///< Of any path that it takes.
    ProfileId profile;

    bool operator==(const Traffic&) const = default;
};

/// Whole units, each of which follows one path and uses `weight` of every arc on it.
struct Commodity {
    std::string name;
    Capacity weight{1};
    std::int64_t demand = 0;

    bool operator==(const Commodity&) const = default;
};

/// One outcome of the sinks' joint demand. A sink that it omits keeps its own.
struct Scenario {
    std::string name;
    Probability probability = 0;
    std::map<NodeId, Capacity> demands;

    bool operator==(const Scenario&) const = default;
};

/// Demand is the supergraph's arc from a sink; Element is a component of a VectorSystem.
enum class ComponentKind { Arc, Node, Source, Demand, Element };

/// Names a component by its own id; for a demand, that of its sink's node.
struct ComponentRef {
    ComponentKind kind = ComponentKind::Arc;
    std::string id;

    auto operator<=>(const ComponentRef&) const = default;
};

/// An event, independent of all else, that drops all its members to their lowest states.
struct RiskGroup {
    std::string name;
    Probability probability = 0;
    std::vector<ComponentRef> members;
    std::optional<double> repairHours;  ///< The mean time that it lasts.
    std::vector<Course> area;           ///< The rings of the hazard area that gave it its members.

    bool operator==(const RiskGroup&) const = default;
};

/// A candidate investment. It changes nothing until it is applied.
struct Upgrade {
    enum class Action {
        Duplicate,  ///< Adds an independent copy of the arc or source `target`.
        Replace,    ///< Gives `target` the distribution `states`.
        AddArc,     ///< Adds an arc between `from` and `to`, with `states`.
    };

    std::string name;
    double cost = 0;
    Action action = Action::Duplicate;
    ComponentRef target;
    Distribution states;
    NodeId from;
    NodeId to;
    bool undirected = false;

    bool operator==(const Upgrade&) const = default;
};

/// A system known only by its components and its boundary vectors.
struct VectorSystem {
    enum class Boundary {
        Lower,  ///< Minimal working vectors.
        Upper,  ///< Maximal failing vectors.
    };
    struct Element {
        std::string id;
        Distribution states;
        std::optional<double> repairHours;
        Transitions transitions;

        bool operator==(const Element&) const = default;
    };

    std::vector<Element> components;
    Boundary boundary = Boundary::Lower;
    std::vector<std::vector<Capacity>> vectors;

    bool operator==(const VectorSystem&) const = default;
};

enum class Kind {
    Exact,     ///< Low = High.
    Bounds,    ///< Low and High are certain.
    Estimate,  ///< Low and High are a 95% interval.
};

/// Both figures are summed directly, so whichever is tiny keeps its digits.
struct Figures {
    Probability reliability = 0;
    Probability unreliability = 1;
    Probability unreliabilityLow = 1;
    Probability unreliabilityHigh = 1;

    static Figures exact(Probability works, Probability fails) { return {works, fails, fails, fails}; }
    bool operator==(const Figures&) const = default;
};

struct CurvePoint {
    Capacity demand;
    Figures figures;

    bool operator==(const CurvePoint&) const = default;
};

/// The results of an earlier state of the network, kept to compare later ones with.
struct PinnedCurve {
    std::string name;
    Kind kind = Kind::Exact;
    std::vector<CurvePoint> points;
    double expectedFlow = 0;
    std::optional<Capacity> demand;  ///< Of all sinks together, then.
    std::optional<Figures> answer;   ///< At that demand.
    Kind answerKind = Kind::Exact;

    bool operator==(const PinnedCurve&) const = default;
};

struct Network {
    std::string name;
    std::string unit;
    std::vector<Node> nodes;
    std::vector<Arc> arcs;
    std::vector<Source> sources;
    std::vector<Sink> sinks;
    std::vector<Commodity> commodities;
    std::vector<Scenario> scenarios;
    std::vector<RiskGroup> riskGroups;
    std::vector<Upgrade> upgrades;
    std::optional<VectorSystem> system;  ///< In place of all the nodes and arcs.
    std::string description;
    std::vector<std::string> assumptions;  ///< What an import assumed, skipped or merged.
    std::string routing;                   ///< The name of the rule that its flow follows. Empty: "optimal".
    std::optional<Probability> targetReliability;
    std::vector<PinnedCurve> pinnedCurves;
    bool positionsLocked = false;  ///< The editor moves no node.
    Profiles profiles;
    std::optional<double> stepHours;  ///< Of the profiles. None: 1.
    std::string firstDay;             ///< Of the profiles, as in 2026-01-31, for calendars. May be empty.
    std::vector<Store> stores;
    std::vector<Traffic> traffic;
    std::optional<double> budget;  ///< The most that all flow times its arcs' costs may add up to.
    std::optional<Geography> geography;
    std::vector<std::string> failureRules;  ///< As they were last applied. Analyses use only the states.
    std::string lengthUnit;  ///< Of the arcs, such as "m". Empty: failure data by length take it to be km.

    bool operator==(const Network&) const = default;
};

/// Each source's name: its id, or else its node's id, numbered ("bus", "bus#2") where that is taken.
std::vector<std::string> sourceNames(const Network& network);

}  // namespace flowrel

template <typename Tag>
struct std::hash<flowrel::Id<Tag>> {
    std::size_t operator()(const flowrel::Id<Tag>& id) const noexcept {
        return std::hash<std::string>{}(id.value);
    }
};
