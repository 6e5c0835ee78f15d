#pragma once

#include "engine/methods/sweep/sweep.h"

namespace flowrel::test {

/// The tuned sweep, never along a tree.
inline methods::Answer alongPath(const methods::Question& question, Run& run) {
    if (auto answer = foregoneAnswer(question, Method::Sweep)) return *answer;
    const methods::ReducedQuestion reduced(question);
    methods::sweep::BlockPlans plans(reduced);
    return reduced.restore(sweepBlocks(plans, {}, run));
}

}  // namespace flowrel::test
