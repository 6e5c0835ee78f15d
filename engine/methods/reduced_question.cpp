#include "engine/methods/reduced_question.h"

#include <algorithm>

#include "engine/graph/max_flow.h"
#include "engine/methods/flow_mass.h"
#include "engine/model/assertion.h"

namespace flowrel::methods {

std::optional<Answer> foregoneAnswer(const Question& question, Method method) {
    FLOWREL_ASSERT(question.problem.can(Ability::MaxFlow) && question.problem.can(Ability::Monotone));
    graph::MaxFlow flow(question.problem);
    const Level most = flow.augment(question.levels.high);
    if (most >= question.levels.low && flow.solve(question.problem.lowestLevels(), most) < most)
        return std::nullopt;
    FlowMass mass;
    mass.add(most, 1);
    Answer answer = mass.answer(method, question.levels);
    answer.size = 1;
    answer.sizeUnit = Text::tr("state vectors");
    return answer;
}

ReducedQuestion::ReducedQuestion(const Question& question)
    : originalLevels(question.levels),
      reduction(question.problem, question.levels.high),
      levels{reduction.reducedLevel(std::max<Level>(1, question.levels.low)),
             reduction.reducedLevel(question.levels.high)},
      blocks(graph::splitIntoBlocks(reduction.problem())) {}

Answer ReducedQuestion::restore(Answer answer) const {
    for (LevelFigures& point : answer.points)
        point.level = std::min(point.level * reduction.unit(), originalLevels.high);
    return answer;
}

Figures inSeries(const Figures& a, const Figures& b) {
    const auto either = [](Probability x, Probability y) { return std::min(1.0, x + (1 - x) * y); };
    return {a.reliability * b.reliability, either(a.unreliability, b.unreliability),
            either(a.unreliabilityLow, b.unreliabilityLow), either(a.unreliabilityHigh, b.unreliabilityHigh)};
}

Answer inSeries(const std::vector<Answer>& answers) {
    Answer whole = answers.front();
    for (std::size_t i = 1; i < answers.size(); ++i) {
        whole.points = combinePoints(whole, answers[i],
                                     [](const Figures& a, const Figures& b) { return inSeries(a, b); });
        whole.kind = std::max(whole.kind, answers[i].kind);
        whole.roundings += answers[i].roundings + 3;
        if (answers[i].size <= whole.size) continue;
        whole.size = answers[i].size;
        whole.sizeUnit = answers[i].sizeUnit;
        whole.sizeIsPeak = answers[i].sizeIsPeak;
    }
    return whole;
}

double absoluteWidth(const Answer& answer) {
    double widest = 0;
    for (const auto& [level, figures] : answer.points)
        widest = std::max(widest, figures.unreliabilityHigh - figures.unreliabilityLow);
    return widest;
}

double relativeWidth(const Answer& answer) {
    double widest = 0;
    for (const auto& [level, figures] : answer.points) {
        if (figures.unreliabilityHigh > 0)
            widest = std::max(widest, 1 - figures.unreliabilityLow / figures.unreliabilityHigh);
    }
    return widest;
}

}  // namespace flowrel::methods
