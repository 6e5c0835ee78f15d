#include "app/window/planning_pages.h"

#include <QAction>

#include "app/canvas/canvas.h"
#include "app/planning/adequacy_page.h"
#include "app/planning/advice_page.h"
#include "app/planning/demand_pages.h"
#include "app/planning/failure_pages.h"
#include "app/planning/importance_page.h"
#include "app/planning/risk_table.h"
#include "app/planning/scenario_table.h"
#include "app/planning/upgrade_table.h"
#include "app/planning/what_if_page.h"
#include "app/window/main_window.h"

namespace flowrel {

void installPlanning(MainWindow& window) {
    Document& document = window.document();
    LiveAnalysis& live = window.liveAnalysis();
    Canvas* canvas = &window.canvas();
    const auto addStudy = [&](const QString& title, StudyPage* page) {
        window.addResultPage(title, page);
        QObject::connect(page, &StudyPage::pointedAt, canvas, &Canvas::reveal);
    };
    auto* whatIf = new WhatIfPage(document, live);
    auto* advice = new AdvicePage(document, live);
    addStudy(MainWindow::tr("Weak points (importance)"), new ImportancePage(document, live));
    addStudy(MainWindow::tr("Likeliest failures"), new LikeliestPage(document, live));
    addStudy(MainWindow::tr("Single and double outages (N-1, N-2)"), new OutagesPage(document, live));
    window.addResultPage(MainWindow::tr("What if"), whatIf);
    addStudy(MainWindow::tr("Upgrade advice"), advice);
    addStudy(MainWindow::tr("Adequacy figures"), new AdequacyPage(document, live));
    addStudy(MainWindow::tr("Scaled demands"), new ScalingPage(document, live));
    addStudy(MainWindow::tr("Map of two demands"), new DemandMapPage(document, live));
    addStudy(MainWindow::tr("Service by priority"), new PrioritiesPage(document, live));

    auto* upgrades = new UpgradeTable(document);
    for (TablePage* page :
         std::initializer_list<TablePage*>{new ScenarioTable(document), new RiskTable(document), upgrades}) {
        window.addTablePage(page->table().accessibleName(), page);
        QObject::connect(page, &TablePage::picked, canvas,
                         [canvas, &document] { canvas->reveal(document.selection()); });
    }

    QObject::connect(advice, &AdvicePage::candidatesWanted, &window,
                     [&window, upgrades] { window.showTablePage(upgrades); });
    QObject::connect(advice, &AdvicePage::applying, whatIf,
                     [whatIf] { whatIf->pin(MainWindow::tr("Before")); });
    QObject::connect(advice, &AdvicePage::applied, &window, [&window, whatIf] {
        if (!window.document().pinnedCurves().empty()) window.showResultPage(whatIf);
    });

    auto* pin = new QAction(themedIcon("pin"), MainWindow::tr("Pi&n the curve to compare"), &window);
    pin->setObjectName("pin");
    pin->setShortcut(Qt::CTRL | Qt::Key_K);
    pin->setEnabled(whatIf->canPin());
    window.addMenuAction(Workbench::MenuPlace::Analysis, pin);
    QObject::connect(&live, &LiveAnalysis::changed, whatIf,
                     [pin, whatIf] { pin->setEnabled(whatIf->canPin()); });
    QObject::connect(pin, &QAction::triggered, whatIf, [&window, whatIf] {
        whatIf->pin();
        window.showResultPage(whatIf);
    });
}

}  // namespace flowrel
