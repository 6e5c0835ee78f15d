#include "tests/planning/markov.h"

#include <random>

#include "engine/analysis/cases.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"

namespace flowrel::test {
namespace {

struct MarkovVariable {
    std::string name;
    Distribution states;
    std::vector<std::vector<double>> rates;  ///< By the hour.
};

MarkovVariable markovVariable(const std::string& name, const Distribution& states,
                              std::optional<double> hours, const Transitions& transitions) {
    MarkovVariable variable{name, states, std::vector(states.size(), std::vector<double>(states.size()))};
    const std::size_t top = states.size() - 1;
    for (std::size_t i = 0; i < top && hours; ++i) {
        variable.rates[i][top] = 1 / *hours;
        variable.rates[top][i] = states[i].probability / states[top].probability / *hours;
    }
    const auto at = [&](Capacity capacity) {
        return std::ranges::find(states, capacity, &State::capacity) - states.begin();
    };
    for (const Transition& one : transitions)
        variable.rates[at(one.from)][at(one.to)] += one.timesAYear / 8760;
    return variable;
}

double factorAt(const Network& network, const ProfileId& profile, std::size_t step) {
    return profile.value.empty() ? 1 : network.profiles.at(profile).factors()[step];
}

class MarkovChain {
public:
    explicit MarkovChain(const Network& network) : network_(network), components_(componentsOf(network)) {
        for (const NamedComponent& one : components_)
            variables_.push_back(
                markovVariable(one.id, canonical(*one.states), one.repairHours, *one.transitions));
        for (const RiskGroup& group : network.riskGroups)
            variables_.push_back(markovVariable(
                group.name, {{{0}, group.probability}, {{1}, 1 - group.probability}}, group.repairHours, {}));
        for (const MarkovVariable& variable : variables_) {
            strides_.push_back(count_);
            count_ *= variable.states.size();
        }
    }

    /// Adds a step to the year, and gives its unreliability. `failed` is by state, for the step before.
    double addStep(const Network& now, std::size_t step, double hours, double weight,
                   const UnservedOracle& oracle, std::vector<bool>& failed, MarkovYear& year) const {
        std::vector<double> unserved(count_);
        for (std::size_t x = 0; x < count_; ++x) unserved[x] = oracle(now, capacitiesIn(x, step));
        double fails = 0;
        for (std::size_t x = 0; x < count_; ++x) {
            double probability = weight;
            for (std::size_t v = 0; v < variables_.size(); ++v)
                probability *= variables_[v].states[stateOf(x, v)].probability;
            if (unserved[x] > 0) {
                fails += probability;
                year.energy += probability * hours * unserved[x];
                year.events += step > 0 && !failed[x] ? probability : 0;
                continue;
            }
            for (std::size_t v = 0; v < variables_.size(); ++v) {
                for (std::size_t to = 0; to < variables_[v].states.size(); ++to) {
                    const double events = unserved[x + (to - stateOf(x, v)) * strides_[v]] > 0
                                              ? probability * hours * variables_[v].rates[stateOf(x, v)][to]
                                              : 0;
                    year.events += events;
                    year.eventsBy[variables_[v].name] += events;
                }
            }
        }
        failed.assign(unserved.begin(), unserved.end());
        return fails;
    }

private:
    [[nodiscard]] std::size_t stateOf(std::size_t x, std::size_t v) const {
        return x / strides_[v] % variables_[v].states.size();
    }

    [[nodiscard]] CapacityVector capacitiesIn(std::size_t x, std::size_t step) const {
        CapacityVector capacities;
        for (std::size_t c = 0; c < components_.size(); ++c) {
            std::size_t state = stateOf(x, c);
            for (std::size_t r = 0; r < network_.riskGroups.size(); ++r) {
                if (stateOf(x, components_.size() + r) == 0 &&
                    std::ranges::count(network_.riskGroups[r].members, components_[c].ref) > 0)
                    state = 0;
            }
            const double factor = factorAt(network_, components_[c].profile, step);
            capacities.push_back({factor == 0 ? 0 : factor * variables_[c].states[state].capacity.value});
        }
        return capacities;
    }

    const Network& network_;
    std::vector<NamedComponent> components_;
    std::vector<MarkovVariable> variables_;
    std::vector<std::size_t> strides_;
    std::size_t count_ = 1;
};

Amount amountOf(const studies::Value& value) {
    if (const auto* number = std::get_if<double>(&value)) return Amount::exact(*number);
    if (const auto* capacity = std::get_if<Capacity>(&value)) return Amount::exact(capacity->value);
    if (const auto* figures = std::get_if<Figures>(&value)) return Amount::unreliabilityOf(*figures);
    return std::get<std::optional<Amount>>(value).value_or(Amount::exact(std::nan("")));
}

}  // namespace

double unservedByFlow(const Network& network, const CapacityVector& capacities) {
    double demand = 0;
    for (const Sink& sink : network.sinks) demand += sink.demand->value;
    const double shortfall = demand - oracleFlow(network, capacities).value;
    return shortfall > 1e-9 ? shortfall : 0;
}

MarkovYear markovYear(const Network& network, const UnservedOracle& unserved) {
    const MarkovChain chain(network);
    const std::size_t steps =
        network.profiles.empty() ? 1 : network.profiles.begin()->second.factors().size();
    const double hours = network.profiles.empty() ? 8760 : network.stepHours.value_or(1);
    MarkovYear year;
    std::vector<double> fails(steps);
    for (const Scenario& scenario :
         network.scenarios.empty() ? std::vector<Scenario>{{"", 1}} : network.scenarios) {
        std::vector<bool> failed;
        for (std::size_t step = 0; step < steps; ++step) {
            Network now = analysis::inScenario(network, scenario);
            for (Sink& sink : now.sinks) sink.demand->value *= factorAt(network, sink.profile, step);
            for (Traffic& entry : now.traffic) entry.demand.value *= factorAt(network, entry.profile, step);
            fails[step] += chain.addStep(now, step, hours, scenario.probability, unserved, failed, year);
        }
    }
    std::map<int, double> days;
    for (std::size_t step = 0; step < steps; ++step) {
        year.hours += fails[step] * hours;
        for (int hour = 0; hour < hours; ++hour) {
            double& worst = days[(static_cast<int>(static_cast<double>(step) * hours) + hour) / 24];
            worst = std::max(worst, fails[step]);
        }
    }
    for (const auto& day : days) year.days += day.second;
    return year;
}

Network withRepairs(Network network, std::uint64_t seed) {
    std::mt19937_64 random(seed);
    const auto give = [&](auto& items) {
        for (auto& item : items) {
            if (item.states.empty()) continue;
            const Distribution states = canonical(item.states);
            const auto hours = static_cast<double>(200 + random() % 800);
            if (random() % 3 > 0) item.repairHours = hours;
            // Around a ring, so that the chain is not reversible.
            for (std::size_t s = 0; !item.repairHours && states.size() > 1 && s < states.size(); ++s)
                item.transitions.push_back({states[(s + 1) % states.size()].capacity, states[s].capacity,
                                            hours / 200 / states[(s + 1) % states.size()].probability});
        }
    };
    give(network.arcs);
    give(network.nodes);
    give(network.sources);
    for (int risk = 0; risk < static_cast<int>(seed % 4) - 1 && !network.arcs.empty(); ++risk) {
        RiskGroup& group =
            network.riskGroups.emplace_back(RiskGroup{"risk" + std::to_string(risk), 0.125, {}, 300});
        for (int member = 0; member < 2; ++member)
            group.members.push_back(
                {ComponentKind::Arc, network.arcs[random() % network.arcs.size()].id.value});
    }
    if (seed % 5 == 0 && !network.sinks.empty())
        network.scenarios = {{"low", 0.75, {{network.sinks[0].node, {1}}}}, {"usual", 0.25}};
    return network;
}

Network withProfiles(Network network, std::uint64_t seed, int steps) {
    std::mt19937_64 random(seed);
    for (const char* name : {"a", "b", "c"}) {
        std::vector<double> factors(steps);
        for (double& factor : factors) factor = 0.5 * static_cast<double>(random() % 4);
        network.profiles[{name}] = factors;
    }
    network.stepHours = std::array{1.0, 6.0, 10.0}.at(seed % 3);
    const bool isLadder = seed % 2 == 0;
    for (Sink& sink : network.sinks) sink.profile = {isLadder || random() % 2 == 0 ? "a" : "b"};
    for (Traffic& entry : network.traffic) entry.profile = {isLadder || random() % 2 == 0 ? "a" : "b"};
    for (Arc& arc : network.arcs) arc.profile = {!isLadder && random() % 4 == 0 ? "c" : ""};
    for (Source& source : network.sources)
        source.profile = {!isLadder && !source.states.empty() && random() % 2 == 0 ? "b" : ""};
    return network;
}

Amount figureOf(const studies::StudyResult& result, std::string_view key) {
    for (const auto& block : result.blocks) {
        if (const auto* figure = std::get_if<studies::Figure>(&block);
            figure != nullptr && figure->heading.key == key)
            return amountOf(figure->value);
    }
    throw std::out_of_range(std::string(key));
}

std::map<std::string, Amount> columnOf(const studies::StudyResult& result, std::string_view table,
                                       std::string_view key) {
    std::map<std::string, Amount> cells;
    for (const auto& block : result.blocks) {
        const auto* own = std::get_if<studies::Table>(&block);
        for (std::size_t row = 0; own != nullptr && own->heading.key == table && row < own->rows; ++row) {
            const studies::Value name = own->columns.front().cell(row);
            const auto* place = std::get_if<studies::Place>(&name);
            const auto* node = std::get_if<NodeId>(&name);
            cells[place != nullptr ? place->id
                                   : (node != nullptr ? node->value : std::get<Message>(name).english())] =
                amountOf(std::ranges::find(own->columns, key, [](const studies::Column& one) {
                             return one.heading.key;
                         })->cell(row));
        }
    }
    return cells;
}

}  // namespace flowrel::test
