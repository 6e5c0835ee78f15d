#include "engine/methods/flow_mass.h"

#include <algorithm>
#include <set>
#include <vector>

namespace flowrel::methods {
namespace {

/// For each of the ascending levels, the mass below it and the rest, each summed directly.
std::vector<Figures> splitAt(const std::map<Level, Sum>& masses, const std::vector<Level>& levels) {
    std::vector<Figures> figures(levels.size());
    Sum below;
    auto rising = masses.begin();
    for (std::size_t i = 0; i < levels.size(); ++i) {
        for (; rising != masses.end() && rising->first < levels[i]; ++rising) below += rising->second;
        figures[i].unreliability = rising == masses.end() ? 1 : std::min(1.0, below.value());
    }
    Sum above;
    auto falling = masses.rbegin();
    for (std::size_t i = levels.size(); i-- > 0;) {
        for (; falling != masses.rend() && falling->first >= levels[i]; ++falling) above += falling->second;
        figures[i].reliability = falling == masses.rend() ? 1 : std::min(1.0, above.value());
    }
    return figures;
}

}  // namespace

Answer FlowMass::answer(Method method, LevelRange levels) const {
    std::set<Level> drops{levels.high};
    for (const auto* masses : {&byLeast_, &byMost_}) {
        for (const auto& entry : *masses) {
            if (entry.first >= levels.low && entry.first < levels.high) drops.insert(entry.first);
        }
    }
    const std::vector<Level> sorted(drops.begin(), drops.end());
    const std::vector<Figures> worst = splitAt(byLeast_, sorted);
    const std::vector<Figures> best = splitAt(byMost_, sorted);

    Answer answer{{method}};
    for (std::size_t i = 0; i < sorted.size(); ++i) {
        const Probability high = worst[i].unreliability;
        const Probability low = std::min(best[i].unreliability, high);
        if (low != high || worst[i].reliability != best[i].reliability) answer.kind = Kind::Bounds;
        answer.points.push_back(
            {sorted[i], {(worst[i].reliability + best[i].reliability) / 2, (low + high) / 2, low, high}});
    }
    return answer;
}

}  // namespace flowrel::methods
