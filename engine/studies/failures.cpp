#include "engine/studies/failures.h"

#include <algorithm>
#include <queue>
#include <set>

#include "engine/studies/failure_model.h"

namespace flowrel::studies {
namespace {

Setbacks worsened(Setbacks setbacks, Setback more) {
    const auto place = std::ranges::lower_bound(setbacks, more.item, {}, &Setback::item);
    if (place != setbacks.end() && place->item == more.item) {
        *place = more;
    } else {
        setbacks.insert(place, more);
    }
    return setbacks;
}

bool isMinimal(FailureModel& model, const Setbacks& setbacks) {
    for (std::size_t i = 0; i < setbacks.size(); ++i) {
        Setbacks eased = setbacks;
        if (model.isRisk(eased[i]) || !model.problem().can(Ability::Monotone)) {
            eased.erase(eased.begin() + static_cast<std::ptrdiff_t>(i));
        } else {
            ++eased[i].state;
        }
        if (!model.meetsDemand(eased)) return false;
    }
    return true;
}

Sentence sentenceOf(const Failure& failure) {
    Sentence sentence{Text::tr("%1: %2"),
                      {{{.measure = Measure::Chance}, failure.probability}, {{}, failure.described}},
                      failure.bottleneck};
    for (const Failure::Cause& cause : failure.causes) sentence.crossed.push_back(cause.place);
    return sentence;
}

StudyResult runFailures(Study& study, const Parameters& parameters) {
    LikeliestFailures found =
        likeliestFailures(study, static_cast<std::size_t>(parameters.number("top").value_or(20)));
    StudyResult result;
    result.add({"kind"}, Kind::Exact);
    result.add({"complete"}, found.isComplete);
    const bool areNone = found.failures.empty() && found.isComplete;
    const Message none = areNone ? Text::tr("No combination of failures misses the demand.")
                                 : Text::tr("No failure was found in the time.");
    constexpr std::size_t inOverview = 5;
    for (const Failure& failure :
         std::span(found.failures).first(std::min(inOverview, found.failures.size())))
        result.gist.push_back(sentenceOf(failure));
    if (result.gist.empty()) result.gist.push_back({none});
    if (!areNone) {
        result.say({.report = Text::tr("Each of these misses the demand with all else at its best, and none "
                                       "of its causes is superfluous. Their probabilities are exact; they "
                                       "overlap, and so do not add up to the unreliability.")});
    }
    if (!study.can(Ability::Monotone))
        result.say(everywhere(Text::tr("Under this rule a further outage can help, so a failure may not last "
                                       "if more fails. Each probability is that of just these states.")),
                   true);
    result.add(
        failureTable({.key = "failures",
                      .title = {"The likeliest failures (exact):", untitled, Text::tr("Likeliest failures")},
                      .none = {"None.", none, none}},
                     std::move(found.failures)));
    result.say(
        {.window = found.isComplete
                       ? Text::tr("Result: exact")
                       : Text::tr("The search ended early. Those listed are exact, and the likeliest.")},
        true);
    return result;
}

}  // namespace

StudySpec failuresStudy() {
    return {.name = "failures",
            .title = {"The likeliest combinations of degraded components that miss the demand.",
                      Text::tr("Likeliest failures"), Text::tr("Likeliest failures")},
            .examples = {"failures power.flowrel --top 5"},
            .parameters = {{"top",
                            Parameter::Type::Count,
                            "N",
                            {"How many (default 20).", {}, Text::tr("How many to list")},
                            20}},
            .needs = {Ability::Amounts},
            .run = runFailures,
            .chapter = {.place = 20, .weight = 2},
            .topic = topics::outages,
            .gistTitle = Text::tr("Greatest risks"),
            .takesMethod = false,
            .canStopEarly = true};
}

Table failureTable(Heading heading, std::vector<Failure> failures, bool showsSize) {
    const auto causes = [](const Failure& failure) {
        return TableOf({}, failure.causes)
            .column({"id"}, &Failure::Cause::place)
            .column({"capacity"}, &Failure::Cause::capacity)
            .nested();
    };
    const Message probability = Text::tr("Probability");
    const Message size = showsSize ? Text::tr("Kind") : Message();
    return TableOf(std::move(heading), std::move(failures))
        .column({{}, {{}, size, size}},
                [](const Failure& one) { return Text::tr("N-%1", one.causes.size()); })
        .column({.title = {{}, Text::tr("Failure"), Text::tr("Failure")}, .isWide = true},
                &Failure::described)
        .column({.key = "probability",
                 .title = everywhere(probability),
                 .measure = Measure::Chance,
                 .explanation =
                     Text::tr("That these components are in these states or lower, whatever the others do"),
                 .folds = true},
                &Failure::probability)
        .column({"flow",
                 {"Flow", Text::tr("Flow left"), Text::tr("Flow left")},
                 Measure::Flow,
                 15,
                 Text::tr("What the network still carries, with all else at its best")},
                &Failure::flow)
        .column({"words", {"Failure"}}, &Failure::words)
        .column({"causes"}, causes)
        .column({"risks"}, [](const Failure& one) { return listOf(one.risks, Text::verbatim); })
        .column({.title = {.window = Text::tr("Degraded")}, .isDetail = true, .pointing = Pointing::Cross},
                [](const Failure& one) { return listOf(one.causes, &Failure::Cause::place); })
        .column({.key = "bottleneck",
                 .title = {"Bottleneck", {}, Text::tr("Bottleneck")},
                 .none = {.window = Text::tr("No path leads from the sources to the sink.")},
                 .separator = " ",
                 .isDetail = true,
                 .pointing = Pointing::Light},
                [](const Failure& one) { return listOf(one.bottleneck); })
        .table();
}

// Best first. While the demand is met, any failure must break the flow in hand, so only the components that
// it loads are tried. Each step makes a set less likely, so failures come out in order.
LikeliestFailures likeliestFailures(Study& study, std::size_t count) {
    const Run& run = study.run();
    const Problem problem = problemOfFailures(study);
    Run own = run;
    FailureModel model(study.network(), problem, own);
    LikeliestFailures result;
    std::set<Setbacks> seen{{}};
    using Open = std::pair<Probability, const Setbacks*>;
    const auto isLater = [](const Open& a, const Open& b) {
        return a.first != b.first ? a.first < b.first : *a.second > *b.second;
    };
    std::priority_queue<Open, std::vector<Open>, decltype(isLater)> open(isLater);
    open.emplace(1, &*seen.begin());

    const auto visit = [&](const Setbacks& setbacks) {
        if (!model.meetsDemand(setbacks)) {
            if (isMinimal(model, setbacks)) result.failures.push_back(model.describe(setbacks));
            return;
        }
        for (const Setback threat : model.threats()) {
            // Where each state stands for itself alone, all of a component's were tried side by side.
            if (!problem.can(Ability::Monotone) &&
                std::ranges::count(setbacks, threat.item, &Setback::item) > 0)
                continue;
            const auto entry = seen.insert(worsened(setbacks, threat));
            if (entry.second) open.emplace(model.probabilityOf(*entry.first), &*entry.first);
        }
    };

    // Past this, freeing the search takes longer than a user should wait for Cancel.
    const std::size_t mostSets = std::min<std::size_t>(4'000'000, run.memoryLimit() / 200);
    while (!open.empty() && result.failures.size() < count) {
        if (run.cancelled() && result.failures.empty()) throw Cancelled();
        const Open next = open.top();
        result.isComplete = !run.expired() && seen.size() <= mostSets && endsInTime(run, [&] {
            open.pop();
            visit(*next.second);
        });
        if (!result.isComplete) {
            study.warn(
                Text::tr("The search reached its limit. No failure that is not listed is likelier than %1.",
                         next.first));
            break;
        }
        run.report(static_cast<double>(result.failures.size()) / static_cast<double>(count));
    }
    return result;
}

}  // namespace flowrel::studies
