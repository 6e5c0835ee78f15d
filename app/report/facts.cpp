#include "app/report/facts.h"

#include "app/document/arrange.h"
#include "app/document/layout.h"
#include "engine/model/components.h"
#include "engine/model/time_shares.h"
#include "engine/rules/rules.h"

namespace flowrel {
namespace {

Network withAllPlaces(Network network, const Options& options) {
    constexpr std::size_t mostLaidOut = 1000;
    constexpr std::size_t mostLayered = 30;
    const bool isUndrawn =
        std::ranges::none_of(network.nodes, [](const Node& node) { return node.position.has_value(); });
    if (isUndrawn && !network.nodes.empty() && network.arcs.size() <= mostLaidOut) {
        try {
            auto places =
                layOut(network,
                       network.arcs.size() <= mostLayered ? LayoutStyle::Layered : LayoutStyle::ForceDirected,
                       options.stop, QDeadlineTimer(std::llround(1000 * options.timeLimit.value_or(0))));
            for (Node& node : network.nodes) node.position = places[node.id];
        } catch (const Error&) {
            // Without Graphviz the nodes are still placed, only less neatly.
        }
    }
    placeMissingNodes(network);
    separateStackedNodes(network);
    return network;
}

struct ReportStep {
    double weight;
    std::function<void(const Options&)> work;
};

/// Records a failure as a refusal.
template <typename Result, typename Work>
void addAttempt(std::vector<ReportStep>& steps, double weight, Attempt<Result>& attempt, Work work) {
    if (attempt.result || attempt.refusal) return;
    steps.push_back({weight, [&attempt, work](const Options& options) {
                         try {
                             attempt.result = work(options);
                         } catch (const Error& error) {
                             attempt.refusal = error.message();
                         }
                     }});
}

void runSteps(const std::vector<ReportStep>& steps, Options options) {
    options.timeLimit = options.timeLimit.value_or(usualReportSeconds);
    double total = 0;
    for (const ReportStep& step : steps) total += step.weight;
    TimeShares shares(Run(options), total);
    for (const auto& [weight, work] : steps) {
        work(shares.limited(weight).asOptions());
        if (options.stop.stop_requested()) throw Cancelled();
    }
}

}  // namespace

std::vector<Message> warningsOf(const ReportFacts& facts) {
    std::vector<Message> warnings;
    std::set<std::string> said;
    const auto add = [&](const Message& warning) {
        if (said.insert(warning.english()).second) warnings.push_back(warning);
    };
    const auto addOf = [&](const auto& attempt, const Message& title) {
        if (attempt.refusal) add(Text::tr("“%1” lacks a result. %2", title, *attempt.refusal));
        if (attempt.result) std::ranges::for_each(attempt.result->warnings, add);
    };
    if (facts.solution) std::ranges::for_each(facts.solution->warnings, add);
    for (const ReportSection& section : reportSections()) {
        if (section.name == "curve") addOf(facts.curve, section.title);
        if (facts.chapters.contains(section.name)) addOf(facts.chapters.at(section.name), section.title);
    }
    return warnings;
}

ReportFacts gatherFacts(ReportFacts facts, const ReportSections& sections) {
    const Network& network = *facts.network;
    const bool hasCurve = rules::of(network).can(Ability::Curve);
    const bool lacksDemand =
        hasCurve && network.scenarios.empty() && network.sinks.size() == 1 && !totalDemand(network);
    const auto drawCurve = [&](const Options& options) { return curve(network, options); };

    constexpr double answerWeight = 16;
    constexpr double curveWeight = 6;
    constexpr double layoutWeight = 4;
    std::vector<ReportStep> steps;
    if (!facts.drawing)
        steps.push_back({layoutWeight, [&](const Options& options) {
                             facts.drawing = std::make_shared<const Network>(withAllPlaces(network, options));
                         }});
    if (!facts.solution && !lacksDemand)
        steps.push_back(
            {answerWeight, [&](const Options& options) { facts.solution = solve(network, options); }});
    if (lacksDemand && !facts.curve.result) {
        steps.push_back(
            {answerWeight, [&](const Options& options) { facts.curve.result = drawCurve(options); }});
    } else if (hasCurve) {
        addAttempt(steps, curveWeight, facts.curve, drawCurve);
    }
    const auto firstStudy = std::ssize(steps);
    for (const ReportSection& section : reportSections()) {
        if (section.study == nullptr ||
            (!sections.contains(section.name) && section.study->gistTitle.pattern.empty()))
            continue;
        if (!section.suits(network)) continue;
        StudyChapter& chapter = facts.chapters[section.name];
        chapter.parameters.values.merge(studies::initialParameters(*section.study).values);
        addAttempt(steps, section.study->chapter.weight, chapter,
                   [&, study = section.study](const Options& options) {
                       return studies::run(*study, network, chapter.parameters, options);
                   });
    }
    // The light ones go first, and leave their time to the rest.
    std::ranges::stable_sort(steps.begin() + firstStudy, steps.end(), {}, &ReportStep::weight);
    runSteps(steps, facts.options);

    return facts;
}

}  // namespace flowrel
