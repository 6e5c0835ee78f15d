// What looks wrong in the way that a map's lines meet.
#pragma once

#include "app/formats/maps/junctions.h"

namespace flowrel {

/// Notes near misses, ends on the middle of a line, ends of one name that lie apart, and separate parts.
/// Gives each such junction's Node::flaw, by its name.
std::map<QString, std::string> findFlaws(const Junctions& junctions, const std::vector<double>& metres,
                                         Notes& notes);

}  // namespace flowrel
