#include "engine/time/envelopes.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace flowrel::time {
namespace {

/// Halves groups so that their envelopes ask as little as can be beyond what they supply.
class GroupSplitter {
public:
    explicit GroupSplitter(const Timeline& timeline)
        : steps_(timeline.steps()), weights_(steps_.seriesCount()) {
        const std::vector<double> ones(steps_.seriesCount(), 1);
        for (AmountIndex a = 0; a < timeline.amountCount(); ++a) {
            weights_[steps_.seriesOf[a]] += a < timeline.componentCount()
                                                ? -std::min(timeline.capacities(a).back(), 1e100)
                                                : timeline.demand(a, ones);
        }
        for (Row row = 0; row < steps_.rowCount(); ++row) {
            std::array<double, 2>& own = burdens_.emplace_back();
            for (std::size_t s = 1; s < weights_.size(); ++s)
                own.at(steps_.isDemand[s]) += weights_[s] * steps_.factors(row)[s];
        }
    }

    [[nodiscard]] std::vector<double> envelopeOf(std::span<const Row> rows, bool isHardest = true) const {
        const Factors first = steps_.factors(rows.front());
        std::vector<double> envelope(first.begin(), first.end());
        for (const Row row : rows) {
            const Factors own = steps_.factors(row);
            for (std::size_t s = 1; s < own.size(); ++s)
                envelope[s] = (steps_.isDemand[s] != 0) == isHardest ? std::max(envelope[s], own[s])
                                                                     : std::min(envelope[s], own[s]);
        }
        return envelope;
    }

    /// Puts the easier half first: by all demand, by all supply, or by the series that varies most.
    void split(std::span<Row> rows, const std::vector<double>& hardest) const {
        const std::vector<double> easiest = envelopeOf(rows, false);
        std::size_t widest = 1;
        const auto range = [&](std::size_t s) { return weights_[s] * (hardest[s] - easiest[s]); };
        for (std::size_t s = 2; s < weights_.size(); ++s) widest = range(s) > range(widest) ? s : widest;
        const std::size_t half = rows.size() / 2;
        std::vector<Row> trial(rows.begin(), rows.end());
        double least = HUGE_VAL;
        for (std::size_t way = weights_.size() > 2 ? 0 : 2; way < 3; ++way) {
            std::ranges::nth_element(
                trial, trial.begin() + static_cast<std::ptrdiff_t>(half), {}, [&](Row row) {
                    return way < 2 ? burdens_[row].at(way) : weights_[widest] * steps_.factors(row)[widest];
                });
            double burden = 0;
            for (const std::span<const Row> part :
                 {std::span(trial).first(half), std::span(trial).subspan(half)})
                burden += std::inner_product(weights_.begin(), weights_.end(), envelopeOf(part).begin(), 0.0);
            if (burden >= least) continue;
            least = burden;
            std::ranges::copy(trial, rows.begin());
        }
    }

private:
    const Steps& steps_;
    std::vector<double> weights_;  ///< By series: what it asks at a factor of 1, or less what it supplies.
    std::vector<std::array<double, 2>> burdens_;  ///< By row: of its supplies, and of its demands.
};

}  // namespace

Envelopes::Envelopes(const Timeline& timeline) : rows(timeline.steps().rowCount()), leafOf(rows.size()) {
    constexpr std::size_t mostInLeaf = 4;
    const GroupSplitter splitter(timeline);
    std::iota(rows.begin(), rows.end(), 0);
    groups.push_back({0, rows.size()});
    for (GroupIndex g = 0; g < std::ssize(groups); ++g) {
        const std::size_t first = groups[g].first;
        const std::span<Row> own(rows.data() + first, groups[g].end - first);
        groups[g].envelope = splitter.envelopeOf(own);
        if (own.size() <= mostInLeaf) {
            for (const Row row : own) leafOf[row] = g;
            continue;
        }
        splitter.split(own, groups[g].envelope);
        groups[g].easier = static_cast<GroupIndex>(groups.size());
        groups.push_back({first, first + own.size() / 2, g});
        groups.push_back({first + own.size() / 2, first + own.size(), g});
    }
}

}  // namespace flowrel::time
