#include "engine/methods/anytime/cut_proposal.h"

#include <algorithm>
#include <numeric>

#include "engine/methods/anytime/cut_pilot.h"

namespace flowrel::methods::anytime {
namespace {

constexpr Level mostBins = 1024;
constexpr std::size_t mostCuts = 20000;

}  // namespace

CutProposal::CutProposal(const Problem& problem, LevelRange levels, std::uint64_t seed, const Run& run)
    : problem_(problem),
      binWidth_((levels.high + mostBins - 1) / mostBins),
      cutsOf_(problem.components.size()) {
    if (!problem.can(Ability::MaxFlow)) return;
    const auto binCount = static_cast<std::size_t>((levels.high - 1) / binWidth_ + 1);
    const Pilot pilot = pilotCuts(
        problem, levels, binWidth_, seed,
        [&](const auto& members) { return tailsOf(members, binCount).front(); }, run);
    const Sightings& sightings = pilot.sightings;
    Bins total(binCount);
    for (const auto& entry : sightings)
        std::ranges::transform(total, entry.second.bins, total.begin(), std::plus{});
    chooseBoosts(total, levels);

    std::vector<std::pair<double, const Sightings::value_type*>> ranked;
    for (const auto& entry : sightings) {
        ranked.emplace_back(
            std::inner_product(boosts_.begin(), boosts_.end(), entry.second.bins.begin(), 0.0), &entry);
    }
    std::ranges::stable_sort(ranked, [](const auto& a, const auto& b) { return a.first > b.first; });
    unseen_.resize(binCount);
    if (!pilot.isThorough) unseen_.front() = 1;
    const std::size_t mostStored = std::min<std::size_t>(4'000'000, run.memoryLimit() / 64);
    std::size_t stored = 0;
    for (const auto& [worth, entry] : ranked) {
        stored += (entry->first.size() + 4) * (boosts_.size() + 4);
        const bool isKept = worth > 1e-8 && cuts_.size() < mostCuts && stored < mostStored;
        if (isKept) addCut(entry->first);
        const double missed = std::max(isKept ? 0.0 : 1.0, entry->second.standsFor);
        for (std::size_t bin = 0; bin < binCount && missed > 0; ++bin)
            unseen_[bin] += missed * entry->second.bins[bin];
    }
    std::partial_sum(unseen_.begin(), unseen_.end(), unseen_.begin());
}

// Each rare level is boosted by the inverse of its probability, so that all get about the same relative
// error.
void CutProposal::chooseBoosts(const Bins& total, LevelRange levels) {
    Bins atMost(total.size());
    std::partial_sum(total.begin(), total.end(), atMost.begin());
    const auto firstBin = static_cast<std::size_t>((levels.low - 1) / binWidth_);
    for (std::size_t bin = 0; bin < total.size() && atMost[std::max(bin, firstBin)] < rareProbability;
         ++bin) {
        const Probability probability = atMost[std::max(bin, firstBin)];
        boosts_.push_back(probability > 1e-250 ? 1 / probability : 0);
    }
}

std::vector<CutProposal::Bins> CutProposal::tailsOf(const std::vector<ComponentIndex>& members,
                                                    std::size_t binCount) const {
    std::vector<Bins> tails(members.size() + 1, Bins(binCount));
    tails.back()[0] = 1;
    for (std::size_t i = members.size(); i-- > 0;) {
        const std::vector<Probability>& probabilities = problem_.components[members[i]].probabilities;
        for (std::size_t state = 0; state < probabilities.size(); ++state) {
            const auto shift = static_cast<std::size_t>(binOf(members[i], state));
            for (std::size_t bin = shift; bin < binCount; ++bin)
                tails[i][bin] += probabilities[state] * tails[i + 1][bin - shift];
        }
    }
    return tails;
}

void CutProposal::addCut(const std::vector<ComponentIndex>& members) {
    Cut cut{members, 0, tailsOf(members, boosts_.size())};
    for (const ComponentIndex member : members) {
        cut.highestBin += binOf(member, problem_.components[member].levels.size() - 1);
        cutsOf_[member].push_back(cuts_.size());
    }
    for (std::size_t bin = 0; bin < boosts_.size(); ++bin) {
        const double weight = boosts_[bin] * cut.tails.front()[bin];
        if (weight > 0)
            choices_.push_back(
                {(choices_.empty() ? 0 : choices_.back().cumulative) + weight, cuts_.size(), bin});
    }
    cuts_.push_back(std::move(cut));
}

void CutProposal::force(Random& random, std::vector<Degraded>& degraded) const {
    const Choice& choice = *std::ranges::lower_bound(choices_, random.uniform() * choices_.back().cumulative,
                                                     {}, &Choice::cumulative);
    const Cut& cut = cuts_[choice.cut];
    std::erase_if(degraded, [&](const Degraded& one) {
        return std::ranges::binary_search(cut.members, one.component);
    });
    auto left = static_cast<Level>(choice.bin);
    for (std::size_t i = 0; i < cut.members.size(); ++i) {
        const ComponentIndex member = cut.members[i];
        const std::vector<Probability>& probabilities = problem_.components[member].probabilities;
        double draw = random.uniform() * cut.tails[i][left];
        std::size_t chosen = 0;
        for (std::size_t state = 0; state < probabilities.size() && binOf(member, state) <= left && draw >= 0;
             ++state) {
            const Probability share = probabilities[state] * cut.tails[i + 1][left - binOf(member, state)];
            if (share > 0) chosen = state;
            draw -= share;
        }
        left -= binOf(member, chosen);
        if (chosen + 1 < probabilities.size()) degraded.push_back({member, static_cast<StateIndex>(chosen)});
    }
}

double CutProposal::likelihoodRatio(std::span<const Degraded> degraded, Level flow,
                                    std::vector<Level>& shortfalls) const {
    // No cut is below the flow.
    if (binWidth_ == 1 && flow >= std::ssize(boosts_)) return 0;
    shortfalls.assign(cuts_.size(), 0);
    for (const Degraded& one : degraded) {
        const Level shortfall = binOf(one.component, problem_.components[one.component].levels.size() - 1) -
                                binOf(one.component, one.state);
        for (const std::size_t cut : cutsOf_[one.component]) shortfalls[cut] += shortfall;
    }
    double boost = 0;
    for (std::size_t cut = 0; cut < cuts_.size(); ++cut) {
        const Level bin = cuts_[cut].highestBin - shortfalls[cut];
        if (bin < std::ssize(boosts_)) boost += boosts_[bin];
    }
    return boost / choices_.back().cumulative;
}

Probability CutProposal::unseenBelow(Level level) const {
    const Level bin = (level - 1) / binWidth_;
    return !isEmpty() && bin < std::ssize(boosts_) ? unseen_[bin] : 0;
}

}  // namespace flowrel::methods::anytime
