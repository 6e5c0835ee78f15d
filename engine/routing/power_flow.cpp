#include "engine/routing/power_flow.h"

#include <Eigen/LU>
#include <Eigen/SparseCholesky>
#include <numeric>
#include "engine/graph/search.h"

namespace flowrel::routing {

struct PowerFlow::Factors {
    static constexpr int mostOut = 12;
    using Small = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, mostOut, mostOut>;

    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> intact;
    Eigen::FullPivLU<Small> outages;
};

PowerFlow::PowerFlow(const Grid& grid, const Run& run)
    : grid_(grid),
      factors_(std::make_unique<Factors>()),
      transfers_(grid.lines.size()),
      transfersLeft_(std::min<std::size_t>(run.memoryLimit() / 4, 200'000'000) /
                     (1 + grid.lines.size() * sizeof(double))) {
    std::vector<Eigen::Triplet<double>> entries;
    std::vector<Edge> built;
    for (std::size_t l = 0; l < grid.lines.size(); ++l) {
        const auto [from, to, susceptance, isTwoWay] = grid.lines[l];
        if (isBuilt_.emplace_back(susceptance != 0 && grid.capacityOf(l, grid.usualAmounts) > 0 ? 1 : 0) == 0)
            continue;
        entries.insert(entries.end(), {{from, from, susceptance},
                                       {to, to, susceptance},
                                       {from, to, -susceptance},
                                       {to, from, -susceptance}});
        built.push_back({from, to});
    }
    // A tie to earth in each island, which carries nothing while the island is in balance.
    const graph::Digraph ways = graph::Digraph::bothWays(grid.busCount(), built);
    graph::VertexSet tied(grid.busCount());
    for (Bus bus = 0; bus < grid.busCount(); ++bus) {
        if (tied[bus] != 0) continue;
        graph::spread(ways, {&bus, 1}, tied, [](const graph::Way&) { return true; });
        entries.emplace_back(bus, bus, 1);
    }
    Eigen::SparseMatrix<double> matrix(grid.busCount(), grid.busCount());
    matrix.setFromTriplets(entries.begin(), entries.end());
    factors_->intact.compute(matrix);
}

PowerFlow::~PowerFlow() = default;

void PowerFlow::flowsOf(std::vector<double>& injections, std::vector<double>& into) const {
    if (factors_->intact.info() != Eigen::Success) return;
    const Eigen::VectorXd angles =
        factors_->intact.solve(Eigen::Map<Eigen::VectorXd>(injections.data(), std::ssize(injections)));
    for (std::size_t l = 0; l < into.size(); ++l) {
        const Grid::Line& line = grid_.lines[l];
        if (line.susceptance != 0)
            into[l] = isBuilt_[l] != 0 ? line.susceptance * (angles[line.from] - angles[line.to]) : 0;
    }
}

void PowerFlow::solveIntact(Dispatch& dispatch, std::span<const double> amounts) {
    injections_.assign(grid_.buses.size(), 0);
    for (std::size_t u = 0; u < grid_.units.size(); ++u)
        injections_[grid_.units[u].bus] += dispatch.outputs[u];
    for (std::size_t d = 0; d < grid_.loads.size(); ++d)
        injections_[grid_.loads[d].bus] -= amounts[grid_.componentCount + d];
    for (std::size_t l = 0; l < grid_.lines.size(); ++l) {
        if (grid_.lines[l].susceptance != 0) continue;
        injections_[grid_.lines[l].from] -= dispatch.flows[l];
        injections_[grid_.lines[l].to] += dispatch.flows[l];
    }
    flowsOf(injections_, dispatch.flows);
}

const std::vector<double>& PowerFlow::transferOver(std::size_t line) {
    if (transfers_[line].empty()) {
        injections_.assign(grid_.buses.size(), 0);
        injections_[grid_.lines[line].from] = 1;
        injections_[grid_.lines[line].to] = -1;
        transfers_[line].resize(grid_.lines.size());
        flowsOf(injections_, transfers_[line]);
        --transfersLeft_;
    }
    return transfers_[line];
}

bool PowerFlow::setOutages(std::span<const double> amounts) {
    out_.clear();
    capacities_.clear();
    bool isCovered = factors_->intact.info() == Eigen::Success;
    for (std::size_t l = 0; l < grid_.lines.size(); ++l) {
        const bool isIn = capacities_.emplace_back(grid_.capacityOf(l, amounts)) > 0;
        if (isBuilt_[l] != 0 && !isIn) out_.push_back(l);
        isCovered = isCovered && (isBuilt_[l] != 0 || !isIn || grid_.lines[l].susceptance == 0);
    }
    const auto count = std::ssize(out_);
    if (!isCovered || count > Factors::mostOut || out_.size() > transfersLeft_) return false;
    tolerance_ =
        1e-3 * ruleTolerance *
        std::reduce(amounts.begin() + static_cast<std::ptrdiff_t>(grid_.componentCount), amounts.end());
    // Each line that is out gets a transfer that is just what the line carries, so the rest never sees the
    // line.
    Factors::Small matrix = Factors::Small::Identity(count, count);
    for (int j = 0; j < count; ++j) {
        for (int i = 0; i < count; ++i) matrix(i, j) -= transferOver(out_[j])[out_[i]];
    }
    if (count > 0) factors_->outages.setThreshold(1e-9).compute(matrix);
    return true;
}

bool PowerFlow::fits(const Dispatch& dispatch, std::span<const double> amounts) {
    for (std::size_t u = 0; u < grid_.units.size(); ++u) {
        if (dispatch.outputs[u] > Grid::limitOf(grid_.units[u].amount, amounts) + tolerance_) return false;
    }
    flows = dispatch.flows;
    if (!out_.empty()) {
        Factors::Small carried(out_.size(), 1);
        for (int i = 0; i < carried.rows(); ++i) carried(i, 0) = flows[out_[i]];
        const Factors::Small sent = factors_->outages.solve(carried);
        for (int i = 0; i < carried.rows(); ++i) {
            const std::vector<double>& transfer = transfers_[out_[i]];
            for (std::size_t l = 0; l < flows.size(); ++l) flows[l] += sent(i, 0) * transfer[l];
        }
        for (const std::size_t l : out_) flows[l] = 0;
    }
    for (std::size_t l = 0; l < flows.size(); ++l) {
        if (!(flows[l] <= capacities_[l] + tolerance_ &&
              -flows[l] <= (grid_.lines[l].isTwoWay ? capacities_[l] : 0) + tolerance_))
            return false;
    }
    injections_.assign(grid_.buses.size(), 0);
    for (std::size_t l = 0; l < flows.size(); ++l) {
        injections_[grid_.lines[l].from] -= flows[l];
        injections_[grid_.lines[l].to] += flows[l];
    }
    for (std::size_t u = 0; u < grid_.units.size(); ++u)
        injections_[grid_.units[u].bus] += dispatch.outputs[u];
    for (std::size_t d = 0; d < grid_.loads.size(); ++d)
        injections_[grid_.loads[d].bus] -= amounts[grid_.componentCount + d];
    return std::ranges::all_of(injections_, [&](double rest) { return std::abs(rest) <= tolerance_; });
}

}  // namespace flowrel::routing
