#pragma once

#include <QMainWindow>
#include <QPointer>
#include <map>

#include "app/window/session.h"
#include "app/window/workbench.h"

class QComboBox;
class QStackedWidget;
class QTabWidget;

namespace flowrel {

class Canvas;
class EditCommands;
class Inspector;
class NoticeBar;

/// Wires a document to its views. The menus and the toolbar are in main_window_menus.cpp.
class MainWindow : public QMainWindow, public Workbench {
    Q_OBJECT

public:
    explicit MainWindow(std::shared_ptr<Session> session = std::make_shared<Session>());
    ~MainWindow() override;

    FileController& files() { return files_; }
    Canvas& canvas() { return *canvas_; }
    void showResultPage(QWidget* page);
    void showTablePage(QWidget* page);
    /// Gives the work, with its history and results, to a new window in the present language, and closes.
    MainWindow* handOver();

    QMainWindow& mainWindow() override { return *this; }
    Document& document() override { return document_; }
    LiveAnalysis& liveAnalysis() override { return live_; }
    [[nodiscard]] QString filePath() const override { return files_.filePath(); }
    void addMenuAction(MenuPlace place, QAction* action) override;
    void addResultPage(const QString& title, QWidget* page) override;
    void addTablePage(const QString& title, QWidget* page) override;
    void setSystemEditor(QWidget* editor) override;
    std::vector<QWidget*> pictures() override;
    bool adopt(Network network, const QString& origin) override;
    void showNotice(const QString& text) override;

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildCentre();
    void buildDocks();
    void buildCurvePage();
    void buildTables();
    void buildStatusBar();

    QDockWidget* addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area);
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
    QComboBox* resultChooser_ = nullptr;
    QStackedWidget* resultPages_ = nullptr;
    QTabWidget* tables_ = nullptr;
    QDockWidget* propertiesDock_ = nullptr;
    QDockWidget* resultsDock_ = nullptr;
    QLabel* hint_ = nullptr;
    QLabel* counts_ = nullptr;
    QAction* resultPagesEnd_ = nullptr;
    std::map<MenuPlace, QAction*> places_;  ///< The separator before which a feature's actions go.
    QByteArray defaultLayout_;
    QPointer<QWidget> help_;
};

}  // namespace flowrel
