#include "engine/methods/tree/part_sweep.h"

#include "engine/methods/tree/leaf.h"
#include "engine/methods/tree/pass_back.h"

namespace flowrel::methods::tree {
namespace {

Figures figuresOf(Probability works, Probability fails, Probability unknown) {
    fails = std::min(1.0, fails);
    unknown = std::min(unknown, std::max(0.0, 1 - fails));
    if (unknown == 0) return Figures::exact(std::min(1.0, works), fails);
    // What was dropped is counted once for each part of the tree that dropped it, so the sums can pass 1.
    const Probability middle = fails + unknown / 2;
    return {1 - middle, middle, fails, fails + unknown};
}

/// How much likelier `worse` fails than `better`.
Amount gapBetween(const Fate& worse, const Fate& better) {
    if (&worse == &better) return {};
    const Twofold difference = worse.fails - better.fails;
    // What is left of two equal sums is rounding.
    const double gap = std::abs(difference.high) > 1e-28 * worse.fails.high ? difference.high : 0;
    const double low = std::max(0.0, gap - better.unknown);
    const double high = std::clamp(gap + worse.unknown, 0.0, 1.0);
    return {(low + high) / 2, low, high};
}

ComponentFigures figuresByState(const Component& component, const Leaf& leaf,
                                const std::vector<Fate>& fates) {
    ComponentFigures figures{0, std::vector<Amount>(component.levels.size()), std::vector<Amount>(3)};
    for (const Leaf::Case& one : leaf.cases) {
        const Fate& worst = fates[one.rows.front()];
        const Fate& best = fates[one.rows.back()];
        for (std::size_t state = 0; state < one.rows.size(); ++state) {
            const Fate& fate = fates[one.rows[state]];
            const Probability share =
                one.prior * (one.isStruck ? static_cast<double>(state == 0) : component.probabilities[state]);
            figures.given[state] += Amount::unreliabilityOf(figuresOf(
                                        fate.works, fate.fails.high + fate.fails.low, fate.unknown)) *
                                    one.prior;
            figures.effects[0] += gapBetween(fate, best) * share;
            figures.effects[1] += gapBetween(worst, fate) * share;
        }
        figures.effects[2] += gapBetween(worst, best) * one.prior;
    }
    return figures;
}

Ascent passUp(const JoinTree& tree, const Algebra& algebra, const TreePassOptions& options,
              JoinWorkers& workers, const Run& run, PartAnswer& answer) {
    const bool keepsTables = tree.part.goal != Goal::Reliability;
    Ascent ascent{std::vector<Table>(tree.steps.size()), std::vector<Probability>(tree.steps.size())};
    std::size_t held = options.bytesHeld + tree.steps.size() * (keepsTables ? 2 : 1) * sizeof(Table);
    const double start = run.secondsSpent();
    double predicted = 0;
    Run own = run;
    for (auto s = static_cast<StepIndex>(tree.part.factors.size()); s < std::ssize(tree.steps);
         ++s, own.poll()) {
        const Step& step = tree.steps[s];
        for (const StepIndex below : {step.first, step.second}) {
            if (!tree.steps[below].isLeaf()) continue;
            ascent.tables[below] = Leaf(tree, algebra, below).table;
            held += ascent.tables[below].bytes();
        }
        Table& first = ascent.tables[step.first];
        Table& second = ascent.tables[step.second];
        const std::size_t partners = std::min(first.size(), second.size());
        const std::size_t pairingBytes =
            std::min(first.bytes(), second.bytes()) + partners * (algebra.bytesFor(s) + 16);
        run.requireMemory(held + pairingBytes);
        const Pairing pairing(tree, algebra, s, first, second, options.threshold);
        constexpr std::size_t longJoin = 10000;
        if (first.size() * second.size() > longJoin) {
            run.report(predicted / tree.predictedSeconds);
            if (options.onStep) {
                const double spent = run.secondsSpent() - start;
                const double pairs = static_cast<double>(pairing.pairCount());
                const double forThis =
                    pairs * (2e-8 + 2e-10 * static_cast<double>(algebra.bytesFor(s))) / run.threads();
                // Predictions err upwards, so the rest is scaled to how the steps so far turned out.
                const double scale = std::min(1.0, (spent + forThis) / (predicted + step.predictedSeconds));
                const double forAll = (tree.predictedSeconds - predicted) * scale;

                options.onStep(
                    {answer.pairs, pairs, 0, std::max(forThis, forAll), static_cast<double>(held)});
            }
        }
        Joined joined = workers.join(pairing, held + pairingBytes, run);
        predicted += step.predictedSeconds;
        ascent.dropped[s] = ascent.dropped[step.first] + ascent.dropped[step.second] + joined.dropped;
        answer.pairs += joined.pairs;
        answer.roundings += joined.roundings + 2 * static_cast<double>(tree.steps[step.first].events.size() +
                                                                       tree.steps[step.second].events.size());
        answer.peakRows = std::max(answer.peakRows, joined.table.size());
        held += joined.table.bytes();
        ascent.tables[s] = std::move(joined.table);
        if (keepsTables) continue;
        held -= first.bytes() + second.bytes();
        first = Table();
        second = Table();
    }
    if (keepsTables) run.requireMemory(held + answer.peakRows * (3 * sizeof(Fate) + 16));
    return ascent;
}

}  // namespace

PartAnswer sweepPart(const JoinTree& tree, const Algebra& algebra, const TreePassOptions& options,
                     JoinWorkers& workers, const Run& run) {
    const Part& part = tree.part;
    PartAnswer answer;
    const Run up = run.part(0, part.goal == Goal::Reliability ? 1 : 0.5);
    Ascent ascent = passUp(tree, algebra, options, workers, up, answer);
    const Table& last = ascent.tables.back();
    Probability works = 0;
    Probability fails = 0;
    for (std::size_t row = 0; row < last.size(); ++row) {
        if (*last.key(row) == head::works) works = last.mass(row);
        if (*last.key(row) == head::fails) fails = last.mass(row);
    }
    answer.isExact = ascent.dropped.back() == 0;
    if (part.goal != Goal::EachSink) answer.figures = figuresOf(works, fails, ascent.dropped.back());
    for (const Factor& factor : part.factors)
        answer.roundings +=
            factor.kind == Factor::Kind::Link ? static_cast<double>(part.levelsOf(factor).size()) : 0;
    if (part.goal == Goal::Reliability) return answer;

    const std::vector<std::vector<Fate>> fates = passBack(tree, algebra, ascent, options.threshold, run);
    answer.roundings *= 2;
    for (StepIndex f = 0; f < std::ssize(part.factors); ++f) {
        const Factor& factor = part.factors[f];
        const bool isSink = factor.kind == Factor::Kind::Demand;
        if (factor.component == noComponent || isSink != (part.goal == Goal::EachSink)) continue;
        for (const Fate& fate : std::span(fates[f]).subspan(isSink ? 1 : 0))
            answer.isExact = answer.isExact && fate.unknown == 0;
        if (isSink) {
            const Fate& fate = fates[f].back();
            answer.sinks.emplace_back(factor.component,
                                      figuresOf(fate.works, fate.fails.high + fate.fails.low, fate.unknown));
        } else {
            answer.components.push_back(
                figuresByState(part.problem->components[factor.component], Leaf(tree, algebra, f), fates[f]));
            answer.components.back().component = factor.component;
        }
    }
    return answer;
}

}  // namespace flowrel::methods::tree
