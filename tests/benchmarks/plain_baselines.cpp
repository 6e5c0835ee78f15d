// What the engine's shortcuts are held against. `bench_baselines hours FILE` prints how many hours a second
// two threads get through with a fresh maximum flow for each. `bench_baselines states FILE` prints how many
// states they get through with a fresh linear programme of DC power flow for each.
#include <QCoreApplication>
#include <atomic>
#include <cstdio>
#include <thread>

#include "app/formats/files.h"
#include "engine/graph/max_flow.h"
#include "engine/graph/supergraph.h"
#include "engine/model/random.h"
#include "engine/routing/dispatchers.h"
#include "engine/time/timeline.h"

using namespace flowrel;

namespace {

/// How often two threads together do it in a second.
double timesASecond(const std::function<std::function<void(Random&)>()>& makeStep) {
    constexpr double seconds = 2;
    std::atomic<std::uint64_t> done = 0;
    const auto start = std::chrono::steady_clock::now();
    const auto spent = [&] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    };
    const auto work = [&](std::uint64_t stream) {
        Random random(1, stream);
        for (const auto step = makeStep(); spent() < seconds; ++done) step(random);
    };
    std::thread other(work, 1);
    work(0);
    other.join();
    return static_cast<double>(done) / spent();
}

StateIndex drawState(const std::vector<Probability>& probabilities, Random& random) {
    auto state = static_cast<StateIndex>(probabilities.size()) - 1;
    for (double left = random.uniform(); state > 0 && (left -= probabilities[state]) >= 0;) --state;
    return state;
}

double freshHours(const Network& network) {
    constexpr double levelsInUnit = 1e6;
    const time::Timeline timeline(network);
    const Problem skeleton = graph::skeletonOf(network);
    return timesASecond([&] {
        return [&, flow = graph::MaxFlow(skeleton),
                levels = std::vector<Level>(timeline.amountCount())](Random& random) mutable {
            const time::Factors factors =
                timeline.steps().factors(timeline.steps().rowOf[random.bits() % timeline.steps().count()]);
            for (std::size_t a = 0; a < levels.size(); ++a) {
                levels[a] = static_cast<Level>(
                    levelsInUnit *
                    (a < timeline.componentCount()
                         ? timeline.capacity(a, drawState(timeline.variables().probabilities[a], random),
                                             factors)
                         : timeline.demand(a, factors)));
            }
            flow.solve(levels);
        };
    });
}

double freshStates(const Network& network) {
    const time::Timeline timeline(network);
    const Dispatchers dispatchers = routing::plainDcDispatchers(network, timeline.mostDemand());
    const Options options;
    return timesASecond([&] {
        const auto run = std::make_shared<Run>(options);
        return [&, run, dispatcher = std::shared_ptr(dispatchers(*run))](Random& random) {
            for (AmountIndex a = 0; a < timeline.amountCount(); ++a) {
                dispatcher->set(
                    a, a < timeline.componentCount()
                           ? timeline.capacities(a)[drawState(timeline.variables().probabilities[a], random)]
                           : timeline.demand(a, timeline.highest()));
            }
            dispatcher->unserved();
        };
    });
}

}  // namespace

int main(int count, char** words) {
    const QCoreApplication application(count, words);
    if (count != 3) return 2;
    std::printf("%g\n", (std::string_view(words[1]) == "hours" ? freshHours
                                                               : freshStates)(readNetwork(words[2]).network));
}
