// How long each method goes on working after it is told to stop.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>
#include <future>

#include "flowrel/analysis.h"
#include "tests/support/networks.h"

using namespace flowrel;

namespace {

/// The time is the mean over several moments of stopping, and `worst_ms` the longest.
void stopLatency(benchmark::State& state) {
    using Seconds = std::chrono::duration<double>;
    const Method method = allMethods()[state.range(0)];
    state.SetLabel(std::string(methodName(method)));
    const int side = static_cast<int>(state.range(1));
    Network network = test::grid(side, side, test::threeStates());
    network.sinks.front().demand = Capacity{3};
    Seconds wait(0.02);
    Seconds worst(0);
    for ([[maybe_unused]] auto round : state) {
        const std::stop_source stop;
        std::future<Solution> work = std::async(
            std::launch::async, [&] { return solve(network, {.method = method, .stop = stop.get_token()}); });
        state.counters["ended_before"] += work.wait_for(wait *= 5) == std::future_status::ready ? 1 : 0;
        const auto asked = std::chrono::steady_clock::now();
        stop.request_stop();
        work.wait();
        const Seconds latency = std::chrono::steady_clock::now() - asked;
        state.SetIterationTime(latency.count());
        worst = std::max(worst, latency);
    }
    state.counters["worst_ms"] = 1000 * worst.count();
}

void everyMethod(benchmark::internal::Benchmark* benchmark) {
    for (std::int64_t i = 0; i < std::ssize(allMethods()); ++i) {
        const Method method = allMethods()[i];
        const bool isOurs = method <= Method::MonteCarlo;
        benchmark->Args({i, isOurs ? 9 : (method == Method::Enumeration ? 4 : 5)});
        if (isOurs && method != Method::Sweep) benchmark->Args({i, 40});
    }
}

}  // namespace

BENCHMARK(stopLatency)->Apply(everyMethod)->Iterations(3)->UseManualTime()->Unit(benchmark::kMillisecond);
