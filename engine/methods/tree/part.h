// A network as the sweep along a tree takes it: independent parts, each a product of small factors.
#pragma once

#include <boost/container/small_vector.hpp>
#include <limits>
#include <vector>

#include "engine/model/problem.h"

namespace flowrel::methods::tree {

enum class Goal {
    Reliability,
    ByState,   ///< Also given each state of each component.
    EachSink,  ///< Of each sink, if it alone had to be served.
};

/// A part's vertices, and after them its events. Vertex 0 is the root, which stands for all supply.
using Variable = std::int32_t;
using Variables = boost::container::small_vector<Variable, 4>;
constexpr Vertex root = 0;
/// A capacity that carries all that could ever be asked of it.
constexpr Level ample = std::numeric_limits<Level>::max();
constexpr ComponentIndex noComponent = -1;

/// A shared risk that strikes, or a node that fails.
struct Event {
    Probability happens = 0;
    Probability spares = 1;
};

struct Factor {
    enum class Kind { Link, Demand, Event };

    Kind kind = Kind::Link;
    /// Whose states it has. A link with none is ample for sure; for a demand it is the number of its sink.
    ComponentIndex component = noComponent;
    boost::container::small_vector<Edge, 2> ways;
    Variable subject = 0;  ///< The vertex of a demand, or the event.
    Level need = 1;        ///< A link is ample from this level on. For a demand, its amount.
    Variables risks;       ///< Events that leave a link only its lowest state,
    Variables gates;       ///< and those that leave it nothing.

    /// Ascending, and without the root.
    [[nodiscard]] Variables variables() const;
    [[nodiscard]] Level counted(Level level) const { return level >= need ? ample : level; }
};

struct Part {
    const Problem* problem = nullptr;
    Goal goal = Goal::Reliability;
    std::vector<Factor> factors;
    std::vector<Level> demands{0};  ///< By vertex.
    std::vector<Event> events;
    Level demand = 0;        ///< All that can be asked of it at once.
    Level thinCapacity = 0;  ///< Of all links in states that are not ample, up to the demand.
    bool isUndirected = true;

    [[nodiscard]] Vertex vertexCount() const { return static_cast<Vertex>(demands.size()); }
    [[nodiscard]] Variable variableCount() const {
        return vertexCount() + static_cast<Variable>(events.size());
    }
    [[nodiscard]] bool isEvent(Variable variable) const { return variable >= vertexCount(); }
    [[nodiscard]] const Event& event(Variable variable) const { return events[variable - vertexCount()]; }
    /// Whether all that matters is which vertices are joined.
    [[nodiscard]] bool hasPartitions() const { return isUndirected && thinCapacity == 0; }
    /// A greater shortfall is no worse: all thin links together could not make it up.
    [[nodiscard]] Level depth() const { return std::min(demand, thinCapacity + 1); }
    [[nodiscard]] std::span<const Level> levelsOf(const Factor& link) const;
};

/// The flow reaches `level` just if all parts work. For Goal::EachSink, each sink with a demand is in one
/// part. The problem must outlive them.
std::vector<Part> partsOf(const Problem& problem, Level level, std::span<const SharedRisk> risks, Goal goal);

}  // namespace flowrel::methods::tree
