#include <QActionGroup>
#include <QApplication>
#include <QMenuBar>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>
#include <QToolBar>

#include "app/canvas/canvas.h"
#include "app/common/language.h"
#include "app/tables/inspector.h"
#include "app/widgets/labels.h"
#include "app/widgets/table_model.h"
#include "app/widgets/theme.h"
#include "app/window/actions.h"
#include "app/window/edit_commands.h"
#include "app/window/find_field.h"
#include "app/window/help_window.h"
#include "app/window/main_window.h"
#include "app/window/navigator.h"
#include "app/window/pattern_dialog.h"

namespace flowrel {
namespace {

void fillThemeMenu(QMenu* menu) {
    auto* group = new QActionGroup(menu);
    const auto add = [&](const QString& name, const QString& text, Theme theme) {
        QAction* action = addMenuSwitch(menu, name + "Theme", text, {}, [name, theme](bool) {
            QSettings().setValue("window/theme", name);
            applyTheme(theme);
        });
        group->addAction(action);
        if (QSettings().value("window/theme", "system") != name) return;
        action->setChecked(true);
        applyTheme(theme);
    };
    add("system", MainWindow::tr("As the &system"), Theme::System);
    add("light", MainWindow::tr("&Light"), Theme::Light);
    add("dark", MainWindow::tr("&Dark"), Theme::Dark);
}

void fillLanguageMenu(QMenu* menu) {
    auto* group = new QActionGroup(menu);
    std::vector<Language> offered = languages();
    offered.insert(offered.begin(), {{}, MainWindow::tr("As the &system")});
    for (const Language& language : offered) {
        QAction* action =
            addMenuSwitch(menu, "language-" + language.code, language.name, {}, [code = language.code](bool) {
                if (code == chosenLanguage()) return;
                chooseLanguage(code);
                installLanguage(code);
                for (QWidget* widget : QApplication::topLevelWidgets()) {
                    auto* window = qobject_cast<MainWindow*>(widget);
                    if (window && window->isVisible()) QTimer::singleShot(0, window, &MainWindow::handOver);
                }
            });
        group->addAction(action);
        action->setChecked(language.code == chosenLanguage());
    }
}

void nameAfterSteps(QAction* action, QUndoStack& stack, bool isUndo) {
    const auto refresh = [action, &stack, isUndo] {
        const QString step = isUndo ? stack.undoText() : stack.redoText();
        action->setEnabled(isUndo ? stack.canUndo() : stack.canRedo());
        if (step.isEmpty()) {
            action->setText(isUndo ? MainWindow::tr("&Undo") : MainWindow::tr("&Redo"));
        } else {
            action->setText((isUndo ? MainWindow::tr("&Undo: %1") : MainWindow::tr("&Redo: %1")).arg(step));
        }
        action->setToolTip({});
    };
    QObject::connect(&stack, &QUndoStack::indexChanged, action, refresh);
    refresh();
}

}  // namespace

void MainWindow::markPlace(MenuPlace place, QMenu* menu) {
    places_[place] = menu->addSeparator();
}

void MainWindow::addMenuAction(MenuPlace place, QAction* action) {
    qobject_cast<QMenu*>(places_.at(place)->parent())->insertAction(places_.at(place), action);
}

void MainWindow::buildFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    addMenuSwitch(menu, "startPage", tr("Start pa&ge"), {}, [this](bool on) { showStartPage(on); });
    addMenuItem(menu, "new", tr("&New"), QKeySequence::New, [this] { files_.adopt({}); });
    addMenuItem(menu, "pattern", tr("New from pa&ttern…"), {}, [this] {
        PatternDialog dialog(this);
        if (dialog.exec() == QDialog::Accepted) files_.adopt(networkFrom(dialog.pattern()));
    });
    addMenuItem(menu, "newWindow", tr("New &window"), Qt::CTRL | Qt::SHIFT | Qt::Key_N, [] {
        auto* window = new MainWindow;
        window->setAttribute(Qt::WA_DeleteOnClose);
        window->show();
    });
    menu->addSeparator();
    addMenuItem(menu, "open", tr("&Open…"), QKeySequence::Open, [this] { files_.chooseAndOpen(); });
    QMenu* recent = menu->addMenu(tr("Open &recent"));
    recent->setObjectName("recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { files_.fillRecentMenu(*recent); });
    files_.fillExamplesMenu(*menu->addMenu(tr("E&xamples")));
    markPlace(MenuPlace::Import, menu);
    addMenuItem(menu, "save", tr("&Save"), QKeySequence::Save, [this] { files_.save(); });
    addMenuItem(menu, "saveAs", tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
                [this] { files_.saveAs(); });
    markPlace(MenuPlace::Export, menu);
    addMenuItem(menu, "closeWindow", tr("&Close window"), Qt::CTRL | Qt::Key_W, [this] { close(); });
    addMenuItem(menu, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, &QApplication::closeAllWindows);
}

void MainWindow::buildEditMenus() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QUndoStack& stack = document_.undoStack();
    nameAfterSteps(addMenuItem(menu, "undo", {}, QKeySequence::Undo, [&stack] { stack.undo(); }), stack,
                   true);
    QAction* redo = addMenuItem(menu, "redo", {}, {}, [&stack] { stack.redo(); });
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    nameAfterSteps(redo, stack, false);
    menu->addSeparator();
    commands_->addClipboardItems(menu);
    markPlace(MenuPlace::Edit, menu);
    addMenuItem(menu, "find", tr("&Find by name"), QKeySequence::Find, [this] {
        auto* field = findChild<FindField*>();
        field->parentWidget()->show();
        field->setFocus();
        field->selectAll();
    });
    addMenuItem(menu, "editStates", tr("&Edit distribution"), Qt::CTRL | Qt::Key_E, [this] { editStates(); });
    commands_->addNetworkItems(menuBar()->addMenu(tr("&Network")));
    commands_->addArrangeItems(menuBar()->addMenu(tr("A&rrange")));
}

void MainWindow::buildViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    const auto zoomBy = [this](double factor) {
        return [this, factor] { canvas_->zoom(factor, canvas_->rect().center()); };
    };
    addMenuItem(menu, "zoom-in", tr("Zoom &in"), QKeySequence::ZoomIn, zoomBy(1.3))
        ->setShortcuts({QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal});
    addMenuItem(menu, "zoom-out", tr("Zoom &out"), QKeySequence::ZoomOut, zoomBy(1 / 1.3));
    addMenuItem(menu, "fit", tr("&Fit the network"), Qt::CTRL | Qt::Key_0, [this] { canvas_->fitAll(); });
    addMenuItem(menu, "focusCanvas", tr("&Go to the drawing"), QKeySequence(Qt::Key_F6),
                [this] { canvas_->setFocus(); });
    markPlace(MenuPlace::View, menu);
    rememberSwitch(addMenuSwitch(menu, "allDigits", tr("All &digits"), Qt::CTRL | Qt::SHIFT | Qt::Key_D,
                                 &TableModel::showAllDigits),
                   "window/allDigits");
    addMenuItem(menu, "enlarge", tr("&Enlarge the drawing, or show the result again"),
                QKeySequence(Qt::Key_F11), [this] {
                    down_->setSizes({1000, down_->sizes().back() > 0 ? 0 : 1100});
                });
    addMenuItem(menu, "resetPanels", tr("&Reset the panels"), {}, [this] { resetPanels(); });
    menu->addSeparator();
    fillThemeMenu(menu->addMenu(tr("&Theme")));
    fillLanguageMenu(menu->addMenu(tr("&Language")));
}

void MainWindow::buildAnalysisMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Analysis"));
    addMenuItem(menu, "run", tr("&Compute now"), QKeySequence(Qt::Key_F5), [this] { live_.compute(); });
    QAction* pause = addMenuSwitch(menu, "pause", tr("&Pause live recomputing"), {},
                                   [this](bool on) { live_.setPaused(on); });
    pause->setChecked(live_.isPaused());
    connect(&live_, &LiveAnalysis::pausedChanged, pause, &QAction::setChecked);
    addMenuItem(menu, "chooseMethod", tr("&Method and budgets"), {}, [this] {
        showPage(findChild<QWidget*>("method"));
        findChild<QWidget*>("method")->setFocus();
    });
    menu->addSeparator();
    QAction* topicsEnd = menu->addSeparator();
    connect(navigator_, &Navigator::topicAdded, menu, [this, menu, topicsEnd](int row) {
        auto* action = new QAction(withoutMnemonics(navigator_->item(row)->text()), menu);
        if (row < 9) action->setShortcut(QKeySequence("Alt+" + QString::number(row + 1)));
        connect(action, &QAction::triggered, this, [this, row] {
            navigator_->setCurrentRow(row);
            emit navigator_->pageWanted();
        });
        menu->insertAction(topicsEnd, action);
    });
    markPlace(MenuPlace::Analysis, menu);
}

void MainWindow::buildHelpMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    addMenuItem(menu, "help", tr("&Manual"), QKeySequence(Qt::Key_F1), [this] {
        if (!help_) help_ = new HelpWindow(this);
        help_->show();
        help_->raise();
    });
    addMenuItem(menu, "about", tr("&About Flowrel"), {}, [this] { HelpWindow::showAbout(this); });
}

void MainWindow::buildToolBar() {
    QToolBar* bar = addToolBar(tr("Toolbar"));
    bar->setObjectName("toolbar");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    const QList<QStringList> groups{{"new", "open", "save"},
                                    {"undo", "redo", "delete"},
                                    {"source", "sink", "reverse"},
                                    {"undirected", "snap", "lock", "layered", "force"},
                                    {"zoom-in", "zoom-out", "fit", "enlarge"},
                                    {"run", "pause", "pin"},
                                    {"allDigits", "exportReport"}};
    for (const QStringList& group : groups) {
        for (const QString& name : group) bar->addAction(findChild<QAction*>(name));
        bar->addSeparator();
    }
    for (const char* name : {"source", "sink"}) {
        bar->widgetForAction(findChild<QAction*>(name))
            ->setProperty("toolButtonStyle", Qt::ToolButtonTextBesideIcon);
    }
    auto* field = new FindField(document_);
    bar->addWidget(field);
    bar->addAction(findChild<QAction*>("help"));
    connect(field, &FindField::found, this, [this] { canvas_->reveal(document_.selection()); });
    connect(field, &FindField::outcome, this,
            [this](const QString& text) { statusBar()->showMessage(text, 4000); });
}

}  // namespace flowrel
