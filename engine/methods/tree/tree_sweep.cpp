#include "engine/methods/tree/tree_sweep.h"

#include <utility>
#include "engine/methods/reduced_question.h"

namespace flowrel::methods::tree {

TreeSweep::TreeSweep(const Question& question, Level unit, Goal goal)
    : problem_(question.problem), goal_(goal) {
    for (Level level = (question.levels.low + unit - 1) / unit * unit; level < question.levels.high;
         level += unit)
        levels_.push_back(level);
    levels_.push_back(question.levels.high);
    for (std::size_t i = 0; i < levels_.size(); ++i) {
        for (Part& part : partsOf(problem_, levels_[i], question.risks, goal))
            parts_.push_back({i, {std::move(part)}});
    }
}

double TreeSweep::ampleShare() const {
    double all = 1e-9;
    double inAmple = 1e-9;
    for (const Planned& one : parts_) {
        for (const Factor& factor : one.tree.part.factors) {
            if (factor.ways.empty()) continue;
            const std::span<const Level> levels = one.tree.part.levelsOf(factor);
            ++all;
            if (std::ranges::none_of(levels, [&](Level level) { return level > 0 && level < factor.need; }))
                ++inAmple;
        }
    }
    return inAmple / all;
}

bool TreeSweep::plan(const Run& run,
                     const std::function<std::optional<JoinTree>(Part, const Run&)>& planner) {
    for (Planned& one : parts_) {
        std::optional<JoinTree> tree = planner(std::move(one.tree.part), run);
        if (!tree) return false;
        one.tree = std::move(*tree);
    }
    return true;
}

double TreeSweep::predictedSeconds() const {
    double seconds = 0;
    for (const Planned& one : parts_) seconds += one.tree.predictedSeconds;
    return seconds;
}

int TreeSweep::width() const {
    int width = 0;
    for (const Planned& one : parts_) width = std::max(width, one.tree.width);
    return width;
}

Answer TreeSweep::pass(TreePassOptions options, Run& run) {
    JoinWorkers workers(run.threads());
    const double total = predictedSeconds();
    double done = 0;
    pairs_ = 0;
    // Tables of all sizes come and go, and the heap holds up to half as much again as they do.
    options.bytesHeld += run.memoryLimit() / 3;
    for (const Planned& one : parts_)
        options.bytesHeld += sizeof(Planned) + one.tree.steps.size() * sizeof(Step) +
                             one.tree.part.factors.size() * sizeof(Factor) +
                             (one.algebra ? one.algebra->bytes() : 0);
    for (Planned& one : parts_) {
        const double from = std::exchange(done, done + one.tree.predictedSeconds / total);
        if (one.answer && one.answer->isExact) continue;
        run.poll();
        if (!one.algebra)
            one.algebra = one.tree.part.hasPartitions() ? partitionsOn(one.tree) : cutTablesOn(one.tree, run);
        one.answer = sweepPart(one.tree, *one.algebra, options, workers, run.part(from, done));
        pairs_ += one.answer->pairs;
        if (one.answer->isExact) one.algebra.reset();
    }
    return answerOfParts();
}

Answer TreeSweep::answerOfParts() const {
    Answer answer{provenanceOf(Method::Sweep, Kind::Exact, 1, sweep::tablesUnit(), true)};
    for (const Level level : levels_) answer.points.push_back({level, Figures::exact(1, 0)});
    if (goal_ == Goal::EachSink) {
        const auto isSink = [](const Component& one) { return one.ref.kind == ComponentKind::Demand; };
        answer.sinks.assign(std::ranges::count_if(problem_.components, isSink), Figures::exact(1, 0));
    }
    for (const Planned& one : parts_) {
        Figures& figures = answer.points[one.level].figures;
        figures = inSeries(figures, one.answer->figures);
        for (const auto& [sink, own] : one.answer->sinks) answer.sinks[sink] = own;
        answer.size = std::max<std::uint64_t>(answer.size, one.answer->peakRows);
        answer.roundings += one.answer->roundings + 3;
        if (!one.answer->isExact)
            std::tie(answer.method, answer.kind) = std::pair(Method::Bounds, Kind::Bounds);
    }
    if (goal_ == Goal::ByState) addStates(answer);
    answer.certify(0);
    return answer;
}

void TreeSweep::addStates(Answer& answer) const {
    answer.ignoreStates(problem_);
    answer.effects.assign(problem_.components.size(), std::vector<Amount>(3));
    std::vector<Figures> later(parts_.size() + 1, Figures::exact(1, 0));
    for (std::size_t p = parts_.size(); p-- > 0;)
        later[p] = inSeries(parts_[p].answer->figures, later[p + 1]);
    Figures earlier = Figures::exact(1, 0);
    for (std::size_t p = 0; p < parts_.size(); earlier = inSeries(earlier, parts_[p++].answer->figures)) {
        // A part matters only while all others work.
        const Figures others = inSeries(earlier, later[p + 1]);
        const double doubt = others.unreliabilityHigh - others.unreliabilityLow;
        for (const ComponentFigures& own : parts_[p].answer->components) {
            std::ranges::transform(own.given, answer.given[own.component].begin(), [&](const Amount& risk) {
                return Amount::unreliabilityOf(
                    inSeries(others, {1 - risk.value, risk.value, risk.low, risk.high}));
            });
            std::ranges::transform(own.effects, answer.effects[own.component].begin(),
                                   [&](const Amount& effect) {
                                       return Amount{effect.value * others.reliability,
                                                     effect.low * std::max(0.0, others.reliability - doubt),
                                                     effect.high * (others.reliability + doubt)};
                                   });
        }
    }
}

}  // namespace flowrel::methods::tree
