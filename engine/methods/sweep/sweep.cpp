#include "engine/methods/sweep/sweep.h"

#include "engine/methods/sweep/cache.h"
#include "engine/methods/sweep/planner.h"

namespace flowrel::methods::sweep {

const Plan& BlockPlans::of(std::size_t block, Run& run) {
    if (!plans_[block]) plans_[block] = choosePlan(question_.blocks[block].problem, question_.levels, run);
    return *plans_[block];
}

std::shared_ptr<const SweepDiagram> BlockPlans::cached(std::size_t block, const Run& run) const {
    SweepCache* cache = run.options().cache.get();
    if (cache == nullptr || !SweepDiagram::canHold(question_.levels)) return nullptr;
    return cache->find(question_.blocks[block].problem, question_.levels);
}

Answer sweepBlocks(BlockPlans& plans, const std::function<void(const PassStatus&)>& onStep, Run& run) {
    const ReducedQuestion& question = plans.question();
    SweepCache* cache = SweepDiagram::canHold(question.levels) ? run.options().cache.get() : nullptr;
    const auto componentCount = static_cast<double>(question.reduction.problem().components.size());
    std::vector<Answer> answers;
    double done = 0;
    for (std::size_t b = 0; b < question.blocks.size(); ++b) {
        const Problem& block = question.blocks[b].problem;
        const double share = static_cast<double>(block.components.size()) / componentCount;
        Run part = run.part(done, done + share);
        done += share;
        if (const auto known = plans.cached(b, run)) {
            answers.push_back(evaluate(*known, block, part));
            answers.back().sizeUnit = tablesUnit();
            answers.back().sizeIsPeak = true;
            continue;
        }
        SweepDiagram diagram;
        const PassOptions options{
            .diagram = cache != nullptr ? &diagram : nullptr,
            .mostDiagramBytes = std::min(SweepCache::mostBytes / 2, run.memoryLimit() / 8),
            .onStep = onStep};
        answers.push_back(runPass(plans.of(b, part), options, part).answer);
        if (cache != nullptr && !diagram.layers.empty()) cache->keep(block, std::move(diagram));
    }
    return inSeries(answers);
}

}  // namespace flowrel::methods::sweep
