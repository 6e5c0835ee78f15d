#include "app/window/map_pages.h"

#include <QFileDialog>
#include <QFileInfo>

#include "app/canvas/canvas.h"
#include "app/common/text.h"
#include "app/formats/files.h"
#include "app/planning/failure_rules_page.h"
#include "app/planning/risk_table.h"
#include "app/window/main_window.h"
#include "app/window/next_steps.h"

namespace flowrel {

static void importHazards(MainWindow& window, Job& reading) {
    const QString path =
        QFileDialog::getOpenFileName(&window, MainWindow::tr("Import hazard areas"),
                                     QFileInfo(window.filePath()).path(), formats::readableFilter());
    if (path.isEmpty()) return;
    const auto read = [path, before = window.document().snapshot()](const JobControl&) {
        Network network = *before;
        Notes notes;
        const Probability standIn = 0.001;
        addHazardsFrom(path, {standIn}, {}, network, notes);
        for (const RiskGroup& risk : network.riskGroups) {
            if (risk.probability == standIn && std::ranges::count(before->riskGroups, risk) == 0)
                notes.add(
                    Text::tr("Areas with no probability of their own start at %1. Type theirs in the table.",
                             standIn));
        }
        return std::pair(std::move(network.riskGroups), notes.messages());
    };
    reading.start(read, [&window](const auto& found) {
        window.document().edit(MainWindow::tr("Import hazard areas"),
                               [&](Network& network) { network.riskGroups = found.first; });
        QStringList lines;
        for (const Message& note : found.second) lines << accountText(note);
        window.showNotice(lines.join(u'\n'));
    });
}

void installMapPages(MainWindow& window) {
    auto* rules = new FailureRulesPage(window.document());
    auto* risks = new RiskTable(window.document());
    for (TablePage* page : std::initializer_list<TablePage*>{rules, risks})
        window.addPage(MainWindow::tr("Model"), page->table().accessibleName(), page);
    QObject::connect(window.findChild<NextSteps*>(), &NextSteps::ruleWanted, rules,
                     &FailureRulesPage::addRule);

    auto* reading = new Job(risks);
    QObject::connect(reading, &Job::failed, risks,
                     [&window](const QString& reason) { window.showNotice(withoutFlagHints(reason)); });
    QObject::connect(&window.document(), &Document::changed, reading, &Job::cancel);
    QObject::connect(risks, &RiskTable::importWanted, risks,
                     [&window, reading] { importHazards(window, *reading); });
    QObject::connect(risks, &RiskTable::drawingWanted, &window.canvas(), &Canvas::startArea);
    QObject::connect(&window.canvas(), &Canvas::areaDrawn, risks, [&window, risks] {
        window.showPage(risks);
        window.document().setHighlight(window.document().network().riskGroups.back().members,
                                       toQt(window.document().network().riskGroups.back().name));
    });
}

}  // namespace flowrel
