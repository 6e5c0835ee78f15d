#include "engine/routing/dc_programme.h"

#include <numeric>

namespace flowrel::routing {

DcProgramme::DcProgramme(const Grid& grid, double mostDemand, Run& run)
    : grid_(grid), scale_(scaleFor(mostDemand)), programme_(run), lines_(grid.lines.size()) {
    addRows();
    std::vector<LinearProgramme::Entries> angles(grid.buses.size());
    for (std::size_t l = 0; l < lines_.size(); ++l) {
        const Grid::Line& line = grid.lines[l];
        addLine(l);
        if (const auto law = lines_[l].law) {
            angles[line.from].emplace_back(*law, -line.susceptance);
            angles[line.to].emplace_back(*law, line.susceptance);
        }
    }
    for (LinearProgramme::Entries& entries : angles)
        programme_.addColumn(0, -HUGE_VAL, HUGE_VAL, std::move(entries));
    for (const Grid::Terminal& unit : grid.units) {
        LinearProgramme::Entries entries{{unit.bus, 1}};
        if (const auto passing = buses_[unit.bus].passing) entries.emplace_back(*passing, 1);
        units_.push_back(programme_.addColumn(0, 0, 0, std::move(entries)));
    }
    for (const Grid::Terminal& load : grid.loads) {
        LinearProgramme::Entries entries{{load.bus, -1}};
        if (const auto arriving = buses_[load.bus].arriving) entries.emplace_back(*arriving, -1);
        loads_.push_back(programme_.addColumn(-1, 0, 0, std::move(entries)));
    }
    programme_.remember();
}

void DcProgramme::addRows() {
    for (Bus bus = 0; bus < grid_.busCount(); ++bus) programme_.addRow(0, 0);
    for (const Grid::BusLimit& bus : grid_.buses) {
        BusRows& rows = buses_.emplace_back();
        if (bus.amount) rows.passing = programme_.addRow(-HUGE_VAL, 0);
        if (!bus.transit) rows.arriving = programme_.addRow(-HUGE_VAL, 0);
    }
    for (std::size_t l = 0; l < lines_.size(); ++l) {
        if (grid_.lines[l].susceptance != 0) lines_[l].law = programme_.addRow(0, 0);
    }
}

void DcProgramme::addLine(std::size_t l) {
    const auto addWay = [&](Bus from, Bus to, double sign) {
        LinearProgramme::Entries entries{{from, -1}, {to, 1}};
        if (const auto law = lines_[l].law) entries.emplace_back(*law, sign);
        for (const auto& row : {buses_[to].passing, buses_[to].arriving}) {
            if (row) entries.emplace_back(*row, 1);
        }
        return programme_.addColumn(0, 0, 0, std::move(entries));
    };
    const Grid::Line& line = grid_.lines[l];
    lines_[l].forwards = addWay(line.from, line.to, 1);
    if (grid_.hasBusLimits && line.isTwoWay) lines_[l].backwards = addWay(line.to, line.from, -1);
}

void DcProgramme::bound(std::span<const double> amounts) {
    for (std::size_t l = 0; l < lines_.size(); ++l) {
        const LineParts& parts = lines_[l];
        const double capacity = grid_.capacityOf(l, amounts) * scale_;
        programme_.boundColumn(parts.forwards, grid_.lines[l].isTwoWay && !parts.backwards ? -capacity : 0,
                               capacity);
        if (parts.backwards) programme_.boundColumn(*parts.backwards, 0, capacity);
        if (parts.law)
            programme_.boundRow(*parts.law, capacity > 0 ? 0 : -HUGE_VAL, capacity > 0 ? 0 : HUGE_VAL);
    }
    for (std::size_t b = 0; b < buses_.size(); ++b) {
        if (const auto passing = buses_[b].passing)
            programme_.boundRow(*passing, -HUGE_VAL, Grid::limitOf(grid_.buses[b].amount, amounts) * scale_);
    }
    for (std::size_t u = 0; u < units_.size(); ++u)
        programme_.boundColumn(units_[u], 0, Grid::limitOf(grid_.units[u].amount, amounts) * scale_);
    for (std::size_t d = 0; d < loads_.size(); ++d)
        programme_.boundColumn(loads_[d], 0, amounts[grid_.componentCount + d] * scale_);
}

void DcProgramme::startFrom(std::span<const double> amounts) {
    solve(amounts);
    programme_.remember();
}

double DcProgramme::solve(std::span<const double> amounts) {
    bound(amounts);
    programme_.restart();
    programme_.solve(true);
    const double total =
        std::reduce(amounts.begin() + static_cast<std::ptrdiff_t>(grid_.componentCount), amounts.end());
    const auto shed = [&] { return total + programme_.objective() / scale_; };
    if (LinearProgramme::isNearTie(shed() / total)) programme_.solveExactly();
    return shed() > ruleTolerance * total ? shed() : 0;
}

Dispatch DcProgramme::dispatch() const {
    Dispatch found;
    for (const Index unit : units_) found.outputs.push_back(std::max(0.0, programme_.value(unit) / scale_));
    for (const LineParts& line : lines_)
        found.flows.push_back(
            (programme_.value(line.forwards) - (line.backwards ? programme_.value(*line.backwards) : 0)) /
            scale_);
    return found;
}

std::vector<double> DcProgramme::loads() const {
    const Dispatch found = dispatch();
    std::vector<double> all(grid_.componentCount);
    for (std::size_t l = 0; l < lines_.size(); ++l) all[l] = std::abs(found.flows[l]);
    for (std::size_t b = 0; b < buses_.size(); ++b) {
        if (const auto amount = grid_.buses[b].amount)
            all[*amount] = programme_.rowValue(buses_[b].passing.value()) / scale_;
    }
    for (std::size_t u = 0; u < units_.size(); ++u) {
        if (const auto amount = grid_.units[u].amount) all[*amount] = found.outputs[u];
    }
    return all;
}

std::vector<std::size_t> DcProgramme::bottleneck() const {
    constexpr double leastPrice = 1e-7;
    std::vector<std::size_t> found;
    for (std::size_t l = 0; l < lines_.size(); ++l) {
        const LineParts& parts = lines_[l];
        const double price = programme_.reducedCost(parts.forwards);
        const bool binds = parts.backwards
                               ? std::min(price, programme_.reducedCost(*parts.backwards)) < -leastPrice
                               : std::abs(price) > leastPrice;
        if (binds) found.push_back(l);
    }
    for (std::size_t b = 0; b < buses_.size(); ++b) {
        if (const auto amount = grid_.buses[b].amount;
            amount && programme_.price(buses_[b].passing.value()) < -leastPrice)
            found.push_back(*amount);
    }
    for (std::size_t u = 0; u < units_.size(); ++u) {
        if (const auto amount = grid_.units[u].amount;
            amount && grid_.usualAmounts[*amount] > 0 && programme_.reducedCost(units_[u]) < -leastPrice)
            found.push_back(*amount);
    }
    return found;
}

}  // namespace flowrel::routing
