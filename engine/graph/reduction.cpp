#include "engine/graph/reduction.h"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <map>
#include <numeric>
#include <tuple>

#include "engine/graph/relevance.h"
#include "engine/graph/supergraph.h"
#include "engine/model/assertion.h"

namespace flowrel::graph {
namespace {

using Part = Reduction::Part;

/// Past this many pairs of states, a merge would cost more than it saves.
constexpr std::size_t mostStatePairs = 1 << 14;

Level joined(Part::Join join, Level a, Level b, Level top) {
    return join == Part::Join::Series ? std::min(a, b) : std::min(a + b, top);
}

Part partFrom(const std::map<Level, Probability>& states) {
    Part part;
    for (const auto& [level, probability] : states) {
        part.levels.push_back(level);
        part.probabilities.push_back(probability);
    }
    return part;
}

std::size_t stateAt(const Part& part, Level level) {
    return std::ranges::lower_bound(part.levels, level) - part.levels.begin();
}

/// A multigraph that merges its links as far as they go.
class LinkMerger {
public:
    struct Link {
        Edge edge;
        std::optional<Edge> twin;
        std::size_t part = 0;
        bool alive = true;
    };

    LinkMerger(const Problem& problem, Level top, std::vector<Part>& parts)
        : source_(problem.source),
          sink_(problem.sink),
          top_(top),
          parts_(parts),
          incident_(problem.vertexCount),
          degree_(problem.vertexCount) {}

    void add(Link link) {
        if (!link.twin) {
            orient(link.edge);
            if (link.edge.from == link.edge.to || link.edge.from == sink_ || link.edge.to == source_) return;
            const auto entry =
                byEnds_.try_emplace({link.edge.from, link.edge.to, link.edge.undirected}, links_.size());
            if (!entry.second) {
                Link& other = links_[entry.first->second];
                if (other.alive && canJoin(other.part, link.part)) {
                    other.part = join(Part::Join::Parallel, other.part, link.part);
                    return;
                }
                entry.first->second = links_.size();
            }
        }
        links_.push_back(link);
        count(link, 1);
    }

    std::vector<Link> merged() && {
        while (!open_.empty()) {
            const Vertex vertex = open_.back();
            open_.pop_back();
            if (vertex != source_ && vertex != sink_ && degree_[vertex] <= 2) bypass(vertex);
        }
        std::erase_if(links_, [](const Link& link) { return !link.alive; });
        return std::move(links_);
    }

private:
    /// Flow only leaves the source and only enters the sink.
    void orient(Edge& edge) const {
        if (!edge.undirected) return;
        if (edge.from > edge.to) std::swap(edge.from, edge.to);
        if (edge.to == source_ || edge.from == sink_) std::swap(edge.from, edge.to);
        edge.undirected = edge.from != source_ && edge.to != sink_;
    }

    void count(const Link& link, int change) {
        const auto touch = [&](Vertex vertex) {
            // A twin's ends count thrice, so that they are never bypassed.
            degree_[vertex] += link.twin ? 3 * change : change;
            if (change > 0) incident_[vertex].push_back(links_.size() - 1);
            open_.push_back(vertex);
        };
        for (const Vertex vertex : {link.edge.from, link.edge.to}) touch(vertex);
        if (!link.twin) return;
        for (const Vertex vertex : {link.twin->from, link.twin->to}) touch(vertex);
    }

    void bypass(Vertex vertex) {
        std::vector<std::size_t>& here = incident_[vertex];
        std::erase_if(here, [&](std::size_t link) { return !links_[link].alive; });
        if (here.size() == 2 && !canJoin(links_[here[0]].part, links_[here[1]].part)) return;
        for (const std::size_t link : here) {
            links_[link].alive = false;
            count(links_[link], -1);
        }
        if (here.size() < 2) return;
        const Link a = links_[here[0]];
        const Link b = links_[here[1]];
        const auto passes = [&](const Edge& in, const Edge& out) {
            return (in.undirected || in.to == vertex) && (out.undirected || out.from == vertex);
        };
        const bool forwards = passes(a.edge, b.edge);
        const bool backwards = passes(b.edge, a.edge);
        if (!forwards && !backwards) return;
        Edge edge{a.edge.from + a.edge.to - vertex, b.edge.from + b.edge.to - vertex, forwards && backwards};
        if (!forwards) std::swap(edge.from, edge.to);
        add({edge, std::nullopt, join(Part::Join::Series, a.part, b.part)});
    }

    [[nodiscard]] bool canJoin(std::size_t a, std::size_t b) const {
        return parts_[a].levels.size() * parts_[b].levels.size() <= mostStatePairs;
    }

    std::size_t join(Part::Join how, std::size_t first, std::size_t second) {
        const Part& a = parts_[first];
        const Part& b = parts_[second];
        std::map<Level, Probability> states;
        for (std::size_t i = 0; i < a.levels.size(); ++i) {
            for (std::size_t j = 0; j < b.levels.size(); ++j) {
                states[joined(how, a.levels[i], b.levels[j], top_)] +=
                    a.probabilities[i] * b.probabilities[j];
            }
        }
        Part part = partFrom(states);
        std::tie(part.join, part.first, part.second) = std::tuple(how, first, second);
        parts_.push_back(std::move(part));
        return parts_.size() - 1;
    }

    Vertex source_;
    Vertex sink_;
    Level top_;
    std::vector<Part>& parts_;
    std::vector<Link> links_;
    std::vector<std::vector<std::size_t>> incident_;
    std::vector<int> degree_;
    std::map<std::tuple<Vertex, Vertex, bool>, std::size_t> byEnds_;
    std::vector<Vertex> open_;
};

using Links = std::vector<LinkMerger::Link>;

/// Joins the ends of each link that can never be on a cut below `top`.
void contractAmpleLinks(const Problem& problem, const std::vector<Part>& parts, Level top, Links& links) {
    boost::disjoint_sets_with_storage<> sets(problem.vertexCount);
    const auto setOf = [&](Vertex vertex) { return static_cast<Vertex>(sets.find_set(vertex)); };
    for (const auto& link : links) {
        if (link.twin || parts[link.part].levels.front() < top) continue;
        const Edge& edge = link.edge;
        if (edge.undirected || setOf(edge.from) == setOf(problem.source) ||
            setOf(edge.to) == setOf(problem.sink)) {
            sets.union_set(edge.from, edge.to);
        }
    }
    const auto move = [&](Edge& edge) {
        for (Vertex* end : {&edge.from, &edge.to}) {
            *end = setOf(*end);
            if (*end == setOf(problem.source)) *end = problem.source;
            if (setOf(*end) == setOf(problem.sink)) *end = problem.sink;
        }
    };
    for (auto& link : links) {
        move(link.edge);
        if (link.twin) move(*link.twin);
    }
}

Links relevantLinks(const Problem& problem, const std::vector<Part>& parts, const Links& links) {
    std::vector<Edge> edges;
    for (const auto& link : links) {
        const bool isShut = parts[link.part].levels.back() == 0;
        edges.push_back(isShut ? Edge{} : link.edge);
        edges.push_back(isShut ? Edge{} : link.twin.value_or(Edge{}));
    }
    const std::vector<bool> relevant =
        relevantEdges(problem.vertexCount, edges, problem.source, problem.sink);
    Links kept;
    for (std::size_t i = 0; i < links.size(); ++i) {
        if (relevant[2 * i] && relevant[2 * i + 1]) {
            kept.push_back(links[i]);
        } else if (relevant[2 * i] || relevant[2 * i + 1]) {
            kept.push_back({edges[relevant[2 * i] ? 2 * i : 2 * i + 1], std::nullopt, links[i].part});
        }
    }
    return kept;
}

}  // namespace

Reduction::Reduction(const Problem& original, Level top) : top_(top) {
    FLOWREL_ASSERT(original.can(Ability::MaxFlow));
    reduced_.rule = original.rule;
    Links links;
    for (const Component& component : original.components) {
        std::map<Level, Probability> states;
        for (std::size_t i = 0; i < component.levels.size(); ++i) {
            states[std::min(component.levels[i], top)] += component.probabilities[i];
        }
        statesSaturated_ += component.levels.size() - states.size();
        links.push_back({component.edge, component.twin, parts_.size()});
        parts_.push_back(partFrom(states));
    }
    for (const Edge& edge : original.freeEdges) {
        links.push_back({edge, std::nullopt, parts_.size()});
        parts_.push_back({{top}, {1}});
    }
    contractAmpleLinks(original, parts_, top, links);
    LinkMerger merger(original, top, parts_);
    for (const auto& link : relevantLinks(original, parts_, links)) merger.add(link);
    links = std::move(merger).merged();

    Level divisor = 0;
    for (const auto& link : links) {
        for (const Level level : parts_[link.part].levels)
            divisor = level < top ? std::gcd(divisor, level) : divisor;
    }
    unit_ = divisor > 0 ? divisor : top;
    for (const auto& link : links) {
        Component component{{},        {},       parts_[link.part].levels, parts_[link.part].probabilities,
                            link.edge, link.twin};
        for (Level& level : component.levels) level = reducedLevel(level);
        reduced_.components.push_back(std::move(component));
        partOf_.push_back(link.part);
    }
    renumberVertices(reduced_, original.source, original.sink);
}

// Every product holds one factor of each part. A state of a part sums at most all that it was made from.
double Reduction::roundings() const {
    double count = 0;
    for (const Part& part : parts_) {
        const std::size_t terms = part.join == Part::Join::None
                                      ? part.levels.size()
                                      : parts_[part.first].levels.size() * parts_[part.second].levels.size();
        count += static_cast<double>(terms) + 1;
    }
    return count + static_cast<double>(statesSaturated_);
}

StateValues Reduction::expandGaps(const StateValues& gaps, const Problem& original) const {
    StateValues byPart(parts_.size());
    for (std::size_t c = 0; c < partOf_.size(); ++c) byPart[partOf_[c]] = gaps[c];
    const auto between = [&](std::size_t p, Level low, Level high) {
        if (byPart[p].empty()) return 0.0;
        const auto gapAt = [&](Level level) {
            return byPart[p].begin() + static_cast<std::ptrdiff_t>(stateAt(parts_[p], level));
        };
        return std::accumulate(gapAt(low), gapAt(high), 0.0);
    };
    for (std::size_t p = parts_.size(); p-- > 0;) {
        const Part& whole = parts_[p];
        if (whole.join == Part::Join::None || byPart[p].empty()) continue;
        for (const std::size_t own : {whole.first, whole.second}) {
            const std::size_t other = own == whole.first ? whole.second : whole.first;
            const std::vector<Level>& levels = parts_[own].levels;
            byPart[own].assign(levels.size() - 1, 0);
            for (std::size_t j = 0; j < parts_[other].levels.size(); ++j) {
                const auto with = [&](Level level) {
                    return joined(whole.join, level, parts_[other].levels[j], top_);
                };
                for (std::size_t i = 0; i + 1 < levels.size(); ++i)
                    byPart[own][i] +=
                        parts_[other].probabilities[j] * between(p, with(levels[i]), with(levels[i + 1]));
            }
        }
    }
    StateValues expanded(original.components.size());
    for (std::size_t c = 0; c < expanded.size(); ++c) {
        const std::vector<Level>& levels = original.components[c].levels;
        for (std::size_t i = 0; i + 1 < levels.size(); ++i)
            expanded[c].push_back(between(c, std::min(levels[i], top_), std::min(levels[i + 1], top_)));
    }
    return expanded;
}

StateValues Reduction::expand(const StateValues& conditional, double overall, const Problem& original) const {
    StateValues byPart(parts_.size());
    for (std::size_t c = 0; c < partOf_.size(); ++c) byPart[partOf_[c]] = conditional[c];
    for (std::size_t p = parts_.size(); p-- > 0;) {
        const Part& whole = parts_[p];
        if (whole.join == Part::Join::None || byPart[p].empty()) continue;
        const Part& a = parts_[whole.first];
        const Part& b = parts_[whole.second];
        byPart[whole.first].assign(a.levels.size(), 0);
        byPart[whole.second].assign(b.levels.size(), 0);
        for (std::size_t i = 0; i < a.levels.size(); ++i) {
            for (std::size_t j = 0; j < b.levels.size(); ++j) {
                const double value =
                    byPart[p][stateAt(whole, joined(whole.join, a.levels[i], b.levels[j], top_))];
                byPart[whole.first][i] += b.probabilities[j] * value;
                byPart[whole.second][j] += a.probabilities[i] * value;
            }
        }
    }
    StateValues expanded(original.components.size());
    for (std::size_t c = 0; c < expanded.size(); ++c) {
        for (const Level level : original.components[c].levels) {
            expanded[c].push_back(byPart[c].empty() ? overall
                                                    : byPart[c][stateAt(parts_[c], std::min(level, top_))]);
        }
    }
    return expanded;
}

}  // namespace flowrel::graph
