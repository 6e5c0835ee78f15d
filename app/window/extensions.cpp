#include "app/window/extensions.h"

#include <QAction>
#include <QClipboard>
#include <QCoreApplication>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMainWindow>

#include "app/common/text.h"
#include "app/document/live_analysis.h"
#include "app/exchange/export_menu.h"
#include "app/exchange/import_dialog.h"
#include "app/exchange/report_dialog.h"
#include "app/methods/lists_page.h"
#include "app/methods/supergraph_view.h"
#include "app/methods/system_editor.h"
#include "app/methods/working_page.h"
#include "app/window/workbench.h"

namespace flowrel {
namespace {

using MenuPlace = Workbench::MenuPlace;

class Extensions {
    Q_DECLARE_TR_FUNCTIONS(flowrel::Extensions)

public:
    static void installMethods(Workbench& workbench) {
        Document& document = workbench.document();
        const QString expert = translated(studies::topics::expert);
        workbench.addPage(expert, tr("Cuts, paths and vectors"),
                          new ListsPage(document, workbench.liveAnalysis()));
        workbench.addPage(expert, tr("Show working"), new WorkingPage(document, workbench.liveAnalysis()));
        workbench.addPage(expert, tr("Supergraph"), new SupergraphView(document));
        workbench.setSystemEditor(new SystemEditor(document));
        addAction(workbench, MenuPlace::Import, "newSystem", tr("New system of vectors"),
                  [&workbench] { workbench.adopt(starterSystem(), {}, false); });
    }

    static void installImports(Workbench& workbench) {
        const auto import = [&workbench](const ImportSource& source) {
            ImportDialog dialog(source, &workbench.mainWindow());
            // Whoever goes back to their unsaved work keeps the choices that they made here.
            while (dialog.exec() == QDialog::Accepted &&
                   !workbench.adopt(dialog.network(), source.path, true)) {
            }
        };
        workbench.importFile = [import](const QString& path) {
            if (!isForeignFile(path)) return false;
            import({QFileInfo(path).absoluteFilePath()});
            return true;
        };
        workbench.importText = [import](const QString& text) { import({{}, text}); };
        addAction(workbench, MenuPlace::Import, "importFile", tr("&Import…"), [&workbench, import] {
            const QString path = QFileDialog::getOpenFileName(&workbench.mainWindow(), tr("Import a network"),
                                                              QFileInfo(workbench.filePath()).path(),
                                                              formats::readableFilter());
            if (!path.isEmpty()) import({path});
        })->setShortcut(Qt::CTRL | Qt::Key_I);
        addAction(workbench, MenuPlace::Import, "importClipboard", tr("Import from the clip&board…"),
                  [import] {
                      import({{}, QGuiApplication::clipboard()->text()});
                  });
    }

    static void installExports(Workbench& workbench) {
        workbench.addMenuAction(
            MenuPlace::Export, (new ExportMenu(workbench.document(), &workbench.mainWindow()))->menuAction());
        addAction(workbench, MenuPlace::Export, "exportReport", tr("Export r&eport…"), [&workbench] {
            offerReport(workbench, ReportDialog::Purpose::Save);
        })->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_E);
        addAction(workbench, MenuPlace::Export, "print", tr("&Print…"), [&workbench] {
            offerReport(workbench, ReportDialog::Purpose::Print);
        })->setShortcut(QKeySequence::Print);
    }

private:
    static void offerReport(Workbench& workbench, ReportDialog::Purpose purpose) {
        const Document& document = workbench.document();
        LiveAnalysis& live = workbench.liveAnalysis();
        ReportFacts facts{document.snapshot(), document.options()};
        facts.options.cache = live.cache();
        // The report gives the very figures that are on the screen. Work that is still going on would only
        // slow it.
        facts.solution = live.answer().solution;
        facts.curve.result = live.answer().curve;
        if (facts.curve.result) live.job().stop();
        for (const ReportSection& section : reportSections()) {
            if (section.study == nullptr) continue;
            LiveStudy& study = live.study(section.study->name);
            if (!study.result()) continue;
            facts.chapters[section.name] = {{study.result()}, study.parameters()};
            study.job().stop();
        }
        ReportDialog(std::move(facts), purpose, &workbench.mainWindow()).exec();
    }

    static QAction* addAction(Workbench& workbench, MenuPlace place, const char* name, const QString& text,
                              const std::function<void()>& run) {
        auto* action = new QAction(text, &workbench.mainWindow());
        action->setObjectName(name);
        QObject::connect(action, &QAction::triggered, action, run);
        workbench.addMenuAction(place, action);
        return action;
    }
};

}  // namespace

void installExtensions(Workbench& workbench) {
    Extensions::installImports(workbench);
    Extensions::installExports(workbench);
    Extensions::installMethods(workbench);
}

}  // namespace flowrel
