// Every single and double outage that misses the demand.
#include <algorithm>

#include "engine/methods/parallel.h"
#include "engine/studies/failure_model.h"

namespace flowrel::studies {
namespace {

/// The components whose outage would break the flow that the model found last.
std::vector<ComponentIndex> exposedComponents(FailureModel& model) {
    std::vector<ComponentIndex> exposed;
    for (const Setback threat : model.threats()) {
        if (!model.isRisk(threat) && (exposed.empty() || exposed.back() != threat.item))
            exposed.push_back(threat.item);
    }
    return exposed;
}

/// An outage that spares the flow in hand changes nothing, so only the others are tried.
class OutageSearch {
public:
    explicit OutageSearch(Study& study)
        : network_(study.network()),
          run_(study.run()),
          problem_(problemOfFailures(study)),
          roles_(problem_.components.size()) {
        for (ComponentIndex c = 0; c < std::ssize(problem_.components); ++c) {
            if (problem_.components[c].levels.size() > 1) all_.push_back(c);
        }
        found.outageCount = all_.size();
    }

    void findSingles() {
        Run own = run_;
        FailureModel model(network_, problem_, own);
        found.failsWhenIntact = !model.meetsDemand({});
        if (found.failsWhenIntact && problem_.can(Ability::Monotone)) return;
        if (!found.failsWhenIntact) exposed_ = exposedComponents(model);
        for (const ComponentIndex c : found.failsWhenIntact ? all_ : exposed_) {
            run_.checkpoint();
            const bool works = model.meetsDemand({{c, 0}});
            roles_[c] = works ? Role::Exposed : Role::FailsAlone;
            if (found.failsWhenIntact && works)
                found.cures.push_back({problem_.components[c].ref, problem_.components[c].id});
            if (!found.failsWhenIntact && !works) found.singles.push_back(model.describe({{c, 0}}));
        }
    }

    void findPairs() {
        std::size_t done = 0;
        const auto makeDrawer = [&](Run& own) -> methods::DrawBlock {
            return [&, model = std::make_shared<FailureModel>(network_, problem_, own)](std::uint64_t block) {
                return [&, some = pairsWith(exposed_[block], *model, own)] {
                    found.pairs.insert(found.pairs.end(), some.pairs.begin(), some.pairs.end());
                    found.curedPairs += some.curedPairs;
                    run_.requireMemory(found.pairs.size() * 1000);
                    return ++done > 0;
                };
            };
        };
        methods::runBlocks(
            0, exposed_.size(), makeDrawer,
            [&] { run_.report(static_cast<double>(done) / static_cast<double>(exposed_.size())); }, run_);
        found.hasAllPairs = done == exposed_.size();
        const std::size_t singles = found.singles.size();
        found.impliedPairs =
            singles * (found.outageCount - singles) + (singles * singles - singles) / 2 - found.curedPairs;
    }

    Contingencies found;

private:
    enum class Role { Spare, Exposed, FailsAlone };

    /// Each pair falls to the first of its exposed members, or to the first that fails alone.
    Contingencies pairsWith(ComponentIndex first, FailureModel& model, const Run& run) const {
        Contingencies some;
        const bool failsAlone = roles_[first] == Role::FailsAlone;
        if (failsAlone && problem_.can(Ability::Monotone)) return some;
        if (!failsAlone) model.meetsDemand({{first, 0}});
        for (const ComponentIndex second : failsAlone ? all_ : exposedComponents(model)) {
            if (roles_[second] > roles_[first] || (roles_[second] == roles_[first] && second <= first))
                continue;
            run.checkpoint();
            const Setbacks pair = {{std::min(first, second), 0}, {std::max(first, second), 0}};
            const bool works = model.meetsDemand(pair);
            if (failsAlone && works) ++some.curedPairs;
            if (!failsAlone && !works) some.pairs.push_back(model.describe(pair));
        }
        return some;
    }

    const Network& network_;
    const Run& run_;
    Problem problem_;
    std::vector<ComponentIndex> all_;  ///< That can fail.
    std::vector<ComponentIndex> exposed_;
    std::vector<Role> roles_;
};

void sayWhatHelps(StudyResult& result, const Contingencies& found) {
    if (found.curedPairs > 0)
        result.say(
            everywhere(Text::tr("Under this rule an outage can help. Pairs that meet the demand although one "
                                "of the two misses it alone: %1.",
                                found.curedPairs)));
    result.add(TableOf({"helpfulOutages",
                        found.cures.empty()
                            ? Words()
                            : everywhere(Text::tr("With one of these out of service, the demand is met"))},
                       found.cures)
                   .column({"id", everywhere(Text::tr("Component"))}, std::identity())
                   .table());
    result.add({"helpedPairs"}, static_cast<double>(found.curedPairs));
}

StudyResult runOutages(Study& study, const Parameters& parameters) {
    const bool wantsPairs = !parameters.number("singles");
    Contingencies found = contingencies(study, parameters.number("mayEndEarly").has_value(), wantsPairs);
    StudyResult result;
    result.add({"kind"}, Kind::Exact);
    result.add({"failsWhenIntact"}, found.failsWhenIntact);
    if (wantsPairs) result.add({"impliedPairs"}, static_cast<double>(found.impliedPairs));
    const auto addList = [&](std::string_view key, const char* title, const std::vector<Failure>& failures) {
        result.add(failureTable(
            {.key = key, .title = {found.failsWhenIntact ? "" : title}, .none = {"None."}}, failures));
    };
    addList("singles", "N-1: single outages that miss the demand (exact):", found.singles);
    if (wantsPairs)
        addList("pairs", "N-2: double outages that miss it, where neither does alone (exact):", found.pairs);
    if (!study.can(Ability::Monotone)) sayWhatHelps(result, found);
    if (found.failsWhenIntact) {
        const Message all = study.can(Ability::Monotone)
                                ? Text::tr("Even the intact network misses the demand, so every outage does.")
                                : Text::tr("Even the intact network misses the demand.");
        result.say({"The network misses its demand even with no outage.", all, all});
        return result;
    }
    const Message singles = found.singles.empty()
                                ? Text::tr("N-1: no single outage misses the demand.")
                                : Text::tr("N-1: single outages that miss the demand: %1 of %2.",
                                           found.singles.size(), found.outageCount);
    result.say({{}, singles, singles});
    if (!found.hasAllPairs) {
        const Message pairs = Text::tr(
            "N-2: the search ended early, so there may be more than these pairs: %1.", found.pairs.size());
        result.say({{}, pairs, pairs});
    } else if (found.impliedPairs > 0) {
        const Message pairs = Text::tr(
            "N-2: further pairs that miss it: %1. Not listed, since they hold one of the "
            "single outages: %2.",
            found.pairs.size(), found.impliedPairs);
        result.say({std::to_string(found.impliedPairs) +
                        " more pairs fail because they hold one of the single outages.",
                    pairs, pairs});
    } else {
        const Message pairs = found.pairs.empty()
                                  ? Text::tr("N-2: no pair of outages misses it.")
                                  : Text::tr("N-2: pairs of outages that miss it: %1.", found.pairs.size());
        result.say({{}, pairs, pairs});
    }
    std::ranges::move(found.pairs, std::back_inserter(found.singles));
    Table table =
        failureTable({.title = {{}, untitled, Text::tr("Single and double outages")},
                      .none = {.window = found.hasAllPairs ? Text::tr("The demand survives any two outages.")
                                                           : Message()}},
                     std::move(found.singles), true);
    constexpr std::size_t mostPrinted = 30;
    table.excerpt = {mostPrinted, Text::tr("The first %1 of %2 (the xlsx and CSV reports have all)",
                                           mostPrinted, table.rows)};
    result.add(std::move(table));
    const Message exact = Text::tr("Result: exact. An outage is a component in its lowest state.");
    result.say({{}, exact, exact}, true);
    return result;
}

}  // namespace

StudySpec outagesStudy() {
    return {.name = "outages",
            .title = {"Every single and double outage that misses the demand (N-1, N-2).",
                      Text::tr("Single and double outages (N-1, N-2)"),
                      Text::tr("Single and double outages (N-1, N-2)")},
            .examples = {"outages power.flowrel"},
            .parameters = {{.name = "mayEndEarly", .initial = 1},
                           {"singles", Parameter::Type::Switch, {}, {"Only the single outages (N-1)."}}},
            .needs = {Ability::Amounts},
            .run = runOutages,
            .chapter = {.place = 30, .weight = 3},
            .topic = topics::outages,
            .takesMethod = false,
            .canStopEarly = true};
}

Contingencies contingencies(Study& study, bool mayEndEarly, bool wantsPairs) {
    OutageSearch search(study);
    search.findSingles();
    Contingencies& result = search.found;
    if (wantsPairs && !result.failsWhenIntact) search.findPairs();
    if (!result.hasAllPairs && !mayEndEarly) study.run().checkpoint();
    for (auto* list : {&result.singles, &result.pairs})
        std::ranges::stable_sort(*list, std::greater{}, &Failure::probability);
    return std::move(result);
}

}  // namespace flowrel::studies
