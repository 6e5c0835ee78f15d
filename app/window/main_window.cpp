#include "app/window/main_window.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>

#include "app/canvas/canvas.h"
#include "app/common/text.h"
#include "app/tables/inspector.h"
#include "app/tables/network_tables.h"
#include "app/tables/problems_table.h"
#include "app/widgets/job_bar.h"
#include "app/widgets/labels.h"
#include "app/widgets/result_page.h"
#include "app/widgets/theme.h"
#include "app/window/analysis_panel.h"
#include "app/window/answer_strip.h"
#include "app/window/edit_commands.h"
#include "app/window/extensions.h"
#include "app/window/looks_panel.h"
#include "app/window/navigator.h"
#include "app/window/next_steps.h"
#include "app/window/notice_bar.h"
#include "app/window/overview_page.h"
#include "app/window/planning_pages.h"
#include "app/window/start_page.h"

namespace flowrel {
namespace {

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
    buildFileMenu();
    buildEditMenus();
    buildViewMenu();
    buildAnalysisMenu();
    buildHelpMenu();
    buildStatusBar();
    buildTables();
    buildOverview();
    installPlanning(*this);
    installExtensions(*this);
    addPage(translated(studies::topics::expert), tr("Method and budgets"),
            new AnalysisPanel(document_, live_));
    buildToolBar();
    screens_->addWidget(new StartPage(files_, {findChild<QAction*>("importFile"), findChild<QAction*>("open"),
                                               findChild<QAction*>("new")}));
    for (const ResultPage* page : findChildren<ResultPage*>())
        connect(page, &ResultPage::pointedAt, canvas_, &Canvas::reveal);
    for (const TablePage* page : findChildren<TablePage*>())
        connect(page, &TablePage::picked, this, [this] { canvas_->reveal(document_.selection()); });

    files_.importFile = [this](const QString& path) { return importFile && importFile(path); };
    connect(&files_, &FileController::notice, this, &MainWindow::showNotice);
    connect(&files_, &FileController::startPageWanted, this, [this] { showStartPage(true); });
    connect(&document_, &Document::replaced, this, [this] { showStartPage(false); });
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
    resetPanels();
    restoreGeometry(QSettings().value("window/geometry").toByteArray());
    across_->restoreState(QSettings().value("window/across").toByteArray());
    down_->restoreState(QSettings().value("window/down").toByteArray());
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
    next->navigator_->follow(*navigator_);
    next->showStartPage(screens_->currentIndex() > 0);
    return next;
}

void MainWindow::buildCentre() {
    canvas_ = new Canvas(document_);
    notice_ = new NoticeBar;
    centre_ = new QStackedWidget;
    centre_->addWidget(canvas_);
    navigator_ = new Navigator;
    inspector_ = new Inspector(document_);

    down_ = new QSplitter(Qt::Vertical);
    down_->addWidget(centre_);
    down_->addWidget(navigator_->pages());
    across_ = new QSplitter;
    across_->addWidget(makeSidebar());
    across_->addWidget(down_);
    across_->addWidget(scrollable(inspector_));
    across_->setStretchFactor(1, 1);
    across_->setCollapsible(1, false);

    auto* work = new QWidget;
    auto* layout = new QVBoxLayout(work);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new AnswerStrip(document_, live_));
    layout->addWidget(notice_);
    layout->addWidget(across_, 1);
    screens_ = new QStackedWidget;
    screens_->addWidget(work);
    setCentralWidget(screens_);

    connect(canvas_, &Canvas::demandWanted, inspector_, &Inspector::focusDemand);
    connect(navigator_, &Navigator::pageWanted, this, [this] {
        if (down_->sizes().back() == 0) down_->setSizes({1000, 1100});
    });
    connect(&document_, &Document::modelChanged, this,
            [this] { centre_->setCurrentIndex(document_.network().system ? centre_->count() - 1 : 0); });
}

QWidget* MainWindow::makeSidebar() {
    auto* sidebar = new QWidget;
    auto* layout = new QVBoxLayout(sidebar);
    layout->setContentsMargins(0, 4, 0, 4);
    layout->setSpacing(14);
    layout->addWidget(navigator_);
    layout->addWidget(new LooksPanel(document_, live_));
    layout->addStretch();
    return sidebar;
}

void MainWindow::resetPanels() {
    const int side = navigator_->sizeHint().width();
    const int inspector = 17 * fontMetrics().height();
    across_->setSizes({side, width() - side - inspector, inspector});
    down_->setSizes({1000, 1100});
}

void MainWindow::showStartPage(bool isShown) {
    screens_->setCurrentIndex(isShown ? 1 : 0);
    findChild<QAction*>("startPage")->setChecked(isShown);
    findChild<QWidget*>("toolbar")->setVisible(!isShown);
    hint_->setVisible(!isShown);
    counts_->setVisible(!isShown);
    if (!isShown) canvas_->setFocus();
}

void MainWindow::buildOverview() {
    auto* overview = new OverviewPage(document_, live_);
    addPage(tr("Overview"), tr("Overview"), overview);
    navigator_->showPage(overview);
    // Another network starts here, where its remaining steps are, and not in the last one's study.
    connect(&document_, &Document::replaced, overview, [this, overview] { navigator_->showPage(overview); });
    connect(&overview->steps(), &NextSteps::openWanted, this, [this] { files_.chooseAndOpen(); });
    connect(&overview->steps(), &NextSteps::statesWanted, this, [this] {
        editStates();
        inspector_->focusOutageData();
    });
    connect(&overview->steps(), &NextSteps::stepDone, this, [this] { canvas_->setFocus(); });
}

void MainWindow::editStates() {
    if (across_->sizes().back() == 0) resetPanels();
    inspector_->focusStates();
}

void MainWindow::buildTables() {
    auto* problems = new ProblemsTable(document_, live_);
    TablePage* sources = NetworkTables::sources(document_);
    connect(sources, &TablePage::picked, this,
            [this, sources] { inspector_->showSources(sources->table().selectedRecords()); });
    for (TablePage* page : {NetworkTables::arcs(document_), NetworkTables::nodes(document_), sources,
                            NetworkTables::sinks(document_)})
        addPage(tr("Model"), page->table().accessibleName(), page);
    addPage(tr("Model"), problems->accessibleName(), problems);
    TablePage* commodities = NetworkTables::commodities(document_);
    addPage(tr("Model"), commodities->table().accessibleName(), commodities);

    connect(problems, &ProblemsTable::causeChosen, this, [this](const ComponentRef& cause) {
        canvas_->reveal(document_.selection());
        inspector_->showComponent(cause);
    });
    const auto countProblems = [this, problems] {
        const std::vector<Finding>& findings = live_.findings();
        if (findings.empty()) return navigator_->markPage(problems, tr("Problems"), {});
        navigator_->markPage(problems, tr("Problems (%1)").arg(problems->records().recordCount()),
                             themedIcon(findings.front().severity == Severity::Error ? "error" : "warning"));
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
        hint_->setText(
            tr("Edit the rating, the availability or the states on the right. Drag one of an arc's round "
               "handles to reconnect it."));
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

void MainWindow::addPage(const QString& topic, const QString& title, QWidget* page) {
    navigator_->addPage(topic, title, page);
}

void MainWindow::showPage(QWidget* page) {
    navigator_->showPage(page);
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

bool MainWindow::adopt(Network network, const QString& origin, bool isImport) {
    return files_.adopt(std::move(network), origin, isImport);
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
    settings.setValue("window/across", across_->saveState());
    settings.setValue("window/down", down_->saveState());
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
