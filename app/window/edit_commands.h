#pragma once

#include <QObject>

#include "app/document/job.h"
#include "app/document/layout.h"
#include "app/window/workbench.h"

class QMenu;

namespace flowrel {

class Canvas;
struct Selection;

/// The commands that change the drawing, in the menus and in the canvas's context menu.
class EditCommands : public QObject {
    Q_OBJECT

public:
    EditCommands(Workbench& workbench, Canvas& canvas, QObject* parent);

    void addClipboardItems(QMenu* menu);
    void addNetworkItems(QMenu* menu);
    void addArrangeItems(QMenu* menu);

    /// `isFirst`: the network came undrawn, so this is nothing to undo.
    void layOutNetwork(LayoutStyle style, bool isFirst = false);
    Job& layoutJob() { return layoutJob_; }

private:
    enum class Needs { Drawing, Anything, OneItem, Nodes, TwoNodes, MovableNodes, Movable, Locations, Arcs };

    QAction* offer(QAction* action, Needs needs, bool inContextMenu = false);
    void refresh();
    void showContextMenu(QPoint position);
    void editSelection(const QString& step, const std::function<void(Network&, const Selection&)>& change);
    void copy();
    void paste();
    void insert(const QString& step, Network fragment);
    void makeOthersSinks();

    Workbench& workbench_;
    Document& document_;
    Canvas& canvas_;
    Job layoutJob_;
    std::vector<std::pair<QAction*, Needs>> actions_;
    QList<QAction*> contextActions_;
    QAction* source_ = nullptr;
    QAction* sink_ = nullptr;
    QAction* undirected_ = nullptr;
    QAction* locked_ = nullptr;
};

}  // namespace flowrel
