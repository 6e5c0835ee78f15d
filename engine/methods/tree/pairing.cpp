#include "engine/methods/tree/pairing.h"

#include <numeric>

#include "engine/methods/tree/leaf.h"

namespace flowrel::methods::tree {

Pairing::Pairing(const JoinTree& tree, const Algebra& algebra, StepIndex step, const Table& first,
                 const Table& second, Probability threshold)
    : tree_(tree),
      largerStep_(first.size() >= second.size() ? tree.steps[step].first : tree.steps[step].second),
      smallerStep_(first.size() >= second.size() ? tree.steps[step].second : tree.steps[step].first),
      larger_(first.size() >= second.size() ? first : second),
      threshold_(threshold),
      keyWords_(algebra.keyWords(step)) {
    // So few pairs cost nothing, and a network of such joins stays exact.
    constexpr std::size_t fewPairs = 64;
    if (first.size() * second.size() <= fewPairs) threshold_ = 0;
    for (const Variable event : tree.steps[largerStep_].events) {
        if (std::ranges::count(tree.steps[smallerStep_].events, event) > 0) shared_.push_back(event);
    }
    sharedBits_ = bitsOf(tree, shared_);
    stayingBits_ = bitsOf(tree, tree.steps[step].events);

    const Table& smaller = &larger_ == &first ? second : first;
    const auto kindOf = [&](std::size_t row) {
        return *smaller.key(row) & (sharedBits_ | head::settled | head::probe);
    };
    rows_.resize(smaller.size());
    std::iota(rows_.begin(), rows_.end(), 0);
    std::ranges::sort(rows_, {}, [&](std::size_t row) { return std::pair(kindOf(row), -smaller.mass(row)); });
    partners_ = Table(smaller.keyWords());
    partners_.reserve(smaller.size());
    for (const std::size_t row : rows_) {
        if (groups_.empty() || groups_.back().kind != kindOf(row))
            groups_.push_back({kindOf(row), partners_.size()});
        partners_.add(smaller.key(row), smaller.mass(row));
        groups_.back().end = partners_.size();
    }
    if (threshold_ > 0) {
        massFrom_.resize(partners_.size());
        for (const Group& group : groups_) {
            Sum sum;
            for (std::size_t partner = group.end; partner-- > group.first;)
                massFrom_[partner] = (sum += partners_.mass(partner)).value();
        }
    }
    joiner_ = algebra.joiner(step, largerStep_, partners_);
}

std::size_t Pairing::pairCount() const {
    if (shared_.empty()) return larger_.size() * partners_.size();
    std::size_t count = 0;
    for (std::size_t row = 0; row < larger_.size(); ++row)
        forEachGroup(row,
                     [&](const Group& group, std::size_t, Probability) { count += group.end - group.first; });
    return count;
}

Probability Pairing::sharedPrior(Word first) const {
    // Where that underflows, so have the masses, and 0 must not be divided by 0.
    return std::max(priorOf(tree_, shared_, first), 1e-300);
}

std::size_t Pairing::endOfHeavy(const Group& group, Probability weight) const {
    std::size_t end = group.first;
    while (end < group.end && weight * partners_.mass(end) >= threshold_) ++end;
    return end;
}

}  // namespace flowrel::methods::tree
