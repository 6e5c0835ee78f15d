#include "engine/routing/path_finder.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/graph/r_c_shortest_paths.hpp>
#include <boost/property_map/function_property_map.hpp>

namespace flowrel::routing {
struct WayLabel {
    WayIndex way = 0;
};

namespace {

using BoostGraph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, WayLabel,
                                                      boost::no_property, std::uint32_t, std::uint32_t>;
using BoostEdge = BoostGraph::edge_descriptor;

// NOLINTBEGIN(readability-identifier-naming): Boost.Graph fixes these names.
struct TreeRecorder : boost::default_dijkstra_visitor {
    TreeRecorder(std::vector<WayIndex>& via, std::vector<Vertex>& reached) : via(via), reached(reached) {}
    void edge_relaxed(BoostEdge edge, const BoostGraph& graph) {
        via[boost::target(edge, graph)] = graph[edge].way;
    }
    void examine_vertex(std::uint32_t vertex, const BoostGraph& /*graph*/) {
        reached.push_back(static_cast<Vertex>(vertex));
    }

    std::vector<WayIndex>& via;
    std::vector<Vertex>& reached;
};
// NOLINTEND(readability-identifier-naming)

}  // namespace

struct PathFinder::Graph {
    BoostGraph ways;
};

PathFinder::PathFinder(const Roads& roads, Run& run, bool backwards)
    : weights(roads.ways.size()),
      roads_(roads),
      run_(run),
      distances_(roads.vertexCount),
      via_(roads.vertexCount) {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> ends;
    std::vector<WayLabel> labels;
    for (const Roads::Way& way : roads.ways) {
        ends.emplace_back(backwards ? way.to : way.from, backwards ? way.from : way.to);
        labels.push_back({static_cast<WayIndex>(labels.size())});
    }
    graph_ = std::make_unique<Graph>(Graph{{boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
                                            labels.begin(), static_cast<std::uint32_t>(roads.vertexCount)}});
}

PathFinder::~PathFinder() = default;

void PathFinder::price(const Loads& prices, const Loads& capacities) {
    // Of paths that cost the same, one with few ways wastes least.
    constexpr double toll = 1e-13;
    for (WayIndex way = 0; way < std::ssize(weights); ++way) {
        double weight = toll;
        roads_.forEachLimit(way, [&](LimitIndex limit, double amount) {
            weight += capacities[limit] > 0 ? prices[limit] * amount : HUGE_VAL;
        });
        weights[way] = weight;
    }
}

void PathFinder::searchFrom(Vertex start) {
    run_.poll();
    const BoostGraph& graph = graph_->ways;
    std::ranges::fill(distances_, HUGE_VAL);
    distances_[start] = 0;
    reached_.clear();
    const auto weightOf = boost::make_function_property_map<BoostEdge>(
        [&](BoostEdge edge) { return weights[graph[edge].way]; });
    boost::dijkstra_shortest_paths_no_color_map_no_init(
        graph, start, boost::dummy_property_map(), distances_.data(), weightOf,
        boost::get(boost::vertex_index, graph), std::less<>(), std::plus<>(), HUGE_VAL, 0.0,
        TreeRecorder(via_, reached_));
    while (std::isinf(distances_[reached_.back()])) reached_.pop_back();
}

double PathFinder::pathFor(const Roads::Trip& trip, std::vector<WayIndex>& path) {
    path.clear();
    if (std::isinf(distances_[trip.to])) return HUGE_VAL;
    double length = 0;
    for (Vertex at = trip.to; at != trip.from; at = roads_.ways[via_[at]].from)
        length += roads_.ways[path.emplace_back(via_[at])].length;
    return isNoLonger(length, trip.maxLength) ? distances_[trip.to] : shortPathFor(trip, path);
}

double PathFinder::shortPathFor(const Roads::Trip& trip, std::vector<WayIndex>& path) {
    using Spent = std::pair<double, double>;  // Weight and length.
    const BoostGraph& graph = graph_->ways;
    const auto extend = [&](const BoostGraph& /*graph*/, Spent& next, const Spent& before, BoostEdge edge) {
        run_.poll();
        next = {before.first + weights[graph[edge].way], before.second + roads_.ways[graph[edge].way].length};
        return std::isfinite(next.first) && isNoLonger(next.second, trip.maxLength);
    };
    const auto dominates = [](const Spent& a, const Spent& b) {
        return a.first <= b.first && a.second <= b.second;
    };
    std::vector<std::vector<BoostEdge>> paths;
    std::vector<Spent> spent;
    boost::r_c_shortest_paths(graph, boost::get(boost::vertex_index, graph),
                              boost::get(boost::edge_index, graph), trip.from, trip.to, paths, spent, Spent(),
                              extend, dominates);
    path.clear();
    if (paths.empty()) return HUGE_VAL;
    const auto best = std::ranges::min_element(spent) - spent.begin();
    for (const BoostEdge edge : paths[best]) path.push_back(graph[edge].way);
    return spent[best].first;
}

}  // namespace flowrel::routing
