#include "engine/graph/blocks.h"

#include <algorithm>

namespace flowrel {
namespace {

using Incidence = std::vector<std::vector<ComponentIndex>>;

/// Some path from the source to the sink, whatever the directions.
std::vector<Vertex> spine(const Problem& problem, const Incidence& incident) {
    std::vector<Vertex> towardsSink(problem.vertexCount, -1);
    towardsSink[problem.sink] = problem.sink;
    std::vector<Vertex> queue{problem.sink};
    for (std::size_t head = 0; head < queue.size(); ++head) {
        for (const ComponentIndex c : incident[queue[head]]) {
            for (const Vertex end : problem.components[c].ends()) {
                if (towardsSink[end] >= 0) continue;
                towardsSink[end] = queue[head];
                queue.push_back(end);
            }
        }
    }
    if (towardsSink[problem.source] < 0) return {};
    std::vector<Vertex> path{problem.source};
    while (path.back() != problem.sink) path.push_back(towardsSink[path.back()]);
    return path;
}

}  // namespace

// Walks along one path and floods sideways from each of its vertices. Where no flood has got further than
// the walk, every path must pass.
std::vector<Block> splitIntoBlocks(const Problem& problem) {
    Incidence incident(problem.vertexCount);
    for (ComponentIndex c = 0; c < std::ssize(problem.components); ++c) {
        for (const Vertex end : problem.components[c].ends()) incident[end].push_back(c);
    }
    const std::vector<Vertex> path = spine(problem, incident);
    constexpr int unseen = -1;
    std::vector<int> place(problem.vertexCount, unseen);
    for (int i = 0; i < std::ssize(path); ++i) place[path[i]] = i;

    std::vector<Block> blocks;
    std::vector<bool> taken(problem.components.size());
    Block block;
    int start = 0;
    int furthest = 0;
    for (int i = 0; i + 1 < std::ssize(path); ++i) {
        for (std::vector<Vertex> open{path[i]}; !open.empty();) {
            const Vertex vertex = open.back();
            open.pop_back();
            for (const ComponentIndex c : incident[vertex]) {
                if (taken[c]) continue;
                taken[c] = true;
                block.origins.push_back(c);
                block.problem.components.push_back(problem.components[c]);
                for (const Vertex end : problem.components[c].ends()) {
                    if (place[end] == unseen) {
                        place[end] = i;
                        open.push_back(end);
                    }
                    furthest = std::max(furthest, place[end]);
                }
            }
        }
        if (furthest > i + 1) continue;
        renumberVertices(block.problem, path[start], path[i + 1]);
        blocks.push_back(std::move(block));
        block = {};
        start = i + 1;
    }
    return blocks;
}

}  // namespace flowrel
