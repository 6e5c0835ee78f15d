#include "engine/methods/classic/vector_union.h"

#include <algorithm>

#include "engine/boundary/boundary.h"
#include "engine/boundary/vector_text.h"

namespace flowrel::methods::classic {
namespace {

std::vector<StateVector> vectorsInFirstHalf(const Problem& problem, Side side, Level demand, const Run& run) {
    Run half = run.part(0, 0.5);
    return boundary::boundaryVectors(problem, side, demand, half);
}

}  // namespace

StateSpace::StateSpace(const Problem& problem, Side side)
    : problem_(problem), side_(side), highest_(boundary::highestStates(problem)) {
    for (const Component& component : problem.components) {
        probabilities_.push_back(component.probabilities);
        if (side == Side::Upper) std::ranges::reverse(probabilities_.back());
    }
}

StateVector StateSpace::converted(const StateVector& states) const {
    return side_ == Side::Upper ? boundary::mirrored(states, highest_) : states;
}

std::string StateSpace::text(const StateVector& states) const {
    return boundary::vectorText(problem_, converted(states));
}

VectorUnion::VectorUnion(const Problem& problem, Side side, std::vector<StateVector> boundary)
    : space(problem, side), vectors(std::move(boundary)) {
    for (StateVector& states : vectors) states = space.converted(states);
}

VectorUnion::VectorUnion(const Problem& problem, Side side, Level demand, const Run& run)
    : VectorUnion(problem, side, vectorsInFirstHalf(problem, side, demand, run)) {}

}  // namespace flowrel::methods::classic
