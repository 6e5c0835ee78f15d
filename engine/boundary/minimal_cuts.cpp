#include "engine/boundary/minimal_cuts.h"

#include <algorithm>

#include "engine/graph/search.h"

namespace flowrel::boundary {
namespace {

/// Grows a set that the source reaches from inside into the least side that holds it. It takes in the
/// sink if there is none.
void closeSide(const LinkGraph& graph, VertexSet& side) {
    std::vector<Vertex> open;
    for (bool again = true; again && !side[graph.sink()];) {
        again = false;
        const VertexSet reaching = graph.reachingSink(side);
        for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
            if (side[vertex]) open.push_back(vertex);
        }
        const auto cannotBeCut = [&](const Way& way) {
            return !reaching[way.to] || way.label == LinkGraph::freeLink;
        };
        for (const Vertex added : graph::spread(graph.ways(), open, side, cannotBeCut))
            again = again || reaching[added];
        open.clear();
    }
}

struct CutStep {
    VertexSet side;
    std::vector<Vertex> pivots;  ///< The vertices next to the side that may still join it.
    std::size_t tried = 0;
    double share = 1;  ///< Of the whole search.
};

}  // namespace

void forEachMinimalCut(const LinkGraph& graph, Run& run, const std::function<void(const Cut&)>& visit) {
    VertexSet barred(graph.vertexCount());
    barred[graph.sink()] = true;
    std::vector<CutStep> steps;
    double done = 0;
    const auto tryWith = [&](VertexSet side, Vertex added, double share) {
        side[added] = true;
        closeSide(graph, side);
        for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
            if (side[vertex] && barred[vertex]) return run.report(done += share);
        }
        Cut cut{{}, std::move(side)};
        std::vector<Vertex> pivots;
        for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
            if (!cut.side[vertex]) continue;
            for (const Way& link : graph.leaving(vertex)) {
                if (cut.side[link.to]) continue;
                cut.components.push_back(link.label);
                if (!barred[link.to]) pivots.push_back(link.to);
            }
        }
        std::ranges::sort(cut.components);
        std::ranges::sort(pivots);
        pivots.erase(std::unique(pivots.begin(), pivots.end()), pivots.end());
        visit(cut);
        run.requireMemory(steps.size() * cut.side.size());
        steps.push_back({std::move(cut.side), std::move(pivots), 0, share});
    };

    // Once all the sides with a pivot have been listed, it is barred from those that follow.
    for (tryWith(VertexSet(graph.vertexCount()), graph.source(), 1); !steps.empty();) {
        run.checkpoint();
        CutStep& step = steps.back();
        if (step.tried > 0) barred[step.pivots[step.tried - 1]] = true;
        if (step.tried < step.pivots.size()) {
            tryWith(step.side, step.pivots[step.tried++], step.share /= 2);
        } else {
            for (const Vertex pivot : step.pivots) barred[pivot] = false;
            done += step.share;
            steps.pop_back();
        }
    }
}

VertexSet minimalSideOf(const LinkGraph& graph, VertexSet side) {
    closeSide(graph, side);
    return side;
}

}  // namespace flowrel::boundary
