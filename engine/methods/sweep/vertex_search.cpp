#include "engine/methods/sweep/vertex_search.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <unordered_set>
#include <utility>

#include "engine/methods/random.h"

namespace flowrel {
namespace {

/// A set of placed vertices, with the best way found to it.
struct Placement {
    struct Touched {
        Vertex vertex;
        int taken;
    };

    std::vector<bool> placed;
    std::vector<Touched> frontier;  ///< With the terminals.
    std::uint64_t hash = 0;
    double logSize = 0;
    double logCost = 0;
};

struct Move {
    std::size_t parent;
    Vertex vertex;
    double logSize;
    double rank;
};

class VertexSearch {
public:
    VertexSearch(const LayerModel& model, std::uint64_t& work)
        : model_(model),
          work_(work),
          taken_(model.vertexCount()),
          added_(model.vertexCount()),
          offered_(model.vertexCount()) {}

    std::vector<Vertex> run(std::optional<Vertex> start, std::size_t beamWidth, Run& run) {
        Placement empty{std::vector<bool>(model_.vertexCount()), {{0, 0}, {1, 0}}};
        empty.placed[0] = empty.placed[1] = true;
        std::vector<Placement> beam{empty};
        std::vector<std::vector<Move>> history;
        for (Vertex count = 2; count < model_.vertexCount(); ++count) {
            moves_.clear();
            for (std::size_t i = 0; i < beam.size(); ++i) {
                run.poll();
                offerMoves(beam[i], i, count == 2 ? start : std::nullopt);
            }
            beam = keepBest(beam, beamWidth, history.emplace_back());
        }
        std::vector<Vertex> order(history.size());
        for (std::size_t step = history.size(), index = 0; step-- > 0; index = history[step][index].parent) {
            order[step] = history[step][index].vertex;
        }
        return order;
    }

private:
    void offerMoves(const Placement& from, std::size_t index, std::optional<Vertex> start) {
        ++stamp_;
        const std::size_t before = moves_.size();
        for (const auto& touched : from.frontier) taken_[touched.vertex] = touched.taken;
        const auto offer = [&](Vertex vertex) {
            if (from.placed[vertex] || std::exchange(offered_[vertex], stamp_) == stamp_) return;
            const double logSize = from.logSize + weigh(from, vertex);
            for (const Vertex end : changed_) added_[end] = 0;
            // The present size weighs more than the past, since the next few layers will be like it.
            constexpr double lookAhead = 1.5;
            moves_.push_back({index, vertex, logSize, addLogs(from.logCost, logSize + lookAhead)});
            ++work_;
        };
        for (const auto& touched : from.frontier) {
            const bool isFewNeighbours = model_.incident(touched.vertex).size() <= 16;
            if (LayerModel::isTerminal(touched.vertex) && start != touched.vertex &&
                !(touched.taken > 0 && isFewNeighbours))
                continue;
            for (const ComponentIndex component : model_.incident(touched.vertex)) {
                for (const Vertex end : model_.ends(component)) offer(end);
            }
        }
        if (moves_.size() == before) {
            for (Vertex vertex = 2; vertex < model_.vertexCount(); ++vertex) offer(vertex);
        }
        for (const auto& touched : from.frontier) taken_[touched.vertex] = 0;
    }

    /// How placing a vertex changes the size. Leaves the variety that it takes in added_, by changed_.
    double weigh(const Placement& from, Vertex vertex) {
        changed_.clear();
        for (const ComponentIndex component : model_.incident(vertex)) {
            const std::vector<Vertex>& ends = model_.ends(component);
            if (!std::ranges::all_of(ends, [&](Vertex end) { return end == vertex || from.placed[end]; }))
                continue;
            for (const Vertex end : ends) {
                if (added_[end] == 0) changed_.push_back(end);
                added_[end] += model_.variety(component);
            }
        }
        double change = 0;
        for (const Vertex end : changed_) {
            change += model_.weight(end, taken_[end] + added_[end]) - model_.weight(end, taken_[end]);
        }
        return change;
    }

    std::vector<Placement> keepBest(const std::vector<Placement>& beam, std::size_t beamWidth,
                                    std::vector<Move>& kept) {
        const auto worse = [](const Move& a, const Move& b) { return a.rank > b.rank; };
        std::ranges::make_heap(moves_, worse);
        std::vector<Placement> next;
        std::unordered_set<std::uint64_t> seen;
        for (; !moves_.empty() && next.size() < beamWidth; moves_.pop_back()) {
            std::ranges::pop_heap(moves_, worse);
            const Move& move = moves_.back();
            const std::uint64_t hash = beam[move.parent].hash ^ scramble(move.vertex);
            if (!seen.insert(hash).second) continue;
            kept.push_back(move);
            next.push_back(apply(beam[move.parent], move));
            next.back().hash = hash;
        }
        return next;
    }

    Placement apply(Placement placement, const Move& move) {
        weigh(placement, move.vertex);
        placement.placed[move.vertex] = true;
        placement.frontier.push_back({move.vertex, 0});
        for (auto& touched : placement.frontier) touched.taken += std::exchange(added_[touched.vertex], 0);
        std::erase_if(placement.frontier, [&](const Placement::Touched& touched) {
            return !LayerModel::isTerminal(touched.vertex) &&
                   touched.taken == model_.totalVariety(touched.vertex);
        });
        placement.logSize = move.logSize;
        placement.logCost = addLogs(placement.logCost, move.logSize);
        return placement;
    }

    const LayerModel& model_;
    std::uint64_t& work_;
    std::vector<Move> moves_;
    std::vector<int> taken_;
    std::vector<int> added_;
    std::vector<Vertex> changed_;
    std::vector<std::uint64_t> offered_;
    std::uint64_t stamp_ = 0;
};

}  // namespace

std::vector<ComponentIndex> searchVertexOrder(const LayerModel& model, std::optional<Vertex> start,
                                              std::size_t beamWidth, std::uint64_t& work, Run& run) {
    std::vector<int> place(model.vertexCount(), -1);
    int next = 0;
    for (const Vertex vertex : VertexSearch(model, work).run(start, beamWidth, run)) place[vertex] = next++;

    // Among the components of one vertex, first those whose other end then leaves the frontier.
    std::vector<int> last(model.componentCount(), -1);
    std::vector<int> leaves(model.vertexCount(), -1);
    for (ComponentIndex c = 0; c < model.componentCount(); ++c) {
        for (const Vertex end : model.ends(c)) last[c] = std::max(last[c], place[end]);
        for (const Vertex end : model.ends(c)) leaves[end] = std::max(leaves[end], last[c]);
    }
    std::vector<std::pair<int, int>> keys;
    for (ComponentIndex c = 0; c < model.componentCount(); ++c) {
        int soonest = next;
        for (const Vertex end : model.ends(c)) {
            if (!LayerModel::isTerminal(end) && place[end] != last[c])
                soonest = std::min(soonest, leaves[end]);
        }
        keys.emplace_back(last[c] < 0 ? next : last[c], soonest);
    }
    std::vector<ComponentIndex> order(model.componentCount());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](ComponentIndex c) { return keys[c]; });
    return order;
}

}  // namespace flowrel
