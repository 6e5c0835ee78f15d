#pragma once

#include <QKeySequence>
#include <functional>

class QAction;
class QMenu;

namespace flowrel {

/// Adds an action to a menu. `name` is its object name, and that of its icon if there is one.
QAction* addMenuItem(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                     const std::function<void()>& run);

/// An action that is ticked or not. `apply` is called with each new state.
QAction* addMenuSwitch(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                       const std::function<void(bool)>& apply);

/// Keeps a switch's state in the settings.
void rememberSwitch(QAction* action, const QString& key);

}  // namespace flowrel
