#pragma once

#include "engine/studies/study.h"

namespace flowrel::studies {

/// For each entry of the network's traffic, its figures if it alone had to be carried, by the best routes.
/// Those that the time does not reach are anything from safe to failed. The network may be a variant of the
/// study's.
std::vector<Figures> loneTraffic(Study& study, const Network& network);

}  // namespace flowrel::studies
