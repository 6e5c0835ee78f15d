// A component's transitions as a Markov chain. Faults are clauses, as in distribution.h.
#pragma once

#include <optional>

#include "flowrel/message.h"
#include "flowrel/network.h"

namespace flowrel {

/// How far a state's long-run share may lie from its probability.
constexpr double shareTolerance = 1e-3;

std::optional<Message> faultOf(const Transitions& transitions);

/// Why well-formed transitions do not keep these states at their probabilities in the long run.
std::optional<Message> disagreement(const Transitions& transitions, const Distribution& states);

}  // namespace flowrel
