#include "engine/methods/likeliest_states.h"

#include <algorithm>
#include <cmath>

#include "engine/model/sum.h"

namespace flowrel::methods {

LikeliestStates::LikeliestStates(const Variables& variables) : variables_(variables) {
    Probability allUsual = 1;
    for (ComponentIndex v = 0; v < variables.size(); ++v) {
        const std::vector<Probability>& states = variables.probabilities[v];
        const auto usual = static_cast<StateIndex>(std::ranges::max_element(states) - states.begin());
        Probability others = 0;
        for (StateIndex s = 0; s < std::ssize(states); ++s) others += s == usual ? 0 : states[s];
        if (others > 0) ranked_.push_back({v, usual, others / states[usual]});
        if (usual < variables.top(v)) usuallyDegraded_.push_back({v, usual});
        allUsual *= states[usual];
    }
    std::ranges::stable_sort(ranked_, std::greater(), &Unusual::odds);
    logOddsFrom_.resize(ranked_.size() + 1);
    for (std::size_t r = ranked_.size(); r-- > 0;)
        logOddsFrom_[r] = logOddsFrom_[r + 1] + std::log1p(ranked_[r].odds);
    listed_.push_back({allUsual, 0, -1, 0});
    open(0, 0);
}

void LikeliestStates::open(std::uint32_t parent, std::int32_t rank) {
    if (rank == std::ssize(ranked_)) return;
    branches_.push_back({listed_[parent].probability * ranked_[rank].odds, parent, rank});
    std::push_heap(branches_.begin(), branches_.end());
}

std::size_t LikeliestStates::extendTo(std::size_t count) {
    // Where even the likeliest state is too rare for a double, no list would get anywhere.
    constexpr Probability leastWorthListing = 1e-100;
    while (listed_.size() < count && !branches_.empty() && listed_[0].probability > leastWorthListing) {
        std::pop_heap(branches_.begin(), branches_.end());
        const auto [priority, parent, rank] = branches_.back();
        branches_.pop_back();
        const std::vector<Probability>& states = variables_.probabilities[ranked_[rank].variable];
        for (StateIndex s = 0; s < std::ssize(states); ++s) {
            if (s == ranked_[rank].usual || states[s] == 0) continue;
            listed_.push_back(
                {listed_[parent].probability / states[ranked_[rank].usual] * states[s], parent, rank, s});
            open(static_cast<std::uint32_t>(listed_.size() - 1), rank + 1);
        }
        open(parent, rank + 1);
    }
    return listed_.size();
}

void LikeliestStates::movesOf(std::size_t index, std::vector<Degraded>& moves) const {
    moves.clear();
    for (; index != 0; index = listed_[index].parent)
        moves.push_back({ranked_[listed_[index].rank].variable, listed_[index].state});
}

void LikeliestStates::completeWithUsual(std::vector<Degraded>& moves) const {
    if (usuallyDegraded_.empty()) return;
    std::ranges::sort(moves, {}, &Degraded::component);
    const auto moved = std::ssize(moves);
    for (const Degraded usual : usuallyDegraded_) {
        if (!std::ranges::binary_search(moves.begin(), moves.begin() + moved, usual.component, {},
                                        &Degraded::component))
            moves.push_back(usual);
    }
    std::erase_if(moves, [&](Degraded one) { return one.state == variables_.top(one.component); });
}

Probability LikeliestStates::get(std::size_t index, std::vector<Degraded>& state) const {
    movesOf(index, state);
    completeWithUsual(state);
    return listed_[index].probability;
}

Probability LikeliestStates::leaveAfter(std::size_t count) {
    taken_ = count;
    leftUpTo_.clear();
    Sum left;
    for (std::size_t i = count; i < listed_.size(); ++i)
        leftUpTo_.push_back((left += listed_[i].probability).value());
    for (const Branch& branch : branches_) {
        const bool isAll = branch.parent == 0 && branch.rank == 0;
        left += isAll ? -std::expm1(-logOddsFrom_[0])
                      : listed_[branch.parent].probability * std::expm1(logOddsFrom_[branch.rank]);
        leftUpTo_.push_back(left.value());
    }
    return left.value();
}

void LikeliestStates::draw(Random& random, std::vector<Degraded>& state) const {
    const std::size_t piece = std::min<std::size_t>(
        leftUpTo_.size() - 1,
        std::ranges::upper_bound(leftUpTo_, random.uniform() * leftUpTo_.back()) - leftUpTo_.begin());
    if (taken_ + piece < listed_.size()) {
        get(taken_ + piece, state);
        return;
    }
    const Branch& branch = branches_[taken_ + piece - listed_.size()];
    movesOf(branch.parent, state);
    // Skips from one moved variable to the next. The first skip must end within them.
    double reach = -std::expm1(-logOddsFrom_[branch.rank]);
    for (auto rank = logOddsFrom_.begin() + branch.rank;; ++rank, reach = 1) {
        const double landing = *rank + std::log1p(-random.uniform() * reach);
        if (landing <= 0) break;
        rank = std::upper_bound(rank, logOddsFrom_.end(), landing, std::greater()) - 1;
        const Unusual& moved = ranked_[rank - logOddsFrom_.begin()];
        const std::vector<Probability>& states = variables_.probabilities[moved.variable];
        double left = random.uniform() * moved.odds * states[moved.usual];
        StateIndex chosen = 0;
        for (StateIndex s = 0; s < std::ssize(states) && left >= 0; ++s) {
            if (s == moved.usual || states[s] == 0) continue;
            chosen = s;
            left -= states[s];
        }
        state.push_back({moved.variable, chosen});
    }
    completeWithUsual(state);
}

}  // namespace flowrel::methods
