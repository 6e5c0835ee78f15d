#include "tests/engine/plain_sweep.h"

#include <algorithm>
#include <map>

#include "engine/methods/flow_mass.h"
#include "engine/model/assertion.h"

namespace flowrel::methods::sweep {
namespace {

class PlainSweep {
public:
    PlainSweep(const Problem& problem, Level top) : problem_(problem), top_(top) {}

    void grow(Vertex vertex) {
        if (vertex == problem_.source || vertex == problem_.sink || std::ranges::count(frontier_, vertex) > 0)
            return;
        frontier_.push_back(vertex);
        transform([](const Table& table) {
            Table doubled = table;
            doubled.insert(doubled.end(), table.begin(), table.end());
            return doubled;
        });
    }

    void add(const Component& component, Run& run) {
        std::map<Table, Probability> next;
        for (const auto& [table, probability] : layer_) {
            run.poll();
            for (std::size_t state = 0; state < component.levels.size(); ++state) {
                Table sum = table;
                for (std::size_t sides = 0; sides < sum.size(); ++sides) {
                    if (isCut(component.edge, sides) || (component.twin && isCut(*component.twin, sides))) {
                        sum[sides] = std::min(top_, sum[sides] + component.levels[state]);
                    }
                }
                next[sum] += probability * component.probabilities[state];
            }
        }
        layer_ = std::move(next);
    }

    void eliminate(Vertex vertex) {
        const auto place = std::ranges::find(frontier_, vertex);
        if (place == frontier_.end()) return;
        const std::size_t bit = std::size_t{1} << (place - frontier_.begin());
        frontier_.erase(place);
        transform([&](const Table& table) {
            Table halved;
            for (std::size_t sides = 0; sides < table.size(); ++sides) {
                if ((sides & bit) == 0) halved.push_back(std::min(table[sides], table[sides | bit]));
            }
            return halved;
        });
    }

    /// Once the frontier is empty, a table's one cell is the minimum cut.
    [[nodiscard]] FlowMass flows() const {
        FlowMass mass;
        for (const auto& [table, probability] : layer_) mass.add(table.front(), probability);
        return mass;
    }

private:
    /// The cheapest cut so far, for each way to put the frontier on the two sides.
    using Table = std::vector<Level>;

    template <typename Change>
    void transform(Change change) {
        std::map<Table, Probability> next;
        for (const auto& [table, probability] : layer_) next[change(table)] += probability;
        layer_ = std::move(next);
    }

    [[nodiscard]] bool isOnSourceSide(Vertex vertex, std::size_t sides) const {
        if (vertex == problem_.source || vertex == problem_.sink) return vertex == problem_.source;
        return (sides >> (std::ranges::find(frontier_, vertex) - frontier_.begin()) & 1) != 0;
    }

    [[nodiscard]] bool isCut(const Edge& edge, std::size_t sides) const {
        const bool from = isOnSourceSide(edge.from, sides);
        return from != isOnSourceSide(edge.to, sides) && (from || edge.undirected);
    }

    const Problem& problem_;
    Level top_;
    std::vector<Vertex> frontier_;
    std::map<Table, Probability> layer_{{{0}, 1}};
};

}  // namespace

Answer solveByPlainSweep(const Question& question, Run& run) {
    FLOWREL_ASSERT(question.problem.can(Ability::MaxFlow));
    std::vector<Component> components = question.problem.components;
    for (const Edge& edge : question.problem.freeEdges)
        components.push_back({{}, {}, {question.levels.high}, {1}, edge});
    std::vector<int> left(question.problem.vertexCount);
    for (const Component& component : components) {
        for (const Vertex end : component.ends()) ++left[end];
    }
    PlainSweep sweep(question.problem, question.levels.high);
    for (const Component& component : components) {
        for (const Vertex end : component.ends()) sweep.grow(end);
        sweep.add(component, run);
        for (const Vertex end : component.ends()) {
            if (--left[end] == 0) sweep.eliminate(end);
        }
    }
    return sweep.flows().answer(Method::Sweep, question.levels);
}

}  // namespace flowrel::methods::sweep
