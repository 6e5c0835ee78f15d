#include "engine/boundary/minimal_paths.h"

#include "engine/boundary/link_graph.h"

namespace flowrel::boundary {
namespace {

struct PathStep {
    std::vector<Way> onward;  ///< Those still to try, last first.
    std::vector<Vertex> closed;
    std::size_t pathLength = 0;
    double share = 1;  ///< Of the whole search, for each way on.
};

PathStep stepAt(Vertex vertex, const LinkGraph& graph, VertexSet& avoided) {
    PathStep step;
    const auto close = [&](Vertex closed) {
        avoided[closed] = true;
        step.closed.push_back(closed);
    };
    close(vertex);
    const VertexSet reaching = graph.reachingSink(avoided);
    // A detour to where a free link leads would not be minimal.
    for (const Way& link : graph.leaving(vertex)) {
        if (link.label != LinkGraph::freeLink || !reaching[link.to]) continue;
        step.onward.push_back(link);
        close(link.to);
    }
    const VertexSet otherwise = step.onward.empty() ? reaching : graph.reachingSink(avoided);
    for (auto link = graph.leaving(vertex).rbegin(); link != graph.leaving(vertex).rend(); ++link) {
        if (otherwise[link->to]) step.onward.push_back(*link);
    }
    return step;
}

}  // namespace

void forEachMinimalPath(const Problem& problem, Run& run, const std::function<void(const Path&)>& visit) {
    const LinkGraph graph(problem);
    VertexSet avoided(graph.vertexCount());
    Path path;
    std::vector<PathStep> steps;
    const auto advanceTo = [&](Vertex vertex, double share) {
        PathStep& step = steps.emplace_back(stepAt(vertex, graph, avoided));
        step.pathLength = path.size();
        step.share = share / static_cast<double>(step.onward.size() + (step.onward.empty() ? 1 : 0));
    };
    double done = 0;
    for (advanceTo(graph.source(), 1); !steps.empty();) {
        run.poll();
        PathStep& step = steps.back();
        if (step.onward.empty()) {
            for (const Vertex vertex : step.closed) avoided[vertex] = false;
            steps.pop_back();
            continue;
        }
        const Way link = step.onward.back();
        step.onward.pop_back();
        path.resize(step.pathLength);
        if (link.label != LinkGraph::freeLink) path.push_back(link.label);
        if (link.to == graph.sink()) {
            visit(path);
            run.report(done += step.share);
        } else {
            advanceTo(link.to, step.share);
        }
    }
}

}  // namespace flowrel::boundary
