#include "app/window/actions.h"

#include <QMenu>
#include <QSettings>

#include "app/widgets/theme.h"

namespace flowrel {

QAction* addMenuItem(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                     const std::function<void()>& run) {
    QAction* action = menu->addAction(themedIcon(name), text);
    action->setObjectName(name);
    action->setShortcut(keys);
    if (!keys.isEmpty())
        action->setToolTip(action->toolTip() + " (" + keys.toString(QKeySequence::NativeText) + u')');
    if (run) QObject::connect(action, &QAction::triggered, menu, run);
    return action;
}

QAction* addMenuSwitch(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                       const std::function<void(bool)>& apply) {
    QAction* action = addMenuItem(menu, name, text, keys, {});
    action->setCheckable(true);
    // An icon would hide the tick.
    action->setIconVisibleInMenu(false);
    QObject::connect(action, &QAction::triggered, menu, apply);
    return action;
}

void rememberSwitch(QAction* action, const QString& key) {
    if (QSettings().value(key).toBool()) action->trigger();
    QObject::connect(action, &QAction::triggered, action, [key](bool on) { QSettings().setValue(key, on); });
}

}  // namespace flowrel
