// The best single upgrade: of the file's candidates, or else a duplicate of what limits the network most.
#include <algorithm>
#include <map>

#include "engine/studies/failures.h"
#include "engine/studies/importance.h"
#include "engine/studies/upgrades.h"
#include "engine/studies/what_if.h"

namespace flowrel::studies {
namespace {

struct Trial {
    std::size_t index = 0;
    Upgrade upgrade;
    Figures figures;
    Amount gain;
};

/// A duplicate of a failure's cause is sure to mend it. One elsewhere in its bottleneck may be too small.
std::map<ComponentRef, double> promiseOfDuplicates(Study& search) {
    constexpr std::size_t failuresWeighed = 50;
    std::map<ComponentRef, double> promise;
    if (search.can(Ability::Amounts)) {
        for (const Failure& failure : likeliestFailures(search, failuresWeighed).failures) {
            for (const Place& place : failure.bottleneck)
                promise[place.ref] += failure.probability / static_cast<double>(failure.bottleneck.size());
            for (const Failure::Cause& cause : failure.causes)
                promise[cause.place.ref] += failure.probability;
        }
    } else {
        for (const ComponentImportance& one : importance(search).components)
            promise[one.place.ref] = one.gainIfBest.value;
    }
    return promise;
}

std::vector<Upgrade> promisingDuplicates(Study& search) {
    constexpr std::size_t most = 6;
    std::vector<std::pair<double, ComponentRef>> ranked;
    for (const auto& [ref, promise] : promiseOfDuplicates(search)) {
        const bool isSupply = ref.kind == ComponentKind::Source && search.network().commodities.empty();
        if (promise > 0 && (ref.kind == ComponentKind::Arc || isSupply)) ranked.emplace_back(promise, ref);
    }
    // Single precision, so that those which differ only by rounding stay in order.
    std::ranges::stable_sort(ranked, std::greater(),
                             [](const auto& one) { return static_cast<float>(one.first); });
    std::vector<Upgrade> duplicates;
    for (const auto& one : std::span(ranked).first(std::min(most, ranked.size())))
        duplicates.push_back({.cost = 1, .target = one.second});
    return duplicates;
}

std::vector<Sentence> adviceOf(const std::vector<Trial>& trials, bool areListed, bool isCutShort) {
    if (trials.empty() || trials.front().gain.value <= 0) {
        if (isCutShort) return {{Text::tr("The time ran out before an upgrade was found that helps.")}};
        return {{areListed ? Text::tr("No single one of the candidate upgrades was found to help.")
                           : Text::tr("No duplicate of one arc or source was found to help.")}};
    }
    const Trial& best = trials.front();
    const Upgrade& upgrade = best.upgrade;
    const std::vector<Place> places = upgrade.action == Upgrade::Action::AddArc
                                          ? std::vector<Place>{{{ComponentKind::Node, upgrade.from.value}},
                                                               {{ComponentKind::Node, upgrade.to.value}}}
                                          : std::vector<Place>{{upgrade.target}};
    std::vector<Sentence> sentences{{Text::tr("%1. The demand is then met %2 of the time, which saves %3."),
                                     {{{}, describeInFull(upgrade)},
                                      {{.measure = Measure::Percent}, best.figures},
                                      {{.measure = Measure::TimeShare}, best.gain}},
                                     places}};
    if (best.gain.low <= 0)
        sentences.push_back({Text::tr("That gain is within the uncertainty of the figures.")});
    return sentences;
}

StudyResult runRecommendation(Study& study, const Parameters& /*parameters*/) {
    Network network = study.network();
    const bool areListed = !network.upgrades.empty();
    bool isCutShort = false;
    if (!areListed) {
        const Options options = TimeShares(study.run(), 8).limited().asOptions();
        Study search(named("importance"), study.network(), options);
        network.upgrades = promisingDuplicates(search);
        isCutShort = network.upgrades.empty() && search.run().secondsLeft() <= 0;
    }
    requireSoundUpgrades(network);

    study.expect(1 + network.upgrades.size());
    const Figures before = study.solve(network).figures;
    std::vector<Trial> trials;
    for (std::size_t i = 0; i < network.upgrades.size() && !study.isOutOfTime(); ++i) {
        const Figures after = study.solve(applyUpgrades(network, {i})).figures;
        trials.push_back({i, network.upgrades[i], after, reliabilityGain(before, after)});
    }
    std::ranges::stable_sort(trials, std::greater(), [](const Trial& trial) {
        return static_cast<float>(trial.gain.value / std::max(trial.upgrade.cost, 1e-30));
    });

    isCutShort |= trials.size() < network.upgrades.size();
    StudyResult result{.gist = adviceOf(trials, areListed, isCutShort)};
    if (!trials.empty() && trials.front().gain.value > 0) {
        Network& proposal = result.proposal.emplace(applyUpgrades(network, {trials.front().index}));
        if (!areListed) proposal.upgrades.clear();
    }
    result.say(everywhere(
        areListed ? Text::tr("Each candidate upgrade by itself, in the order of its gain for its cost.")
                  : Text::tr("No candidate upgrades are listed, so these are duplicates of what limits the "
                             "network most, each by itself and whatever it costs.")));
    if (isCutShort) result.say(everywhere(Text::tr("The time ran out before all of them had been tried.")));
    result.add({"before"}, before);
    const Message name = Text::tr("Upgrade");
    const Message cost = areListed ? Text::tr("Cost") : Message();
    result.add(
        TableOf({"upgrades", {untitled.english(), untitled, Text::tr("Single upgrades")}}, std::move(trials))
            .column({"upgrade", {"Upgrade"}}, [](const Trial& trial) { return describe(trial.upgrade); })
            .column({.title = {{}, name, name}, .isWide = true},
                    [](const Trial& trial) { return describeInFull(trial.upgrade); })
            .column({areListed ? "cost" : "", {cost.english(), cost, cost}, {}, 12},
                    [](const Trial& trial) { return trial.upgrade.cost; })
            .column({merged, everywhere(Text::tr("Reliability"))}, &Trial::figures)
            .column({"gain", everywhere(Text::tr("Gain")), Measure::TimeShare}, &Trial::gain)
            .table());
    return result;
}

}  // namespace

StudySpec recommendationStudy() {
    return {
        .name = "recommend",
        .title = {"The best single upgrade: of the file's candidates, or else a duplicate of a weak link.",
                  topics::upgrades, Text::tr("Single upgrades")},
        .examples = {"recommend power.flowrel"},

        .run = runRecommendation,
        .chapter = {"upgrades", 47, 10},
        .topic = topics::upgrades,
        .gistTitle = Text::tr("Best upgrade"),
        .readsGoals = true};
}

}  // namespace flowrel::studies
