// Works a main window through real mouse and key events, as a user would.
#pragma once

#include <QMessageBox>
#include <QTimer>
#include <functional>

#include "app/canvas/canvas.h"
#include "app/window/main_window.h"
#include "tests/support/testing.h"

namespace flowrel::test {

/// Far too wide for an exact answer.
Network endlessNetwork();

class Driver {
public:
    /// Shows a window on an example, or empty, with default settings.
    explicit Driver(const QString& example = {});

    const Network& network() { return window.document().network(); }
    const Selection& selection() { return window.document().selection(); }
    int steps() { return window.document().undoStack().count(); }
    QPoint node(const char* id) { return canvas.positionOf(NodeId{id}); }
    QPoint arc(const char* id) { return canvas.positionOf(ArcId{id}); }

    template <typename Widget>
    Widget* find(const QString& name = {}) {
        for (Widget* widget : window.findChildren<Widget*>()) {
            if (name.isEmpty() || widget->objectName() == name || widget->property("accessibleName") == name)
                return widget;
        }
        qFatal("The window has no %s", qPrintable(name));
    }
    QString label(const QString& name);
    /// The headline figure, once the analysis has ended.
    QString reliability();

    /// The lines of a study's gist in the overview, once it has ended.
    QStringList gist(const QString& study);

    void activate();
    void click(QPoint point, Qt::KeyboardModifiers modifiers = {});
    void doubleClick(QPoint point);
    void drag(QPoint from, QPoint to, Qt::MouseButton button = Qt::LeftButton);
    /// Right-clicks, and then clicks the entry of that object name.
    void chooseInContextMenu(QPoint point, const QString& entry);
    void trigger(const QString& action);
    void press(const QString& button);
    /// Replaces the text of a field, and presses Return.
    void fill(const QString& field, const QString& text);
    /// Opens a drop-down list, types the start of an entry and presses Return.
    void choose(const QString& list, const QString& entry);
    /// For a copy of the bridge.
    void openAndDeleteAnArc(const QString& path);
    /// Keys go to whatever has the focus; \t and \n are Tab and Return.
    static void type(const QString& text);
    static void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Brings the table's page to the front, and clicks a cell.
    void clickCell(const QString& table, int row, int column, Qt::KeyboardModifiers modifiers = {});
    QString cell(const QString& table, int row, int column);
    void showPageOf(QWidget* widget);

    MainWindow window;
    Canvas& canvas = window.canvas();
};

/// Deals with the next modal dialog when it appears.
class DialogAnswer {
public:
    explicit DialogAnswer(std::function<void(QDialog&)> answer);
    /// Presses a message box's button.
    explicit DialogAnswer(QMessageBox::StandardButton button);

    bool wasAsked = false;
    QString question;

private:
    QTimer timer_;
};

}  // namespace flowrel::test
