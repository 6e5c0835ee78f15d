// Reliability as the demands of several sinks or commodities vary.
#pragma once

#include <cstddef>
#include <string>
#include <vector>
#include "engine/studies/study.h"

namespace flowrel::studies {

struct DemandMap {
    struct Axis {
        std::string name;               ///< The sink's node id, or the commodity's name.
        std::vector<Capacity> demands;  ///< From 0 to the most that it could get alone; units of a commodity.
    };

    Axis first;
    Axis second;
    std::vector<std::vector<Figures>> cells;  ///< By the first demand, then by the second.
};

/// R(d1, d2) for two commodities if the network has any, else for two sinks, each given by its index. The
/// others keep their own demands. An axis has every step of demand, or `mostSteps` even ones if there are
/// more.
DemandMap demandMap(Study& study, std::size_t first, std::size_t second, std::size_t mostSteps);

struct DemandScaling {
    struct Point {
        double factor = 1;
        Figures figures;
    };

    std::vector<Point> points;  ///< Between two points the reliability lies between theirs.
};

/// The reliability with every demand, in the scenarios too, multiplied by each factor.
DemandScaling demandScaling(Study& study, std::vector<double> factors);

struct PriorityService {
    struct Rank {
        std::optional<int> priority;  ///< None for the sinks that have none, which come last.
        std::vector<NodeId> sinks;
        Figures figures;  ///< That these sinks and all before them are served.
    };

    std::vector<Rank> ranks;
};

/// Where no sink has a priority, each is a rank of its own, in the order of the file.
PriorityService priorityService(Study& study);
/// Narrows the ranks that time did not reach. A rank fails if one of its sinks would fail alone, and where no
/// capacity binds, only then.
void narrowBySinks(std::vector<Figures>& ranks, const analysis::SinkRisks& alone,
                   const std::vector<std::size_t>& rankOfSink);

}  // namespace flowrel::studies
