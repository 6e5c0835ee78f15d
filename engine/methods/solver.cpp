#include "engine/methods/solver.h"

#include <algorithm>
#include <iterator>

namespace flowrel {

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

void requirePlainFlow(const Problem& problem, Method method) {
    if (problem.boundary) {
        throw Unsupported(
            Text::tr("The method \"%1\" needs a network, and this system is given only by its vectors. "
                     "Use \"auto\" or a method that works from vectors, such as \"aven-paths\".",
                     methodName(method)));
    }
    if (!problem.commodities.empty()) {
        throw Unsupported(
            Text::tr("The method \"%1\" cannot take commodities. Use \"auto\" or a method that works "
                     "from d-MPs, such as \"aven-paths\".",
                     methodName(method)));
    }
}

}  // namespace flowrel
