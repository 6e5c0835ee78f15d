#include "tests/planning/rule_oracles.h"

#include <glpk.h>

#include <random>

#include "engine/model/components.h"

namespace flowrel::test {
namespace {

/// Maximises. Rows go by name.
class PlainProgramme {
public:
    using Terms = std::map<std::string, double>;

    void limit(const std::string& row, double low, double high) { rows_[row] = {low, high}; }
    void variable(double gain, double low, double high, Terms terms) {
        columns_.push_back({gain, low, high, std::move(terms)});
    }

    [[nodiscard]] double optimum() const {
        if (columns_.empty()) return 0;
        const auto typeOf = [](double low, double high) {
            return low == high ? GLP_FX
                               : (std::isinf(low) ? (std::isinf(high) ? GLP_FR : GLP_UP)
                                                  : (std::isinf(high) ? GLP_LO : GLP_DB));
        };
        glp_prob* problem = glp_create_prob();
        glp_set_obj_dir(problem, GLP_MAX);
        std::map<std::string, int> numbers;
        for (const auto& [name, range] : rows_)
            glp_set_row_bnds(problem, numbers[name] = glp_add_rows(problem, 1),
                             typeOf(range.first, range.second), range.first, range.second);
        for (const Column& column : columns_) {
            const int number = glp_add_cols(problem, 1);
            std::vector<int> rows(1);
            std::vector<double> values(1);
            for (const auto& [name, value] : column.terms) {
                if (!numbers.contains(name)) continue;
                rows.push_back(numbers[name]);
                values.push_back(value);
            }
            glp_set_mat_col(problem, number, static_cast<int>(rows.size()) - 1, rows.data(), values.data());
            glp_set_col_bnds(problem, number, typeOf(column.low, column.high), column.low, column.high);
            glp_set_obj_coef(problem, number, column.gain);
        }
        glp_smcp options;
        glp_init_smcp(&options);
        options.msg_lev = GLP_MSG_OFF;
        const bool isSolved = glp_simplex(problem, &options) == 0 && glp_get_status(problem) == GLP_OPT;
        const double best = isSolved ? glp_get_obj_val(problem) : std::nan("");
        glp_delete_prob(problem);
        return best;
    }

private:
    struct Column {
        double gain;
        double low;
        double high;
        Terms terms;
    };
    std::map<std::string, std::pair<double, double>> rows_;
    std::vector<Column> columns_;
};

struct OracleState {
    struct Step {
        const Arc* arc;
        NodeId to;
        std::string limit;
    };

    OracleState(const Network& network, const CapacityVector& capacities) : network(network) {
        const std::vector<NamedComponent> named = componentsOf(network);
        for (std::size_t c = 0; c < named.size(); ++c) {
            const std::string name = std::string(componentKindName(named[c].ref.kind)) + named[c].ref.id;
            limits[name] = limits[name + " back"] = capacities[c].value;
        }
    }

    [[nodiscard]] double capacity(const std::string& limit) const {
        return limits.contains(limit) ? limits.at(limit) : HUGE_VAL;
    }
    [[nodiscard]] bool passes(const NodeId& node) const {
        return std::ranges::find(network.nodes, node, &Node::id)->transit;
    }

    [[nodiscard]] std::vector<Step> stepsFrom(const NodeId& node) const {
        std::vector<Step> steps;
        for (const Arc& arc : network.arcs) {
            const std::string name = "arc" + arc.id.value;
            if (arc.from == node) steps.push_back({&arc, arc.to, name});
            if (arc.to == node && arc.isTwoWay())
                steps.push_back({&arc, arc.from, arc.duplex ? name + " back" : name});
        }
        std::erase_if(steps, [&](const Step& step) {
            return capacity(step.limit) == 0 || capacity("node" + step.to.value) == 0;
        });
        return steps;
    }

    /// Visits every simple path, with what a unit on it uses and its length.
    void forEachPath(const NodeId& at, const NodeId& end, PlainProgramme::Terms used, double length,
                     const std::function<void(const PlainProgramme::Terms&, double)>& visit) const {
        const bool isStart =
            std::ranges::none_of(used, [](const auto& term) { return term.first.starts_with("node"); });
        if (!used.emplace("node" + at.value, 1).second || capacity("node" + at.value) == 0) return;
        if (at == end) return visit(used, length);
        for (const Step& step : isStart || passes(at) ? stepsFrom(at) : std::vector<Step>()) {
            PlainProgramme::Terms more = used;
            more[step.limit] = 1;
            more["budget"] += step.arc->cost.value_or(0);
            forEachPath(step.to, end, more, length + step.arc->length.value_or(1), visit);
        }
    }

    [[nodiscard]] double distance(const NodeId& from, const NodeId& to) const {
        double least = HUGE_VAL;
        forEachPath(from, to, {}, 0, [&](const auto&, double length) { least = std::min(least, length); });
        return least;
    }

    void spread(const NodeId& at, const NodeId& end, double flow, PlainProgramme::Terms& loads) const {
        loads["node" + at.value] += flow;
        if (at == end) return;
        std::vector<Step> steps = stepsFrom(at);
        std::erase_if(steps, [&](const Step& step) {
            return (step.to != end && !passes(step.to)) ||
                   step.arc->length.value_or(1) + distance(step.to, end) != distance(at, end);
        });
        for (const Step& step : steps) {
            loads[step.limit] += flow / static_cast<double>(steps.size());
            spread(step.to, end, flow / static_cast<double>(steps.size()), loads);
        }
    }

    const Network& network;
    std::map<std::string, double> limits;
};

double carriedOnPaths(const OracleState& state) {
    const Network& network = state.network;
    PlainProgramme programme;
    for (const auto& [name, capacity] : state.limits) programme.limit(name, -HUGE_VAL, capacity);
    programme.limit("budget", -HUGE_VAL, network.budget.value_or(HUGE_VAL));
    const auto offer = [&](const NodeId& from, const NodeId& to, const PlainProgramme::Terms& own,
                           double longest) {
        state.forEachPath(from, to, own, 0, [&](const auto& used, double length) {
            if (length <= longest) programme.variable(1, 0, HUGE_VAL, used);
        });
    };
    for (const Traffic& entry : network.traffic) {
        programme.limit("trip" + entry.id.value, -HUGE_VAL, entry.demand.value);
        offer(entry.from, entry.to, {{"trip" + entry.id.value, 1}}, entry.maxLength.value_or(1e9));
    }
    for (const Sink& sink : network.sinks) {
        programme.limit("sink" + sink.node.value, -HUGE_VAL, sink.demand->value);
        for (const Source& source : network.sources)
            offer(source.node, sink.node, {{"sink" + sink.node.value, 1}, {"source" + source.id.value, 1}},
                  1e9);
    }
    return programme.optimum();
}

double carriedByAngles(const OracleState& state) {
    const Network& network = state.network;
    PlainProgramme programme;
    std::map<NodeId, PlainProgramme::Terms> angles;
    for (const Node& node : network.nodes) {
        programme.limit(node.id.value, 0, 0);
        programme.limit("in" + node.id.value, -HUGE_VAL, state.capacity("node" + node.id.value));
        if (!node.transit) programme.limit("own" + node.id.value, -HUGE_VAL, 0);
        for (const OracleState::Step& step : state.capacity("node" + node.id.value) > 0
                                                 ? state.stepsFrom(node.id)
                                                 : std::vector<OracleState::Step>()) {
            const Arc& arc = *step.arc;
            const std::string law = "law" + arc.id.value;
            programme.variable(0, 0, state.capacity(step.limit),
                               {{node.id.value, -1},
                                {step.to.value, 1},
                                {"in" + step.to.value, 1},
                                {"own" + step.to.value, 1},
                                {law, arc.to == step.to ? 1 : -1}});
            if (!arc.reactance) continue;
            programme.limit(law, 0, 0);
            angles[arc.from][law] = -1 / *arc.reactance;
            angles[arc.to][law] = 1 / *arc.reactance;
        }
    }
    for (const auto& angle : angles) programme.variable(0, -HUGE_VAL, HUGE_VAL, angle.second);
    for (const Source& source : network.sources)
        programme.variable(0, 0, state.capacity("source" + source.id.value),
                           {{source.node.value, 1}, {"in" + source.node.value, 1}});
    for (const Sink& sink : network.sinks)
        programme.variable(1, 0, sink.demand->value, {{sink.node.value, -1}, {"own" + sink.node.value, -1}});
    return programme.optimum();
}

}  // namespace

std::vector<bool> entriesMet(const Network& network, const CapacityVector& capacities) {
    const OracleState state(network, capacities);
    std::vector<PlainProgramme::Terms> used;
    PlainProgramme::Terms loads;
    for (const Traffic& entry : network.traffic) {
        used.emplace_back();
        if (state.distance(entry.from, entry.to) <= entry.maxLength.value_or(1e9))
            state.spread(entry.from, entry.to, entry.demand.value, used.back());
        for (const auto& [name, load] : used.back()) loads[name] += load;
    }
    std::vector<bool> met;
    met.reserve(used.size());
    for (const auto& own : used)
        met.push_back(!own.empty() && std::ranges::all_of(own, [&](const auto& term) {
            return loads[term.first] <= state.capacity(term.first) + 1e-9;
        }));
    return met;
}

double unservedByRule(const Network& network, const CapacityVector& capacities) {
    double shortfall = totalDemand(network)->value;
    if (network.routing == "shortest") {
        const std::vector<bool> met = entriesMet(network, capacities);
        for (std::size_t t = 0; t < met.size(); ++t)
            shortfall -= met[t] ? network.traffic[t].demand.value : 0;
    } else {
        shortfall -= (network.routing == "dc" ? carriedByAngles : carriedOnPaths)({network, capacities});
    }
    return shortfall < 1e-7 ? 0 : shortfall;
}

Network randomRuleNetwork(Flavour flavour, std::uint64_t seed) {
    constexpr int nodes = 5;
    std::mt19937_64 random(seed);
    const auto upTo = [&](int most) { return static_cast<double>(1 + random() % most); };
    const auto node = [](std::uint64_t number) { return NodeId{"n" + std::to_string(number % nodes)}; };
    const auto states = [&](double top) {
        return random() % 5 == 0 ? Distribution{{{0}, 0.0625}, {{top - 2}, 0.1875}, {{top}, 0.75}}
                                 : Distribution{{{0}, 0.125}, {{top}, 0.875}};
    };
    Network network{
        .routing = flavour == Flavour::Dc ? "dc" : (flavour == Flavour::Shortest ? "shortest" : "optimal")};
    for (int n = 0; n < nodes; ++n) network.nodes.push_back({node(n)});
    if (seed % 3 == 0) network.nodes[1].states = states(4 + upTo(5));
    if (seed % 7 == 0) network.nodes[2].transit = false;
    for (std::uint64_t a = 0; a < 7; ++a) {
        Arc arc{{"a" + std::to_string(a)},
                node(a),
                node(a < nodes ? a + 1 : a + 1 + random() % 3),
                random() % 6 > 0,
                a % 4 == 3 ? Distribution{{{6}, 1}} : states(2 + upTo(7))};
        arc.duplex = random() % 3 == 0;
        arc.length = upTo(3);
        arc.cost = upTo(4) - 1;
        if (flavour == Flavour::Dc && (a == 0 || random() % 8 > 0))
            arc.reactance = random() % 12 == 0 ? -0.25 : upTo(4);
        network.arcs.push_back(arc);
    }
    const bool hasSinks = flavour == Flavour::Dc || flavour == Flavour::Budget ||
                          (flavour == Flavour::Traffic && seed % 11 == 0);
    if (hasSinks) {
        network.sources = {{{"g0"}, node(0), seed % 2 == 0 ? Distribution() : Distribution{{{9}, 1}}},
                           {{"g1"}, node(3), states(2 + upTo(3))}};
        network.sinks = {{node(2), Capacity{upTo(5)}}};
        if (seed % 4 > 0) network.sinks.push_back({node(4), Capacity{upTo(4)}});
    }
    for (std::uint64_t t = 0; t < 4 && (flavour == Flavour::Traffic || flavour == Flavour::Shortest); ++t) {
        network.traffic.push_back(
            {{"t" + std::to_string(t)}, node(t), node(t + 1 + random() % 4), {upTo(3)}});
        if (random() % 4 == 0) network.traffic.back().maxLength = 2 + upTo(4);
    }
    if (flavour == Flavour::Budget || (flavour == Flavour::Traffic && seed % 2 == 0))
        network.budget = 6 + upTo(25);
    return network;
}

}  // namespace flowrel::test
