// Changes that keep a map and its drawing in step.
#pragma once

#include "app/formats/geo/hazard_area.h"

namespace flowrel {

/// On a map, a node that was moved or added takes the location of its new place. Bends move with both ends of
/// their arc.
void followPositions(const Network& before, Network& after);

/// For a change that is about the drawing's looks: the locations stay, and the drawing stops showing them.
void leaveMap(Network& network);
/// Puts the nodes back at their locations.
void returnToMap(Network& network);

/// Adds a shared risk of all that the outline touches. Throws InputError if that is nothing.
void addDrawnHazard(Network& network, const Outline& outline, const std::string& name);

}  // namespace flowrel
