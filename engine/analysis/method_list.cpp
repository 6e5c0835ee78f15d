#include "engine/analysis/method_list.h"

#include <algorithm>

#include "engine/analysis/mixture.h"
#include "engine/methods/anytime/along_tree.h"
#include "engine/methods/anytime/anytime.h"
#include "engine/methods/anytime/risks.h"
#include "engine/methods/by_census.h"
#include "engine/methods/classic/classic.h"
#include "engine/methods/enumeration.h"
#include "engine/model/assertion.h"
#include "engine/model/time_shares.h"

namespace flowrel {
namespace {

using methods::Answer;
using methods::Question;
using methods::tree::Goal;

struct MethodSpec {
    Method method;
    std::string_view name;
    Message summary;
    Abilities needs;
    methods::Solver solve;
    /// For a maximum flow, all states' figures at once. With none, each state is solved for apart.
    methods::Solver byState = nullptr;
};

Answer solveByAuto(const Question& question, Run& run) {
    if (question.problem.can(Ability::MaxFlow)) return methods::anytime::solveAutomatically(question, run);
    return methods::classic::solveBoundaryByAuto(question, run);
}

/// A rule with no structure that a method could use is left to a census of its states.
bool takesCensus(Method method, const Problem& problem) {
    if (problem.can(Ability::MaxFlow)) return false;
    return method == Method::Bounds || (method == Method::Auto && !problem.can(Ability::Vectors)) ||
           (problem.can(Ability::Amounts) && (method == Method::MonteCarlo || method == Method::Enumeration));
}

/// In the order of the enumeration.
const std::vector<MethodSpec>& methodList() {
    using namespace methods::anytime;
    using namespace methods::classic;
    constexpr Abilities flow{Ability::MaxFlow};
    constexpr Abilities vectors{Ability::Vectors};
    static const std::vector<MethodSpec> list{
        {Method::Auto,
         "auto",
         Text::tr("Exact where the budget allows, else certified bounds or an estimate"),
         {},
         solveByAuto,
         risksAutomatically},
        {Method::Sweep, "sweep",
         Text::tr("The frontier sweep: exact, and fast on networks that are not too wide"), flow,
         solveExactly, risksBySweep},
        {Method::Bounds,
         "bounds",
         Text::tr("Certified bounds that tighten for as long as they run"),
         {},
         solveByBounds,
         risksByBounds},
        {Method::MonteCarlo,
         "monte-carlo",
         Text::tr("Sampling, with a 95% interval"),
         {},
         solveByMonteCarlo,
         risksBySampling},
        {Method::Enumeration,
         "enumeration",
         Text::tr("Every state vector and a maximum flow"),
         {},
         methods::solveByEnumeration},
        {Method::Decomposition, "decomposition",
         Text::tr("Direct state-space decomposition (Doulliez and Jamoulle; Jane and Laih)"), flow,
         solveByDecomposition},
        {Method::AvenPaths, "aven-paths", Text::tr("State-space decomposition from the d-MPs (Aven)"),
         vectors, solveByAvenPaths},
        {Method::AvenCuts, "aven-cuts", Text::tr("State-space decomposition from the d-MCs (Aven; Yeh)"),
         vectors, solveByAvenCuts},
        {Method::RsdpPaths, "rsdp-paths",
         Text::tr("Recursive sum of disjoint products over the d-MPs (Zuo, Tian and Huang)"), vectors,
         solveByRsdpPaths},
        {Method::RsdpCuts, "rsdp-cuts",
         Text::tr("Recursive sum of disjoint products over the d-MCs (Zuo, Tian and Huang)"), vectors,
         solveByRsdpCuts},
        {Method::InclusionExclusion, "inclusion-exclusion",
         Text::tr("Inclusion and exclusion over the boundary vectors, with the terms that cancel pruned"),
         vectors, solveByInclusionExclusion},
        {Method::DisjointSubsets, "disjoint-subsets",
         Text::tr("Disjoint subsets from the boundary vectors (Hudson and Kapur)"), vectors,
         solveByDisjointSubsets},
        {Method::ProvanBall, "provan-ball",
         Text::tr(
             "Provan and Ball's recursion over the cuts; for several states, our corrected form of Zhang's"),
         flow, solveByProvanBall},
        {Method::Obdd, "obdd", Text::tr("An ordered binary decision diagram (Dong)"), vectors, solveByObdd},
        {Method::Mdd, "mdd", Text::tr("A multivalued decision diagram (Dong)"), vectors, solveByMdd},
        {Method::Convolution, "convolution",
         Text::tr("The distribution of all supply together, where no arc can bind"), flow, nullptr},
        {Method::Simulation,
         "simulation",
         Text::tr("Years of failures and repairs, one event after another"),
         {},
         nullptr},
    };
    return list;
}

const MethodSpec& specOf(Method method) {
    const MethodSpec& spec = methodList().at(static_cast<std::size_t>(method));
    FLOWREL_ASSERT(spec.method == method);
    return spec;
}

Answer answerBy(methods::Solver solver, Goal goal, const Question& question, Run& run) {
    FLOWREL_ASSERT(!question.problem.rule->abilities.firstMissing(specOf(run.options().method).needs));
    const auto otherwise = [&](Run& rest) {
        if (takesCensus(run.options().method, question.problem))
            return (goal == Goal::ByState ? methods::risksByCensus : methods::solveByCensus)(question, rest);
        if (question.risks.empty()) return solver(question, rest);
        analysis::Cases cases(question.problem, question.risks, goal == Goal::ByState);
        return solveMixture(cases, goal == Goal::ByState ? analysis::askByState : analysis::ask,
                            question.levels, question.onImproved, rest);
    };
    try {
        Answer answer = methods::anytime::treeFirst(question, goal, otherwise, run);
        FLOWREL_ASSERT(!answer.points.empty() && answer.points.back().level == question.levels.high);
        FLOWREL_AUDIT(std::ranges::all_of(answer.points, isSound, &methods::LevelFigures::figures));
        return answer;
    } catch (const std::bad_alloc&) {
        throw BudgetExceeded(
            Text::tr("The machine ran out of memory. Set a lower memory limit, and let the method \"auto\" "
                     "answer within it."));
    }
}

Answer solveEachState(const Question& question, Run& run) {
    const std::vector<Component>& components = question.problem.components;
    double count = 1;
    for (const Component& component : components) count += static_cast<double>(component.levels.size());
    TimeShares shares(run, count);
    const auto answerOf = [&](const Problem& variant) {
        Run part = shares.next();
        return analysis::ask({variant, question.levels}, part);
    };
    // The solvers take no state of probability 0.
    Problem possible = question.problem;
    for (Component& component : possible.components) {
        if (component.probabilities.back() > 0) continue;
        component.levels.resize(1);
        component.probabilities = {1};
    }
    Answer risks = answerOf(possible);
    risks.ignoreStates(question.problem);
    for (std::size_t c = 0; c < components.size(); ++c) {
        const std::vector<Level>& levels = components[c].levels;
        for (std::size_t state = 0; state < levels.size() && levels.size() > 1; ++state) {
            if (isAnytime(run.options().method) && run.expired()) {
                risks.given[c][state] = Amount::unreliabilityOf(unknownFigures);
                risks.kind = std::max(risks.kind, Kind::Bounds);
                continue;
            }
            Problem fixed = possible;
            fixed.components[c].levels = {levels[state]};
            fixed.components[c].probabilities = {1};
            const Answer answer = answerOf(fixed);
            risks.given[c][state] = Amount::unreliabilityOf(answer.points.back().figures);
            risks.kind = std::max(risks.kind, answer.kind);
            addNewWarnings(risks.warnings, answer.warnings);
        }
    }
    return risks;
}

}  // namespace

std::span<const Method> allMethods() {
    static const std::vector<Method> all = [] {
        std::vector<Method> methods;
        for (const MethodSpec& spec : methodList()) {
            if (spec.solve != nullptr) methods.push_back(spec.method);
        }
        return methods;
    }();
    return all;
}

std::string_view methodName(Method method) {
    return specOf(method).name;
}

std::optional<Method> methodNamed(std::string_view name) {
    const auto found = std::ranges::find(methodList(), name, &MethodSpec::name);
    return found == methodList().end() || found->solve == nullptr ? std::nullopt
                                                                  : std::optional(found->method);
}

Message methodSummary(Method method) {
    return specOf(method).summary;
}

void analysis::requireMethod(Method method, const rules::RuleSpec& rule) {
    if (specOf(method).solve == nullptr)
        throw Unsupported(Text::tr("The method \"%1\" cannot be asked for.", methodName(method)));
    rules::require(rule, specOf(method).needs, Text::tr("The method \"%1\"", methodName(method)),
                   Text::tr("Use \"auto\" or \"%1\".",
                            methodName(rule.can(Ability::Vectors) ? Method::AvenPaths : Method::MonteCarlo)));
}

Answer analysis::ask(const Question& question, Run& run) {
    return answerBy(specOf(run.options().method).solve, Goal::Reliability, question, run);
}

Answer analysis::askEachSink(const Question& question, Run& run) {
    std::optional<Answer> answer = methods::anytime::allowsTree(run.options().method, question.problem)
                                       ? methods::anytime::solveEachSink(question, run)
                                       : std::nullopt;
    if (!answer) throw BudgetExceeded(Message{});
    return std::move(*answer);
}

bool analysis::isAmple(const Problem& problem) {
    const Level demand = problem.levelWanted();
    return methods::tree::TreeSweep({problem, {demand, demand}}, 1, Goal::Reliability).ampleShare() == 1;
}

Answer analysis::askByState(const Question& question, Run& run) {
    const methods::Solver atOnce = specOf(run.options().method).byState;
    Answer answer =
        answerBy(atOnce != nullptr && question.problem.can(Ability::MaxFlow) ? atOnce : solveEachState,
                 Goal::ByState, question, run);
    // Only the exact sweep sums them directly.
    const Amount overall = Amount::unreliabilityOf(answer.points.back().figures);
    for (std::size_t c = answer.effects.size(); c < answer.given.size(); ++c) {
        const auto& [worst, best] = std::tie(answer.given[c].front(), answer.given[c].back());
        const auto minus = question.problem.can(Ability::Monotone) ? excess : difference;
        answer.effects.push_back({minus(overall, best), minus(worst, overall), minus(worst, best)});
    }
    return answer;
}

}  // namespace flowrel
