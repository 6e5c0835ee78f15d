// Repeats Zuo, Tian and Huang's efficiency study, and runs Dong's algorithms on a network of their largest
// size.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <random>

#include "engine/analysis/comparison.h"

namespace flowrel {
namespace {

/// Components with the paper's ten states, and random vectors of which none dominates another.
Network zuoSystem(int componentCount, std::size_t vectorCount, std::uint64_t seed) {
    Distribution states;
    for (const double probability : {0.05, 0.15, 0.1, 0.05, 0.15, 0.05, 0.15, 0.1, 0.05, 0.15}) {
        states.push_back({{static_cast<double>(states.size())}, probability});
    }
    Network network;
    VectorSystem& system = network.system.emplace();
    for (int c = 0; c < componentCount; ++c) system.components.push_back({std::to_string(c + 1), states});
    std::mt19937_64 random(seed);
    while (system.vectors.size() < vectorCount) {
        std::vector<Capacity> vector(componentCount);
        for (Capacity& entry : vector) entry.value = static_cast<double>(random() % states.size());
        const auto isComparable = [&](const std::vector<Capacity>& other) {
            return std::ranges::equal(vector, other, std::less_equal<>()) ||
                   std::ranges::equal(other, vector, std::less_equal<>());
        };
        if (std::ranges::none_of(system.vectors, isComparable)) system.vectors.push_back(vector);
    }
    return network;
}

/// 3 by 5 nodes with a diagonal in each square: 30 arcs, all pointing towards the sink.
Network diagonalGrid() {
    constexpr int rows = 3;
    constexpr int columns = 5;
    const auto id = [](int row, int column) { return NodeId{std::to_string(row * columns + column + 1)}; };
    Network network;
    for (int column = 0; column < columns; ++column) {
        for (int row = 0; row < rows; ++row) {
            network.nodes.push_back({id(row, column)});
            for (const auto& [down, across] : {std::pair(1, 0), std::pair(0, 1), std::pair(1, 1)}) {
                if (row + down == rows || column + across == columns) continue;
                network.arcs.push_back({{"a" + std::to_string(network.arcs.size() + 1)},
                                        id(row, column),
                                        id(row + down, column + across),
                                        false,
                                        {{{0}, 0.05}, {{1}, 0.25}, {{2}, 0.7}}});
            }
        }
    }
    network.sources = {{{}, id(0, 0)}};
    network.sinks = {{id(rows - 1, columns - 1), Capacity{3}}};
    return network;
}

/// Returns whether the methods agreed.
bool benchmarkZuo(int componentCount, std::size_t vectorCount, double paperSeconds) {
    constexpr int groups = 10;
    constexpr double avenLimit = 5;
    double rsdpTotal = 0;
    double rsdpWorst = 0;
    double avenTotal = 0;
    bool avenFinishes = true;
    bool agree = true;
    for (int group = 0; group < groups; ++group) {
        const Network system = zuoSystem(componentCount, vectorCount, group);
        const Solution rsdp = solve(system, {Method::RsdpPaths});
        rsdpTotal += rsdp.seconds;
        rsdpWorst = std::max(rsdpWorst, rsdp.seconds);
        if (!avenFinishes) continue;
        const MethodTrial aven =
            compareMethods(system, {Method::AvenPaths}, {.timeLimit = avenLimit}).front();
        avenTotal += aven.seconds;
        avenFinishes = aven.solution.has_value();
        if (avenFinishes)
            agree &= std::abs(aven.solution->figures.reliability / rsdp.figures.reliability - 1) < 1e-9;
    }
    std::printf("%d components, %zu vectors: RSDP mean %.4f s, worst %.4f s (target 0.1 s, paper %g s); ",
                componentCount, vectorCount, rsdpTotal / groups, rsdpWorst, paperSeconds);
    std::printf(avenFinishes ? "Aven mean %.4f s\n" : "Aven unfinished after %g s\n",
                avenFinishes ? avenTotal / groups : avenLimit);
    return agree;
}

bool benchmarkDong() {
    const auto trials =
        compareMethods(diagonalGrid(), {Method::Obdd, Method::Mdd, Method::Sweep}, {.timeLimit = 60});
    for (const MethodTrial& trial : trials) {
        const Solution solution = trial.solution.value_or(Solution());
        std::printf("3x5 grid with diagonals, d = 3: %-5s %.4f s (target 10 s), R = %.12f, %llu %s\n",
                    std::string(methodName(trial.method)).c_str(), trial.seconds,
                    solution.figures.reliability, static_cast<unsigned long long>(solution.size),
                    solution.sizeUnit.english().c_str());
    }
    return std::ranges::all_of(trials,
                               [](const MethodTrial& trial) { return trial.solution && !trial.disagrees; });
}

}  // namespace
}  // namespace flowrel

int main() {
    bool agree = flowrel::benchmarkZuo(40, 20, 37.8);
    agree &= flowrel::benchmarkZuo(10, 50, 23.95);
    agree &= flowrel::benchmarkDong();
    if (!agree) std::puts("The methods do not all agree.");
    return agree ? 0 : 1;
}
