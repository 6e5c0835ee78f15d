// Pr(A1 ∪ … ∪ AL) as the alternating sum, over all subsets, of the probabilities of their intersections.
#include <algorithm>
#include <cmath>

#include "engine/boundary/boundary.h"
#include "engine/boundary/vector_text.h"
#include "engine/methods/classic/classic.h"
#include "engine/methods/classic/level_by_level.h"
#include "engine/methods/classic/threshold_code.h"
#include "engine/model/sum.h"

namespace flowrel::methods::classic {
namespace {

class AlternatingSum {
public:
    AlternatingSum(const VectorUnion& events, Run& run)
        : events_(events),
          code_(events, run),
          run_(run),
          table_(run,
                 events.space.side() == Side::Lower ? Text::tr("Terms of the reliability")
                                                    : Text::tr("Terms of the unreliability"),
                 {Text::tr("Vectors"), Text::tr("Their intersection"), Text::tr("Term")}) {}

    Outcome run() {
        extend(0, std::vector<CodeWord>(code_.words()), 0.5);
        table_.add({Text::tr("Sum"), "", sum_.value()});
        return Outcome::ofUnion(sum_.value(), events_.space.side(), termCount_);
    }

private:
    /// Adds the terms of all subsets that go on from the chosen vectors with some from `first` on.
    void extend(std::size_t first, const std::vector<CodeWord>& common, double share) {
        boundary::requireShallow(chosen_.size());
        std::vector<CodeWord> joined(common.size());
        for (std::size_t i = first; i < events_.vectors.size(); ++i) {
            run_.poll();
            for (std::size_t w = 0; w < joined.size(); ++w) joined[w] = common[w] | code_.vector(i)[w];
            if (cancelsOut(joined, i + 1)) continue;
            chosen_.push_back(i);
            const double term = (chosen_.size() % 2 == 1 ? 1 : -1) * code_.probability(joined.data());
            sum_ += term;
            if (table_.wantsRow()) show(term);
            if (++termCount_ % 4096 == 0) run_.report(done_);
            const double part = std::ldexp(share, static_cast<int>(first) - static_cast<int>(i) - 1);
            const double end = done_ + part;
            if (i + 1 < events_.vectors.size()) extend(i + 1, joined, part);
            done_ = end;
            chosen_.pop_back();
        }
    }

    /// If a later vector would not change the intersection, the subsets with and without it cancel. A small
    /// case keeps all its terms, as a textbook prints them.
    bool cancelsOut(const std::vector<CodeWord>& joined, std::size_t first) {
        constexpr std::size_t textbookSize = 6;
        if (events_.vectors.size() <= textbookSize) return false;
        for (std::size_t later = first; later < events_.vectors.size(); ++later) {
            run_.poll();
            if (code_.isAtMost(code_.vector(later), joined.data())) return true;
        }
        return false;
    }

    void show(double term) {
        std::string numbers;
        StateVector joined(events_.space.componentCount());
        for (const std::size_t i : chosen_) {
            numbers += (numbers.empty() ? "" : ", ") + std::to_string(i + 1);
            for (std::size_t c = 0; c < joined.size(); ++c)
                joined[c] = std::max(joined[c], events_.vectors[i][c]);
        }
        table_.add({numbers, events_.space.text(joined), term});
    }

    const VectorUnion& events_;
    ThresholdCode code_;
    Run& run_;
    boundary::StepTable table_;
    std::vector<std::size_t> chosen_;
    Sum sum_;
    std::uint64_t termCount_ = 0;
    double done_ = 0.5;
};

/// The d-MCs give the unreliability directly, so the d-MPs serve only where they save much work.
Outcome inclusionExclusionAt(const Problem& problem, Level demand, Run& run) {
    constexpr std::size_t fewVectors = 20;
    const VectorUnion events(
        problem, problem.can(Ability::MaxFlow) ? Side::Upper : boundary::naturalSide(problem), demand, run);
    if (problem.can(Ability::MaxFlow) && events.vectors.size() > fewVectors) {
        const VectorUnion paths(problem, Side::Lower, demand, run.part(0.5, 0.5));
        if (paths.vectors.size() < events.vectors.size()) return AlternatingSum(paths, run).run();
    }
    return AlternatingSum(events, run).run();
}

}  // namespace

Answer solveByInclusionExclusion(const Question& question, Run& run) {
    return answerLevelByLevel(question, run, Method::InclusionExclusion, Text::tr("terms"),
                              inclusionExclusionAt);
}

}  // namespace flowrel::methods::classic
