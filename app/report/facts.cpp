#include "app/report/facts.h"

#include <QElapsedTimer>

#include "app/document/arrange.h"
#include "app/document/layout.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

constexpr std::size_t itemsReported = 20;

LikeliestSets likeliestSets(const Network& network, ListKind kind, const Options& options) {
    constexpr std::uint64_t mostSearched = 200'000;
    LikeliestSets best;
    ListHead head;
    const auto consider = [&](const ListItem& item) {
        if (best.found == mostSearched) return best.foundAll = false;
        ++best.found;
        const auto isDemand = [&](std::int32_t entry) {
            return head.components[entry].ref.kind == ComponentKind::Demand;
        };
        if (kind == ListKind::Cuts && item.probability == 0 && std::ranges::any_of(item.entries, isDemand))
            return true;
        const auto place = std::ranges::find_if(best.sets, [&](const LikeliestSets::Set& set) {
            return std::pair(-item.probability, item.entries.size()) <
                   std::pair(-set.probability, set.ids.size());
        });
        if (place == best.sets.end() && best.sets.size() == itemsReported) return true;
        LikeliestSets::Set set{item.probability};
        for (const std::int32_t entry : item.entries) set.ids.push_back(head.components[entry].id);
        best.sets.insert(place, std::move(set));
        best.sets.resize(std::min(best.sets.size(), itemsReported));
        return true;
    };
    try {
        list(network, {kind, {}, [&](const ListHead& given) { head = given; }, consider}, options);
    } catch (const BudgetExceeded&) {
        if (best.found == 0) throw;
        best.foundAll = false;
    }
    return best;
}

Network withAllPlaces(Network network, const std::stop_token& stop) {
    constexpr std::size_t mostLaidOut = 1000;
    constexpr std::size_t mostLayered = 30;
    const bool isUndrawn =
        std::ranges::none_of(network.nodes, [](const Node& node) { return node.position.has_value(); });
    if (isUndrawn && !network.nodes.empty() && network.arcs.size() <= mostLaidOut) {
        try {
            auto places = layOut(
                network,
                network.arcs.size() <= mostLayered ? LayoutStyle::Layered : LayoutStyle::ForceDirected, stop);
            for (Node& node : network.nodes) node.position = places[node.id];
        } catch (const Error&) {
            // Without Graphviz the nodes are still placed, only less neatly.
        }
    }
    placeMissingNodes(network);
    separateStackedNodes(network);
    return network;
}

/// Analyses that share one time limit and one progress bar. Time that one leaves goes to those after it.
class AnalysisQueue {
public:
    void add(double weight, std::function<void(const Options&)> work) {
        steps_.emplace_back(weight, std::move(work));
        totalWeight_ += weight;
    }

    template <typename Result, typename Work>
    void attempt(double weight, Attempt<Result>& attempt, Work work) {
        if (attempt.result || attempt.refusal) return;
        add(weight, [&attempt, work](const Options& options) {
            try {
                attempt.result = work(options);
            } catch (const Error& error) {
                attempt.refusal = error.message();
            }
        });
    }

    void run(const Options& whole) const {
        constexpr double usualSeconds = 60;
        constexpr double leastSeconds = 0.05;
        QElapsedTimer clock;
        clock.start();
        double done = 0;
        for (const auto& step : steps_) {
            const double weight = step.first;
            const double left =
                whole.timeLimit.value_or(usualSeconds) - static_cast<double>(clock.elapsed()) / 1000;
            Options options = whole;
            options.timeLimit = std::max(leastSeconds, left * weight / (totalWeight_ - done));
            options.onProgress = [&](double fraction) {
                if (whole.onProgress) whole.onProgress((done + fraction * weight) / totalWeight_);
            };
            step.second(options);
            if (whole.stop.stop_requested()) throw Cancelled();
            done += weight;
        }
    }

private:
    std::vector<std::pair<double, std::function<void(const Options&)>>> steps_;
    double totalWeight_ = 0;
};

}  // namespace

std::vector<Message> warningsOf(const ReportFacts& facts) {
    std::vector<Message> warnings;
    std::set<std::string> said;
    const auto add = [&](const Message& warning) {
        if (said.insert(warning.english()).second) warnings.push_back(warning);
    };
    const auto addOf = [&](const auto& attempt, ReportSection section) {
        if (attempt.refusal)
            add(Text::tr("“%1” lacks a result. %2", sectionTitle(section).toStdString(), *attempt.refusal));
        if constexpr (requires { attempt.result->warnings; }) {
            if (attempt.result) std::ranges::for_each(attempt.result->warnings, add);
        }
    };
    if (facts.solution) std::ranges::for_each(facts.solution->warnings, add);
    addOf(facts.curve, ReportSection::Curve);
    addOf(facts.adequacy, ReportSection::Adequacy);
    addOf(facts.importance, ReportSection::Weakest);
    addOf(facts.failures, ReportSection::Failures);
    addOf(facts.cuts, ReportSection::CutsAndPaths);
    addOf(facts.paths, ReportSection::CutsAndPaths);
    return warnings;
}

ReportFacts gatherFacts(ReportFacts facts, const ReportSections& sections) {
    const Network& network = *facts.network;
    const bool hasCurve = !network.system && network.commodities.empty();
    const bool lacksDemand =
        hasCurve && network.scenarios.empty() && network.sinks.size() == 1 && !totalDemand(network);
    const auto drawCurve = [&](const Options& options) { return curve(network, options); };

    AnalysisQueue queue;
    if (!facts.solution && !lacksDemand) {
        queue.add(16, [&](const Options& options) { facts.solution = solve(network, options); });
    }
    if (lacksDemand && !facts.curve.result) {
        queue.add(16, [&](const Options& options) { facts.curve.result = drawCurve(options); });
    } else if (hasCurve) {
        queue.attempt(6, facts.curve, drawCurve);
    }
    if (sections.contains(ReportSection::CutsAndPaths) && !network.system) {
        queue.attempt(1, facts.cuts, [&](const Options& options) {
            return likeliestSets(network, ListKind::Cuts, options);
        });
        queue.attempt(1, facts.paths, [&](const Options& options) {
            return likeliestSets(network, ListKind::Paths, options);
        });
    }
    if (sections.contains(ReportSection::Failures)) {
        queue.attempt(2, facts.failures, [&](const Options& options) {
            return likeliestFailures(network, itemsReported, options);
        });
    }
    if (sections.contains(ReportSection::Weakest)) {
        queue.attempt(5, facts.importance,
                      [&](const Options& options) { return importance(network, options); });
    }
    if (sections.contains(ReportSection::Adequacy)) {
        queue.attempt(8, facts.adequacy, [&](const Options& options) {
            return adequacy(network, facts.targetReliability, options);
        });
    }
    queue.run(facts.options);
    if (!facts.drawing)
        facts.drawing = std::make_shared<const Network>(withAllPlaces(network, facts.options.stop));
    return facts;
}

}  // namespace flowrel
