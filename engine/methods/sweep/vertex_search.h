#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "engine/methods/sweep/layer_model.h"
#include "engine/model/run.h"

namespace flowrel {

/// Beam search for an order of the inner vertices with small layers, as an order of the components: each
/// follows the last of its ends. It starts next to the terminal `start`, or else anywhere. `work` grows by
/// the number of moves tried.
std::vector<ComponentIndex> searchVertexOrder(const LayerModel& model, std::optional<Vertex> start,
                                              std::size_t beamWidth, std::uint64_t& work, Run& run);

}  // namespace flowrel
