#pragma once

#include <QMainWindow>
#include <QPointer>
#include <map>

#include "app/window/session.h"
#include "app/window/workbench.h"

class QSplitter;
class QStackedWidget;

namespace flowrel {

class Canvas;
class EditCommands;
class Inspector;
class Navigator;
class NoticeBar;

/// Wires a document to its views. The menus and the toolbar are in main_window_menus.cpp.
class MainWindow : public QMainWindow, public Workbench {
    Q_OBJECT

public:
    explicit MainWindow(std::shared_ptr<Session> session = std::make_shared<Session>());
    ~MainWindow() override;

    FileController& files() { return files_; }
    Canvas& canvas() { return *canvas_; }
    /// Brings the page to the front that is, or holds, this widget.
    void showPage(QWidget* page);
    /// Gives the work, with its history and results, to a new window in the present language, and closes.
    MainWindow* handOver();

    QMainWindow& mainWindow() override { return *this; }
    Document& document() override { return document_; }
    LiveAnalysis& liveAnalysis() override { return live_; }
    [[nodiscard]] QString filePath() const override { return files_.filePath(); }
    void addMenuAction(MenuPlace place, QAction* action) override;
    void addPage(const QString& topic, const QString& title, QWidget* page) override;
    void setSystemEditor(QWidget* editor) override;
    std::vector<QWidget*> pictures() override;
    bool adopt(Network network, const QString& origin, bool isImport) override;
    bool adopt(Network network, const QString& origin) {
        return adopt(std::move(network), origin, !origin.isEmpty());
    }
    void showNotice(const QString& text) override;

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildCentre();
    void buildOverview();
    void buildTables();
    void buildStatusBar();

    QWidget* makeSidebar();
    void showStartPage(bool isShown);
    void resetPanels();
    void buildFileMenu();
    void buildEditMenus();
    void buildViewMenu();
    void buildAnalysisMenu();
    void buildHelpMenu();
    void buildToolBar();
    void markPlace(MenuPlace place, QMenu* menu);
    void editStates();
    void rememberLayout();
    void refreshTitle();
    void refreshStatus();

    std::shared_ptr<Session> session_;
    Document& document_;
    LiveAnalysis& live_;
    FileController& files_;
    bool isHandedOver_ = false;
    Canvas* canvas_ = nullptr;
    EditCommands* commands_ = nullptr;
    NoticeBar* notice_ = nullptr;
    Inspector* inspector_ = nullptr;
    QStackedWidget* centre_ = nullptr;
    QStackedWidget* screens_ = nullptr;  ///< The work, and the start page.
    Navigator* navigator_ = nullptr;
    QSplitter* across_ = nullptr;
    QSplitter* down_ = nullptr;
    QLabel* hint_ = nullptr;
    QLabel* counts_ = nullptr;

    std::map<MenuPlace, QAction*> places_;  ///< The separator before which a feature's actions go.

    QPointer<QWidget> help_;
};

}  // namespace flowrel
