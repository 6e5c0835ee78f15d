#include "engine/methods/sweep/vertex_search.h"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "engine/model/random.h"

namespace flowrel::methods::sweep {
namespace {

constexpr std::size_t hopelessWidth = 24;

/// A set of placed vertices, with the best way found to it.
struct Placement {
    std::vector<bool> placed;
    Frontier frontier;
    std::uint64_t hash = 0;
    double logCost = 0;
};

struct Move {
    std::size_t parent;
    Vertex vertex;
    double logCost;
    double rank;
};

class VertexSearch {
public:
    VertexSearch(const LayerModel& model, const VertexSearchStyle& style, std::uint64_t& work)
        : model_(model), style_(style), work_(work), offered_(model.vertexCount()) {}

    std::vector<ComponentIndex> run(Run& run) {
        std::vector<Placement> beam{nothingPlaced()};
        std::vector<std::vector<Move>> history;
        for (Vertex count = 2; count < model_.vertexCount(); ++count) {
            moves_.clear();
            for (std::size_t i = 0; i < beam.size(); ++i) {
                run.poll();
                offerMoves(beam[i], i);
            }
            beam = keepBest(beam, history.emplace_back());
            if (beam.front().frontier.members().size() > hopelessWidth) return {};
        }
        std::vector<Vertex> vertices(history.size());
        for (std::size_t step = history.size(), index = 0; step-- > 0; index = history[step][index].parent) {
            vertices[step] = history[step][index].vertex;
        }
        return componentOrder(vertices);
    }

    std::vector<ComponentIndex> breadthFirst(ComponentIndex start) {
        std::vector<bool> isQueued(model_.vertexCount());
        std::vector<Vertex> queue = model_.ends(start);
        for (const Vertex end : queue) isQueued[end] = true;
        const auto degree = [&](Vertex vertex) { return model_.incident(vertex).size(); };
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const std::ptrdiff_t known = std::ssize(queue);
            for (const ComponentIndex component : model_.incident(queue[next])) {
                for (const Vertex end : model_.ends(component)) {
                    if (!isQueued[end]) queue.push_back(end);
                    isQueued[end] = true;
                }
            }
            std::ranges::stable_sort(queue.begin() + known, queue.end(), {}, degree);
        }
        // A block is connected, so this has reached every vertex.
        std::erase_if(queue, LayerModel::isTerminal);
        return componentOrder(queue);
    }

private:
    [[nodiscard]] Placement nothingPlaced() const {
        Placement placement{std::vector<bool>(model_.vertexCount())};
        placement.placed[0] = placement.placed[1] = true;
        return placement;
    }

    void offerMoves(const Placement& from, std::size_t index) {
        ++stamp_;
        const std::size_t before = moves_.size();
        const auto offer = [&](Vertex vertex) {
            if (from.placed[vertex] || std::exchange(offered_[vertex], stamp_) == stamp_) return;
            scratch_ = from.frontier;
            double logCost = from.logCost;
            double logSize = 0;
            for (const ComponentIndex component : completedBy(from, vertex)) {
                scratch_.take(model_, component);
                logSize = scratch_.logSize();
                logCost = addLogs(logCost, logSize);
                ++work_;
            }
            if (completed_.empty()) logSize = scratch_.logSize() + 1;
            // The present size weighs more than the past, since the next few layers will be like it.
            constexpr double lookAhead = 2;
            const double rank =
                addLogs(logCost, logSize + lookAhead) - style_.boldness * scratch_.logStates();
            moves_.push_back({index, vertex, logCost, rank});
        };
        const auto offerNeighbours = [&](Vertex vertex) {
            for (const ComponentIndex component : model_.incident(vertex)) {
                for (const Vertex end : model_.ends(component)) offer(end);
            }
        };
        if (from.hash == 0 && style_.start) offerNeighbours(*style_.start);
        // The last vertex placed may have no component yet, and then is not a member.
        if (from.hash != 0) offerNeighbours(lastPlaced_[index]);
        for (const Frontier::Member& member : from.frontier.members()) {
            if (!LayerModel::isTerminal(member.vertex) || model_.incident(member.vertex).size() <= 16)
                offerNeighbours(member.vertex);
        }
        if (moves_.size() > before) return;
        for (Vertex vertex = 2; vertex < model_.vertexCount(); ++vertex) offer(vertex);
    }

    /// The components whose last end is `vertex`; first those that let another end leave the frontier.
    const std::vector<ComponentIndex>& completedBy(const Placement& from, Vertex vertex) {
        const auto isComplete = [&](ComponentIndex component) {
            return std::ranges::all_of(model_.ends(component),
                                       [&](Vertex end) { return end == vertex || from.placed[end]; });
        };
        const auto freesAnEnd = [&](ComponentIndex component) {
            return std::ranges::any_of(model_.ends(component), [&](Vertex end) {
                return end != vertex && !LayerModel::isTerminal(end) &&
                       std::ranges::all_of(model_.incident(end), isComplete);
            });
        };
        completed_.clear();
        for (const ComponentIndex component : model_.incident(vertex)) {
            if (isComplete(component))
                completed_.insert(freesAnEnd(component) ? completed_.begin() : completed_.end(), component);
        }
        return completed_;
    }

    std::vector<Placement> keepBest(const std::vector<Placement>& beam, std::vector<Move>& kept) {
        const auto worse = [](const Move& a, const Move& b) { return a.rank > b.rank; };
        std::ranges::make_heap(moves_, worse);
        std::vector<Placement> next;
        std::unordered_set<std::uint64_t> seen;
        lastPlaced_.clear();
        for (; !moves_.empty() && next.size() < style_.beamWidth; moves_.pop_back()) {
            std::ranges::pop_heap(moves_, worse);
            const Move& move = moves_.back();
            const std::uint64_t hash = beam[move.parent].hash ^ scramble(move.vertex);
            if (!seen.insert(hash).second) continue;
            kept.push_back(move);
            lastPlaced_.push_back(move.vertex);
            Placement& placement = next.emplace_back(beam[move.parent]);
            for (const ComponentIndex component : completedBy(placement, move.vertex))
                placement.frontier.take(model_, component);
            placement.placed[move.vertex] = true;
            placement.hash = hash;
            placement.logCost = move.logCost;
        }
        return next;
    }

    std::vector<ComponentIndex> componentOrder(const std::vector<Vertex>& vertices) {
        std::vector<ComponentIndex> order;
        Placement placement = nothingPlaced();
        for (const Vertex vertex : vertices) {
            completedBy(placement, vertex);
            order.insert(order.end(), completed_.begin(), completed_.end());
            placement.placed[vertex] = true;
        }
        for (ComponentIndex c = 0; c < model_.componentCount(); ++c) {
            if (std::ranges::all_of(model_.ends(c), LayerModel::isTerminal)) order.push_back(c);
        }
        return order;
    }

    const LayerModel& model_;
    VertexSearchStyle style_;
    std::uint64_t& work_;
    std::vector<Move> moves_;
    std::vector<Vertex> lastPlaced_;  ///< By placement in the beam.
    Frontier scratch_;
    std::vector<ComponentIndex> completed_;
    std::vector<std::uint64_t> offered_;
    std::uint64_t stamp_ = 0;
};

}  // namespace

std::vector<ComponentIndex> searchVertexOrder(const LayerModel& model, const VertexSearchStyle& style,
                                              std::uint64_t& work, Run& run) {
    return VertexSearch(model, style, work).run(run);
}

std::vector<ComponentIndex> breadthFirstOrder(const LayerModel& model, ComponentIndex start) {
    std::uint64_t work = 0;
    return VertexSearch(model, {}, work).breadthFirst(start);
}

}  // namespace flowrel::methods::sweep
