#include "tests/support/testing.h"

#include <QApplication>
#include <QFileInfo>
#include <QTemporaryDir>
#include <cmath>
#include <map>

namespace flowrel::test {
namespace {

bool skipped = false;

auto& registry() {
    static std::map<QString, std::unique_ptr<QObject> (*)()> tests;
    return tests;
}

}  // namespace

bool registerTest(const char* file, std::unique_ptr<QObject> (*make)()) noexcept {
    registry()[QString(file).section('/', -1).remove("_test.cpp")] = make;
    return true;
}

QString projectFile(const QString& path) {
    return FLOWREL_SOURCE_DIR "/" + path;
}

QString sharedFile(const QString& path) {
    return QFileInfo(projectFile("../shared/" + path)).canonicalFilePath();
}

void markSkipped() {
    skipped = true;
}

bool agree(double got, double wanted, double tolerance) {
    return std::abs(got - wanted) <= tolerance * std::abs(wanted) + (wanted == 0 ? 1e-15 : 0);
}

}  // namespace flowrel::test

int main(int argc, char** argv) {
    // Tests must never touch the user's own settings or recovery files.
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(name, home.path().toUtf8());
    }
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("FLOWREL_AUDIT", "1");
    const QApplication application(argc, argv);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));

    QStringList arguments = QApplication::arguments();
    const QString only = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (!only.isEmpty() && !flowrel::test::registry().contains(only)) qFatal("No test file of that name");
    int failures = 0;
    for (const auto& [name, make] : flowrel::test::registry()) {
        if (only.isEmpty() || name == only) failures += QTest::qExec(make().get(), arguments);
    }
    constexpr int skipCode = 77;
    return failures > 0 ? 1 : (flowrel::test::skipped ? skipCode : 0);
}
