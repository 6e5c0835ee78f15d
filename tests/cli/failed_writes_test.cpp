#include <sys/resource.h>
#include <QDir>
#include <QRegularExpression>

#include "tests/cli/cli_runner.h"
#include "tests/support/networks.h"

namespace flowrel::test {

class FailedWritesTest : public QObject {
    Q_OBJECT

    /// No file that the command writes, temporary or not, can grow past the limit.
    static CliResult runWithFileLimit(const QStringList& words, qint64 bytes,
                                      const QString& outputFile = {}) {
        QProcess process;
        process.setChildProcessModifier([bytes] {
            const rlimit limit{static_cast<rlim_t>(bytes), static_cast<rlim_t>(bytes)};
            setrlimit(RLIMIT_FSIZE, &limit);
        });
        if (!outputFile.isEmpty()) process.setStandardOutputFile(outputFile);
        process.start(FLOWREL_CLI, words);
        return resultOf(process);
    }

    static Network ladder() {
        Network network = grid(2, 60, threeStates());
        network.sinks[0].demand = Capacity{1};
        return network;
    }

    /// The words of each command that writes a file, but for that file's name, and its suffix.
    void addWriters() const {
        QTest::addColumn<QStringList>("words");
        QTest::addColumn<QString>("suffix");
        const auto add = [](const QStringList& words, const QString& suffix) {
            QTest::newRow(qPrintable(words[0] + u' ' + suffix)) << words << suffix;
        };
        for (const FormatSpec& format : formats::all()) {
            if (format.write) add({"convert", input_}, format.suffixes.front());
        }
        for (const char* suffix : {"flowrel", "xlsx"})
            add({"advise", input_, "--duplicate", QString::fromStdString(ladder().arcs[0].id.value) + "=1",
                 "--budget", "1", "--apply"},
                suffix);
        for (const char* suffix : {"pdf", "html", "xlsx", "csv"})
            add({"report", input_, "--sections", "inputs", "-o"}, suffix);
    }

    Scratch scratch_;
    QString input_ = saved(scratch_, ladder());

private slots:
    void everyWriterThatFailsPartWayLeavesTheOldFile_data() { addWriters(); }
    void everyWriterThatFailsPartWayLeavesTheOldFile() {
        QFETCH(QStringList, words);
        QFETCH(QString, suffix);
        const Scratch folder;
        const QString name = "old." + suffix;
        words << folder.path(name);
        QCOMPARE(runCli(words).code, 0);
        const qint64 size = QFileInfo(folder.path(name)).size();
        QList<qint64> limits{1, size / 2, size - size / 20};
        // The packed workbook fits, and the parts that it is packed from do not.
        if (suffix == "xlsx") limits << size + size / 2;
        for (const qint64 limit : limits) {
            const QString path = folder.write(name, "the old file");
            const CliResult result = runWithFileLimit(words, limit);
            QCOMPARE(result.code, 2);
            FLOWREL_CONTAINS(result.errors, "Cannot write " + path + ": ");
            FLOWREL_CONTAINS(result.errors, QRegularExpression("File too large|size of files limited"));
            QCOMPARE(readBytes(path), "the old file");
            QCOMPARE(QDir(folder.path("")).entryList(QDir::Files | QDir::Hidden), QStringList{name});
        }
    }

    void anAnswerThatIsCutShortEndsWithCodeTwo() {
        const QString bridgeFile = saved(scratch_, bridge(), "bridge.flowrel");
        for (const QStringList& words : {QStringList{"solve", bridgeFile},
                                         {"curve", bridgeFile, "--json"},
                                         {"info", input_},
                                         {"importance", input_, "--json"},
                                         {"--help"}}) {
            const CliResult result = runWithFileLimit(words, 20, scratch_.path("answer"));
            QCOMPARE(result.code, 2);
            FLOWREL_CONTAINS(result.errors, "Cannot write the output: File too large");
        }
    }

    void noCommandReplacesAnInput_data() { addWriters(); }
    void noCommandReplacesAnInput() {
        QFETCH(QStringList, words);
        QFETCH(QString, suffix);
        const Scratch folder;
        const QByteArray content = readBytes(input_);
        words[1] = folder.write("in." + suffix, content);
        QVERIFY(QFile::link(words[1], folder.path("link." + suffix)));
        for (const QString& output : {folder.path("./in." + suffix), folder.path("link." + suffix)}) {
            const CliResult result = runCli(words + QStringList{output});
            QCOMPARE(result.code, 2);
            FLOWREL_CONTAINS(result.errors, "one of the command's inputs");
            QCOMPARE(readBytes(words[1]), content);
        }
    }

    void aSideTableIsAnInputToo() {
        const QString arcs = scratch_.write("arcs.csv", "from,to,capacity,availability\ns,t,1,0.9\n");
        const QString demands = scratch_.write("demands.csv", "node,demand\nt,1\n");
        QCOMPARE(runCli({"convert", arcs, demands, "--demands", demands}).code, 2);
        QCOMPARE(readBytes(demands), "node,demand\nt,1\n");
        QCOMPARE(runCli({"convert", arcs, demands}).code, 0);
    }
};

FLOWREL_TEST(FailedWritesTest)

}  // namespace flowrel::test

#include "failed_writes_test.moc"
