// Repeats Zuo, Tian and Huang's efficiency study, runs Dong's algorithms on a network of their largest size,
// and holds the direct decomposition against a reference program.
#include <sys/times.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <random>
#include <sstream>

#include "engine/studies/comparison.h"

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

/// A diagonal in each square, and all arcs pointing towards the sink. 3 by 5 nodes have 30 arcs.
Network diagonalGrid(int rows, int columns) {
    const auto id = [columns](int row, int column) {
        return NodeId{std::to_string(row * columns + column + 1)};
    };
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
        const studies::MethodTrial aven =
            studies::compareMethods(system, {Method::AvenPaths}, {.timeLimit = avenLimit}).front();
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
    const auto trials = studies::compareMethods(
        diagonalGrid(3, 5), {Method::Obdd, Method::Mdd, Method::Sweep}, {.timeLimit = 60});
    for (const studies::MethodTrial& trial : trials) {
        const Solution solution = trial.solution.value_or(Solution());
        std::printf("3x5 grid with diagonals, d = 3: %-5s %.4f s (target 10 s), R = %.12f, %llu %s\n",
                    std::string(methodName(trial.method)).c_str(), trial.seconds,
                    solution.figures.reliability, static_cast<unsigned long long>(solution.size),
                    solution.sizeUnit.english().c_str());
    }
    return std::ranges::all_of(
        trials, [](const studies::MethodTrial& trial) { return trial.solution && !trial.disagrees; });
}

#ifdef FLOWREL_DECOMPOSE
/// The reference program's unreliability. It numbers the nodes from 0.
double baselineUnreliability(const Network& network) {
    const auto number = [](const NodeId& node) { return std::stoi(node.value) - 1; };
    std::ostringstream command;
    command << "echo " << network.nodes.size() << ' ' << network.arcs.size() << ' '
            << number(network.sources[0].node) << ' ' << number(network.sinks[0].node);
    for (const Arc& arc : network.arcs) {
        command << ' ' << number(arc.from) << ' ' << number(arc.to) << ' ' << arc.undirected << ' '
                << arc.states.size();
        for (const State& state : arc.states)
            command << ' ' << state.capacity.value << ' ' << state.probability;
    }
    command << " | '" FLOWREL_DECOMPOSE "' " << network.sinks[0].demand->value << " 2>/dev/null";
    const std::unique_ptr<FILE, int (*)(FILE*)> output(popen(command.str().c_str(), "r"), pclose);
    double unreliability = NAN;
    return output && std::fscanf(output.get(), "%*d %lf", &unreliability) == 1 ? unreliability : NAN;
}

/// Processor time, with that of the children that have ended, so that other load on the machine counts less.
double processorSeconds() {
    tms used{};
    times(&used);
    return static_cast<double>(used.tms_utime + used.tms_cutime) / static_cast<double>(sysconf(_SC_CLK_TCK));
}

bool benchmarkDecomposition(int rows, int columns, bool undirected) {
    Network network = diagonalGrid(rows, columns);
    for (Arc& arc : network.arcs) arc.undirected = undirected;
    const double start = processorSeconds();
    const double wanted = baselineUnreliability(network);
    const double middle = processorSeconds();
    const Solution ours = solve(network, {Method::Decomposition});
    std::printf(
        "%dx%d %s grid with diagonals, d = 3: decomposition %.2f s, reference program %.2f s, %llu boxes\n",
        rows, columns, undirected ? "undirected" : "directed", processorSeconds() - middle, middle - start,
        static_cast<unsigned long long>(ours.size));
    return std::abs(ours.figures.unreliability / wanted - 1) < 1e-9;
}
#endif

}  // namespace
}  // namespace flowrel

int main() {
    bool agree = flowrel::benchmarkZuo(40, 20, 37.8);
    agree &= flowrel::benchmarkZuo(10, 50, 23.95);
    agree &= flowrel::benchmarkDong();
#ifdef FLOWREL_DECOMPOSE
    agree &= flowrel::benchmarkDecomposition(3, 5, false);
    agree &= flowrel::benchmarkDecomposition(4, 4, false);
    agree &= flowrel::benchmarkDecomposition(3, 4, true);
#else
    std::puts("The reference program in ../shared/baseline is absent, so decomposition is not compared.");
#endif
    if (!agree) std::puts("The methods do not all agree.");
    return agree ? 0 : 1;
}
