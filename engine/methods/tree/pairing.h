// The pairs of rows that one join takes, for the way up and the way back alike.
#pragma once

#include <span>

#include "engine/methods/tree/algebra.h"

namespace flowrel::methods::tree {

/// The smaller table is sorted into groups of partners, each with its heaviest rows first. A row of the
/// larger one meets the groups that agree with it on their shared events, down to the threshold.
class Pairing {
public:
    struct Group {
        Word kind = 0;  ///< Its shared events, and whether it is settled or a probe.
        std::size_t first = 0;
        std::size_t end = 0;
    };
    /// One thread's room for results.
    struct Desk {
        std::vector<Word> keys;
        std::vector<Word> scratch;
    };

    Pairing(const JoinTree& tree, const Algebra& algebra, StepIndex step, const Table& first,
            const Table& second, Probability threshold);
    Pairing(const Pairing&) = delete;
    Pairing& operator=(const Pairing&) = delete;

    [[nodiscard]] StepIndex largerStep() const { return largerStep_; }
    [[nodiscard]] StepIndex smallerStep() const { return smallerStep_; }
    [[nodiscard]] const Table& larger() const { return larger_; }
    [[nodiscard]] const Table& partners() const { return partners_; }
    [[nodiscard]] std::size_t rowOfPartner(std::size_t partner) const { return rows_[partner]; }
    [[nodiscard]] std::span<const Group> groups() const { return groups_; }
    [[nodiscard]] std::size_t keyWords() const { return keyWords_; }
    /// With no threshold.
    [[nodiscard]] std::size_t pairCount() const;
    /// Both tables' masses hold this factor, which a pair must count once.
    [[nodiscard]] Probability sharedPrior(Word first) const;

    /// Calls visit(group, end, weight) for the groups that a row meets. It is joined with the partners before
    /// `end`, and a pair's mass is `weight` times the partner's.
    template <typename Visit>
    void forEachGroup(std::size_t row, const Visit& visit) const {
        const Word first = *larger_.key(row);
        const Probability weight =
            shared_.empty() ? larger_.mass(row) : larger_.mass(row) / sharedPrior(first);
        auto group = shared_.empty()
                         ? groups_.begin()
                         : std::ranges::lower_bound(groups_, first & sharedBits_, {}, &Group::kind);
        for (; group != groups_.end() && (group->kind & sharedBits_) == (first & sharedBits_); ++group) {
            if ((group->kind & first & head::probe) == 0)
                visit(*group, threshold_ > 0 ? endOfHeavy(*group, weight) : group->end, weight);
        }
    }

    /// The mass of a group's partners from one on.
    [[nodiscard]] Probability massFrom(const Group& group, std::size_t partner) const {
        return partner < group.end ? massFrom_[partner] : 0;
    }

    /// Calls visit(partner, key) for the row with each of the group's partners before `end`.
    template <typename Visit>
    void forEachPair(std::size_t row, const Group& group, std::size_t end, Desk& desk,
                     const Visit& visit) const {
        constexpr std::size_t batch = 32;
        const Word* key = larger_.key(row);
        const Word flags = (*key | group.kind) & (head::settled | head::probe);
        if (desk.keys.size() < batch * keyWords_) desk.keys.resize(batch * keyWords_);
        for (std::size_t start = group.first; start < end; start += batch) {
            const std::size_t count = std::min(batch, end - start);
            if ((flags & head::settled) == 0) {
                joiner_->join(key, start, count, flags != 0, desk.keys.data(), desk.scratch);
            } else {
                std::fill_n(desk.keys.begin(), count * keyWords_, 0);
            }
            for (std::size_t i = 0; i < count; ++i) {
                Word* result = &desk.keys[i * keyWords_];
                *result |= flags | ((*key | *partners_.key(start + i)) & stayingBits_);
                visit(start + i, result);
            }
        }
    }

    /// A probe that works has its answer, and is not kept.
    static bool isAnswered(const Word* key) {
        return (*key & (head::probe | head::works)) == (head::probe | head::works);
    }

private:
    [[nodiscard]] std::size_t endOfHeavy(const Group& group, Probability weight) const;

    const JoinTree& tree_;
    StepIndex largerStep_;
    StepIndex smallerStep_;
    const Table& larger_;
    Probability threshold_;
    std::size_t keyWords_;
    Variables shared_;
    Word sharedBits_ = 0;
    Word stayingBits_ = 0;
    Table partners_;
    std::vector<std::uint32_t> rows_;
    std::vector<Probability> massFrom_;
    std::vector<Group> groups_;
    std::unique_ptr<Joiner> joiner_;
};

}  // namespace flowrel::methods::tree
