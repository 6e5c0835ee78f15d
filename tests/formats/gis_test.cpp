#include <QProcess>
#include <QRandomGenerator>
#include <QStandardPaths>
#include <set>

#include "app/formats/geo/projection.h"
#include "app/formats/native/flowrel_format.h"
#include "app/formats/raw/question.h"
#include "flowrel/analysis.h"
#include "tests/formats/map_samples.h"

namespace flowrel::test {

class GisTest : public QObject {
    Q_OBJECT

    static QByteArray line(const QByteArray& course, const QByteArray& properties = {}) {
        return feature("LineString", course, properties);
    }

    static QString flawsOf(const Network& network) {
        QStringList flaws;
        for (const Node& node : network.nodes) {
            if (!node.flaw.empty()) flaws << QString::fromStdString(node.id.value + ' ' + node.flaw);
        }
        return flaws.join(", ");
    }

    [[nodiscard]] QString shapefileWith(const QMap<QString, QByteArray>& files) const {
        for (const char* suffix : {"shp", "shx", "dbf", "prj", "cpg"})
            QFile::remove(scratch_.path(QString("pipes.") + suffix));
        for (auto file = files.begin(); file != files.end(); ++file)
            std::ignore = scratch_.write(file.key(), *file);
        try {
            return QString::number(readNetwork(scratch_.path("pipes.shp")).network.arcs.size());
        } catch (const InputError& error) {
            return error.what();
        }
    }

    Scratch scratch_;

private slots:
    void linesAndPointsMakeANetwork() {
        const Network network = scratch_.read(geoJsonSample()).network;
        QVERIFY(network.nodes.size() == 3 && network.arcs.size() == 3 && flawsOf(network).isEmpty());
        QVERIFY(network.sources.at(0).node.value == "works" && network.sinks.at(0).node.value == "town");
        QVERIFY(network.arcs[0].bends == Course({{0.005, 0.002}}) &&
                network.arcs[0].properties.at("material") == "CI");
        QVERIFY(network.nodes[2].location == Location({0.02, 0}));
        // A degree of the equator is 6,378.137 km × π / 180.
        QVERIFY(std::abs(*network.arcs[1].length - 1.113194908) < 1e-8);
    }

    void lengthsAreTrueInAnySystem() {
        // At 60° N, 2,000 m of Web Mercator are about 1,000 m on the ground.
        const Network web = scratch_
                                .read(collection({line("[[0, 8399737.89], [2000, 8399737.89]]")},
                                                 "urn:ogc:def:crs:EPSG::3857"))
                                .network;
        QVERIFY(std::abs(*web.arcs[0].length - 1.00252) < 1e-4 &&
                std::abs(web.nodes[0].location->north - 60) < 1e-6);
        const Network pacific = scratch_.read(collection({line("[[179.5, 0], [-179.5, 0]]")})).network;
        QVERIFY(std::abs(*pacific.arcs[0].length - 111.3194908) < 1e-5 &&
                pacific.nodes[0].position->x < pacific.nodes[1].position->x);
        QCOMPARE(*scratch_.read(collection({line("[[0, 0], [3000, 4000]]")}), {.crs = "feet"})
                      .network.arcs[0]
                      .length,
                 1.524);
    }

    static void theProjectionKeepsAnglesAndComesBack() {
        const Projection projection({{10, 50}, 0.01});
        const Point there = projection.toDrawing({12, 60});
        QVERIFY(std::abs(projection.toLocation(there).north - 60) < 1e-12 &&
                std::abs(projection.toLocation(there).east - 12) < 1e-12);
        // There, a degree is 55,800 m to the east and 111,412 m to the north.
        const double metres = *projection.metresPerUnit(there);
        QVERIFY(std::abs((projection.toDrawing({12.001, 60}).x - there.x) * metres - 55.8) < 0.001);
        QVERIFY(std::abs((there.y - projection.toDrawing({12, 60.001}).y) * metres - 111.412) < 0.01);
    }

    void joiningAgreesWithComparingAllPairs() {
        for (int seed = 0; seed < 20; ++seed) {
            QRandomGenerator random(seed);
            Course ends;
            QByteArrayList lines;
            for (int i = 0; i < 120; ++i) {
                ends.push_back({1.0 * random.bounded(60), 1.0 * random.bounded(60)});
                if (i % 2 == 1)
                    lines << line(QString("[[%1, %2], [%3, %4]]")
                                      .arg(ends[i - 1].east)
                                      .arg(ends[i - 1].north)
                                      .arg(ends[i].east)
                                      .arg(ends[i].north)
                                      .toUtf8());
            }
            const double tolerance = 0.3 * seed + 0.01;
            std::vector<std::size_t> group(ends.size());
            std::iota(group.begin(), group.end(), 0);
            for (std::size_t a = 0; a < ends.size(); ++a) {
                for (std::size_t b = 0; b < a; ++b) {
                    if (std::hypot(ends[a].east - ends[b].east, ends[a].north - ends[b].north) <= tolerance)
                        std::ranges::replace(group, +group[a], +group[b]);
                }
            }
            const Network network =
                scratch_.read(collection(lines), {.crs = "metres", .tolerance = tolerance}).network;
            std::set<std::pair<std::size_t, NodeId>> matches;
            for (std::size_t i = 0; i < ends.size(); ++i)
                matches.emplace(group[i], i % 2 == 0 ? network.arcs[i / 2].from : network.arcs[i / 2].to);
            QVERIFY(matches.size() == network.nodes.size() &&
                    matches.size() == std::set(group.begin(), group.end()).size());
        }
    }

    void flawsAreReportedAndKept() {
        const QByteArray map = collection({line("[[0, 0], [100, 0]]"), line("[[100.05, 0], [200, 0]]"),
                                           line("[[202, 0], [300, 0]]"), line("[[50, 0], [50, 100]]"),
                                           line("[[100, 0], [100, -3]]")});
        const Imported imported = scratch_.read(map, {.crs = "metres"});
        QCOMPARE(flawsOf(imported.network), "n3 near-miss, n4 near-miss, n5 cut-off, n6 on-line, n7 cut-off");
        FLOWREL_CONTAINS(warningsOf(imported), "⚠ These ends miss another line by up to 2 m");
        FLOWREL_CONTAINS(warningsOf(imported), "⚠ The network falls into 3 separate parts");
        QCOMPARE(flawsOf(scratch_.read(map, {.crs = "metres", .tolerance = 2.5}).network),
                 "n5 on-line, n6 cut-off");
    }

    void namesOutrankPositions() {
        const QByteArray map = collection(
            {line("[[0, 0], [100, 0]]", R"("from": "a", "to": "b", "oneway": "yes")"),
             line("[[200, 0], [103, 0]]", R"("from": "b", "to": "c")"), line("[[200, 0], [300, 0]]")});
        const Network network = scratch_.read(map, {.crs = "metres"}).network;
        QCOMPARE(flawsOf(network), "b ends-apart");
        QVERIFY(network.arcs[2].from.value == "c" && network.arcs[1].bends == Course({{103, 0}}) &&
                !network.arcs[0].undirected);
        QCOMPARE(scratch_.read(map, {.crs = "metres", .joinsByPosition = true}).network.nodes.size(), 5U);
    }

    void pointsComeFromOtherFilesToo() {
        const QString meters = scratch_.write(
            "meters", collection({feature("Point", "[0.01, 0.00001]", R"("id": 1, "demand": 2)"),
                                  feature("Point", "[0.01, 0]", R"("id": 2, "demand": 5)")}));
        FLOWREL_CONTAINS(scratch_.refusal(geoJsonSample(), {.sideTables = {{Part::Demands, meters}}}),
                         "meters, feature 1: No line ends within 0.1 m");
        const Network network =
            scratch_.read(geoJsonSample(), {.sideTables = {{Part::Demands, meters}}, .tolerance = 2}).network;
        QVERIFY(network.sinks.size() == 2 && network.sinks[1].demand == Capacity{7});
        const QString sites =
            scratch_.write("sites", collection({feature("Point", "[8, 47]", R"("name": "a")"),
                                                feature("Point", "[9, 48]", R"("name": "b")")}));
        QVERIFY(scratch_.read("from,to\na,b\n", {.sideTables = {{Part::Nodes, sites}}})
                    .network.nodes[1]
                    .location == Location({9, 48}));
    }

    void faultsOfGeoJsonGetTheirCause() {
        FLOWREL_CONTAINS(scratch_.refusal(geoJsonSample().left(300)), "line 3: The file ends too early");
        FLOWREL_CONTAINS(scratch_.refusal(geoJsonSample().replace("200", "2 00")),
                         "line 3: This is not valid JSON");
        FLOWREL_CONTAINS(
            scratch_.refusal(collection({feature("Polygon", "[[[0, 0], [1, 0], [1, 1], [0, 0]]]")})),
            "Polygons make no network");
        FLOWREL_CONTAINS(scratch_.refusal(collection({line("[[33, -112], [34, -112]]")})),
                         "The axes look swapped");
        QVERIFY(scratch_.read(collection({line("[[33, -112], [34, -112]]")}), {.swapsAxes = true})
                    .network.nodes[0]
                    .location == Location({-112, 33}));
        FLOWREL_CONTAINS(
            scratch_.refusal(collection({line("[[5300000, 500000], [5301000, 500000]]")}, "EPSG:25832")),
            "The axes look swapped");
        FLOWREL_CONTAINS(scratch_.refusal(collection({line("[[500000, 5300000], [0, 0]]")})),
                         "is no longitude and latitude");
        FLOWREL_CONTAINS(scratch_.refusal(collection({line("[[0, 0], [1, 1]]")}, "EPSG:999999")),
                         "“EPSG:999999” is unknown");
        FLOWREL_CONTAINS(scratch_.refusal(collection({line("[[0, 0], [1, 1]]"), line("[[0, 0]]")})),
                         "feature 2: A line needs two points");
        FLOWREL_CONTAINS(scratch_.refusal(collection({line(QByteArray(200, '[') + QByteArray(200, ']'))})),
                         "100");
        QVERIFY(!scratch_.read(collection({line("[[0, 0], [1, 1]]", R"("capacity": NaN)")}))
                     .network.arcs[0]
                     .rating);
        QCOMPARE(scratch_.read('\x1E' + line("[[0, 0], [1, 1]]") + "\n\x1E" + line("[[2, 2], [1, 1]]"))
                     .network.nodes.size(),
                 3U);
    }

    void shapefilesAreReadLooseOrZipped() {
        for (const int type : {SHPT_ARC, SHPT_ARCZ, SHPT_ARCM}) {
            const Network network = scratch_.read(zipped(shapefileSample(type))).network;
            QVERIFY(network.nodes.size() == 3 && network.arcs[1].id.value == "8" &&
                    network.arcs[1].rating == Capacity{1.5});
            QVERIFY(network.arcs[0].properties.at("STREET") == "Łódź" &&
                    std::abs(network.nodes[0].location->east - 9) < 1e-9);
            QVERIFY(std::abs(*network.arcs[0].length - 1 / 0.9996) < 1e-7);
        }
        const auto whole = shapefileSample();
        QCOMPARE(shapefileWith(whole), "2");
        for (const QString name : {"pipes.shx", "pipes.dbf", "pipes.shp"}) {
            auto files = whole;
            files[name].chop(9);
            FLOWREL_CONTAINS(shapefileWith(files), name + ": The file is damaged or cut short");
            files.remove(name);
            if (name != "pipes.shp") FLOWREL_CONTAINS(shapefileWith(files), name + " is missing");
        }
        auto unplaced = whole;
        unplaced.remove("pipes.prj");
        FLOWREL_CONTAINS(shapefileWith(unplaced), "it has no .prj file");
        QVERIFY_THROWS_EXCEPTION(Question, readNetwork(scratch_.path("pipes.shp")));
        QCOMPARE(*readNetwork(scratch_.path("pipes.shp"), {.crs = "metres"}).network.arcs[0].length, 1.0);
    }

    void otherFormatsGoThroughGdal() {
        const QByteArray kml =
            R"(<kml xmlns="http://www.opengis.net/kml/2.2"><Document><Placemark><name>duct</name><LineString><coordinates>8,47 8.1,47</coordinates></LineString></Placemark></Document></kml>)";
        const QByteArray path = qgetenv("PATH");
        qputenv("PATH", scratch_.path("none").toUtf8());
        const QString refusal = scratch_.refusal(kml);
        qputenv("PATH", path);
        FLOWREL_CONTAINS(refusal, "KML format, which is read through GDAL's ogr2ogr. Install it");
        if (QStandardPaths::findExecutable("ogr2ogr").isEmpty()) QSKIP("GDAL is not installed.");
        QCOMPARE(scratch_.read(kml).network.arcs.at(0).id.value, "duct");
        FLOWREL_CONTAINS(scratch_.refusal(kml.left(100)), "input: GDAL could not read it");
        QCOMPARE(QProcess::execute("ogr2ogr", {"-t_srs", "EPSG:3857", scratch_.path("town.gpkg"),
                                               scratch_.write("town.geojson", geoJsonSample())}),
                 0);
        const Network network = readNetwork(scratch_.path("town.gpkg")).network;
        QVERIFY(network.sinks.size() == 1 && std::abs(*network.arcs[1].length - 1.113194908) < 1e-6);
        FLOWREL_CONTAINS(scratch_.refusal(readBytes(scratch_.path("town.gpkg")), {.layers = {"city"}}),
                         "no layer “city”. There are: town");
    }

    static void aStoredMapOpensWhole() {
        const QString path = projectFile("tests/formats/data/version-2-map.flowrel");
        const Network network = readNetwork(path).network;
        QCOMPARE(toFlowrel(network), readBytes(path));
        QVERIFY(network.arcs[0].bends == Course({{8.01, 47.01}}) && network.arcs[0].duplex &&
                network.traffic[0].maxLength == 9);
        QCOMPARE(solve(network).figures.reliability, 0.9 * 0.99);
    }

    void mapsSurviveEveryExport() {
        const QByteArray zoo =
            "graph [ node [ id 1 Longitude 8.55 Latitude 47.37 ] node [ id 2 Longitude -0.12 Latitude 51.5 ] "
            "node [ id 3 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]";
        QVERIFY(scratch_.read(zoo).network.nodes[1].location == Location({-0.12, 51.5}));
        for (const QByteArray& content :
             {geoJsonSample().replace("material", "a;=b").replace("diameter", "rating"), epanetSample(),
              zoo}) {
            const Network network = scratch_.read(content, {.failureRules = {"2/year, 3 h"}}).network;
            for (const char* name : {"a.flowrel", "a.geojson", "a.csv", "a.xlsx", "a.graphml", "a.dot"}) {
                writeNetwork(network, scratch_.path(name));
                const Network back = readNetwork(scratch_.path(name)).network;
                const auto mapPartOf = [](const Arc& arc) {
                    return std::tie(arc.bends, arc.properties, arc.assumedBy, arc.length);
                };
                QVERIFY2(std::ranges::equal(back.arcs, network.arcs, {}, mapPartOf, mapPartOf), name);
                QVERIFY2(back.geography == network.geography && back.failureRules == network.failureRules,
                         name);
                QVERIFY2(std::ranges::equal(back.nodes, network.nodes, {}, &Node::location, &Node::location),
                         name);
            }
        }
    }
};

FLOWREL_TEST(GisTest)

}  // namespace flowrel::test

#include "gis_test.moc"
