// Damaged files must be read or refused, never crash. Run it under the asan preset; FLOWREL_MUTATIONS sets
// how many are tried of each sample.
#include <minizip/zip.h>

#include <QRandomGenerator>

#include "app/formats/io/file_io.h"
#include "app/formats/io/zip_archive.h"
#include "app/formats/meaning/build_network.h"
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
    static void tryMutants(const std::function<QByteArray(QRandomGenerator&)>& mutant) {
        const int count = std::max(300, qEnvironmentVariableIntValue("FLOWREL_MUTATIONS"));
        int refused = 0;
        for (int seed = 0; seed < count; ++seed) {
            QRandomGenerator random(seed);
            const QByteArray content = mutant(random);
            try {
                buildNetwork(readRaw(content, "mutant", {}), {});
            } catch (const InputError& error) {
                FLOWREL_CONTAINS(error.what(), "mutant");
                ++refused;
            }
        }
        QVERIFY(refused > 0 && refused < count);
    }

    [[nodiscard]] QByteArray zipped(const QMap<QString, QByteArray>& parts) const {
        zipFile zip = zipOpen(qPrintable(scratch_.path("book")), APPEND_STATUS_CREATE);
        for (auto part = parts.begin(); part != parts.end(); ++part) {
            zipOpenNewFileInZip(zip, qPrintable(part.key()), nullptr, nullptr, 0, nullptr, 0, nullptr, 0, 0);
            zipWriteInFileInZip(zip, part->constData(), part->size());
            zipCloseFileInZip(zip);
        }
        zipClose(zip, nullptr);
        return readBytes(scratch_.path("book"));
    }

    Scratch scratch_;
    Network full_ = readNetwork(projectFile("tests/formats/data/version-1.flowrel")).network;

private slots:
    void files_data() {
        QTest::addColumn<QByteArray>("content");
        QMap<QString, QByteArray> samples = completeSamples();
        samples.insert(ratedSamples());
        for (const char* name : {"all.flowrel", "all.graphml", "all.dot", "all.csv", "all.xlsx"})
            samples[name] = networkBytes(full_, name);
        for (auto sample = samples.begin(); sample != samples.end(); ++sample)
            QTest::newRow(qPrintable(sample.key())) << *sample;
    }

    void files() {
        QFETCH(QByteArray, content);
        tryMutants([&](QRandomGenerator& random) { return mutated(content, random); });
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
            return zipped(damaged);
        });
    }
};

FLOWREL_TEST(MutationTest)

}  // namespace flowrel::test

#include "mutation_test.moc"
