#include "app/window/planning_pages.h"

#include <QAction>

#include "app/canvas/canvas.h"
#include "app/common/text.h"
#include "app/planning/advice_page.h"
#include "app/planning/risk_table.h"
#include "app/planning/scenario_table.h"
#include "app/planning/study_page.h"
#include "app/planning/upgrade_table.h"
#include "app/planning/what_if_page.h"
#include "app/window/main_window.h"

namespace flowrel {

void installPlanning(MainWindow& window) {
    Document& document = window.document();
    LiveAnalysis& live = window.liveAnalysis();
    Canvas* canvas = &window.canvas();
    auto* whatIf = new WhatIfPage(document, live);
    auto* advice = new AdvicePage(document, live);
    // These act on the document, which a table and a chart cannot.
    const std::map<std::string_view, QWidget*> handMade{{"what-if", whatIf}, {"advise", advice}};
    std::vector<studies::StudySpec> shown = studies::all();
    std::ranges::stable_sort(shown, {}, [](const studies::StudySpec& study) { return study.chapter.place; });
    for (const studies::StudySpec& study : shown) {
        if (study.title.window.pattern.empty()) continue;
        QWidget* page =
            handMade.contains(study.name) ? handMade.at(study.name) : new StudyPage(study, document, live);
        window.addResultPage(translated(study.title.window), page);
        if (const auto* result = qobject_cast<ResultPage*>(page))
            QObject::connect(result, &ResultPage::pointedAt, canvas, &Canvas::reveal);
    }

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
