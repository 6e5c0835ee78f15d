// How much firm demand a source is worth: its effective load-carrying capability.
#include <map>

#include <utility>
#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/studies/study.h"
#include "engine/time/year.h"

namespace flowrel::studies {
namespace {

Parameter::Choices sourceChoices(const Network& network) {
    const std::vector<std::string> names = sourceNames(network);
    Parameter::Choices choices;
    // Those that follow a profile are the ones whose worth is in question.
    for (const bool follows : {true, false}) {
        for (std::size_t s = 0; s < names.size(); ++s) {
            if (network.sources[s].profile.value.empty() != follows) choices.emplace_back(names[s], names[s]);
        }
    }
    return choices;
}

/// Finds the extra demand at which the unserved energy reaches a target. That energy is convex in it.
class CreditSearch {
public:
    CreditSearch(Study& study, const time::Timeline& timeline, Amount target)
        : study_(study), timeline_(timeline), target_(target) {
        double total = 0;
        for (const NamedDemand& demand : demandsOf(study.network()))
            total += shares_.emplace_back(demand.amount);
        if (!(total > 0))
            throw InputError(
                Text::tr("The extra demand is shared by the sinks' own demands, and these are all 0."));
        for (double& share : shares_) share /= total;
    }

    Amount find(double guess) {
        constexpr int mostTrials = 60;
        const double atZero = gapAt(0);
        if (atZero >= -closeEnough(0))
            return target_.low == target_.high && widthOf(known_[0]) == 0 ? Amount() : withRange(0, guess);
        // False position on the logarithm, which is nearly straight, halving the end that stays (Illinois).
        double low = 0;
        double high = guess;
        double below = atZero;
        double above = gapAt(high);
        for (int trial = 0; above < 0 && trial < mostTrials && !study_.isOutOfTime(); ++trial) {
            low = std::exchange(high, 2 * high);
            below = std::exchange(above, gapAt(high));
        }
        double best = high;
        for (int trial = 0, lastSide = 0; above >= 0 && trial < mostTrials; ++trial) {
            best = std::isinf(below) ? (low + high) / 2 : low + (high - low) * below / (below - above);
            if (study_.isOutOfTime()) break;
            const double gap = gapAt(best);
            if (std::abs(gap) <= closeEnough(best) || high - low <= 1e-12 * high) break;
            const int side = gap < 0 ? -1 : 1;
            if (std::exchange(lastSide, side) == side) (side < 0 ? above : below) /= 2;
            (side < 0 ? low : high) = best;
            (side < 0 ? below : above) = gap;
        }
        return study_.provenance().kind == Kind::Exact ? Amount::exact(best) : withRange(best, guess);
    }

    [[nodiscard]] const Amount& unservedToday() const { return known_.at(0); }

private:
    double gapAt(double extra) {
        std::vector<double> extras = shares_;
        for (double& own : extras) own *= extra;
        study_.expect(std::max<std::size_t>(usualTrials, known_.size() + 2) - known_.size(), 0);
        const time::Year year =
            time::yearOf(timeline_.withExtra(std::move(extras)), time::Wanted::Energy, study_.nextPart());
        study_.note(year);
        return std::log((known_[extra] = year.energy).value / target_.value);
    }

    [[nodiscard]] double closeEnough(double extra) const {
        return 1e-12 + (widthOf(target_) + widthOf(known_.at(extra))) / 4;
    }

    /// A chord lies above the energy between its ends, and below it past them.
    Amount withRange(double best, double guess) {
        if (known_.size() == 1 && !study_.isOutOfTime()) gapAt(guess);
        Amount credit{best, 0, HUGE_VAL};
        for (auto left = known_.begin(); left != known_.end(); ++left) {
            for (auto right = std::next(left); right != known_.end(); ++right) {
                const auto crossing = [&](double from, double to, double level) {
                    return left->first + (right->first - left->first) * (level - from) / (to - from);
                };
                const Amount& a = left->second;
                const Amount& b = right->second;
                if (a.high <= target_.low)
                    credit.low =
                        std::max(credit.low, b.high <= target_.low ? right->first
                                                                   : crossing(a.high, b.high, target_.low));
                if (b.low > a.high)
                    credit.high =
                        std::min(credit.high, std::max(right->first, crossing(a.high, b.low, target_.high)));
            }
        }
        return {best, std::min(best, credit.low), std::max(best, credit.high)};
    }

    static constexpr std::size_t usualTrials = 6;

    Study& study_;
    const time::Timeline& timeline_;
    Amount target_;
    std::vector<double> shares_;
    std::map<double, Amount> known_;  ///< The unserved energy, by extra demand.
};

StudyResult runCredit(Study& study, const Parameters& parameters) {
    const Network& network = study.network();
    const std::vector<std::string> names = sourceNames(network);
    const std::string name = parameters.get<std::string>("of").value_or(sourceChoices(network).at(0).first);
    const auto index = static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
    if (index == names.size())
        throw InputError(Text::tr("There is no source \"%1\". The first is \"%2\".", name, names.front()));
    const Source& source = network.sources[index];
    const time::Timeline timeline(network);
    double rating = source.states.empty() ? HUGE_VAL : highestCapacity(source.states).value;
    if (!source.profile.value.empty()) rating *= network.profiles.at(source.profile).extent().highest;
    if (!std::isfinite(rating))
        throw InputError(Text::tr("%1 has no limit, so there may be no end to its worth. Give it a capacity.",
                                  describe(ComponentRef{ComponentKind::Source, name})));

    Network without = network;
    without.sources[index] = {source.id, source.node, {{Capacity(), 1}}};
    study.expect(7, 0);
    const time::Year before = time::yearOf(time::Timeline(without), time::Wanted::Energy, study.nextPart());
    study.note(before);
    std::optional<Amount> credit;
    std::optional<Amount> today;
    if (before.energy.value > 0) {
        CreditSearch search(study, timeline, before.energy);
        credit = search.find(rating > 0 ? rating : 1);
        today = search.unservedToday();
    }
    StudyResult result;
    result.add({"source", everywhere(Text::tr("Source"))}, Place{{ComponentKind::Source, name}, name});
    result.add({"capacityCredit", everywhere(Text::tr("Capacity credit")), Measure::Flow}, credit);
    result.add({"rating", everywhere(Text::tr("Its greatest supply")), Measure::Flow},
               Capacity{withoutBinaryNoise(rating)});
    result.add({"creditShare", everywhere(Text::tr("Credit as a share of that")), Measure::Percent},
               credit ? quotient(*credit, Amount::exact(rating)) : std::nullopt);
    result.add({"unservedEnergyWithout", everywhere(Text::tr("Unserved energy without it")), Measure::Energy},
               before.energy);
    result.add({"unservedEnergy", everywhere(Text::tr("Unserved energy with it")), Measure::Energy}, today);
    result.say(
        everywhere(credit ? Text::tr("With this source, the network can take so much more demand at every "
                                     "hour before it leaves as much unserved as it would today without it.")
                          : Text::tr("No unserved energy was found without this source, so there is nothing "
                                     "to measure its worth by.")));
    return result;
}

}  // namespace

StudySpec creditStudy() {
    return {
        .name = "credit",
        .title = {"How much firm demand a source is worth (its capacity credit, or ELCC).",
                  Text::tr("What a source is worth"), Text::tr("What a source is worth")},
        .examples = {"credit island.flowrel --of wind"},
        .parameters = {{"of",
                        Parameter::Type::Name,
                        "SOURCE",
                        {"The source, by its id (default: the first that follows a profile).",
                         Text::tr("The source whose capacity credit the report gives."), Text::tr("Source")},
                        0,
                        sourceChoices}},
        .needs = {Ability::SinkDemands},
        .run = runCredit,
        .chapter = {.place = 47, .weight = 4},
        .topic = topics::overTime,
        .suits = [](const Network& network) {
            return std::ranges::any_of(network.sources,
                                       [](const Source& source) { return !source.profile.value.empty(); });
        }};
}

}  // namespace flowrel::studies
