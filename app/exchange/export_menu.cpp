#include "app/exchange/export_menu.h"

#include <QContextMenuEvent>
#include <QTableView>

#include "app/common/text.h"
#include "app/exchange/exports.h"
#include "app/formats/format_list.h"
#include "app/widgets/labels.h"
#include "app/widgets/picture.h"

namespace flowrel {
namespace {

template <typename Widget>
void addExport(QMenu& menu, const QString& text, Widget* widget, void (*run)(Widget&)) {
    menu.addAction(text.arg(withoutMnemonics(widget->accessibleName())), widget,
                   [widget, run] { run(*widget); });
}

void addPictureEntries(QMenu& menu, QWidget* widget) {
    if (!dynamic_cast<Picture*>(widget)) return;
    addExport(menu, ExportMenu::tr("Save the picture “%1”…"), widget, &Exports::savePicture);
    addExport(menu, ExportMenu::tr("Copy the picture “%1”"), widget, &Exports::copyPicture);
}

void addTableEntry(QMenu& menu, QWidget* widget) {
    auto* table = qobject_cast<QTableView*>(widget);
    if (table && table->model())
        addExport(menu, ExportMenu::tr("Save the table “%1”…"), table, &Exports::saveTable);
}

}  // namespace

ExportMenu::ExportMenu(Document& document, QWidget* window)
    : QMenu(tr("Export"), window), document_(document) {
    setObjectName("export");
    connect(this, &QMenu::aboutToShow, this, &ExportMenu::fill);
    window->installEventFilter(this);
    fill();
}

void ExportMenu::fill() {
    clear();
    addAction(tr("The &network, as %1…").arg(translated(formats::writableSuffixes(false))), this,
              [this] { Exports::saveNetwork(parentWidget(), document_.snapshot()); });
    QWidgetList inSight = parentWidget()->findChildren<QWidget*>();
    inSight.removeIf([](const QWidget* widget) { return !widget->isVisible(); });
    addSeparator();
    for (QWidget* widget : inSight) addPictureEntries(*this, widget);
    addSeparator();
    for (QWidget* widget : inSight) addTableEntry(*this, widget);
    addSeparator();
    addAction(tr("For another chart or table, show it first"))->setEnabled(false);
}

bool ExportMenu::eventFilter(QObject* watched, QEvent* event) {
    // The request reaches the window only from a widget that has no menu of its own.
    if (watched != parentWidget() || event->type() != QEvent::ContextMenu)
        return QMenu::eventFilter(watched, event);
    const auto* request = static_cast<QContextMenuEvent*>(event);
    QMenu menu(parentWidget());
    for (QWidget* widget = parentWidget()->childAt(request->pos()); widget; widget = widget->parentWidget()) {
        addPictureEntries(menu, widget);
        addTableEntry(menu, widget);
    }
    if (menu.isEmpty()) return false;
    menu.exec(request->globalPos());
    return true;
}

}  // namespace flowrel
