#include "engine/methods/tree/leaf.h"

namespace flowrel::methods::tree {
Word bitsOf(const JoinTree& tree, const Variables& events) {
    Word bits = 0;
    for (const Variable event : events) bits |= Word{1} << (head::firstEvent + tree.slotOf[event]);
    return bits;
}

Probability priorOf(const JoinTree& tree, const Variables& events, Word first) {
    Probability prior = 1;
    for (const Variable event : events) {
        const Event& odds = tree.part.event(event);
        prior *= ((first >> (head::firstEvent + tree.slotOf[event])) & 1) != 0 ? odds.happens : odds.spares;
    }
    return prior;
}

Leaf::Leaf(const JoinTree& tree, const Algebra& algebra, StepIndex factor) : table(algebra.keyWords(factor)) {
    const Part& part = tree.part;
    const Factor& own = part.factors[factor];
    boost::container::small_vector<Word, 4> key(table.keyWords());
    table.reserve(2);
    const auto add = [&](Level amount, Word flags, Probability mass) {
        algebra.leaf(factor, amount, key.data());
        key[0] |= flags;
        table.add(key.data(), mass);
    };
    if (own.kind == Factor::Kind::Demand) {
        if (part.goal == Goal::EachSink) add(0, 0, 1);
        add(own.need, part.goal == Goal::EachSink ? head::probe : 0, 1);
        return;
    }
    const Word all = bitsOf(tree, tree.steps[factor].events);
    if (own.kind == Factor::Kind::Event) {
        const Event& event = part.event(own.subject);
        if (event.happens > 0) add(0, all, event.happens);
        if (event.spares > 0) add(0, 0, event.spares);
        if (own.component == noComponent) return;
        cases.push_back({.rows = {0}});
        cases.back().rows.resize(part.levelsOf(own).size(), table.size() - 1);
        return;
    }
    const std::span<const Level> levels = part.levelsOf(own);
    Word happened = all;
    for (int left = 1 << std::popcount(all); left-- > 0; happened = (happened - 1) & all) {
        Case one{priorOf(tree, tree.steps[factor].events, happened),
                 (happened & bitsOf(tree, own.risks)) != 0};
        if (one.prior == 0) continue;
        const bool isShut = (happened & bitsOf(tree, own.gates)) != 0;
        for (std::size_t first = 0, end = 0; first < levels.size(); first = end) {
            const Level amount = isShut ? 0 : own.counted(levels[first]);
            Probability share = 0;
            for (; end < levels.size() && (isShut || own.counted(levels[end]) == amount); ++end) {
                const bool isFixed = one.isStruck || own.component == noComponent;
                share += isFixed ? static_cast<double>(end == 0)
                                 : part.problem->components[own.component].probabilities[end];
                one.rows.push_back(table.size());
            }
            if (share > 0) add(amount, happened, one.prior * share);
            if (share == 0 && part.goal == Goal::ByState) add(amount, happened | head::probe, one.prior);
        }
        cases.push_back(std::move(one));
    }
}

}  // namespace flowrel::methods::tree
