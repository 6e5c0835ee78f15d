#include <QApplication>
#include <QLabel>
#include <QTemporaryDir>

#include "app/common/language.h"
#include "app/formats/io/file_io.h"
#include "tests/window/driver.h"

using namespace flowrel;
using test::Driver;

class LanguageTest : public QObject {
    Q_OBJECT

    QLocale original_;

private slots:
    void cleanup() {
        installLanguage("en");
        QLocale::setDefault(original_);
    }

    void theWorkCarriesOnInAnotherLanguage() {
        const QTemporaryDir folder;
        Driver user("bridge");
        QVERIFY(user.window.files().saveTo(folder.filePath("english.flowrel")));
        user.fill("demand", "4");
        user.trigger("language-de");
        QTRY_VERIFY(!user.window.isVisible());
        QCOMPARE(chosenLanguage(), "de");
        std::unique_ptr<MainWindow> next;
        for (QWidget* widget : QApplication::topLevelWidgets()) {
            if (widget->isVisible() && qobject_cast<MainWindow*>(widget))
                next.reset(qobject_cast<MainWindow*>(widget));
        }
        QVERIFY(next && next->isWindowModified() && next->findChild<QAction*>("language-de")->isChecked());
        QTRY_COMPARE(next->findChild<QLabel*>("reliability")->text(), "0,20412");
        next->findChild<QAction*>("undo")->trigger();
        QTRY_COMPARE(next->findChild<QLabel*>("reliability")->text(), "0,611415");
        QVERIFY(next->files().saveTo(folder.filePath("german.flowrel")));
        QCOMPARE(readBytes(folder.filePath("german.flowrel")), readBytes(folder.filePath("english.flowrel")));
    }
};

FLOWREL_TEST(LanguageTest)
#include "language_test.moc"
