// What Dong, Zhu, Xu and Li's two symbolic algorithms (2016) share: the event of each flow that meets the
// demand is joined into a decision diagram, and one pass over the diagram gives the reliability.
#pragma once

#include "engine/methods/classic/level_by_level.h"
#include "engine/methods/classic/vector_union.h"

namespace flowrel::methods::classic {

/// The probabilities of being inside and outside the union, given the way to a node.
struct Chances {
    Probability inside = 0;
    Probability outside = 0;
};

/// The last component is at the root.
class UnionDiagram {
public:
    virtual ~UnionDiagram() = default;

    /// Joins the event that the states are at or above the vector.
    virtual void add(const StateVector& vector) = 0;
    virtual Chances evaluate() = 0;
    /// Without the two terminals.
    virtual std::size_t nodeCount() = 0;
};

Outcome solveWithDiagram(const Problem& problem, const StateSpace& space, Level demand, UnionDiagram& diagram,
                         Run& run);

}  // namespace flowrel::methods::classic
