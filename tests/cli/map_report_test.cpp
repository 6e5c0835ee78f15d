#include <QStandardPaths>

#include "tests/cli/cli_runner.h"
#include "tests/formats/map_samples.h"

namespace flowrel::test {

class MapReportTest : public QObject {
    Q_OBJECT

private slots:
    static void everyResultIsOnItsFeature() {
        const Scratch scratch;
        const QString flood = scratch.write(
            "flood.geojson",
            collection({feature("Polygon", "[[[0.014, -1], [0.015, -1], [0.015, 1], [0.014, -1]]]",
                                R"("name": "Flood")")}));
        const QString map = scratch.path("risk.geojson");
        const CliResult run = runCli({"report", scratch.write("town.geojson", geoJsonSample()), "--failures",
                                      "90%, 876 h", "--hazard", flood, "--hazard-probability", "0.5",
                                      "--hazard-hours", "8760", "-o", map, "-o", scratch.path("risk.html")});
        QVERIFY2(run.code == 0, qPrintable(run.errors));
        std::map<QString, QJsonObject> features;
        for (const auto& feature : QJsonDocument::fromJson(readBytes(map))["features"].toArray()) {
            const QJsonObject properties = feature.toObject()["properties"].toObject();
            features[properties["id"].toString()] = properties;
        }
        const double reliability = 0.99 * 0.9 * 0.5;
        QCOMPARE(features["town"]["adequacy_reliability"].toDouble(), reliability);
        QCOMPARE(features["town"]["adequacy_hoursPerYear"].toDouble(), 8760 * (1 - reliability));
        // While it is served, the flood comes once a year, the spur fails 10/9 times, and so does a loop's
        // last pipe.
        QCOMPARE(features["town"]["frequency_failuresPerYear"].toDouble(),
                 reliability * (1 + 10.0 / 9 * (1 + 0.18 / 0.99)));
        QCOMPARE(features["north"]["importance_gainIfBest"].toDouble(), 0.45 - reliability);
        QVERIFY(features["north"]["diameter"] == 150 && features["Flood"]["feature"] == "hazard");
        FLOWREL_CONTAINS(QString(readBytes(scratch.path("risk.html"))),
                         "assumptions, by these rules, and no records: “90%, 876 h” (arcs: 3)");

        const CliResult again = runCli({"solve", map, "--json"});
        QCOMPARE(again.json()["reliability"].toDouble(), reliability);
        QVERIFY2(!again.errors.contains("not read"), qPrintable(again.errors));
        if (QStandardPaths::findExecutable("ogrinfo").isEmpty()) QSKIP("GDAL is not installed.");
        QProcess gdal;
        gdal.start("ogrinfo", {"-al", "-so", map});
        const CliResult summary = resultOf(gdal);
        QVERIFY2(summary.errors.isEmpty() && summary.output.contains("Feature Count: 7") &&
                     summary.output.contains("adequacy_reliability: Real"),
                 qPrintable(summary.errors + summary.output));
    }
};

FLOWREL_TEST(MapReportTest)

}  // namespace flowrel::test

#include "map_report_test.moc"
