#include "engine/analysis/listing.h"

#include <numeric>

#include "engine/analysis/prepare.h"
#include "engine/boundary/boundary.h"
#include "engine/boundary/flow_count.h"
#include "engine/boundary/minimal_paths.h"
#include "engine/graph/supergraph.h"
#include "engine/rules/rules.h"

namespace flowrel::analysis {
namespace {

bool listsVectors(ListKind kind) {
    return kind == ListKind::UpperVectors || kind == ListKind::LowerVectors;
}

/// The demand that the vectors just meet or just miss.
Level listedDemand(const Problem& problem, const ListRequest& request) {
    if (!listsVectors(request.kind)) return 1;
    if (!problem.can(Ability::MaxFlow)) {
        if (!request.level) return 1;
        throw Unsupported(
            Text::tr("The vectors of commodities and of vector systems have no level to choose."));
    }
    if (!request.level) {
        if (problem.demand) return *problem.demand;
        throw InputError(Text::tr("The sink has no demand, so the vectors need a level (--demand)."));
    }
    if (!(request.level->value >= 0)) throw InputError(Text::tr("The level must be 0 or more."));
    if (*request.level >= problem.scale.capacity(problem.unlimited)) return problem.unlimited;
    return request.kind == ListKind::LowerVectors ? problem.scale.ceil(*request.level)
                                                  : problem.scale.floor(*request.level) + 1;
}

ListHead headOf(const Problem& problem, const ListRequest& request, Level demand) {
    ListHead head{{}, request.level};
    for (const Component& component : problem.components) {
        head.components.push_back({component.ref, component.id});
        for (const Level level : component.levels)
            head.components.back().capacities.push_back(problem.capacity(level));
    }
    const Level level = request.kind == ListKind::UpperVectors ? demand - 1 : demand;
    if (!head.level && listsVectors(request.kind) && problem.can(Ability::MaxFlow) && level >= 0) {
        head.level = problem.capacity(level);
    }
    return head;
}

Probability probabilityOfItem(const Problem& problem, ListKind kind, std::span<const std::int32_t> entries) {
    const bool countsUpwards = kind == ListKind::Paths || kind == ListKind::LowerVectors;
    Probability product = 1;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const Component& component = problem.components[listsVectors(kind) ? i : entries[i]];
        const StateIndex split =
            listsVectors(kind) ? entries[i] + (countsUpwards ? 0 : 1) : component.stateCarrying(1);
        const auto& states = component.probabilities;
        product *= countsUpwards ? std::accumulate(states.begin() + split, states.end(), 0.0)
                                 : std::accumulate(states.begin(), states.begin() + split, 0.0);
    }
    return product;
}

void requireListable(const rules::RuleSpec& rule, const ListRequest& request) {
    rules::require(rule, {listsVectors(request.kind) ? Ability::Vectors : Ability::Paths},
                   Text::tr("This list"),
                   rule.can(Ability::Vectors) ? Text::tr("List its d-MCs or d-MPs instead.")
                                              : Text::tr("Use \"solve\" for its reliability."));
}

}  // namespace

std::uint64_t list(const Network& network, const ListRequest& request, const Options& options) {
    Options exact = options;
    exact.method = Method::Enumeration;  // Unlike Auto, it brings no time limit of its own.
    Run run(exact);
    std::vector<Message> warnings = requireValid(network, exact);
    const rules::RuleSpec& rule = rules::of(network);
    requireListable(rule, request);
    const Problem problem = problemOf(network, options, warnings);
    const Level demand = listedDemand(problem, request);
    if (!network.riskGroups.empty())
        warnings.push_back(flowrel::Text::tr("The listed probabilities leave out the shared risks."));
    if (!network.scenarios.empty())
        warnings.push_back(flowrel::Text::tr("The list uses the sinks' own demands, not the scenarios."));
    ListHead head = headOf(problem, request, demand);
    head.warnings = std::move(warnings);
    if (request.onHead) request.onHead(head);

    if (request.kind == ListKind::LowerVectors && !request.onItem && problem.can(Ability::MaxFlow)) {
        if (const auto count = boundary::countLowerVectors(problem, demand, run)) return *count;
    }
    struct Enough {};
    std::uint64_t count = 0;
    const auto take = [&](const std::vector<std::int32_t>& entries) {
        ++count;
        if (request.onItem && !request.onItem({entries, probabilityOfItem(problem, request.kind, entries)})) {
            throw Enough();
        }
    };
    try {
        if (request.kind == ListKind::Paths) {
            boundary::forEachMinimalPath(problem, run, take);
        } else if (request.kind == ListKind::Cuts) {
            boundary::forEachMinimalCut(boundary::LinkGraph(graph::withoutTwins(problem)), run,
                                        [&](const boundary::Cut& cut) { take(cut.components); });
        } else {
            boundary::forEachBoundaryVector(
                problem, request.kind == ListKind::LowerVectors ? Side::Lower : Side::Upper, demand, run,
                take);
        }
    } catch (const Enough&) {
        return count;
    }
    return count;
}

}  // namespace flowrel::analysis
