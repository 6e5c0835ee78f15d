// Each reader in the list of formats must give a network or a clear error for a damaged file. Run it under
// the asan preset too; FLOWREL_MUTATIONS sets how many are tried of each sample.
#include <QRandomGenerator>

#include "app/formats/io/file_io.h"
#include "app/formats/io/zip_archive.h"
#include "app/formats/meaning/build_network.h"
#include "app/formats/native/flowrel_format.h"
#include "flowrel/validation.h"
#include "tests/formats/map_samples.h"
#include "tests/formats/samples.h"
#include "tests/support/testing.h"

namespace flowrel::test {

class MutationTest : public QObject {
    Q_OBJECT

    static QByteArray mutated(QByteArray bytes, QRandomGenerator& random) {
        static const QByteArrayList tokens =
            QByteArray(
                "\"|'|,|;|\t|\n|[|]|{|}|(|)|<|>|/|\\|-|->|--|%|#|=|:|.|e|0|-1|1e308|1e-320|nan|inf|"
                "99999999999999999999|2147483647|&#0;|&x;|\xFF|\xE2\x80|/*|...| ")
                .split('|');
        for (int edits = 1 + random.bounded(3); edits > 0 && !bytes.isEmpty(); --edits) {
            const qsizetype place = random.bounded(bytes.size());
            const qsizetype length = 1 + random.bounded(random.bounded(4) == 0 ? 60 : 4);
            const QByteArray& token = tokens[random.bounded(tokens.size())];
            const int kind = random.bounded(11);
            if (kind < 2) bytes[place] = static_cast<char>(random.bounded(256));
            if (kind == 2 || kind == 3) bytes.remove(place, length);
            if (kind == 4 || kind == 5) bytes.insert(place, token);
            if (kind == 6 || kind == 7) bytes.replace(place, 1, token);
            if (kind == 8 || kind == 9) bytes.insert(place, bytes.mid(random.bounded(bytes.size()), length));
            if (kind == 10) bytes.truncate(place);
        }
        return bytes;
    }

    /// Both outcomes must occur, or the mutations say little.
    static void tryMutants(const std::function<RawNetwork(QRandomGenerator&)>& readMutant) {
        const int count = std::max(300, qEnvironmentVariableIntValue("FLOWREL_MUTATIONS"));
        int refused = 0;
        for (int seed = 0; seed < count; ++seed) {
            QRandomGenerator random(seed);
            Network network;
            try {
                network = buildNetwork(readMutant(random), {}).network;
            } catch (const InputError& error) {
                FLOWREL_CONTAINS(error.what(), "mutant");
                ++refused;
                continue;
            }
            // What a reader lets through must be fit for the list of problems, and for saving.
            std::ignore = validate(network);
            const QByteArray saved = toFlowrel(network);
            QCOMPARE(toFlowrel(fromFlowrel(saved, "saved")), saved);
        }
        QVERIFY(refused > 0 && refused < count);
    }

    /// By that format's reader, even if the damage has hidden the format's mark.
    static RawNetwork readAs(const FormatSpec& format, const QByteArray& content) {
        const ImportOptions options;
        RawNetwork raw("mutant");
        InputFile file(content, "mutant", options, raw.notes);
        format.read(file, raw);
        return raw;
    }

    /// With keys of both versions.
    static Network fullNetwork() {
        Network network = readNetwork(projectFile("tests/formats/data/version-1.flowrel")).network;
        network.arcs[0].repairHours = 12.5;
        network.arcs[0].reactance = -0.05;
        network.sources[0].transitions = {{{2}, {0}, 10}, {{0}, {2}, 90}};
        network.nodes[1].transitions = {{Capacity::unlimited(), {0}, 1}, {{0}, Capacity::unlimited(), 99}};
        return network;
    }

    Scratch scratch_;
    Network full_ = fullNetwork();

private slots:
    void files_data() {
        QTest::addColumn<int>("place");
        QTest::addColumn<QByteArray>("content");
        QMap<QString, QByteArray> samples = completeSamples();
        samples.insert(ratedSamples());
        samples.insert(involvedSamples());
        samples.insert(
            {{"epanet", epanetSample()}, {"map", geoJsonSample()}, {"shapefile", zipped(shapefileSample())}});
        for (const FormatSpec& format : formats::all()) {
            if (format.write) samples["all." + format.suffixes.front()] = format.write(full_, {});
        }
        for (int place = 0; place < std::ssize(formats::all()); ++place) {
            if (formats::all()[place].suffixes.isEmpty()) continue;  // It only names what it refuses.
            const std::string name = formats::all()[place].name.english();
            if (name == "GDAL") continue;  // Another program reads those; gis_test.cpp damages one.
            const qsizetype before = samples.size();
            samples.removeIf([&](const auto& sample) {
                if (readRaw(sample.value(), "sample", {}).format.english() != name) return false;
                QTest::newRow(qPrintable(sample.key())) << place << sample.value();
                return true;
            });
            QVERIFY2(samples.size() < before, ("samples.h needs a sample of " + name).c_str());
        }
    }

    void files() {
        QFETCH(int, place);
        QFETCH(QByteArray, content);
        tryMutants([&](QRandomGenerator& random) {
            const QByteArray mutant = mutated(content, random);
            return random.bounded(4) == 0 ? readAs(formats::all()[place], mutant)
                                          : readRaw(mutant, "mutant", {});
        });
    }

    void sideTables() {
        tryMutants([&](QRandomGenerator& random) {
            const QByteArray nodes =
                "id;label;lat;lon;demand (MW);priority;MTBF "
                "(h);MTTR\ns;Plant;47,5;8;;;900;3\na;A;47;8,5;2;1;;\nt;T;46;9;1.200,5;2;;\n";
            ImportOptions options;
            options.sideTables[Part::Nodes] = scratch_.write("mutant-nodes", mutated(nodes, random));
            return readRaw(completeSamples()["csv"], "mutant", options);
        });
    }

    void thePartsOfAShapefile() {
        const QMap<QString, QByteArray> parts = shapefileSample();
        tryMutants([&](QRandomGenerator& random) {
            QMap<QString, QByteArray> damaged = parts;
            QByteArray& part = *std::next(damaged.begin(), random.bounded(damaged.size()));
            // Most edits of a binary file would only change its length.
            if (random.bounded(2) == 0) part = mutated(part, random);
            if (!part.isEmpty()) part[random.bounded(part.size())] = static_cast<char>(random.bounded(256));
            return readRaw(zipped(damaged), "mutant", {});
        });
    }

    /// Damage to the zip itself fails its checksums before the XML is reached.
    void thePartsOfAWorkbook() {
        ZipArchive book(networkBytes(full_, "all.xlsx"), {});
        QMap<QString, QByteArray> parts;
        for (const QString name :
             {"workbook.xml", "_rels/workbook.xml.rels", "sharedStrings.xml", "styles.xml"})
            parts["xl/" + name];
        for (int sheet = 1; sheet <= 5; ++sheet) parts[QString("xl/worksheets/sheet%1.xml").arg(sheet)];
        for (auto part = parts.begin(); part != parts.end(); ++part) *part = book.unpack(part.key()).value();
        tryMutants([&](QRandomGenerator& random) {
            QMap<QString, QByteArray> damaged = parts;
            QByteArray& part = *std::next(damaged.begin(), random.bounded(damaged.size()));
            part = mutated(part, random);
            return readRaw(zipped(damaged), "mutant", {});
        });
    }
};

FLOWREL_TEST(MutationTest)

}  // namespace flowrel::test

#include "mutation_test.moc"
