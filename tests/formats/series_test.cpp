#include <xlsxwriter.h>

#include "app/formats/native/flowrel_format.h"
#include "app/formats/series/add_profiles.h"
#include "tests/formats/scratch.h"

namespace flowrel::test {
namespace {

Network townWithWind() {
    return {
        .unit = "MW",
        .nodes = {{.id = {"a"}, .label = "Town", .region = "1"}, {.id = {"b"}, .region = "1"}, {.id = {"c"}}},
        .sources = {{{"wind"}, {"c"}, {{{0}, 0.1}, {{50}, 0.9}}}},
        .sinks = {{{"a"}, Capacity{30}}, {{"b"}, Capacity{10}}, {{"c"}, Capacity{10}}}};
}

struct WithSeries {
    explicit WithSeries(const QList<QByteArray>& files, const ProfileChoices& choices = {}) {
        const ImportOptions options;
        Notes notes;
        try {
            std::vector<SeriesTable> tables;
            for (const QByteArray& content : files) {
                InputFile file(content, "load.csv", options, notes);
                std::ranges::move(readSeries(file, notes), std::back_inserter(tables));
            }
            addProfiles(network, tables, choices, notes);
        } catch (const InputError& error) {
            refusal = error.what();
        }
        for (const Message& note : notes.messages()) said += QString::fromStdString(note.english()) + u'\n';
    }

    [[nodiscard]] std::vector<double> factors(const char* name = "load") const {
        return network.profiles.contains({name}) ? network.profiles.at({name}).factors()
                                                 : std::vector<double>();
    }

    Network network = townWithWind();
    QString refusal;
    QString said;
};

/// A row for each hour of a year by the clock of a zone, with the hours of summer time left out and doubled.
QByteArray yearOfHours(int year, const QString& format, bool hasSummerTime,
                       const std::function<bool(const QDateTime&)>& keeps = {}) {
    const auto lastSunday = [&](int month) {
        return QDateTime(QDate(year, month, 31 - QDate(year, month, 31).dayOfWeek() % 7), {2, 0}, Qt::UTC);
    };
    QByteArray text = "time;load\n";
    for (QDateTime time(QDate(year, 1, 1), {0, 0}, Qt::UTC); time.date().year() == year;
         time = time.addSecs(3600)) {
        const bool isSummer = hasSummerTime && time >= lastSunday(3) && time < lastSunday(10);
        if (!keeps || keeps(time))
            text += QLocale::c()
                        .toString(time.addSecs(isSummer ? 3600 : 0), format)
                        .replace("ZONE", isSummer ? "+02:00" : "+01:00")
                        .toUtf8() +
                    ";0,5\n";
    }
    return text;
}

}  // namespace

class SeriesTest : public QObject {
    Q_OBJECT

private slots:
    void timesInManySpellings_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("hours");
        QTest::addColumn<QString>("day");
        const auto row = [](const char* text, double hours = 1, const char* day = "2020-01-31") {
            QTest::newRow(text) << QString(text).replace(u'|', u'\n') << hours << day;
        };
        row("load|0.5|1|0.25", 1, "");
        row("0.5|1|0.25", 1, "");
        row("load|0,5|1|0,25", 1, "");
        row("Our load||load (%)|50|100|25", 1, "");
        row(",load|0,0.5|1,1|2,0.25", 1, "");
        row("hour,Load|1,25|2,50|3,12.5", 1, "");
        row("time,load|23:30,0.5|00:00,1|00:30,0.25", 0.5, "");
        row("time,load|2020-01-31T22:00:00Z,0.5|2020-01-31T23:00:00Z,1|2020-02-01T00:00:00Z,0.25");
        row("Datum;Zeit;load|31.01.2020;23:00;0,5|31.01.2020;24:00;1|01.02.2020;01:00;0,25");
        row("when,load|1/31/2020 11:00 PM,0.5|2/1/2020 12:00 AM,1|2/1/2020 1:00 AM,0.25");
        row("date,load|01/02/2020,0.5|02/02/2020,1|03/02/2020,0.25", 24, "2020-02-01");
        row("date,load|02/01/2020,0.5|02/02/2020,1|02/03/2020,0.25", 24, "2020-02-01");
        row("date,load|31-Jan-2020 00:00,0.5|31-Jan-2020 00:15,1|31-Jan-2020 00:30,0.25", 0.25);
        row("MTU,load [kW]|31.01.2020 00:00 - 31.01.2020 01:00,25000|31.01.2020 01:00 - 31.01.2020 "
            "02:00,50000|31.01.2020 02:00 - 31.01.2020 03:00,12500");
        row("time,load|20200131:0010,0.5|20200131:0110,1|20200131:0210,0.25");
        row("timestamp,load|1580428800,0.5|1580432400,1|1580436000,0.25");
        row("时间,load|2020年1月31日 0:00,0.5|2020年1月31日 1:00,1|2020年1月31日 2:00,0.25");
        row("Year,Month,Day,Period,load|2020,1,31,23,0.5|2020,1,31,24,1|2020,2,1,1,0.25");
        row("Date,Period,load|2020-01-31,47,0.5|2020-01-31,48,1|2020-02-01,1,0.25", 0.5);
        row("month,day,hour,load|2,28,22,0.5|2,28,23,1|3,1,0,0.25", 1, "");
        row("Exported load|time,load|,MW|2020-01-31 00:00,25|2020-01-31 01:00,50|2020-01-31 02:00,12.5");
        row("time,load|2020-01-31 02:00,0.25|2020-01-31 01:00,1|2020-01-31 00:00,0.5");
    }

    void timesInManySpellings() {
        QFETCH(QString, text);
        const WithSeries read({text.toUtf8()});
        QCOMPARE(read.refusal, "");
        QCOMPARE(read.network.profiles.size(), 1);
        QCOMPARE(read.network.profiles.begin()->second.factors(), (std::vector{0.5, 1.0, 0.25}));
        QCOMPARE(read.network.sinks[2].profile, read.network.profiles.begin()->first);
        QTEST(read.network.stepHours.value_or(1), "hours");
        QTEST(QString::fromStdString(read.network.firstDay), "day");
    }

    void aWorkbooksDatesKeepTheirHours() {
        const Scratch scratch;
        lxw_workbook* book = workbook_new(qPrintable(scratch.path("load.xlsx")));
        lxw_worksheet* sheet = workbook_add_worksheet(book, "Load");
        lxw_format* stamp = workbook_add_format(book);
        format_set_num_format(stamp, "dd/mm/yyyy hh:mm");
        worksheet_write_string(sheet, 0, 1, "load", nullptr);
        for (int row = 1; row <= 3; ++row) {
            worksheet_write_number(sheet, row, 0, 43861 + (row - 1) / 48.0, stamp);
            worksheet_write_number(sheet, row, 1, 1.125 * row / 4, nullptr);
        }
        QCOMPARE(workbook_close(book), LXW_NO_ERROR);
        const WithSeries read({readBytes(scratch.path("load.xlsx"))});
        QCOMPARE(read.factors(), (std::vector{0.28125, 0.5625, 0.84375}));
        QVERIFY(read.network.stepHours == 0.5 && read.network.firstDay == "2020-01-31");
    }

    void leapYearsAndSummerTime() {
        const QString plain = "dd.MM.yyyy hh:mm";
        QCOMPARE(WithSeries({yearOfHours(2020, "M/d/yyyy h:mm AP", false)}).factors().size(), 8784);
        const WithSeries zoned({yearOfHours(2021, "yyyy-MM-ddThh:mm'ZONE'", true)});
        QVERIFY(zoned.factors().size() == 8760 && !zoned.said.contains("summer"));
        const WithSeries local({yearOfHours(2021, plain, true)});
        QCOMPARE(local.factors().size(), 8760);
        FLOWREL_CONTAINS(local.said, "summer time. The rows were kept as they are: 2068, 7276");
        const WithSeries noLeap({yearOfHours(
            2020, plain, false, [](const QDateTime& time) { return time.date() != QDate(2020, 2, 29); })});
        QCOMPARE(noLeap.factors().size(), 8760);
        FLOWREL_CONTAINS(noLeap.said, "29 February");
        for (const QDate day : {QDate(2021, 3, 28), QDate(2021, 6, 9)}) {
            const auto keeps = [&](const QDateTime& time) { return time != QDateTime(day, {2, 0}, Qt::UTC); };
            FLOWREL_CONTAINS(WithSeries({yearOfHours(2021, plain, false, keeps)}).refusal,
                             QString("line %1: This row comes 2 hours").arg(24 * day.dayOfYear() - 20));
        }
    }

    void faultsNameTheirRow() {
        const auto refusal = [](const char* text) {
            return WithSeries({QByteArray(text).replace('|', '\n')}).refusal;
        };
        FLOWREL_CONTAINS(refusal("load|1||1|1"), "line 3: A value is missing");
        FLOWREL_CONTAINS(refusal("hour,load|1,1|2,|3,1"), "line 3");
        FLOWREL_CONTAINS(refusal("hour,load|1,NA|2,1|3,1"), "line 2");
        FLOWREL_CONTAINS(refusal("hour,load|1,1|2,1|4,1"), "line 4: The count goes from 2 to 4");
        FLOWREL_CONTAINS(refusal("hour,load|1,1|2,-1"), "negative");
        FLOWREL_CONTAINS(refusal("time,load|2020-01-01 00:00,1|2020-01-01 01:00,1|2020-01-01 01:00,1"),
                         "line 4: This row has the same time");
        FLOWREL_CONTAINS(refusal("time,load|2020-01-01 00:00,1|Total,1"), "line 3");
        FLOWREL_CONTAINS(
            refusal("Title|hour,sun|1,1|2,1"),
            "line 2: No source, sink, region or arc that has a capacity or a demand is named “sun”");
        FLOWREL_CONTAINS(refusal("hour;load|1;1,500|2;2,500"), "decimal mark");
        FLOWREL_CONTAINS(refusal("hour,load (m3/h)|1,10|2,20"), "cannot be converted");
        FLOWREL_CONTAINS(refusal("hour,1,Town|1,1,1"), "already");
        FLOWREL_CONTAINS(WithSeries({"load\n1\n1\n1", "wind\n1\n1"}).refusal,
                         "line 3: It ends after 2 steps");
        FLOWREL_CONTAINS(WithSeries({"time,load\n00:00,1\n01:00,1", "time,wind\n00:00,1\n00:30,1"}).refusal,
                         "0.5 h");
    }

    void columnsFindTheirFollowers() {
        const WithSeries read({"hour,load,1,WIND,sun\n1,5,20,10,8\n2,10,60,50,4\n"},
                              {.followers = {{"sun", ""}}});
        QCOMPARE(read.refusal, "");
        QCOMPARE(read.factors("1"), (std::vector{0.5, 1.5}));
        QCOMPARE(read.factors(), (std::vector{0.5, 1.0}));
        QCOMPARE(read.factors("WIND"), (std::vector{0.2, 1.0}));
        QCOMPARE(read.factors("sun"), (std::vector{1.0, 0.5}));
        QVERIFY(read.network.sinks[0].profile.value == "1" && read.network.sinks[2].profile.value == "load");
        QCOMPARE(read.network.sources[0].profile.value, "WIND");
        QCOMPARE(WithSeries({"x\n1\n2"}, {{{"x", "town"}}, true}).factors("x").back(), 2.0 / 30);
    }

    void damagedTablesAreReadOrRefused() {
        const QByteArray whole =
            "Title\nYear,Month,Day,Period,time,load\n2020,2,28,24,23:00,1.5\n2020,2,29,1,00:00,2\n2020,2,29,"
            "2,01:00,1\n";
        int read = 0;
        for (qsizetype at = 0; at < whole.size(); ++at) {
            for (const char* patch : {"", ",", "\n", "9999999999", ":", "-", "\"", "1e308"})
                read += WithSeries({QByteArray(whole).replace(at, 1, patch)}).refusal.isEmpty() ? 1 : 0;
            read += WithSeries({whole.left(at)}).refusal.isEmpty() ? 1 : 0;
        }
        QVERIFY(read > 0 && read < 5 * whole.size());
    }

    void outagesAKmAndYearNeedALength() {
        const Scratch scratch;
        for (const char* heading : {"failure rate (1/km/year)", "failure rate (per km-yr)",
                                    "failure rate (1/year/km)", "failure rate [1/(km·a)]"}) {
            const Arc arc = scratch
                                .read(QByteArray("from,to,capacity,length (m),repair time (h),") + heading +
                                      "\na,b,5,2500,12,0.4\n")
                                .network.arcs.at(0);
            FLOWREL_COMPARE_NEAR(arc.states.at(0).probability, 12.0 / (8760 + 12));
        }
        FLOWREL_CONTAINS(
            scratch.refusal("from,to,capacity,repair time (h),failure rate (1/100 km/yr)\na,b,5,12,0.4\n"),
            "no length");
    }

    void aStoredFileKeepsItsYear() {
        const QString path = projectFile("tests/formats/data/version-2-time.flowrel");
        const Network network = readNetwork(path).network;
        QCOMPARE(network.profiles.at({"load"}).factors(), (std::vector{0.5, 1.0, 1.25}));
        QVERIFY(network.stores.at(0) == (Store{{"tank"}, {"b"}, 6, {2}, 0.9, 0.5}));
        QVERIFY(network.stepHours == 8 && network.sinks[0].customers == 120 &&
                network.arcs[0].profile.value == "works");
        QCOMPARE(toFlowrel(network), readBytes(path));
        const Scratch scratch;
        for (const char* name : {"a.csv", "a.xlsx", "a.graphml", "a.dot"}) {
            writeNetwork(network, scratch.path(name));
            const Network back = readNetwork(scratch.path(name)).network;
            QVERIFY2(back.profiles == network.profiles && back.sinks == network.sinks &&
                         back.stores == network.stores && back.sources == network.sources &&
                         back.nodes[1].region == "North",
                     name);
        }
    }
};

FLOWREL_TEST(SeriesTest)

}  // namespace flowrel::test

#include "series_test.moc"
