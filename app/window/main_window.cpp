#include "app/window/main_window.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QComboBox>
#include <QDockWidget>
#include <QFormLayout>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabWidget>

#include "app/canvas/canvas.h"
#include "app/charts/curve_page.h"
#include "app/tables/inspector.h"
#include "app/tables/network_tables.h"
#include "app/tables/problems_table.h"
#include "app/widgets/job_bar.h"
#include "app/widgets/labels.h"
#include "app/widgets/theme.h"
#include "app/window/analysis_panel.h"
#include "app/window/edit_commands.h"
#include "app/window/extensions.h"
#include "app/window/headline.h"
#include "app/window/next_steps.h"
#include "app/window/notice_bar.h"
#include "app/window/planning_pages.h"

namespace flowrel {
namespace {

/// Keeps a tall or wide page from forcing the window beyond a small screen.
QWidget* scrollable(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

QString droppedFile(const QMimeData& data) {
    return data.urls().size() == 1 ? data.urls().front().toLocalFile() : QString();
}

}  // namespace

MainWindow::MainWindow(std::shared_ptr<Session> session)
    : session_(std::move(session)),
      document_(session_->document),
      live_(session_->live),
      files_(session_->files) {
    files_.setWindow(this);
    setAcceptDrops(true);
    buildCentre();
    commands_ = new EditCommands(*this, *canvas_, this);
    buildDocks();
    buildFileMenu();
    buildEditMenus();
    buildViewMenu();
    buildAnalysisMenu();
    buildHelpMenu();
    buildStatusBar();
    buildCurvePage();
    buildTables();
    installPlanning(*this);
    installExtensions(*this);
    buildToolBar();

    files_.importFile = [this](const QString& path) { return importFile && importFile(path); };
    connect(&files_, &FileController::notice, this, &MainWindow::showNotice);
    connect(&files_, &FileController::titleChanged, this, &MainWindow::refreshTitle);
    connect(&files_, &FileController::needsLayout, this,
            [this] { commands_->layOutNetwork(LayoutStyle::ForceDirected, true); });
    connect(&document_.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::refreshTitle);
    connect(&document_, &Document::changed, this, &MainWindow::refreshTitle);
    connect(&document_, &Document::refused, this, &MainWindow::showNotice);
    connect(&document_, &Document::modelChanged, notice_, &QWidget::hide);
    refreshTitle();

    const QSize room = screen()->availableSize() - QSize(0, 30);
    resize(QSize(1400, 860).boundedTo(room.expandedTo({1024, 600})));
    defaultLayout_ = saveState();
    restoreGeometry(QSettings().value("window/geometry").toByteArray());
    restoreState(QSettings().value("window/docks").toByteArray());
    canvas_->setFocus();
}

MainWindow::~MainWindow() {
    // The views refer to the document, so they must go before it does.
    const std::array blockers{QSignalBlocker(document_), QSignalBlocker(document_.undoStack()),
                              QSignalBlocker(live_)};
    hide();
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) delete child;
    // The stack signals once more as it is destroyed, when the rest of the session has gone.
    document_.undoStack().disconnect(this);
}

MainWindow* MainWindow::handOver() {
    // A value that is still being typed belongs to the work.
    if (QWidget* focus = focusWidget()) focus->clearFocus();
    rememberLayout();
    for (QObject* part : std::initializer_list<QObject*>{&document_, &files_}) part->disconnect(this);
    auto* next = new MainWindow(session_);
    next->setAttribute(Qt::WA_DeleteOnClose);
    next->show();
    isHandedOver_ = true;
    close();
    next->resultChooser_->setCurrentIndex(resultChooser_->currentIndex());
    next->tables_->setCurrentIndex(tables_->currentIndex());
    return next;
}

void MainWindow::buildCentre() {
    canvas_ = new Canvas(document_);
    notice_ = new NoticeBar;
    centre_ = new QStackedWidget;
    centre_->addWidget(canvas_);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(notice_);
    layout->addWidget(centre_, 1);
    setCentralWidget(page);
    connect(&document_, &Document::modelChanged, this,
            [this] { centre_->setCurrentIndex(document_.network().system ? centre_->count() - 1 : 0); });
}

QDockWidget* MainWindow::addDock(const char* name, const QString& title, QWidget* content,
                                 Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setWidget(content);
    addDockWidget(area, dock);
    return dock;
}

void MainWindow::buildDocks() {
    setCorner(Qt::BottomLeftCorner, Qt::BottomDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    inspector_ = new Inspector(document_);
    propertiesDock_ = addDock("properties", tr("Properties"), scrollable(inspector_), Qt::LeftDockWidgetArea);
    tabifyDockWidget(propertiesDock_,
                     addDock("analysis", tr("Method"), scrollable(new AnalysisPanel(document_, live_)),
                             Qt::LeftDockWidgetArea));
    propertiesDock_->raise();

    resultChooser_ = new QComboBox;
    resultChooser_->setObjectName("resultChooser");
    resultChooser_->setMaxVisibleItems(25);
    resultPages_ = new QStackedWidget;
    connect(resultChooser_, &QComboBox::currentIndexChanged, resultPages_, &QStackedWidget::setCurrentIndex);
    auto* chooser = new QFormLayout;
    chooser->addRow(tr("Sho&w"), resultChooser_);
    auto* results = new QWidget;
    auto* layout = new QVBoxLayout(results);
    layout->setContentsMargins(6, 4, 6, 2);
    layout->addWidget(new Headline(document_, live_));
    layout->addLayout(chooser);
    layout->addWidget(resultPages_, 1);
    resultsDock_ = addDock("results", tr("Results"), results, Qt::RightDockWidgetArea);

    tables_ = new QTabWidget;
    tables_->setObjectName("tablePages");
    tables_->setAccessibleName(tr("Tables"));
    tables_->setDocumentMode(true);
    QDockWidget* tablesDock = addDock("tables", tr("Tables"), tables_, Qt::BottomDockWidgetArea);
    resizeDocks({propertiesDock_, resultsDock_}, {236, 440}, Qt::Horizontal);
    resizeDocks({tablesDock}, {200}, Qt::Vertical);
}

void MainWindow::buildCurvePage() {
    auto* steps = new NextSteps(document_);
    auto* pages = new QStackedWidget;
    pages->addWidget(new CurvePage(document_, live_));
    pages->addWidget(steps);
    addResultPage(tr("Reliability curve"), pages);
    const auto choose = [this, pages] {
        pages->setCurrentIndex(NextSteps::areNeededFor(document_.network()) ? 1 : 0);
    };
    choose();
    connect(&document_, &Document::modelChanged, pages, choose);
    // Another network starts here, where its remaining steps are, and not in the last one's study.
    connect(&document_, &Document::replaced, pages, [this] { resultChooser_->setCurrentIndex(0); });
    connect(steps, &NextSteps::openWanted, this, [this] { files_.chooseAndOpen(); });
    connect(steps, &NextSteps::statesWanted, this, &MainWindow::editStates);
    connect(steps, &NextSteps::terminalChosen, this, [this] { canvas_->setFocus(); });
}

void MainWindow::editStates() {
    propertiesDock_->show();
    propertiesDock_->raise();
    inspector_->focusStates();
}

void MainWindow::buildTables() {
    const auto reveal = [this] { canvas_->reveal(document_.selection()); };
    TablePage* sources = NetworkTables::sources(document_);
    connect(sources, &TablePage::picked, this,
            [this, sources] { inspector_->showSources(sources->table().selectedRecords()); });
    for (TablePage* page : {NetworkTables::arcs(document_), NetworkTables::nodes(document_), sources,
                            NetworkTables::sinks(document_), NetworkTables::commodities(document_)}) {
        addTablePage(page->table().accessibleName(), page);
        connect(page, &TablePage::picked, this, reveal);
    }
    auto* problems = new ProblemsTable(document_, live_);
    tables_->insertTab(0, problems, problems->accessibleName());
    connect(problems, &ProblemsTable::causeChosen, this, [this, reveal](const ComponentRef& cause) {
        reveal();
        inspector_->showComponent(cause);
        propertiesDock_->raise();
    });
    const auto countProblems = [this, problems] {
        const std::vector<Finding>& findings = live_.findings();
        const int tab = tables_->indexOf(problems);
        tables_->setTabText(tab,
                            findings.empty() ? tr("Problems") : tr("Problems (%1)").arg(findings.size()));
        tables_->setTabIcon(
            tab, findings.empty()
                     ? QIcon()
                     : themedIcon(findings.front().severity == Severity::Error ? "error" : "warning"));
    };
    connect(&live_, &LiveAnalysis::findingsChanged, this, countProblems);
    countProblems();
}

void MainWindow::buildStatusBar() {
    hint_ = new QLabel;
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    counts_ = new QLabel;
    statusBar()->addWidget(hint_, 1);
    statusBar()->addPermanentWidget(new JobBar(files_.loading()));
    statusBar()->addPermanentWidget(new JobBar(commands_->layoutJob()));
    statusBar()->addPermanentWidget(counts_);
    connect(&document_, &Document::changed, this, &MainWindow::refreshStatus);
    connect(&document_, &Document::selectionChanged, this, &MainWindow::refreshStatus);
    refreshStatus();
}

void MainWindow::refreshStatus() {
    const Network& network = document_.network();
    const Selection& selection = document_.selection();
    counts_->setText(network.system
                         ? QString()
                         : tr("Nodes: %1   Arcs: %2").arg(network.nodes.size()).arg(network.arcs.size()));
    if (network.system) {
        hint_->clear();
    } else if (!selection.nodes.empty()) {
        hint_->setText(tr(
            "Drag or use the arrow keys to move. Right-click for source and sink. Double-click to rename."));
    } else if (!selection.arcs.empty()) {
        hint_->setText(tr(
            "Edit the distribution under Properties. Drag one of an arc's round handles to reconnect it."));
    } else {
        hint_->setText(
            tr("Double-click adds a node. Drag a node onto another to join them. Scroll to zoom; hold Space "
               "and drag to pan."));
    }
}

void MainWindow::refreshTitle() {
    setWindowTitle(files_.title().replace("[*]", "[*][*]") + " [*]");
    setWindowModified(document_.isModified());
}

void MainWindow::addResultPage(const QString& title, QWidget* page) {
    resultPages_->addWidget(scrollable(page));
    resultChooser_->addItem(title);
    auto* action = new QAction(withoutMnemonics(title), this);
    if (resultChooser_->count() < 10)
        action->setShortcut(QKeySequence("Alt+" + QString::number(resultChooser_->count())));
    connect(action, &QAction::triggered, this, [this, page] { showResultPage(page); });
    qobject_cast<QMenu*>(resultPagesEnd_->parent())->insertAction(resultPagesEnd_, action);
}

void MainWindow::showResultPage(QWidget* page) {
    for (int i = 0; i < resultPages_->count(); ++i) {
        if (resultPages_->widget(i)->isAncestorOf(page)) resultChooser_->setCurrentIndex(i);
    }
    resultsDock_->show();
    resultsDock_->raise();
}

void MainWindow::addTablePage(const QString& title, QWidget* page) {
    tables_->addTab(page, withoutMnemonics(title));
}

void MainWindow::showTablePage(QWidget* page) {
    tables_->setCurrentWidget(page);
    tables_->parentWidget()->show();
    tables_->parentWidget()->raise();
}

void MainWindow::setSystemEditor(QWidget* editor) {
    centre_->addWidget(scrollable(editor));
    if (document_.network().system) centre_->setCurrentIndex(centre_->count() - 1);
}

std::vector<QWidget*> MainWindow::pictures() {
    std::vector<QWidget*> found{canvas_};
    for (QWidget* widget : findChildren<QWidget*>()) {
        if (widget != canvas_ && dynamic_cast<Picture*>(widget)) found.push_back(widget);
    }
    return found;
}

bool MainWindow::adopt(Network network, const QString& origin) {
    return files_.adopt(std::move(network), origin);
}

void MainWindow::showNotice(const QString& text) {
    notice_->showNotice(text);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(isHandedOver_ || files_.maySetAside());
    if (isHandedOver_ || !event->isAccepted()) return;
    for (Job* job : {&live_.job(), &files_.loading(), &commands_->layoutJob()}) job->cancel();
    rememberLayout();
}

void MainWindow::rememberLayout() {
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/docks", saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a dialog does not hold up the program that the file came from.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event->mimeData())] { files_.open(path); });
    event->acceptProposedAction();
}

}  // namespace flowrel
