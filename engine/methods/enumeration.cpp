#include "engine/methods/enumeration.h"

#include "engine/methods/flow_mass.h"

namespace flowrel::methods {

Answer solveByEnumeration(const Question& question, Run& run) {
    const std::vector<Component>& components = question.problem.components;
    const double vectorCount = question.problem.stateCount();
    constexpr double mostVectors = 1e13;  // Weeks of work.
    if (vectorCount > mostVectors) {
        throw BudgetExceeded(
            Text::tr("This network has more than %1 state vectors, too many to enumerate. Use the "
                     "method \"auto\".",
                     mostVectors));
    }

    const auto evaluator = question.problem.rule->evaluator(question.problem, question.levels.high, run);
    FlowMass mass;
    StateVector states(components.size());
    std::vector<Degraded> degraded;
    std::uint64_t visited = 0;
    for (bool more = true; more;) {
        Probability probability = 1;
        degraded.clear();
        for (ComponentIndex c = 0; c < std::ssize(components); ++c) {
            probability *= components[c].probabilities[states[c]];
            if (states[c] + 1 < std::ssize(components[c].levels)) degraded.push_back({c, states[c]});
        }
        mass.add(evaluator->evaluate(degraded), probability);
        run.poll();
        if (++visited % 4096 == 0) run.report(static_cast<double>(visited) / vectorCount);

        more = false;
        for (std::size_t c = 0; c < components.size() && !more; ++c) {
            more = ++states[c] < std::ssize(components[c].levels);
            if (!more) states[c] = 0;
        }
    }
    Answer answer = mass.answer(Method::Enumeration, question.levels);
    answer.size = visited;
    answer.sizeUnit = Text::tr("state vectors");
    return answer;
}

}  // namespace flowrel::methods
