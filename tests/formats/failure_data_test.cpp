#include "app/formats/meaning/failure_rules.h"
#include "app/formats/native/flowrel_format.h"
#include "flowrel/analysis.h"
#include "tests/formats/map_samples.h"

namespace flowrel::test {

class FailureDataTest : public QObject {
    Q_OBJECT

    [[nodiscard]] QString hitBy(const QByteArray& rings,
                                const QByteArray& properties = R"("probability": 0.01)") const {
        Network network = scratch_.read(geoJsonSample(), {.failureRules = {"0.9"}}).network;
        Notes notes;
        try {
            addHazardsFrom(scratch_.write("flood", collection({feature("Polygon", rings, properties)})), {},
                           {}, network, notes);
        } catch (const InputError& error) {
            return error.what();
        }
        QStringList members;
        for (const RiskGroup& risk : network.riskGroups) {
            for (const ComponentRef& member : risk.members) members << QString::fromStdString(member.id);
        }
        return members.join(u' ');
    }

    Scratch scratch_;

private slots:
    void theFirstRuleThatFitsCounts() {
        Network network = scratch_.read(geoJsonSample()).network;
        Notes notes;
        const auto counts = [&](const QStringList& rules) {
            return applyFailureRules(network, rules, notes);
        };
        QCOMPARE(counts({"material=PVC and diameter<200: 2/year, 1 day", "Material = ci|steel: 99%",
                         "50/100km, 12"}),
                 std::vector({1, 1, 1}));
        QCOMPARE(network.arcs[2].states[0].probability, 48 / 8760.0);
        QVERIFY(network.arcs[0].states == Distribution({{{0}, 0.01}, {Capacity::unlimited(), 0.99}}) &&
                !network.arcs[0].repairHours);
        QCOMPARE(network.arcs[1].states[0].probability, 0.5 * *network.arcs[1].length * 12 / 8760);
        QVERIFY(network.arcs[1].assumedBy == "50/100km, 12" && network.arcs[1].repairHours == 12);
        QCOMPARE(counts({"diameter>=150 & id!=north: 0.9", "length>2: 0.9"}), std::vector({1, 0}));
        QVERIFY(network.arcs[0].states.empty() && network.arcs[0].assumedBy.empty());
        FLOWREL_CONTAINS(notes.messages().front().english().c_str(), "“length>2: 0.9” applies to no arc");

        network.arcs[1].assumedBy.clear();
        QCOMPARE(counts({"diameter>=150 & id!=north: 0.9"}), std::vector({0}));
        QCOMPARE(counts({"0.8"}), std::vector({3}));
    }

    void aTablesLengthsAreTakenInTheirOwnUnit() {
        const QByteArray table = "from,to,length (m),bore,capacity\na,b,500,8 in,7\n";
        const Network saved = scratch_.read(table, {.keepsProperties = true}).network;
        const Network network =
            scratch_.read(toFlowrel(saved), {.failureRules = {"bore<9 in: 2/km, 876 h"}}).network;
        QVERIFY(network.arcs[0].states == Distribution({{{0}, 0.1}, {{7}, 0.9}}) &&
                network.arcs[0].length == 500);
        FLOWREL_CONTAINS(scratch_.refusal(table, {.failureRules = {"bore<200: 0.9"}}),
                         "“8 in”, which is not in the unit of “200”");
        FLOWREL_CONTAINS(
            warningsOf(scratch_.read("from,to,length\na,b,500\n", {.failureRules = {"1/km, 1 h"}})),
            "⚠ Failure rules take the arcs' lengths to be in km");
        QVERIFY(scratch_.read(toFlowrel(network), {.states = {{{1}, 1}}}).network.arcs[0].assumedBy.empty());
    }

    void badRulesAreRefused() {
        const auto refusal = [&](const char* rule) {
            return scratch_.refusal(geoJsonSample(), {.failureRules = {rule}});
        };
        FLOWREL_CONTAINS(
            refusal("colour=red: 0.9"),
            "no column or attribute “colour”. There are: diameter, id, length, material, rating");
        FLOWREL_CONTAINS(refusal("diameter<big: 0.9"), "“big” is not a number");
        FLOWREL_CONTAINS(refusal("0.3/km"), "needs a repair time");
        FLOWREL_CONTAINS(refusal("0.3, 12 h"), "must be breaks such as 0.3/km");
        FLOWREL_CONTAINS(refusal("0,3/km, 12 h"), "must be breaks such as 0.3/km");
        FLOWREL_CONTAINS(refusal("400/year, 1 day"), "out of service all year");
    }

    void anAreaHitsAllThatItTouches() {
        QCOMPARE(hitBy("[[[0.004, 0.001], [0.006, 0.001], [0.006, 0.003], [0.004, 0.003]]]"), "north");
        QCOMPARE(hitBy("[[[0.014, -1], [0.015, -1], [0.015, 1], [0.014, 1]]]"), "spur");
        QCOMPARE(hitBy("[[[0.02, 0], [1, 0], [1, 1]]]"), "spur");
        const QByteArray all = "[[-1, -1], [1, -1], [1, 1], [-1, 1]]";
        QCOMPARE(hitBy('[' + all + ']'), "north straight spur");
        QCOMPARE(hitBy('[' + all + ", [[-0.5, -0.5], [-0.5, 0.5], [0.015, 0.5], [0.015, -0.5]]]"), "spur");
        QCOMPARE(hitBy("[[[5, 5], [6, 5], [6, 6]]]"), "");
        FLOWREL_CONTAINS(hitBy('[' + all + ']', ""),
                         "flood, feature 1: The area has no attribute “probability”");
    }
};

FLOWREL_TEST(FailureDataTest)

}  // namespace flowrel::test

#include "failure_data_test.moc"
