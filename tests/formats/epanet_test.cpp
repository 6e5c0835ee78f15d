
#include "engine/model/distribution.h"
#include "flowrel/analysis.h"
#include "tests/formats/map_samples.h"

namespace flowrel::test {

class EpanetTest : public QObject {
    Q_OBJECT

    static const Arc& link(const Network& network, const char* id) {
        return *std::ranges::find(network.arcs, ArcId{id}, &Arc::id);
    }

    Scratch scratch_;

private slots:
    void linksKeepTheirWaysAndStatus() {
        const Imported imported = scratch_.read(epanetSample());
        const Network& network = imported.network;
        QVERIFY(network.nodes.size() == 6 && network.arcs.size() == 6 && network.unit == "L/s");
        QVERIFY(link(network, "p1").undirected && link(network, "p1").rating->isUnlimited() &&
                link(network, "p1").length == 1);
        QVERIFY(link(network, "p1").properties.at("tag") == "cast iron" &&
                link(network, "p1").bends == Course({{300, 400}}));
        QVERIFY(!link(network, "p2").undirected && !link(network, "lift").undirected &&
                !link(network, "v").undirected);
        QVERIFY(link(network, "p3").rating == Capacity{0} && link(network, "v").rating == Capacity{3.5});
        QVERIFY(network.geography->isPlane && network.geography->metresPerUnit == 1);
        FLOWREL_CONTAINS(warningsOf(imported), "⚠ Pressures are not modelled");
        FLOWREL_CONTAINS(warningsOf(imported), "⚠ Tanks count as sources");
        QCOMPARE(network.sources.size(), 3U);
        QCOMPARE(scratch_.read(epanetSample(), {.tanksAreSources = false}).network.sources.size(), 2U);

        const Imported changed =
            scratch_.read(epanetSample("[STATUS]\np3 OPEN\nlift 0\nv Open\n[RULES]\nRULE 1\nIF LINK p1 FLOW "
                                       "> 1\nAND LINK p4 FLOW > 1\nTHEN PUMP lift STATUS IS OPEN"));
        QVERIFY(link(changed.network, "p3").rating->isUnlimited() &&
                link(changed.network, "lift").rating == Capacity{0});
        QVERIFY(link(changed.network, "v").undirected && link(changed.network, "v").rating->isUnlimited());
        FLOWREL_CONTAINS(warningsOf(changed), "opens all links): lift.");
        QVERIFY(!warningsOf(changed).contains("always open"));
        QVERIFY(
            link(scratch_.read(epanetSample(), {.opensAllLinks = true}).network, "p3").rating->isUnlimited());
    }

    void demandsAddUpWithTheirPatterns() {
        const Network network =
            scratch_.read(epanetSample("[OPTIONS]\nDemand Multiplier 2\nPattern day")).network;
        QCOMPARE(network.sinks.size(), 2U);
        QVERIFY(network.sinks[0].demand == Capacity{8} && network.sinks[1].demand == Capacity{4} &&
                network.stepHours == 2);
        // A quarter of 0.5, 1.5 and three quarters of 1, 0, 2.
        QCOMPARE(network.profiles.at(network.sinks[0].profile).factors(),
                 std::vector({0.875, 0.375, 1.625, 1.125, 0.125, 1.875}));
        QVERIFY(network.sinks[1].profile.value == "day" && network.sources.back().profile.value == "day");
        QVERIFY(highestCapacity(network.sources.back().states) == Capacity{8});
        const Network later = scratch_.read(epanetSample("[TIMES]\nPattern Start 120 MIN")).network;
        QVERIFY(later.profiles.at({"day"}).factors().front() == 1.5 && later.sinks[1].profile.value.empty());
    }

    void allTenUnitsRateAPipeAlike() {
        // Litres a second in each, from the manual's table of factors for one cubic foot a second.
        const std::map<QByteArray, double> inACubicFoot{
            {"CFS", 1},      {"GPM", 448.831}, {"MGD", 0.64632}, {"IMGD", 0.5382}, {"AFD", 1.9837},
            {"LPS", 28.317}, {"LPM", 1699},    {"MLD", 2.4466},  {"CMH", 101.94},  {"CMD", 2446.6}};
        for (const auto& [unit, factor] : inACubicFoot) {
            const bool isMetric = unit.startsWith('L') || unit.startsWith("CM") || unit == "MLD";
            const Network network =
                scratch_.read(epanetSample("[OPTIONS]\nUnits " + unit), {.velocity = 2}).network;
            const double feet = isMetric ? 200 / 304.8 : 200 / 12.0;
            QVERIFY2(
                std::abs(link(network, "p1").rating->value / (2 / 0.3048 * M_PI * feet * feet / 4 * factor) -
                         1) < 0.005,
                unit);
            QCOMPARE(*link(network, "p1").length, isMetric ? 1 : 0.3048);
        }
    }

    void faultsNameTheirLine() {
        const auto refusal = [&](const char* more) { return scratch_.refusal(epanetSample(more)); };
        FLOWREL_CONTAINS(refusal("[PIPES]\np9 a nowhere 1 1 1"),
                         "line 43: The network has no node “nowhere”");
        FLOWREL_CONTAINS(refusal("[PIPES]\np1 a b 1 1 1"), "line 43: The name “p1” is already taken");
        FLOWREL_CONTAINS(refusal("[PIPES]\np9 a b 1,5 1 1"), "“1,5” is not a number");
        FLOWREL_CONTAINS(refusal("[PIPES]\np9 a b"), "must have the form");
        FLOWREL_CONTAINS(refusal("[DEMANDS]\na 1 night"), "line 43: There is no pattern “night”");
        FLOWREL_CONTAINS(refusal("[STATUS]\np9 Open"), "no pipe, pump or valve “p9”");
        FLOWREL_CONTAINS(refusal("[OPTIONS]\nUnits BARRELS"), "must be one of CFS");
        FLOWREL_CONTAINS(warningsOf(scratch_.read(epanetSample().replace("[END]", ""))),
                         "⚠ input has no [END]");
        FLOWREL_CONTAINS(warningsOf(scratch_.read(epanetSample("[EMITTERS]\na 1"))),
                         "may add demands or links: [EMITTERS]");
        FLOWREL_CONTAINS(scratch_.refusal("from,to\na,b\n", {.velocity = 1}), "for EPANET files alone");
    }

    static void aTownAgreesWithItsReference() {
        const QString file = projectFile("../shared/data/epanet/ky4.inp");
        if (!QFile::exists(file)) QSKIP("The shared data are absent.");
        const Network read = readNetwork(file, {.directed = false,
                                                .failureRules = {"0.3/km, 12 h", "kind=pump: 0.998"},
                                                .opensAllLinks = true})
                                 .network;
        const double wanted = solve(readNetwork(projectFile("../shared/cases/towns/ky4.flowrel")).network)
                                  .figures.unreliability;
        // The reference has six digits.
        QVERIFY(std::abs(solve(read).figures.unreliability / wanted - 1) < 1e-6);
    }
};

FLOWREL_TEST(EpanetTest)

}  // namespace flowrel::test

#include "epanet_test.moc"
