#include "app/window/extensions.h"

#include <QAction>
#include <QCoreApplication>
#include <QMainWindow>

#include "app/methods/compare_page.h"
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
        workbench.addResultPage(tr("Cuts, paths and vectors"), new ListsPage(document));
        workbench.addResultPage(tr("Show working"), new WorkingPage(document));
        workbench.addResultPage(tr("Compare methods"), new ComparePage(document));
        workbench.setSystemEditor(new SystemEditor(document));
        addAction(workbench, MenuPlace::Import, "newSystem", tr("New system of vectors"),
                  [&workbench] { workbench.adopt(starterSystem(), {}); });
        addAction(workbench, MenuPlace::View, "supergraph", tr("Supergraph…"), [&workbench] {
            auto* view = workbench.mainWindow().findChild<SupergraphView*>();
            if (!view) view = new SupergraphView(workbench.document(), &workbench.mainWindow());
            view->setAttribute(Qt::WA_DeleteOnClose);
            view->show();
            view->raise();
        });
    }

private:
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
    Extensions::installMethods(workbench);
}

}  // namespace flowrel
