#include <algorithm>
#include <array>

#include "flowrel/analysis.h"

namespace flowrel {
namespace {

constexpr std::array<std::string_view, 15> methodNames{
    "auto",        "sweep",     "bounds",     "monte-carlo", "enumeration",         "decomposition",
    "aven-paths",  "aven-cuts", "rsdp-paths", "rsdp-cuts",   "inclusion-exclusion", "disjoint-subsets",
    "provan-ball", "obdd",      "mdd"};

}  // namespace

std::span<const Method> allMethods() {
    static constexpr auto methods = [] {
        std::array<Method, methodNames.size()> all{};
        for (std::size_t i = 0; i < all.size(); ++i) all[i] = static_cast<Method>(i);
        return all;
    }();
    return methods;
}

std::string_view methodName(Method method) {
    return methodNames[static_cast<std::size_t>(method)];
}

std::optional<Method> methodNamed(std::string_view name) {
    const auto* found = std::ranges::find(methodNames, name);
    if (found == methodNames.end()) return std::nullopt;
    return static_cast<Method>(found - methodNames.begin());
}

Message methodSummary(Method method) {
    switch (method) {
        case Method::Auto:
            return Text::tr("Exact where the budget allows, else certified bounds or an estimate");
        case Method::Sweep:
            return Text::tr("The frontier sweep: exact, and fast on networks that are not too wide");
        case Method::Bounds:
            return Text::tr("Certified bounds that tighten for as long as they run");
        case Method::MonteCarlo:
            return Text::tr("Sampling, with a 95% interval");
        case Method::Enumeration:
            return Text::tr("Every state vector and a maximum flow");
        case Method::Decomposition:
            return Text::tr("Direct state-space decomposition (Doulliez and Jamoulle; Jane and Laih)");
        case Method::AvenPaths:
            return Text::tr("State-space decomposition from the d-MPs (Aven)");
        case Method::AvenCuts:
            return Text::tr("State-space decomposition from the d-MCs (Aven; Yeh)");
        case Method::RsdpPaths:
            return Text::tr("Recursive sum of disjoint products over the d-MPs (Zuo, Tian and Huang)");
        case Method::RsdpCuts:
            return Text::tr("Recursive sum of disjoint products over the d-MCs (Zuo, Tian and Huang)");
        case Method::InclusionExclusion:
            return Text::tr("Inclusion and exclusion over the boundary vectors");
        case Method::DisjointSubsets:
            return Text::tr("Disjoint subsets from the boundary vectors (Hudson and Kapur)");
        case Method::ProvanBall:
            return Text::tr("Provan and Ball's recursion over the cuts, as Zhang extends it");
        case Method::Obdd:
            return Text::tr("An ordered binary decision diagram (Dong)");
        case Method::Mdd:
            return Text::tr("A multivalued decision diagram (Dong)");
    }
    return {};
}

std::string_view kindName(Kind kind) {
    constexpr std::string_view names[] = {"exact", "bounds", "estimate"};
    return names[static_cast<int>(kind)];
}

}  // namespace flowrel
