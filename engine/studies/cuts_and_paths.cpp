// The likeliest minimal cuts and paths, for a report. The command line and the window list them all instead.
#include <algorithm>

#include "engine/analysis/listing.h"
#include "engine/studies/study.h"

namespace flowrel::studies {
namespace {

struct LikelySet {
    Probability probability = 0;
    List places;
};

Table likeliestSets(const Network& network, bool areCuts, const Options& options) {
    constexpr std::size_t mostShown = 20;
    constexpr std::uint64_t mostSearched = 200'000;
    std::vector<LikelySet> best;
    std::uint64_t found = 0;
    bool foundAll = true;
    analysis::ListHead head;
    const auto consider = [&](const analysis::ListItem& item) {
        if (found == mostSearched) return foundAll = false;
        ++found;
        // It holds a demand, or a component that never loses all its capacity.
        if (item.probability == 0) return true;
        const auto place = std::ranges::find_if(best, [&](const LikelySet& set) {
            return std::pair(-item.probability, item.entries.size()) <
                   std::pair(-set.probability, set.places.size());
        });
        if (place == best.end() && best.size() == mostShown) return true;
        best.insert(place, {item.probability, listOf(item.entries, [&](std::int32_t entry) {
                                return Place{head.components[entry].ref, head.components[entry].id};
                            })});
        best.resize(std::min(best.size(), mostShown));
        return true;
    };
    try {
        analysis::list(network,
                       {areCuts ? analysis::ListKind::Cuts : analysis::ListKind::Paths,
                        {},
                        [&](const analysis::ListHead& given) { head = given; },
                        consider},
                       options);
    } catch (const BudgetExceeded&) {
        if (found == 0) throw;
        foundAll = false;
    }
    Heading heading;
    if (found == 0)
        heading.none.report = areCuts ? Text::tr("There is no minimal cut.")
                                      : Text::tr("There is no path from a source to a sink.");
    if (!foundAll) {
        heading.title.report =
            areCuts
                ? Text::tr("The %1 likeliest among the first %2 minimal cuts found; others may be likelier",
                           best.size(), found)
                : Text::tr("The %1 likeliest among the first %2 minimal paths found; others may be likelier",
                           best.size(), found);
    } else if (best.empty() && found > 0) {
        heading.title.report = untitled;
        heading.none.report = areCuts ? Text::tr("None of the minimal cuts can occur.")
                                      : Text::tr("None of the minimal paths can carry flow.");
    } else if (found > best.size()) {
        heading.title.report = areCuts
                                   ? Text::tr("The %1 likeliest of all %2 minimal cuts", best.size(), found)
                                   : Text::tr("The %1 likeliest of all %2 minimal paths", best.size(), found);
    } else {
        heading.title.report =
            areCuts ? Text::tr("All minimal cuts (%1)", found) : Text::tr("All minimal paths (%1)", found);
    }
    return TableOf(heading, std::move(best))
        .column(
            {.title = everywhere(Text::tr("Components")), .none = everywhere(Text::tr("none are needed"))},
            &LikelySet::places)
        .column(
            {{}, everywhere(areCuts ? Text::tr("All without capacity") : Text::tr("All with some capacity"))},
            &LikelySet::probability)
        .table();
}

StudyResult runCutsAndPaths(Study& study, const Parameters& /*parameters*/) {
    StudyResult result;
    if (!study.can(Ability::Paths)) return result;
    result.say(
        everywhere(Text::tr("A minimal cut is a set of components whose loss stops all flow, and a minimal "
                            "path is one route for it. Each comes with its exact probability. Those that can "
                            "never occur are counted, but not shown.")));

    TimeShares shares(study.run(), 2);
    for (const bool areCuts : {true, false})
        result.add(likeliestSets(study.network(), areCuts, shares.limited().asOptions()));
    return result;
}

}  // namespace

StudySpec cutsAndPathsStudy() {
    return {.name = "cuts-and-paths",
            .title = {.report = Text::tr("Cuts and paths")},
            .run = runCutsAndPaths,
            .chapter = {.place = 60, .weight = 2}};
}

}  // namespace flowrel::studies
