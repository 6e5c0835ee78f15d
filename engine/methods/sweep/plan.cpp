#include "engine/methods/sweep/plan.h"

#include <algorithm>
#include <bit>
#include <utility>

#include <cmath>
#include "engine/methods/sweep/chunk_pool.h"
#include "engine/methods/sweep/kernel.h"
#include "engine/methods/sweep/layer_model.h"

namespace flowrel::methods::sweep {
namespace {

constexpr int widestCutTable = 14;

/// Follows the frontier through the order, for as long as it is narrow enough to be of use.
void addSteps(Plan& plan, const std::vector<ComponentIndex>& order) {
    const Problem& problem = *plan.problem;
    std::vector<int> left(problem.vertexCount);
    std::vector<Level> in(problem.vertexCount);
    std::vector<Level> out(problem.vertexCount);
    const auto count = [&](const Component& component, int sign) {
        for (const Vertex end : component.ends()) left[end] += sign;
        const Edge& edge = component.edge;
        const std::optional<Edge> back = edge.undirected ? Edge{edge.to, edge.from} : component.twin;
        for (const Edge& way : {edge, back.value_or(Edge{})}) {
            out[way.from] += sign * component.levels.back();
            in[way.to] += sign * component.levels.back();
        }
    };
    for (const Component& component : problem.components) count(component, 1);

    std::vector<Vertex> frontier;
    for (const ComponentIndex c : order) {
        Step step{c, frontier, static_cast<int>(frontier.size())};
        for (const Vertex end : problem.components[c].ends()) {
            if (!LayerModel::isTerminal(end) && std::ranges::count(frontier, end) == 0)
                step.frontier.push_back(end);
        }
        count(problem.components[c], -1);
        frontier.clear();
        for (std::size_t bit = 0; bit < step.frontier.size(); ++bit) {
            const Vertex vertex = step.frontier[bit];
            if (left[vertex] == 0) {
                step.leaving |= bit < 32 ? Sides{1} << bit : 0;
                continue;
            }
            frontier.push_back(vertex);
            step.inLeft.push_back(std::min(in[vertex], plan.levels.high));
            step.outLeft.push_back(std::min(out[vertex], plan.levels.high));
        }
        plan.width = std::max(plan.width, step.widthAfter());
        if (plan.width <= std::max(widestCutTable, widestPartition)) plan.steps.push_back(std::move(step));
    }
}

void addCompletions(Plan& plan, const Run& run) {
    std::vector<Level> least{0};
    std::vector<Level> most{0};
    for (std::size_t k = plan.steps.size(); k-- > 0;) {
        run.checkpoint();
        Step& step = plan.steps[k];
        const Component& component = plan.component(k);
        const std::vector<Level> saturated(std::size_t{1} << step.widthBefore, plan.levels.high);
        step.leastRest = std::exchange(least, saturated);
        step.mostRest = std::exchange(most, saturated);
        const std::vector<bool> crosses = step.crossings(component);
        for (Sides sides = 0; sides < crosses.size(); ++sides) {
            const Sides before = step.before(sides);
            const Sides after = step.after(sides);
            least[before] = std::min(least[before],
                                     step.leastRest[after] + (crosses[sides] ? component.levels.front() : 0));
            most[before] =
                std::min(most[before], step.mostRest[after] + (crosses[sides] ? component.levels.back() : 0));
        }
    }
}

bool suitsPartitions(const Plan& plan) {
    return isConnectivity(*plan.problem, plan.levels.high) && plan.width <= widestPartition &&
           std::ranges::all_of(plan.steps,
                               [](const Step& step) { return step.frontier.size() <= widestPartition; });
}

}  // namespace

Sides Step::after(Sides during) const {
    for (Sides rest = leaving; rest != 0;) {
        const Sides bit = std::bit_floor(rest);
        during = (during & (bit - 1)) | ((during >> 1) & ~(bit - 1));
        rest ^= bit;
    }
    return during;
}

std::vector<bool> Step::crossings(const Component& taken) const {
    // Two more bits stand for the terminals: one always set, one never.
    const Sides cells = Sides{1} << frontier.size();
    const auto bitOf = [&](Vertex vertex) {
        if (LayerModel::isTerminal(vertex)) return cells << vertex;
        return Sides{1} << (std::ranges::find(frontier, vertex) - frontier.begin());
    };
    std::vector<bool> crosses(cells);
    const auto mark = [&](Sides from, Sides to) {
        for (Sides sides = 0; sides < cells; ++sides) {
            if (((sides | cells) & from) != 0 && ((sides | cells) & to) == 0) crosses[sides] = true;
        }
    };
    mark(bitOf(taken.edge.from), bitOf(taken.edge.to));
    if (taken.edge.undirected) mark(bitOf(taken.edge.to), bitOf(taken.edge.from));
    if (taken.twin) mark(bitOf(taken.twin->from), bitOf(taken.twin->to));
    return crosses;
}

int Plan::cellBits() const {
    const auto top = static_cast<std::uint64_t>(levels.high);
    // A cell that is worked on as it is stored must hold the sum of two.
    return static_cast<int>(std::bit_ceil<unsigned>(std::bit_width(top < 16 ? top : 2 * top)));
}

std::size_t Plan::bytes() const {
    std::size_t total = 0;
    for (const Step& step : steps) {
        total += sizeof(Step) + 32 * step.frontier.size();
        if (representation == Representation::CutTables) total += 2 * sizeof(Level) << step.widthAfter();
    }
    return total;
}

double Plan::costPerTable() const {
    return representation == Representation::Partitions
               ? 1
               : 1 + std::ldexp(cellBits() > 8 ? cellBits() / 8 : 1, width - 8);
}

double Plan::predictedSeconds() const {
    if (representation == Representation::TooWide) return HUGE_VAL;
    double tables = 0;
    for (const double logSize : logSizes) tables += std::exp(std::min(logSize, 200.0));
    return tables * costPerTable() / tablesPerSecond;
}

Plan makePlan(const Problem& problem, LevelRange levels, const std::vector<ComponentIndex>& order,
              const Run& run, bool allowPartitions) {
    Plan plan{&problem, levels};
    plan.logSizes = LayerModel(problem, levels.high).logSizes(order);
    addSteps(plan, order);
    if (allowPartitions && suitsPartitions(plan)) {
        plan.representation = Representation::Partitions;
    } else if (plan.width <= widestCutTable &&
               (std::size_t{1} << plan.width) * plan.cellBits() / 64 < chunkWords / 2) {
        plan.representation = Representation::CutTables;
        if (plan.bytes() > run.memoryLimit() / 2) plan.representation = Representation::TooWide;
    }
    if (plan.representation == Representation::CutTables) addCompletions(plan, run);
    if (plan.representation == Representation::TooWide) plan.steps.clear();
    return plan;
}

}  // namespace flowrel::methods::sweep
