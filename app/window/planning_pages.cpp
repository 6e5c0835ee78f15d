#include "app/window/planning_pages.h"

#include <QAction>

#include <QFileDialog>
#include "app/common/text.h"
#include "app/document/edits.h"
#include "app/exchange/profile_dialog.h"
#include "app/formats/files.h"
#include "app/formats/io/notes.h"
#include "app/planning/advice_page.h"
#include "app/planning/profiles_page.h"
#include "app/planning/scenario_table.h"
#include "app/planning/study_page.h"
#include "app/planning/traffic_page.h"
#include "app/planning/upgrade_table.h"
#include "app/planning/what_if_page.h"
#include "app/tables/network_tables.h"
#include "app/window/main_window.h"
#include "app/window/map_pages.h"

namespace flowrel {

static void installTimeData(MainWindow& window) {
    Document& document = window.document();
    auto* profiles = new ProfilesPage(document);
    for (TablePage* page : {static_cast<TablePage*>(profiles), NetworkTables::stores(document)})
        window.addPage(translated(studies::topics::overTime), page->table().accessibleName(), page);
    auto* import = new QAction(MainWindow::tr("Import pro&files…"), &window);
    import->setObjectName("importProfiles");
    window.addMenuAction(Workbench::MenuPlace::Import, import);
    QObject::connect(profiles, &ProfilesPage::importWanted, import, &QAction::trigger);
    QObject::connect(import, &QAction::triggered, profiles, [&window, &document, profiles] {
        const QStringList paths = QFileDialog::getOpenFileNames(
            &window, MainWindow::tr("Import profiles"), QFileInfo(window.filePath()).path(),
            MainWindow::tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)"));
        if (paths.empty()) return;
        ProfileDialog dialog(document.snapshot(), paths, &window);
        if (dialog.exec() != QDialog::Accepted) return;
        document.edit(MainWindow::tr("Import profiles"),
                      [&](Network& network) { adoptProposal(network, dialog.network()); });
        window.showPage(profiles);
    });
}

static void installTraffic(MainWindow& window) {
    Document& document = window.document();
    auto* list = new TrafficList(document);
    for (TablePage* page : std::initializer_list<TablePage*>{list, new TrafficMatrix(document)})
        window.addPage(translated(studies::topics::traffic), page->table().accessibleName(), page);
    auto* reading = new Job(list);
    QObject::connect(reading, &Job::failed, list,
                     [&window](const QString& reason) { window.showNotice(withoutFlagHints(reason)); });
    QObject::connect(&document, &Document::changed, reading, &Job::cancel);
    QObject::connect(list, &TrafficList::importWanted, list, [&window, &document, reading] {
        const QString path = QFileDialog::getOpenFileName(&window, MainWindow::tr("Import traffic"),
                                                          QFileInfo(window.filePath()).path());
        if (path.isEmpty()) return;
        reading->start([path, network = document.snapshot()](
                           const JobControl&) { return withTrafficFrom(path, *network); },
                       [&document](Imported imported) {
                           document.edit(MainWindow::tr("Import traffic"), [&](Network& network) {
                               adoptProposal(network, std::move(imported.network));
                           });
                       });
    });
}

void installPlanning(MainWindow& window) {
    Document& document = window.document();
    LiveAnalysis& live = window.liveAnalysis();

    auto* whatIf = new WhatIfPage(document, live);
    auto* advice = new AdvicePage(document, live);
    // These act on the document, which a table and a chart cannot.
    const std::map<std::string_view, QWidget*> handMade{{"what-if", whatIf}, {"advise", advice}};
    auto* candidates = new UpgradeTable(document);
    std::vector<studies::StudySpec> shown = studies::all();
    std::ranges::stable_sort(shown, {}, [](const studies::StudySpec& study) { return study.chapter.place; });
    for (const studies::StudySpec& study : shown) {
        if (study.title.window.pattern.empty()) continue;
        QWidget* page =
            handMade.contains(study.name) ? handMade.at(study.name) : new StudyPage(study, document, live);
        const QString topic = translated(study.topic.pattern.empty() ? study.title.window : study.topic);
        window.addPage(topic, translated(study.title.window), page);
        if (page == advice) window.addPage(topic, candidates->table().accessibleName(), candidates);
    }
    auto* scenarios = new ScenarioTable(document);
    window.addPage(MainWindow::tr("Model"), scenarios->table().accessibleName(), scenarios);
    installMapPages(window);

    installTimeData(window);
    installTraffic(window);

    QObject::connect(advice, &AdvicePage::candidatesWanted, &window,
                     [&window, candidates] { window.showPage(candidates); });
    QObject::connect(advice, &AdvicePage::applied, &window, [&window, whatIf] {
        if (!window.document().network().pinnedCurves.empty()) window.showPage(whatIf);
    });

    auto* pin = new QAction(themedIcon("pin"), MainWindow::tr("Pi&n the curve to compare"), &window);
    pin->setObjectName("pin");
    pin->setShortcut(Qt::CTRL | Qt::Key_K);
    pin->setEnabled(live.answer().curve.has_value());
    window.addMenuAction(Workbench::MenuPlace::Analysis, pin);
    QObject::connect(&live, &LiveAnalysis::changed, whatIf,
                     [pin, &live] { pin->setEnabled(live.answer().curve.has_value()); });
    QObject::connect(pin, &QAction::triggered, whatIf, [&window, &live, whatIf] {
        live.pin();
        window.showPage(whatIf);
    });
}

}  // namespace flowrel
