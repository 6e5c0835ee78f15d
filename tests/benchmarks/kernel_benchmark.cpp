// The engine's inner loops, one at a time and on one thread.
#include <benchmark/benchmark.h>

#include <algorithm>

#include "engine/graph/degraded_flow.h"
#include "engine/methods/reduced_question.h"
#include "engine/methods/sweep/kernel.h"
#include "engine/methods/sweep/layer.h"
#include "engine/methods/sweep/order.h"
#include "engine/methods/sweep/pass.h"
#include "engine/methods/sweep/planner.h"
#include "engine/model/state_sampler.h"
#include "engine/rules/rules.h"
#include "tests/support/networks.h"

using namespace flowrel;
using namespace flowrel::methods::sweep;
using namespace flowrel::graph;
using namespace flowrel::methods;
using namespace flowrel::rules;

namespace {

/// A square grid, reduced for the demand `top`.
struct GridQuestion {
    GridQuestion(std::int64_t side, const Distribution& states, Level top)
        : problem(makeProblem(test::grid(static_cast<int>(side), static_cast<int>(side), states))),
          reduced({problem, {top, top}}) {}

    [[nodiscard]] const Problem& block() const { return reduced.blocks.front().problem; }

    Options options{.method = Method::Sweep, .threads = 1};
    Run run{options};
    Problem problem;
    ReducedQuestion reduced;
};

/// Takes a batch of tables through the widest step. The cost does not depend on what the cells hold.
void cutKernelStep(benchmark::State& state) {
    const auto top = static_cast<double>(state.range(1));
    GridQuestion grid(state.range(0), {{{0}, 0.05}, {{1}, 0.25}, {{top}, 0.7}}, state.range(1));
    const Plan plan = choosePlan(grid.block(), grid.reduced.levels, grid.run);
    const auto widest = std::ranges::max_element(plan.steps, {}, &Step::widthAfter);
    const std::unique_ptr<Kernel> kernel = makeCutKernel(plan);
    kernel->beginStep(widest - plan.steps.begin());
    const std::vector<Word> table(kernel->keyWords(plan.width));
    const std::vector<const Word*> tables(batchSize, table.data());
    std::vector<Word> children(table.size() * batchSize);
    Batch<Level> least;
    Batch<Level> most;
    for ([[maybe_unused]] auto round : state) {
        kernel->load(tables);
        kernel->bound(1, least, most);
        kernel->advance(children.data());
        benchmark::DoNotOptimize(children.data());
    }
    state.SetItemsProcessed(state.iterations() * batchSize);
    state.counters["cells"] = 1 << plan.width;
    state.counters["bits"] = plan.cellBits();
}

/// Fills a layer with keys that each arrive twice on average.
void layerMerge(benchmark::State& state) {
    constexpr std::size_t words = 4;
    const auto tables = static_cast<std::size_t>(state.range(0));
    const Options options;
    std::vector<Arrival> arrivals(Layer::mostArrivals);
    std::vector<Word> keys(words * arrivals.size());
    for ([[maybe_unused]] auto round : state) {
        ChunkPool pool{Run(options)};
        Layer layer(pool, words, 1, tables);
        Random random(1, 0);
        for (std::size_t sent = 0; sent < 2 * tables; sent += arrivals.size()) {
            for (std::size_t a = 0; a < arrivals.size(); ++a) {
                keys[a * words] = random.bits() % tables;
                arrivals[a] = {static_cast<std::uint32_t>(scramble(keys[a * words])), 1};
            }
            layer.merge(0, arrivals, keys.data(), true);
        }
    }
    state.SetItemsProcessed(state.iterations() * 2 * state.range(0));
}

void sweepPass(benchmark::State& state, const Distribution& states, Level top) {
    GridQuestion grid(state.range(0), states, top);
    const Plan plan = choosePlan(grid.block(), grid.reduced.levels, grid.run);
    std::uint64_t tables = 0;
    for ([[maybe_unused]] auto round : state) tables += runPass(plan, {}, grid.run).totalTables;
    state.SetItemsProcessed(static_cast<std::int64_t>(tables));
}

void cutTablePass(benchmark::State& state) {
    sweepPass(state, test::threeStates(), 2);
}

void partitionPass(benchmark::State& state) {
    sweepPass(state, {{{0}, 0.1}, {{1}, 0.9}}, 1);
}

void orderSearch(benchmark::State& state) {
    GridQuestion grid(state.range(0), test::threeStates(), 2);
    const LayerModel model(grid.block(), 2);
    for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(proposeOrders(model, grid.run));
}

void sampleAndRepair(benchmark::State& state) {
    const GridQuestion grid(state.range(0), test::threeStates(), 2);
    const StateSampler sampler(grid.block());
    DegradedFlow flow(grid.block(), 2);
    Random random(1, 0);
    std::vector<Degraded> degraded;
    for ([[maybe_unused]] auto round : state) {
        sampler.draw(random, degraded);
        benchmark::DoNotOptimize(flow.evaluate(degraded));
    }
    state.SetItemsProcessed(state.iterations());
}

}  // namespace

BENCHMARK(cutKernelStep)->ArgsProduct({{5, 7}, {2, 100, 10000}});
BENCHMARK(layerMerge)->Arg(10000)->Arg(1000000)->Unit(benchmark::kMillisecond);
BENCHMARK(cutTablePass)->Arg(7)->Unit(benchmark::kMillisecond);
BENCHMARK(partitionPass)->Arg(10)->Unit(benchmark::kMillisecond);
BENCHMARK(orderSearch)->Arg(5)->Arg(8)->Unit(benchmark::kMillisecond);
BENCHMARK(sampleAndRepair)->Arg(10)->Arg(30)->Unit(benchmark::kMicrosecond);
