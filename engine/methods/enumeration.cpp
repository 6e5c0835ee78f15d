#include "engine/methods/enumeration.h"

#include "engine/graph/max_flow.h"
#include "engine/methods/flow_mass.h"

namespace flowrel {

Answer solveByEnumeration(const Question& question, Run& run) {
    requirePlainFlow(question.problem, Method::Enumeration);
    const std::vector<Component>& components = question.problem.components;
    double vectorCount = 1;
    for (const Component& component : components) vectorCount *= static_cast<double>(component.levels.size());
    constexpr double mostVectors = 1e13;  // Weeks of work.
    if (vectorCount > mostVectors) {
        throw BudgetExceeded(
            Text::tr("This network has more than %1 state vectors, too many to enumerate. Use the "
                     "method \"auto\".",
                     mostVectors));
    }

    MaxFlow flow(question.problem);
    FlowMass mass;
    std::vector<std::size_t> states(components.size());
    std::vector<Level> levels = question.problem.lowestLevels();
    std::uint64_t visited = 0;
    for (bool more = true; more;) {
        Probability probability = 1;
        for (std::size_t c = 0; c < components.size(); ++c)
            probability *= components[c].probabilities[states[c]];
        mass.add(flow.solve(levels, question.levels.high), probability);
        run.poll();
        if (++visited % 4096 == 0) run.report(static_cast<double>(visited) / vectorCount);

        more = false;
        for (std::size_t c = 0; c < components.size() && !more; ++c) {
            more = ++states[c] < components[c].levels.size();
            if (!more) states[c] = 0;
            levels[c] = components[c].levels[states[c]];
        }
    }
    Answer answer = mass.answer(Method::Enumeration, question.levels);
    answer.size = visited;
    answer.sizeUnit = Text::tr("state vectors");
    return answer;
}

}  // namespace flowrel
