#include "engine/methods/classic/diagram.h"

#include <algorithm>
#include <utility>

#include "engine/boundary/boundary.h"
#include "engine/boundary/vector_text.h"

namespace flowrel::methods::classic {

Outcome solveWithDiagram(const Problem& problem, const StateSpace& space, Level demand, UnionDiagram& diagram,
                         Run& run) {
    const bool isLower = space.side() == Side::Lower;
    std::vector<StateVector> shown;
    const auto add = [&](const StateVector& vector) {
        run.checkpoint();
        diagram.add(vector);
    };
    // The working lists the candidates first, so with it the vectors wait until all are found.
    boundary::forEachBoundaryVector(problem, space.side(), demand, run, [&](const StateVector& states) {
        run.working() ? boundary::store(shown, space.converted(states), run) : add(space.converted(states));
    });
    boundary::StepTable table(
        run, Text::tr("Growth of the diagram"),
        {Text::tr("Vector joined"), Text::tr("Nodes"),
         isLower ? Text::tr("Adds to the reliability") : Text::tr("Adds to the unreliability")});
    Probability before = 0;
    for (const StateVector& vector : shown) {
        add(vector);
        if (!table.wantsRow()) continue;
        const Probability now = diagram.evaluate().inside;
        table.add(
            {space.text(vector), static_cast<double>(diagram.nodeCount()), now - std::exchange(before, now)});
    }
    const Chances chances = diagram.evaluate();
    table.add({Text::tr("Sum"), "", chances.inside});
    const Probability inside = std::min(chances.inside, 1.0);
    const Probability outside = std::min(chances.outside, 1.0);
    return {isLower ? Figures::exact(inside, outside) : Figures::exact(outside, inside), diagram.nodeCount()};
}

}  // namespace flowrel::methods::classic
