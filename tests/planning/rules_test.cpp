#include <random>

#include <set>
#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/studies/state_trial.h"
#include "flowrel/validation.h"
#include "tests/planning/holds.h"
#include "tests/planning/rule_oracles.h"
#include "tests/planning/studied.h"
#include "tests/support/networks.h"

namespace flowrel::test {
namespace {

StudyResult underRule(const char* study, const Network& network, const Options& options = {},
                      const Parameters& parameters = {}) {
    return run(named(study), network, parameters, options);
}

double meanOver(const Network& network, const std::function<double(const CapacityVector&)>& figure) {
    double sum = 0;
    forEachStateVector(network, [&](const CapacityVector& state, Probability probability) {
        sum += probability * figure(state);
    });
    return sum;
}

double failing(const Network& network) {
    return meanOver(network, [&](const CapacityVector& state) { return unservedByRule(network, state) > 0; });
}

CapacityVector withOut(const Network& network, const std::set<std::string>& ids) {
    CapacityVector state;
    for (const NamedComponent& one : componentsOf(network))
        state.push_back(ids.contains(one.id) ? lowestCapacity(*one.states) : highestCapacity(*one.states));
    return state;
}

/// Too many states to list, and wide enough that the shortcuts are put to work.
Network wideNetwork(Flavour flavour) {
    Network network = grid(4, 4, upOrDown({9}, 0.97));
    for (std::size_t a = 0; a < network.arcs.size(); ++a)
        network.arcs[a].reactance = 1.0 + static_cast<double>(a % 3);
    network.sinks[0].demand = Capacity{8};
    network.routing = flavour == Flavour::Dc ? "dc" : (flavour == Flavour::Shortest ? "shortest" : "optimal");
    if (flavour == Flavour::Dc) return network;
    network.sources.clear();
    network.sinks.clear();
    for (std::size_t t = 0; t < 8; ++t)
        network.traffic.push_back({{std::to_string(t)}, network.nodes[t].id, network.nodes[15 - t].id, {2}});
    return network;
}

}  // namespace

class RulesTest : public QObject {
    Q_OBJECT

private slots:
    static void initTestCase_data() {
        QTest::addColumn<int>("rule");
        for (int rule = 0; rule < 4; ++rule)
            QTest::newRow(std::array{"traffic", "budget", "shortest", "dc"}.at(rule)) << rule;
    }

    /// One dispatcher meets all states in a random order, so each shortcut meets what the others have learnt.
    static void everyStateIsThatOfAPlainProgramme() {
        QFETCH_GLOBAL(int, rule);
        int failures = 0;
        int states = 0;
        for (std::uint64_t seed = 0; seed < 50; ++seed) {
            const Network network = randomRuleNetwork(static_cast<Flavour>(rule), seed);
            std::vector<CapacityVector> all;
            forEachStateVector(network,
                               [&](const CapacityVector& state, Probability) { all.push_back(state); });
            std::ranges::shuffle(all, std::mt19937(seed));
            const Options options;
            Run run(options);
            NetworkState trial(network, run);
            Dispatcher& dispatcher = trial.with({});
            for (const CapacityVector& state : all) {
                for (std::size_t c = 0; c < state.size(); ++c) dispatcher.set(c, state[c].value);
                const double truth = unservedByRule(network, state);
                QVERIFY2(dispatcher.works() == (truth == 0), qPrintable(QString::number(seed)));
                FLOWREL_HOLDS(Amount::exact(dispatcher.unserved()), truth, seed);
                ++states;
                failures += truth > 0 ? 1 : 0;
                if (truth > 0 || states % 8 != 0) continue;
                CapacityVector tight = state;
                const std::vector<double> loads = dispatcher.service().loads;
                for (std::size_t c = 0; c < state.size(); ++c)
                    tight[c].value = std::min(state[c].value, loads[c] + 1e-9);
                QCOMPARE(unservedByRule(network, tight), 0);
            }
        }
        QVERIFY(failures > states / 4 && failures < states * 0.99);
    }

    static void theStudiesAreThoseOfBruteForce() {
        QFETCH_GLOBAL(int, rule);
        for (std::uint64_t seed = 0; seed < 14; ++seed) {
            const Network network = randomRuleNetwork(static_cast<Flavour>(rule), seed);
            const double truth = failing(network);
            const double unserved = meanOver(
                network, [&](const CapacityVector& state) { return unservedByRule(network, state); });
            const Solution solution = solve(network);
            QCOMPARE(solution.kind, Kind::Exact);
            FLOWREL_HOLDS(Amount::unreliabilityOf(solution.figures), truth, seed);
            const auto adequate = adequacy(network, 0.5);
            if (adequate.expectedUnserved) QVERIFY(holds(*adequate.expectedUnserved, unserved, 1e-7));
            FLOWREL_HOLDS(Amount::unreliabilityOf(demandScaling(network, {1.5}).points[0].figures),
                          failing(withScaledDemands(network, 1.5)), seed);
            for (const ComponentImportance& one : importance(network).components) {
                Network worst = network;
                *statesOf(worst, one.place.ref) = {{one.states.front().capacity, 1}};
                FLOWREL_HOLDS(one.lossIfWorst, failing(worst) - truth, seed);
            }
            if (network.traffic.empty()) continue;
            const StudyResult traffic = underRule("traffic", network);
            FLOWREL_HOLDS(figureOf(traffic, "expectedCarried"), totalDemand(network)->value - unserved, seed);
            for (std::size_t t = 0; t < network.traffic.size(); ++t) {
                Network alone = network;
                alone.sinks.clear();
                alone.traffic = {network.traffic[t]};
                const double own = network.routing == "shortest"
                                       ? meanOver(network,
                                                  [&](const CapacityVector& state) {
                                                      return !entriesMet(network, state)[t];
                                                  })
                                       : failing(alone);
                FLOWREL_HOLDS(columnOf(traffic, "traffic", merged).at(network.traffic[t].id.value), own,
                              seed);
            }
        }
    }

    static void outagesAndFailuresAreThoseThatFail() {
        QFETCH_GLOBAL(int, rule);
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            const Network network = randomRuleNetwork(static_cast<Flavour>(rule), seed);
            const auto fails = [&](const std::set<std::string>& ids) {
                return unservedByRule(network, withOut(network, ids)) > 0;
            };
            std::vector<std::string> ids;
            for (const NamedComponent& one : componentsOf(network)) {
                if (one.states->size() > 1) ids.push_back(one.id);
            }
            const auto found = contingencies(network);
            QCOMPARE(found.failsWhenIntact, fails({}));
            const auto singles =
                std::ranges::count_if(ids, [&](const std::string& id) { return fails({id}); });
            QCOMPARE(
                std::ssize(found.failsWhenIntact ? found.cures : std::vector<Place>(found.singles.size())),
                found.failsWhenIntact ? std::ssize(ids) - singles : singles);
            if (found.failsWhenIntact) continue;
            std::array<std::size_t, 2> pairs{};
            for (std::size_t i = 0; i < ids.size(); ++i) {
                for (std::size_t j = 0; j < i; ++j)
                    pairs.at(fails({ids[i]}) || fails({ids[j]}) ? 1 : 0) += fails({ids[i], ids[j]}) ? 1 : 0;
            }
            QCOMPARE(found.pairs.size(), pairs[0]);
            QCOMPARE(found.impliedPairs, pairs[1]);
            const auto likeliest = likeliestFailures(network, 1000);
            QVERIFY(std::ranges::is_sorted(likeliest.failures, std::greater(), &Failure::probability));
            QVERIFY(likeliest.failures.size() >= found.pairs.size() / 2 &&
                    likeliest.failures.empty() == (failing(network) == 0));
            for (const Failure& failure : likeliest.failures) {
                Network struck = network;
                for (const Failure::Cause& cause : failure.causes)
                    *statesOf(struck, cause.place.ref) = {{cause.capacity, 1}};
                QVERIFY(agree(failure.flow.value + 1,
                              totalDemand(network)->value + 1 - unservedByRule(network, withOut(struck, {})),
                              1e-8));
                QVERIFY(failure.flow < totalDemand(network));
            }
        }
    }

    static void theStudiesOverTimeAreThoseOfTheChain() {
        QFETCH_GLOBAL(int, rule);
        Coverage coverage;
        for (std::uint64_t seed = 1; seed < 11; ++seed) {
            const Network steady = withRepairs(randomRuleNetwork(static_cast<Flavour>(rule), seed), seed);
            MarkovYear truth = markovYear(steady, unservedByRule);
            const StudyResult frequency = underRule("frequency", steady, {}, {{{"system-only", 1.0}}});
            FLOWREL_HOLDS(figureOf(frequency, "failuresPerYear"), truth.events, seed);
            for (const auto& [id, failures] : columnOf(frequency, "components", "failuresPerYear"))
                FLOWREL_HOLDS(failures, truth.eventsBy[id], seed);
            const Network network = withProfiles(steady, seed, 5);
            truth = markovYear(network, unservedByRule);
            const StudyResult exact = underRule("yearly", network);
            const StudyResult sampled =
                underRule("yearly", network, {.method = Method::MonteCarlo, .seed = seed, .samples = 3000});
            const StudyResult simulated =
                underRule("simulate", network, {.seed = seed}, {{{"years", 1000.0}}});
            for (const auto& [key, other, value] :
                 {std::tuple("lossOfLoadHours", "downtimeHours", truth.hours),
                  std::tuple("unservedEnergy", "unservedEnergy", truth.energy),
                  std::tuple("lossOfLoadEvents", "failuresPerYear", truth.events)}) {
                FLOWREL_HOLDS(figureOf(exact, key), value, seed);
                coverage.add(figureOf(sampled, key), value);
                coverage.add(figureOf(simulated, other), value);
            }
        }
        QVERIFY2(coverage.isSound(), coverage.text());
    }

    static void boundsAndEstimatesHoldAndRepeat() {
        QFETCH_GLOBAL(int, rule);
        if (static_cast<Flavour>(rule) == Flavour::Budget) {
            QCOMPARE(solve(randomRuleNetwork(Flavour::Budget, 1), {.method = Method::Bounds}).method,
                     Method::Bounds);
            return;
        }
        const Network network = wideNetwork(static_cast<Flavour>(rule));
        const Solution bounds = solve(network, {.method = Method::Bounds, .precision = 0.02});
        QCOMPARE(bounds.kind, Kind::Bounds);
        for (const Method method : {Method::Auto, Method::MonteCarlo}) {
            const auto on = [&](unsigned threads) {
                return solve(network, {.method = method, .threads = threads, .samples = 3000});
            };
            const Solution one = on(1);
            QVERIFY(one.kind == Kind::Estimate && one.figures == on(2).figures &&
                    one.figures == on(3).figures);
            const double slack = one.figures.unreliabilityHigh - one.figures.unreliabilityLow;
            QVERIFY(one.figures.unreliability > bounds.figures.unreliabilityLow - slack &&
                    one.figures.unreliability < bounds.figures.unreliabilityHigh + slack);
            const auto pointsOn = [&](unsigned threads) {
                return curve(network, {.method = method, .threads = threads, .samples = 500}).points;
            };
            QVERIFY(pointsOn(1) == pointsOn(2));
        }
    }

    static void aStopEndsALinearProgramme() {
        QFETCH_GLOBAL(int, rule);
        std::stop_source source;
        source.request_stop();
        const Options options{.stop = source.get_token()};
        Run run(options);
        const Network network = wideNetwork(static_cast<Flavour>(rule));
        NetworkState state(network, run);
        const auto work = [&] {
            for (ComponentIndex c = 0; c < 2000; ++c) state.with(std::array{Degraded{c % 24, 0}}).service();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, work());
    }

    static void whatIsMissingIsNamed() {
        QFETCH_GLOBAL(int, rule);
        Network network = randomRuleNetwork(static_cast<Flavour>(rule), 1);
        const auto fault = [](const Network& own) {
            return QString::fromStdString(validate(own).at(0).message.english());
        };
        if (network.routing == "dc") {
            network.arcs[1].reactance = 0;
            FLOWREL_CONTAINS(fault(network), "Arc a1: its reactance is 0");
            for (Arc& arc : network.arcs) arc.reactance.reset();
            FLOWREL_CONTAINS(fault(network), "no arc has a reactance");
        } else if (network.traffic.empty()) {
            network.routing = "shortest";
            FLOWREL_CONTAINS(fault(network), "has no traffic");
        } else {
            network.traffic[1].to = {"nowhere"};
            FLOWREL_CONTAINS(fault(network), "Traffic t1: there is no node \"nowhere\"");
        }
        QVERIFY_THROWS_EXCEPTION(InputError, solve(network));
        QVERIFY_THROWS_EXCEPTION(
            Unsupported, solve(randomRuleNetwork(static_cast<Flavour>(rule), 1), {.method = Method::Sweep}));
    }
};

FLOWREL_TEST(RulesTest)

}  // namespace flowrel::test

#include "rules_test.moc"
