#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "engine/methods/sweep/layer_model.h"
#include "engine/model/run.h"

namespace flowrel::methods::sweep {

struct VertexSearchStyle {
    std::optional<Vertex> start;  ///< Begin next to this terminal, or else anywhere.
    std::size_t beamWidth = 1;
    double boldness = 0;  ///< How much a path is forgiven its size for having taken more components.
};

/// Beam search for an order of the inner vertices with small layers, as an order of the components: each
/// follows the last of its ends. Empty if the frontier grows far past any use. `work` grows by the number
/// of steps tried.
std::vector<ComponentIndex> searchVertexOrder(const LayerModel& model, const VertexSearchStyle& style,
                                              std::uint64_t& work, Run& run);

/// The vertices by their distance from the ends of a component, as Cuthill and McKee order them. An even
/// front like this is often the best on a mesh, and a narrow beam misses it, since it pays off only later.
std::vector<ComponentIndex> breadthFirstOrder(const LayerModel& model, ComponentIndex start);

}  // namespace flowrel::methods::sweep
