#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

#include "app/common/text.h"
#include "app/formats/text/scanner.h"
#include "app/formats/text/written_number.h"
#include "app/report/compose.h"
#include "app/report/html.h"
#include "tests/extension/in_process.h"
#include "tests/formats/scratch.h"
#include "tests/window/driver.h"

namespace flowrel::test {
namespace {

/// "{pipes} SOURCE SINK DEMAND", then a line "FROM TO STATES" for each arc. A file "ends.pipes" beside it may
/// name the three instead.
FormatSpec pipesFormat() {
    const auto read = [](InputFile& file, RawNetwork& raw) {
        QStringList names;
        forEachLine(file.text(), [&](const TextLine& line) {
            const QStringList words = wordsOf(line.text);
            if (line.number == 1) {
                names = words.mid(1);
                return;
            }
            if (words.size() < 3) throw line.error(Text::verbatim("A pipe needs two ends and states."));
            raw[Part::Arcs].add(
                line.number,
                {{Field::From, words[0]}, {Field::To, words[1]}, {Field::States, words.mid(2).join(u' ')}});
        });
        if (auto ends = file.sibling("ends.pipes")) names = wordsOf(ends->text().text);
        if (!names.empty()) {
            raw[Part::Supplies].add(1, {{Field::Node, names.value(0)}});
            raw[Part::Demands].add(1, {{Field::Node, names.value(1)}, {Field::Demand, names.value(2)}});
        }
        raw.notes.add(Text::verbatim("Pipes were taken not to leak."));
    };
    const auto write = [](const Network& network, std::optional<QChar>) {
        const Sink& sink = network.sinks.at(0);
        QString text = QString("{pipes} %1 %2 %3\n")
                           .arg(toQt(network.sources.at(0).node), toQt(sink.node))
                           .arg(sink.demand.value_or(Capacity()).value);
        for (const Arc& arc : network.arcs)
            text += toQt(arc.from) + u' ' + toQt(arc.to) + u' ' + plainStates(arc.states) + u'\n';
        return text.toUtf8();
    };
    return {Text::verbatim("Pipe list"), {"pipes"}, markedBy(R"(\A\{pipes\})", Match::Sure), read, write};
}

}  // namespace

class FormatTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    QByteArray content_ = "{pipes}\ns t 0:0.25 2:0.75\ns t 0:0.5 2:0.5\n";
    QByteArray written_ = "{pipes} s t 2" + content_.mid(7);
    QString path_ = scratch_.write("town.pipes", content_);

private slots:
    void initTestCase() {
        std::ignore = scratch_.write("ends.pipes", "s t 2");
        QVERIFY_THROWS_EXCEPTION(InputError, readNetwork(path_));
        formats::add(pipesFormat());
    }

    void theCommandLineReadsAndWritesIt() {
        FLOWREL_CONTAINS(runInProcess({"solve", path_, "--json"}), "\"reliability\": 0.875");
        FLOWREL_CONTAINS(runInProcess({"convert", "--help"}), ".xlsx or .pipes");
        QCOMPARE(runInProcess({"convert", path_, scratch_.path("copy.pipes")}), "exit 0");
        QCOMPARE(readBytes(scratch_.path("copy.pipes")), written_);
        FLOWREL_CONTAINS(scratch_.refusal("{pipes}\ns t\n"), "input, line 2: A pipe needs");
    }

    void theWindowOpensAndExportsIt() {
        FLOWREL_CONTAINS(formats::readableFilter(), "*.pipes");
        Driver user;
        {
            const DialogAnswer answer([](QDialog& dialog) {
                auto* import = dialog.findChild<QPushButton*>("import");
                const auto close =
                    qScopeGuard([&] { import->isEnabled() ? import->click() : dialog.reject(); });
                QTRY_VERIFY_WITH_TIMEOUT(import->isEnabled(), 60'000);
                FLOWREL_CONTAINS(dialog.findChild<QLabel*>("outcome")->text(), "Read as Pipe list.");
            });
            user.window.files().open(path_);
        }
        FLOWREL_CONTAINS(user.reliability(), "0.875");

        auto* menu = user.find<QMenu>("export");
        emit menu->aboutToShow();
        FLOWREL_CONTAINS(menu->actions().front()->text(), ".pipes");
        const DialogAnswer answer([this](QDialog& dialog) {
            dynamic_cast<QFileDialog&>(dialog).selectNameFilter("Pipe list (*.pipes)");
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(scratch_.path("exported"));
            dialog.accept();
        });
        menu->actions().front()->trigger();
        QCOMPARE(readBytes(scratch_.path("exported.pipes")), written_);
    }

    void aReportGivesItsAnswerAndAssumptions() {
        const ReportSections sections{"assumptions"};
        const ReportFacts facts =
            gatherFacts({std::make_shared<const Network>(readNetwork(path_).network)}, sections);
        const QString page = toHtml(composeReport(facts, recordCharts(facts), sections));
        FLOWREL_CONTAINS(page, "0.875");
        FLOWREL_CONTAINS(page, "Pipes were taken not to leak.");
    }

    void aBraceDoesNotMakeAFileOurs() {
        QCOMPARE(scratch_.read("{id},from,to\n{1},a,b\n").network.arcs.size(), 1U);
        FLOWREL_CONTAINS(scratch_.refusal(R"({"type": "Other"})"), "not a Flowrel file");
    }
};

FLOWREL_TEST(FormatTest)

}  // namespace flowrel::test

#include "format_test.moc"
