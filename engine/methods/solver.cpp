#include "engine/methods/solver.h"

#include <algorithm>
#include <iterator>

namespace flowrel::methods {

Figures Answer::at(Level level) const {
    const auto point = std::ranges::lower_bound(points, level, {}, &LevelFigures::level);
    return point == points.end() ? Figures{} : point->figures;
}

std::vector<LevelFigures> combinePoints(
    const Answer& a, const Answer& b, const std::function<Figures(const Figures&, const Figures&)>& combine) {
    std::vector<LevelFigures> points;
    std::ranges::set_union(a.points, b.points, std::back_inserter(points), {}, &LevelFigures::level,
                           &LevelFigures::level);
    for (LevelFigures& point : points) point.figures = combine(a.at(point.level), b.at(point.level));
    return points;
}

void Answer::certify(double more) {
    if (kind != Kind::Bounds) return;
    roundings += more;
    for (LevelFigures& point : points) point.figures = withRoundingMargin(point.figures, roundings);
    for (Figures& sink : sinks) sink = withRoundingMargin(sink, roundings);
    const double margin = roundingMargin(roundings);
    for (auto* amounts : {&given, &effects}) {
        for (std::vector<Amount>& risks : *amounts) {
            for (Amount& risk : risks)
                risk = {risk.value, risk.low - margin * std::abs(risk.low),
                        std::min(1.0, risk.high + margin * std::abs(risk.high))};
        }
    }
}

void Answer::ignoreStates(const Problem& problem) {
    given.clear();
    for (const Component& component : problem.components)
        given.emplace_back(component.levels.size(), Amount::unreliabilityOf(points.back().figures));
}

double boxRoundings(const Problem& problem) {
    double count = 0;
    for (const Component& component : problem.components) {
        // Each split takes a state off the box, for two sums of states, a quotient and a product.
        const auto states = static_cast<double>(component.levels.size());
        count += states * (2 * states + 3);
    }
    return count;
}

}  // namespace flowrel::methods
