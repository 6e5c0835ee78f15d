// Connectivity without directions. A key's second word has four bits for each slot: the lowest slot that it
// is joined to, where 0 is the root's. A block that holds a demand of a vertex that has left has a mark in
// the first word, unless a vertex with a demand of its own is still in it.
#include <algorithm>

#include <array>
#include "engine/methods/tree/algebra.h"

namespace flowrel::methods::tree {
namespace {

constexpr Word ones = 0x1111111111111111;
constexpr Word allApart = 0xFEDCBA9876543210;
constexpr Word allMarks = 0xFFFF;

Word labelAt(Word labels, int slot) {
    return (labels >> (4 * slot)) & 15;
}

/// The lowest bit of each slot that is not 0.
Word occupied(Word nibbles) {
    nibbles |= nibbles >> 2;
    return (nibbles | nibbles >> 1) & ones;
}

Word membersOf(Word labels, Word label) {
    return ones ^ occupied(labels ^ (ones * label));
}

Word united(Word labels, int a, int b) {
    const Word high = std::max(labelAt(labels, a), labelAt(labels, b));
    const Word low = std::min(labelAt(labels, a), labelAt(labels, b));
    return labels - membersOf(labels, high) * (high - low);
}

/// Sets of slots have the lowest bit of each.
struct Outlook {
    Word leaving = 0;
    Word asking = 0;             ///< The vertices with a demand.
    bool hasAllDemands = false;  ///< No other lies outside.
    bool hasAllRootLinks = false;
};

class PartitionJoiner final : public Joiner {
public:
    PartitionJoiner(const Outlook& outlook, bool onlyProbesAsk, const Table& partners)
        : outlook_(outlook), onlyProbesAsk_(onlyProbesAsk), partners_(partners) {}

    void join(const Word* key, std::size_t firstPartner, std::size_t count, bool isProbe, Word* results,
              std::vector<Word>& /*scratch*/) const override {
        const Outlook outlook = outlook_;
        const Word staying = outlook.asking & ~outlook.leaving;
        const Word mayWork = flag(onlyProbesAsk_ ? isProbe : outlook.hasAllDemands);
        const Word mayLackRoot = flag(outlook.hasAllRootLinks && (isProbe || !onlyProbesAsk_));
        const std::array own{key[0], key[1]};
        const Word* partner = partners_.key(firstPartner);
        for (std::size_t i = 0; i < count; ++i, partner += 3) {
            Word labels = own[1];
            for (Word rest = occupied(partner[1] ^ allApart); rest != 0; rest &= rest - 1) {
                const int slot = std::countr_zero(rest) / 4;
                labels = united(labels, slot, static_cast<int>(labelAt(partner[1], slot)));
            }
            Word marks = 0;
            for (Word rest = (own[0] | partner[0]) & allMarks; rest != 0; rest &= rest - 1) {
                const Word label = labelAt(labels, std::countr_zero(rest));
                if (label != 0 && (membersOf(labels, label) & outlook.asking) == 0) marks |= Word{1} << label;
            }
            const Word isCutOff = dropLeavers(labels, marks, outlook);
            const Word works = mayWork & flag((marks | (occupied(labels) & staying)) == 0) & ~isCutOff;
            const Word fails = isCutOff | (mayLackRoot & flag(membersOf(labels, 0) == 1) & ~works);
            const Word isOpen = (works | fails) - 1;
            results[2 * i] = (marks & isOpen) | works * head::works | fails * head::fails;
            results[2 * i + 1] = labels & isOpen;
        }
    }

private:
    /// Which way these tests go cannot be predicted, so they are numbers and no branches.
    static Word flag(bool isSo) { return static_cast<Word>(isSo); }

    /// 1 if a demand is cut off.
    static Word dropLeavers(Word& labels, Word& marks, const Outlook& outlook) {
        Word isCutOff = 0;
        for (Word rest = outlook.leaving; rest != 0; rest &= rest - 1) {
            const Word own = rest & -rest;
            const auto slot = static_cast<Word>(std::countr_zero(own) / 4);
            const Word label = labelAt(labels, static_cast<int>(slot));
            const Word others = membersOf(labels, label) ^ own;
            const Word asks = flag((own & outlook.asking) != 0) | ((marks >> label) & 1);
            const auto leader = static_cast<Word>(std::countr_zero(others | Word{1} << 63) / 4);
            isCutOff |= asks & flag(others == 0);
            labels += own * (slot - label) + others * (leader - label);
            marks &= ~(Word{1} << label);
            marks |= (asks & flag(leader != 0) & flag((others & outlook.asking) == 0)) << leader;
        }
        return isCutOff;
    }

    Outlook outlook_;
    bool onlyProbesAsk_;
    const Table& partners_;
};

class Partitions final : public Algebra {
public:
    explicit Partitions(const JoinTree& tree) : tree_(tree), outlooks_(tree.steps.size()) {
        const Part& part = tree.part;
        const auto asks = [&](Vertex vertex) {
            return part.goal != Goal::EachSink && part.demands[vertex] > 0;
        };
        std::vector<int> rootLinks(tree.steps.size());
        std::vector<int> demandsGone(tree.steps.size());
        for (std::size_t s = 0; s < tree.steps.size(); ++s) {
            const Step& step = tree.steps[s];
            if (step.isLeaf()) {
                for (const Edge& way : part.factors[s].ways)
                    rootLinks[s] += way.from == root || way.to == root ? 1 : 0;
                continue;
            }
            rootLinks[s] = rootLinks[step.first] + rootLinks[step.second];
            for (int i = 0; i < std::ssize(step.vertices); ++i) {
                const Word slot = Word{1} << (4 * tree.slotOf[step.vertices[i]]);
                if (i >= step.staying) outlooks_[s].leaving |= slot;
                if (asks(step.vertices[i])) outlooks_[s].asking |= slot;
            }
            demandsGone[s] = demandsGone[step.first] + demandsGone[step.second] +
                             std::popcount(outlooks_[s].leaving & outlooks_[s].asking);
        }
        for (std::size_t s = 0; s < tree.steps.size(); ++s) {
            Outlook& outlook = outlooks_[s];
            outlook.hasAllRootLinks = rootLinks[s] == rootLinks.back();
            outlook.hasAllDemands =
                demandsGone[s] + std::popcount(outlook.asking & ~outlook.leaving) == demandsGone.back();
        }
    }

    [[nodiscard]] std::size_t keyWords(StepIndex /*step*/) const override { return 2; }
    [[nodiscard]] std::size_t bytes() const override { return outlooks_.size() * sizeof(Outlook); }

    void leaf(StepIndex factor, Level amount, Word* key) const override {
        const Factor& own = tree_.part.factors[factor];
        key[0] = own.kind == Factor::Kind::Demand && amount > 0 ? Word{1} << tree_.slotOf[own.subject] : 0;
        key[1] = allApart;
        for (const Edge& way : own.ways) {
            if (amount > 0) key[1] = united(key[1], tree_.slotOf[way.from], tree_.slotOf[way.to]);
        }
    }

    [[nodiscard]] std::unique_ptr<Joiner> joiner(StepIndex step, StepIndex /*from*/,
                                                 const Table& partners) const override {
        return std::make_unique<PartitionJoiner>(outlooks_[step], tree_.part.goal == Goal::EachSink,
                                                 partners);
    }

private:
    const JoinTree& tree_;
    std::vector<Outlook> outlooks_;
};

}  // namespace

std::unique_ptr<Algebra> partitionsOn(const JoinTree& tree) {
    return std::make_unique<Partitions>(tree);
}

}  // namespace flowrel::methods::tree
