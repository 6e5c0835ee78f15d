// Amounts and probabilities at the ends of what a double holds.
#include <boost/multiprecision/cpp_int.hpp>
#include <random>

#include <set>
#include "engine/model/distribution.h"
#include "engine/model/rounding.h"
#include "flowrel/validation.h"
#include "tests/engine/checks.h"
#include "tests/planning/planning_networks.h"
#include "tests/planning/studied.h"
#include "tests/support/oracle.h"

namespace flowrel::test {

class NumbersTest : public QObject {
    Q_OBJECT

    /// From s over m to t.
    static Network inSeries(const std::vector<Distribution>& first, const std::vector<Distribution>& second,
                            double demand) {
        Network network;
        network.nodes = {{{"s"}}, {{"m"}}, {{"t"}}};
        const auto id = [&] { return ArcId{"a" + std::to_string(network.arcs.size() + 1)}; };
        for (const Distribution& states : first) network.arcs.push_back({id(), {"s"}, {"m"}, false, states});
        for (const Distribution& states : second) network.arcs.push_back({id(), {"m"}, {"t"}, false, states});
        network.sources = {{.node = {"s"}}};
        network.sinks = {{{"t"}, Capacity{demand}}};
        return network;
    }

    static Network changed(Network network, const std::function<double(double)>& capacity,
                           const std::function<double(double)>& demand) {
        forEachAmount(
            network, [&](Capacity& one) { one.value = capacity(one.value); },
            [&](Capacity& one) { one.value = demand(one.value); });
        return network;
    }

    /// The studies that are not exact on `wide`, or disagree with the oracle on `plain`.
    static QStringList dissenters(const Network& wide, const Network& plain, bool isBracketed = false) {
        const Figures wanted = oracleSolve(plain);
        QStringList names;
        const auto check = [&](const char* name, const Provenance& how, const Figures& got) {
            if (how.kind != Kind::Exact || !sameFigures(got, wanted)) names << name;
        };
        const auto checkWhole = [&](const char* name, const auto& got) { check(name, got, got.figures); };
        checkWhole("solve", solve(wide));
        checkWhole("sweep", solve(wide, {Method::Sweep}));
        checkWhole("decomposition", solve(wide, {Method::Decomposition}));
        checkWhole("importance", importance(wide));
        // Its flows have ranges where the amounts can only be bracketed.
        const auto adequate = adequacy(wide, 0.9);
        check("adequacy", isBracketed ? Provenance() : Provenance(adequate), adequate.figures);
        const auto ranks = priorityService(wide);
        check("priorities", ranks, ranks.ranks.back().figures);
        const auto scaled = demandScaling(wide, {1});
        check("scaling", scaled, scaled.points[0].figures);
        if (likeliestFailures(wide, 99).failures.size() != likeliestFailures(plain, 99).failures.size())
            names << "failures";
        if (contingencies(wide).pairs.size() != contingencies(plain).pairs.size()) names << "outages";
        return names;
    }

private slots:
    void sumsOfLevelsCompareAsTheDecimalsDo() {
        using boost::multiprecision::cpp_int;
        const auto exact = [](double value) -> cpp_int {
            return shortestDecimal(value).digits * pow(cpp_int(10), shortestDecimal(value).exponent + 40);
        };
        const std::vector<double> pool{
            1e20,    9.99e19,   3.4028235e38,     1e300,     100, 1, 0.1, 0.3, 0.1 + 0.2, 100000, 1.0 / 3,
            2.0 / 3, 100.0 / 3, 33.3333333333333, 1000.0 / 7};
        std::mt19937 random(1);
        int tiered = 0;
        for (int round = 0; round < 2000; ++round) {
            std::vector<Capacity> values(8);
            for (Capacity& value : values) value.value = pool[random() % pool.size()];
            const Scale scale(values);
            tiered += scale.isEven() ? 0 : 1;
            for (const Capacity value : values)
                QVERIFY(scale.floor(value) == scale.ceil(value) &&
                        scale.capacity(scale.floor(value)) == value);
            for (int trial = 0; trial < 40; ++trial) {
                cpp_int difference = 0;
                Level levels = 0;
                for (const Capacity value : values) {
                    const int sign = static_cast<int>(random() % 3) - 1;
                    difference += sign * exact(value.value);
                    levels += sign * scale.floor(value);
                }
                QCOMPARE(std::clamp<Level>(levels, -1, 1), difference.sign());
            }
        }
        QVERIFY(tiered > 1500);
    }

    void aHugeCapacityThatMeansNoLimitIsExactInEveryStudy() {
        const Network network = inSeries({{{{1e20}, 1}}}, {upOrDown({10}, 0.9), upOrDown({10}, 0.9)}, 20);
        FLOWREL_COMPARE_NEAR(curve(network).expectedFlow, 18.0);
        FLOWREL_COMPARE_NEAR(curve(network, {.step = Capacity{1}}).expectedFlow, 18.0);
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            const auto raisedTo = [&](double limit) {
                return changed(
                    plannedNetwork(seed), [=](double value) { return value >= 3 ? limit : value; },
                    std::identity());
            };
            QCOMPARE(dissenters(raisedTo(seed % 2 == 0 ? 1e20 : 1.7976931348623157e308 / 64), raisedTo(1e7)),
                     QStringList());
        }
    }

    void thirdsBesideThousandsAreExactInEveryStudy() {
        const Distribution third = upOrDown({100.0 / 3}, 0.9);
        FLOWREL_COMPARE_NEAR(
            solve(inSeries({third, third, third}, {{{{100000}, 1}}}, 100)).figures.reliability, 0.729);
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            const auto whole = [](double value) { return value >= 3 ? 30000 : std::ceil(value); };
            const Network plain =
                changed(plannedNetwork(seed), whole, [](double value) { return std::ceil(value); });
            // A demand a little short of a whole number is met by the same flows.
            const double parts = seed % 2 == 0 ? 3 : 7;
            const Network wide = changed(
                plain, [&](double value) { return value / parts; },
                [&](double value) { return std::max(0.0, value - 0.125) / parts; });
            QCOMPARE(dissenters(wide, plain), QStringList());
        }
    }

    void aFlowJustShortOfTheDemandMissesItOnTheCurveToo() {
        const Distribution third = {{{1.0 / 3}, 1}};
        const Network network = inSeries({third, third, third, {{{99}, 1}}}, {{{{100000}, 1}}}, 100);
        QCOMPARE(solve(network).figures.reliability, 0.0);
        QCOMPARE(curve(network).at({100}).reliability, 0.0);
    }

    void longDecimalsBesideNoLimitGetTheirAnswer() {
        std::vector<Distribution> lines;
        for (const double prime : {2, 3, 5, 7, 11, 13})
            lines.push_back(upOrDown({std::sqrt(prime) * std::pow(prime, 3) / 100}, 0.9));
        const Network network = inSeries({{{{1e20}, 1}}}, lines, 80);
        const Network plain = changed(
            network, [](double value) { return std::min(1000.0, std::round(value * 1000) / 1000); },
            std::identity());
        QCOMPARE(dissenters(network, plain, true), QStringList());
        QVERIFY(agree(curve(network).expectedFlow, curve(plain).expectedFlow, 1e-4));
    }

    void aTinyGainKeepsItsDigits() {
        const Distribution sure = {{{0}, 1e-5}, {{1}, 0.99999}};
        const auto gainOfSecond = [](const Network& network) {
            const auto found = importance(network);
            return std::ranges::find(found.components, "a2", [](const auto& one) { return one.place.id; })
                ->gainIfBest.value;
        };
        QVERIFY(
            agree(gainOfSecond(inSeries({upOrDown({1}, 0.9)}, {sure, sure, sure, sure}, 1)), 9e-21, 1e-9));

        // Two poor ways out of s and into t, and between them a mesh that no reduction removes.
        Network mesh = grid(3, 3, {{{0}, 1e-10}, {{1}, 1 - 1e-10}});
        mesh.sinks[0].demand = Capacity{1};
        for (Arc& arc : mesh.arcs) {
            if (arc.from.value == "0,0" || arc.to.value == "2,2") arc.states = upOrDown({1}, 0.7);
        }
        for (const ComponentImportance& one : importance(mesh).components) {
            // The states in which this arc decides, summed directly.
            const auto c = std::ranges::find(mesh.arcs, ArcId{one.place.id}, &Arc::id) - mesh.arcs.begin();
            double wanted = 0;
            for (unsigned up = 0; up < 1U << mesh.arcs.size(); ++up) {
                if ((up >> c & 1) != 0 || joins(mesh, up) || !joins(mesh, up | 1U << c)) continue;
                double probability = 1;
                for (std::size_t a = 0; a < mesh.arcs.size(); ++a)
                    probability *= mesh.arcs[a].states[up >> a & 1].probability;
                wanted += probability;
            }
            QVERIFY2(agree(one.gainIfBest.value, wanted, 1e-9),
                     qPrintable(QString("%1, not %2").arg(one.gainIfBest.value).arg(wanted)));
        }
    }

    void aLongProbabilityHasItsComplement() {
        QCOMPARE(complement(0.999), 0.001);
        Network network = inSeries({upOrDown({1}, 0.9)}, {{{{1}, 1}}}, 1);
        network.riskGroups = {{"r", 1.0 / 54, {{ComponentKind::Arc, "a1"}}}};
        FLOWREL_COMPARE_NEAR(solve(network).figures.reliability, 0.9 * 53 / 54);
    }

    void aNetworkWithNoArcsIsAnsweredByEveryStudy() {
        Network network = inSeries({}, {}, 1);
        network.scenarios = {{"", 0.5}, {"", 0.5}};
        QCOMPARE(adequacy(network, 0.9).expectedUnserved.value().value, 1.0);
        QCOMPARE(dissenters(network, network), QStringList());
    }

    void whatChangesNothingGetsAWarning() {
        Network network = inSeries({{{{10}, 1}}}, {upOrDown({2}, 0.9)}, 100);
        network.riskGroups = {{"flood", 0.5, {{ComponentKind::Arc, "a1"}}}};
        network.commodities = {{"boxes", {1}, 1}};
        const std::vector<Message> warnings = solve(network).warnings;
        QCOMPARE(warnings.size(), 2U);
        QVERIFY(warnings[0].english().find("demand of 100 is not used") != std::string::npos);
        QVERIFY(warnings[1].english().find("flood cannot harm") != std::string::npos);
    }

private:
    /// Whether the arcs that are up join the corners of a grid.
    static bool joins(const Network& network, unsigned up) {
        std::set<NodeId> reached{network.sources[0].node};
        for (std::size_t before = 0; std::exchange(before, reached.size()) < reached.size();) {
            for (std::size_t a = 0; a < network.arcs.size(); ++a) {
                const Arc& arc = network.arcs[a];
                if ((up >> a & 1) != 0 && (reached.contains(arc.from) || reached.contains(arc.to)))
                    reached.insert({arc.from, arc.to});
            }
        }
        return reached.contains(network.sinks[0].node);
    }
};

FLOWREL_TEST(NumbersTest)

}  // namespace flowrel::test

#include "numbers_test.moc"
