#include "engine/methods/classic/rsdp.h"

#include <algorithm>

#include "engine/boundary/vector_text.h"
#include "engine/methods/classic/classic.h"
#include "engine/methods/classic/level_by_level.h"
#include "engine/model/sum.h"

namespace flowrel::methods::classic {

Probability Rsdp::unionOf(const std::vector<CodeWord>& vectors, const TermVisitor& visit) {
    stack_ = vectors;
    top_ = stack_.size();
    Sum sum;
    for (std::size_t own = 0; own < vectors.size(); own += words_) {
        const Probability alone = code_.probability(&vectors[own]);
        const Probability term = alone * (1 - overlap(0, own, 0));
        sum += term;
        if (visit) visit(own / words_, alone, term);
    }
    return sum.value();
}

Probability Rsdp::intersectionOf(const std::vector<CodeWord>& some, const std::vector<CodeWord>& others) {
    top_ = 0;
    for (std::size_t a = 0; a < some.size(); a += words_) {
        for (std::size_t b = 0; b < others.size(); b += words_) {
            CodeWord* joined = spare();
            for (std::size_t w = 0; w < words_; ++w) joined[w] = some[a + w] | others[b + w];
            keepSpare(0);
        }
    }
    return unionFrom(0, 0);
}

/// PrU of the vectors from `first` up to `own`, each joined to `own`, given that `own` is reached.
Probability Rsdp::overlap(std::size_t first, std::size_t own, std::size_t depth) {
    ++termCount_;
    const std::size_t inner = top_;
    for (std::size_t other = first; other < own; other += words_) {
        CodeWord* joined = spare();
        for (std::size_t w = 0; w < words_; ++w) joined[w] = stack_[other + w] & ~stack_[own + w];
        keepSpare(inner);
    }
    const Probability result = unionFrom(inner, depth + 1);
    top_ = inner;
    return result;
}

Probability Rsdp::unionFrom(std::size_t first, std::size_t depth) {
    if (first == top_) return 0;
    boundary::requireShallow(depth);
    ++termCount_;
    Probability sum = code_.probability(&stack_[first]);
    for (std::size_t own = first + words_, end = top_; own < end; own += words_) {
        const Probability alone = code_.probability(&stack_[own]);
        sum += alone * (1 - overlap(first, own, depth));
    }
    return sum;
}

/// Room for one more vector, past the top.
CodeWord* Rsdp::spare() {
    run_.poll();
    if (top_ + words_ > stack_.size()) {
        run_.requireMemory(3 * sizeof(CodeWord) * (top_ + words_));
        stack_.resize(2 * (top_ + words_));
    }
    return &stack_[top_];
}

/// The simplifying step: the spare vector joins the list unless it lies above one, and displaces those
/// that lie above it.
void Rsdp::keepSpare(std::size_t first) {
    CodeWord* const begin = &stack_[first];
    CodeWord* const added = &stack_[top_];
    CodeWord* kept = begin;
    for (CodeWord* other = begin; other != added; other += words_) {
        // None of the list lies above another, so this cannot happen after one has been displaced.
        if (code_.isAtMost(other, added)) return;
        if (code_.isAtMost(added, other)) continue;
        if (kept != other) std::copy_n(other, words_, kept);
        kept += words_;
    }
    if (kept != added) std::copy_n(added, words_, kept);
    top_ = kept + words_ - stack_.data();
}

namespace {

Outcome rsdpAt(const Problem& problem, Side side, Level demand, Run& run) {
    const VectorUnion events(problem, side, demand, run);
    const ThresholdCode code(events, run);
    const bool isLower = side == Side::Lower;
    boundary::StepTable table(
        run, isLower ? Text::tr("Terms of the reliability") : Text::tr("Terms of the unreliability"),
        {isLower ? Text::tr("d-MP") : Text::tr("d-MC"), Text::tr("Its probability"),
         Text::tr("Shared with earlier vectors"), Text::tr("Term")});
    Rsdp rsdp(code, run);
    const Probability inside =
        rsdp.unionOf(code.vectors(), [&](std::size_t i, Probability alone, Probability term) {
            if (table.wantsRow())
                table.add({events.space.text(events.vectors[i]), alone, alone - term, term});
            run.report(0.5 + 0.5 * static_cast<double>(i) / static_cast<double>(events.vectors.size()));
        });
    table.add({Text::tr("Sum"), "", "", inside});
    return Outcome::ofUnion(inside, side, rsdp.termCount());
}

Answer solveByRsdp(const Question& question, Run& run, Method method, Side side) {
    return answerLevelByLevel(question, run, method, Text::tr("terms"),
                              [side](const Problem& problem, Level demand, Run& part) {
                                  return rsdpAt(problem, side, demand, part);
                              });
}

}  // namespace

Answer solveByRsdpPaths(const Question& question, Run& run) {
    return solveByRsdp(question, run, Method::RsdpPaths, Side::Lower);
}

Answer solveByRsdpCuts(const Question& question, Run& run) {
    return solveByRsdp(question, run, Method::RsdpCuts, Side::Upper);
}

}  // namespace flowrel::methods::classic
