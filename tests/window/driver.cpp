#include "tests/window/driver.h"

#include <QApplication>
#include <QComboBox>
#include <QContextMenuEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QTabWidget>
#include <QTableView>

#include "app/document/link_types.h"
#include "app/document/patterns.h"
#include "app/widgets/result_page.h"
#include "app/widgets/table_model.h"
#include "tests/support/networks.h"

namespace flowrel::test {

Network endlessNetwork() {
    return networkFrom({.size = 22, .rows = 22, .states = threeStates()});
}

Driver::Driver(const QString& example) {
    QSettings().clear();
    rememberUsedStates({{{0}, 0.01}, {{1}, 0.99}});
    window.resize(1366, 740);
    window.show();
    activate();
    if (!example.isEmpty()) window.files().openExample(example);
}

void Driver::activate() {
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window)) qFatal("The window did not become active");
    canvas.setFocus();
}

QString Driver::label(const QString& name) {
    return find<QLabel>(name)->text();
}

QString Driver::reliability() {
    const bool ended = QTest::qWaitFor(
        [&] { return window.liveAnalysis().status() != LiveAnalysis::Status::Running; }, 120000);
    return ended ? label("reliability") : "still running";
}

QStringList Driver::gist(const QString& study) {
    auto* panel = find<ResultPage>(study + ".gist");
    showPageOf(panel);
    if (!QTest::qWaitFor([&] { return panel->hasResult(); }, 120000)) return {panel->status()};
    QStringList lines;
    const auto* list = panel->findChild<QListWidget*>();
    for (int row = 0; row < list->count(); ++row) lines << list->item(row)->text().simplified();
    return lines;
}

void Driver::click(QPoint point, Qt::KeyboardModifiers modifiers) {
    canvas.setFocus();
    QTest::mouseClick(&canvas, Qt::LeftButton, modifiers, point);
}

void Driver::doubleClick(QPoint point) {
    QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {}, canvas.mapTo(&window, point));
}

void Driver::drag(QPoint from, QPoint to, Qt::MouseButton button) {
    QWindow* handle = window.windowHandle();
    QTest::mousePress(handle, button, {}, canvas.mapTo(&window, from));
    for (int step = 1; step <= 4; ++step)
        QTest::mouseMove(handle, canvas.mapTo(&window, from + (to - from) * step / 4));
    QTest::mouseRelease(handle, button, {}, canvas.mapTo(&window, to));
}

void Driver::chooseInContextMenu(QPoint point, const QString& entry) {
    QTest::mouseClick(&canvas, Qt::RightButton, {}, point);
    QContextMenuEvent event(QContextMenuEvent::Mouse, point, canvas.mapToGlobal(point));
    QApplication::sendEvent(&canvas, &event);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    QVERIFY(menu && menu->actions().contains(find<QAction>(entry)));
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(find<QAction>(entry)).center());
    activate();
}

void Driver::trigger(const QString& action) {
    QVERIFY2(find<QAction>(action)->isEnabled(), qPrintable(action));
    find<QAction>(action)->trigger();
}

void Driver::press(const QString& button) {
    auto* found = find<QPushButton>(button);
    showPageOf(found);
    QVERIFY2(found->isVisible() && found->isEnabled(), qPrintable(button));
    QTest::mouseClick(found, Qt::LeftButton);
}

void Driver::fill(const QString& field, const QString& text) {
    auto* found = find<QLineEdit>(field);
    showPageOf(found);
    found->setFocus();
    found->selectAll();
    type(text + u'\n');
}

void Driver::choose(const QString& list, const QString& entry) {
    auto* found = find<QComboBox>(list);
    showPageOf(found);
    QVERIFY(found->isVisible());
    QTest::keyClick(found, Qt::Key_Space);
    QTest::keyClicks(found->view(), entry);
    QTest::keyClick(found->view(), Qt::Key_Return);
    activate();
}

void Driver::openAndDeleteAnArc(const QString& path) {
    window.files().open(path);
    QTRY_COMPARE(window.filePath(), path);
    click(arc("a1"));
    key(Qt::Key_Delete);
    QVERIFY(window.isWindowModified());
}

void Driver::type(const QString& text) {
    for (const QChar letter : text) {
        if (letter == u'\t' || letter == u'\n') {
            key(letter == u'\t' ? Qt::Key_Tab : Qt::Key_Return);
        } else {
            QTest::keyClick(QApplication::focusWidget(), letter.toLatin1());
        }
    }
}

void Driver::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    QApplication::processEvents();
}

void Driver::showPageOf(QWidget* widget) {
    window.showPage(widget);
    for (QTabWidget* tabs : window.findChildren<QTabWidget*>()) {
        for (int i = 0; i < tabs->count(); ++i) {
            if (tabs->widget(i)->isAncestorOf(widget)) tabs->setCurrentIndex(i);
        }
    }

    QApplication::processEvents();
}

void Driver::clickCell(const QString& table, int row, int column, Qt::KeyboardModifiers modifiers) {
    auto* view = find<QTableView>(table);
    showPageOf(view);
    const QModelIndex index = view->model()->index(row, column);
    QVERIFY(index.isValid());
    view->scrollTo(index);
    view->setFocus();
    const QRect box = view->visualRect(index);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers, {box.left() + 9, box.center().y()});
}

QString Driver::cell(const QString& table, int row, int column) {
    const QModelIndex index = find<QTableView>(table)->model()->index(row, column);
    return index.data(index.data(digitsRole).isValid() ? digitsRole : int{Qt::DisplayRole}).toString();
}

DialogAnswer::DialogAnswer(std::function<void(QDialog&)> answer) {
    timer_.callOnTimeout([this, answer = std::move(answer)] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!dialog || dialog->inherits("QProgressDialog")) return;
        timer_.stop();
        wasAsked = true;
        answer(*dialog);
    });
    timer_.start(5);
}

DialogAnswer::DialogAnswer(QMessageBox::StandardButton button)
    : DialogAnswer([this, button](QDialog& dialog) {
          auto& box = dynamic_cast<QMessageBox&>(dialog);
          question = box.text();
          QTest::mouseClick(box.button(button), Qt::LeftButton);
      }) {}

}  // namespace flowrel::test
