// What every test file needs. A file holds one QObject with test slots and ends in
//     FLOWREL_TEST(ItsClass)
//     #include "its_name_test.moc"
#pragma once

#include <QString>
#include <QTest>
#include <memory>

namespace flowrel::test {

bool registerTest(const char* file, std::unique_ptr<QObject> (*make)()) noexcept;

/// A file of the project, by its path from the root.
QString projectFile(const QString& path);
/// A file of the reference material in ../shared, or an empty string where that is absent.
QString sharedFile(const QString& path);
/// Makes the program's exit code report the whole file as skipped.
void markSkipped();

/// Whether two probabilities agree to a relative tolerance.
bool agree(double got, double wanted, double tolerance = 1e-11);

}  // namespace flowrel::test

#define FLOWREL_TEST(Class)                                            \
    static const bool registered##Class = flowrel::test::registerTest( \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });

/// In initTestCase() of a file whose tests all need the reference material.
#define FLOWREL_REQUIRE_SHARED()                                \
    if (flowrel::test::sharedFile("README.md").isEmpty()) {     \
        flowrel::test::markSkipped();                           \
        QSKIP("The reference material in ../shared is absent"); \
    }

#define FLOWREL_COMPARE_NEAR(got, wanted)       \
    QVERIFY2(flowrel::test::agree(got, wanted), \
             qPrintable(QString("%1 is not %2").arg(got, 0, 'g', 17).arg(wanted, 0, 'g', 17)))

#define FLOWREL_CONTAINS(text, part)                               \
    do {                                                           \
        const auto wholeText = QString(text);                      \
        QVERIFY2(wholeText.contains(part), qPrintable(wholeText)); \
    } while (false)
