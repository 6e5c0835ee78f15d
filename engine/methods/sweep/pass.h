// One pass of the frontier sweep over a block. docs/engine.md explains the method.
#pragma once

#include <functional>

#include "engine/methods/sweep/diagram.h"
#include "engine/methods/sweep/plan.h"

namespace flowrel::methods::sweep {

/// What is known of a pass between two steps.
struct PassStatus {
    double tablesDone = 0;
    double lastLayer = 0;
    // The layer model's predictions, scaled to the last layer.
    double tablesToGo = 0;
    double secondsToGo = 0;
    double peakBytes = 0;
};

/// Whether an exact pass, begun `start` seconds into the run, is so far from fitting its budgets that the
/// time is better spent on bounds or sampling.
bool isHopeless(const PassStatus& status, double start, const Run& run);

struct PassOptions {
    /// Tables less likely than this are banked at their bounds; with 0 the answer is exact.
    Probability threshold = 0;
    /// Gets the transitions, unless they outgrow `mostDiagramBytes`: then it is left with no layers.
    SweepDiagram* diagram = nullptr;
    std::size_t mostDiagramBytes = SIZE_MAX;
    /// Memory that the caller holds, or will need for each table of the diagram.
    std::size_t bytesHeld = 0;
    std::size_t bytesPerDiagramTable = 0;
    /// Called between steps. It may throw to end the pass.
    std::function<void(const PassStatus&)> onStep;
};

struct PassResult {
    Answer answer;
    std::uint64_t totalTables = 0;
};

/// Throws BudgetExceeded if the plan is too wide, or a budget runs out.
PassResult runPass(const Plan& plan, const PassOptions& options, Run& run);

Message tablesUnit();

}  // namespace flowrel::methods::sweep
