#include "app/document/number_input.h"

#include <QScopeGuard>

#include "flowrel/message.h"
#include "tests/support/networks.h"
#include "tests/support/testing.h"

using namespace flowrel;

class NumberInputTest : public QObject {
    Q_OBJECT

private slots:
    void amounts() {
        QCOMPARE(parseAmount("2,5"), 2.5);
        QCOMPARE(parseAmount(" 0,125 "), 0.125);
        QCOMPARE(parseAmount("1.500"), 1.5);
        QCOMPARE(parseAmount("1,500.5"), 1500.5);
        QCOMPARE(parseAmount("1.500.000"), 1.5e6);
        QCOMPARE(parseAmount("10 000"), 1e4);
        for (const char* text : {"1,500", "", "-1", "nan", "inf", "1,2,3", "3 MW", "1e999"}) {
            QVERIFY_THROWS_EXCEPTION(InputError, parseAmount(text));
        }
    }

    void probabilities() {
        QVERIFY(parseProbability("99,9 %") == 0.999);
        QVERIFY(parseProbability("99,995%") == 0.99995);
        QVERIFY(parseProbability("1e-15") == 1e-15);
        QVERIFY_THROWS_EXCEPTION(InputError, parseProbability("95"));
    }

    void aGermanLocaleSettlesTheComma() {
        const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(parseAmount("1,500"), 1.5);
        QVERIFY_THROWS_EXCEPTION(InputError, parseAmount("1.500"));
        const Distribution states{{{1.125}, 0.25}, {{2500}, 0.5}, {Capacity::unlimited(), 0.25}};
        QVERIFY(parseDistribution(statesText(states)) == states);
    }

    void distributions_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("pairs") << "0: 0.05; 1: 0.25; 2: 0.7";
        QTest::newRow("command line") << "0:0.05,1:0.25,2:0.7";
        QTest::newRow("pairs, commas") << "0: 0,05; 1: 0,25; 2: 0,7";
        QTest::newRow("columns") << "Capacity\tProbability\r\n0\t5%\r\n1\t25%\r\n2\t70%\r\n";
        QTest::newRow("rows") << "MW\t0\t1\t2\np\t0,05\t0,25\t0,70\n";
        QTest::newRow("semicolons") << "0;0,05\n1;0,25\n\n2;0,7";
        QTest::newRow("csv") << "0,0.05\n1,0.25\n2,0.7";
        QTest::newRow("spaces") << "0 5 %\n1 25 %\n2 70 %";
    }

    void distributions() {
        QFETCH(QString, text);
        QVERIFY(parseDistribution(text) == test::threeStates());
    }

    void fourCellsAreReadTheWayThatSumsToOne() {
        const Distribution wanted{{{0}, 0.1}, {{1}, 0.9}};
        QVERIFY(parseDistribution("0\t0.1\n1\t0.9") == wanted);
        QVERIFY(parseDistribution("0\t1\n0.1\t0.9") == wanted);
        QVERIFY_THROWS_EXCEPTION(InputError, parseDistribution("0\t0.1\n1"));
        QVERIFY_THROWS_EXCEPTION(InputError, parseDistribution("some words"));
    }
};

FLOWREL_TEST(NumberInputTest)
#include "number_input_test.moc"
