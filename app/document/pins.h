// Between a result and the form in which a network keeps it.
#pragma once

#include "engine/model/components.h"
#include "flowrel/analysis.h"

namespace flowrel {

inline PinnedCurve pinOf(std::string name, const Network& network, const Curve& curve,
                         const std::optional<Solution>& answer) {
    return {std::move(name),
            curve.kind,
            curve.points,
            curve.expectedFlow,
            totalDemand(network),
            answer ? std::optional(answer->figures) : std::nullopt,
            answer ? answer->kind : Kind::Exact};
}

inline Curve curveOf(const PinnedCurve& pinned) {
    return {{.kind = pinned.kind}, pinned.points, pinned.expectedFlow};
}

}  // namespace flowrel
