#include "app/window/edit_commands.h"

#include <QApplication>
#include <QClipboard>
#include <QInputDialog>
#include <QMenu>
#include <QMimeData>
#include <algorithm>

#include "app/canvas/canvas.h"
#include "app/common/text.h"
#include "app/document/arrange.h"
#include "app/document/edits.h"
#include "app/document/map_edits.h"
#include "app/document/number_input.h"
#include "app/formats/native/flowrel_format.h"
#include "app/window/actions.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

const char* const networkMimeType = "application/x-flowrel";

}  // namespace

EditCommands::EditCommands(Workbench& workbench, Canvas& canvas, QObject* parent)
    : QObject(parent), workbench_(workbench), document_(workbench.document()), canvas_(canvas) {
    canvas.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&canvas, &QWidget::customContextMenuRequested, this, &EditCommands::showContextMenu);
    connect(&document_, &Document::changed, this, &EditCommands::refresh);
    connect(&document_, &Document::selectionChanged, this, &EditCommands::refresh);
    connect(&document_, &Document::replaced, &layoutJob_, &Job::cancel);
    connect(&layoutJob_, &Job::failed, this,
            [this](const QString& reason) { workbench_.showNotice(reason); });
}

QAction* EditCommands::offer(QAction* action, Needs needs, bool inContextMenu) {
    actions_.emplace_back(action, needs);
    if (inContextMenu) contextActions_ << action;
    return action;
}

void EditCommands::editSelection(const QString& step,
                                 const std::function<void(Network&, const Selection&)>& change) {
    document_.edit(step, [&](Network& network) { change(network, document_.selection()); });
}

void EditCommands::addClipboardItems(QMenu* menu) {
    offer(addMenuItem(menu, "cut", tr("Cu&t"), QKeySequence::Cut,
                      [this] {
                          copy();
                          editSelection(tr("Cut"), removeItems);
                      }),
          Needs::Anything, true);
    offer(addMenuItem(menu, "copy", tr("&Copy"), QKeySequence::Copy, [this] { copy(); }), Needs::Anything,
          true);
    offer(addMenuItem(menu, "paste", tr("&Paste"), QKeySequence::Paste, [this] { paste(); }), Needs::Drawing,
          true);
    offer(addMenuItem(
              menu, "duplicate", tr("D&uplicate"), Qt::CTRL | Qt::Key_D,
              [this] { insert(tr("Duplicate"), fragmentOf(document_.network(), document_.selection())); }),
          Needs::Anything, true);
    offer(addMenuItem(menu, "delete", tr("&Delete"), QKeySequence(Qt::Key_Delete),
                      [this] { editSelection(tr("Delete"), removeItems); }),
          Needs::Anything, true);
    menu->addSeparator();
    offer(addMenuItem(menu, "selectAll", tr("Select &all"), QKeySequence::SelectAll,
                      [this] { document_.select(everythingIn(document_.network())); }),
          Needs::Drawing);
    offer(addMenuItem(menu, "selectArcs", tr("Select all ar&cs"), Qt::CTRL | Qt::SHIFT | Qt::Key_A,
                      [this] { document_.select({.arcs = everythingIn(document_.network()).arcs}); }),
          Needs::Drawing, true);
}

void EditCommands::addNetworkItems(QMenu* menu) {
    const QList<QAction*> clipboardActions = std::exchange(contextActions_, {});
    offer(addMenuItem(menu, "node", tr("Add &node"), QKeySequence(Qt::Key_Insert),
                      [this] { canvas_.addNodeNearPointer(); }),
          Needs::Drawing);
    offer(addMenuItem(menu, "join", tr("&Join the two nodes"), Qt::CTRL | Qt::Key_J,
                      [this] { canvas_.joinSelected(); }),
          Needs::TwoNodes, true);
    rememberSwitch(addMenuSwitch(menu, "undirected", tr("&Draw undirected arcs"), {},
                                 [this](bool on) { canvas_.setDrawsUndirected(on); }),
                   "editor/drawUndirected");
    menu->addSeparator();
    source_ = offer(addMenuSwitch(menu, "source", tr("&Source"), Qt::CTRL | Qt::Key_1,
                                  [this](bool on) {
                                      editSelection(on ? tr("Make source") : tr("Remove source"),
                                                    [on](Network& network, const Selection& items) {
                                                        setSources(network, items.nodes, on);
                                                    });
                                  }),
                    Needs::Nodes, true);
    sink_ = offer(addMenuSwitch(menu, "sink", tr("Sin&k"), Qt::CTRL | Qt::Key_2,
                                [this](bool on) {
                                    editSelection(on ? tr("Make sink") : tr("Remove sink"),
                                                  [on](Network& network, const Selection& items) {
                                                      setSinks(network, items.nodes, on);
                                                  });
                                }),
                  Needs::Nodes, true);
    offer(addMenuItem(menu, "othersSinks", tr("&All other nodes are sinks…"), {},
                      [this] { makeOthersSinks(); }),
          Needs::Drawing, true);
    menu->addSeparator();
    offer(addMenuItem(menu, "reverse", tr("Re&verse"), Qt::CTRL | Qt::Key_R,
                      [this] {
                          editSelection(tr("Reverse"), [](Network& network, const Selection& items) {
                              changeArcs(network, items.arcs, reverse);
                          });
                      }),
          Needs::Arcs, true);
    undirected_ = offer(
        addMenuSwitch(menu, "bothWays", tr("&Undirected"), Qt::CTRL | Qt::Key_U,
                      [this](bool on) {
                          editSelection(
                              tr("Change direction"), [on](Network& network, const Selection& items) {
                                  changeArcs(network, items.arcs, [on](Arc& arc) { arc.undirected = on; });
                              });
                      }),
        Needs::Arcs, true);
    offer(addMenuItem(menu, "rename", tr("&Rename"), QKeySequence(Qt::Key_F2),
                      [this] { canvas_.renameSelected(); }),
          Needs::OneItem, true);
    contextActions_ << menu->addSeparator() << clipboardActions;
    refresh();
}

void EditCommands::addArrangeItems(QMenu* menu) {
    offer(addMenuItem(menu, "layered", tr("&Layered layout"), Qt::CTRL | Qt::Key_L,
                      [this] { layOutNetwork(LayoutStyle::Layered); }),
          Needs::Movable);
    offer(addMenuItem(menu, "force", tr("&Force-directed layout"), Qt::CTRL | Qt::SHIFT | Qt::Key_L,
                      [this] { layOutNetwork(LayoutStyle::ForceDirected); }),
          Needs::Movable);
    offer(addMenuItem(menu, "asMap", tr("As on the &map"), {},
                      [this] {
                          document_.edit(tr("Lay out"), returnToMap);
                          canvas_.fitAll();
                      }),
          Needs::Locations);
    menu->addSeparator();
    locked_ =
        offer(addMenuSwitch(menu, "lock", tr("Loc&k the positions"), {},
                            [this](bool on) {
                                document_.edit(on ? tr("Lock the positions") : tr("Unlock the positions"),
                                               [on](Network& network) { network.positionsLocked = on; });
                            }),
              Needs::Drawing);
    rememberSwitch(addMenuSwitch(menu, "snap", tr("&Snap to grid"), Qt::CTRL | Qt::Key_G,
                                 [this](bool on) { canvas_.setSnapping(on); }),
                   "editor/snap");
    menu->addSeparator();
    const auto addAlign = [&](const char* name, const QString& text, Axis axis, Alignment side) {
        offer(addMenuItem(menu, name, text, {},
                          [this, axis, side] {
                              editSelection(tr("Align"), [&](Network& network, const Selection& items) {
                                  leaveMap(network);
                                  alignNodes(network, items.nodes, axis, side);
                              });
                          }),
              Needs::MovableNodes);
    };
    addAlign("alignLeft", tr("Align left"), Axis::X, Alignment::Low);
    addAlign("alignColumn", tr("Align in a &column"), Axis::X, Alignment::Middle);
    addAlign("alignRight", tr("Align right"), Axis::X, Alignment::High);
    addAlign("alignTop", tr("Align top"), Axis::Y, Alignment::Low);
    addAlign("alignRow", tr("Align in a &row"), Axis::Y, Alignment::Middle);
    addAlign("alignBottom", tr("Align bottom"), Axis::Y, Alignment::High);
    menu->addSeparator();
    const auto addDistribute = [&](const char* name, const QString& text, Axis axis) {
        offer(addMenuItem(menu, name, text, {},
                          [this, axis] {
                              editSelection(tr("Distribute"), [&](Network& network, const Selection& items) {
                                  leaveMap(network);
                                  distributeNodes(network, items.nodes, axis);
                              });
                          }),
              Needs::MovableNodes);
    };
    addDistribute("distributeAcross", tr("Distribute &horizontally"), Axis::X);
    addDistribute("distributeDown", tr("Distribute &vertically"), Axis::Y);
    refresh();
}

void EditCommands::refresh() {
    const Network& network = document_.network();
    const Selection& items = document_.selection();
    const std::map<Needs, bool> met{{Needs::Drawing, !network.system},
                                    {Needs::Anything, !items.empty()},
                                    {Needs::OneItem, items.nodes.size() + items.arcs.size() == 1},
                                    {Needs::Nodes, !items.nodes.empty()},
                                    {Needs::TwoNodes, items.nodes.size() == 2},
                                    {Needs::MovableNodes, items.nodes.size() > 1 && !network.positionsLocked},
                                    {Needs::Movable, !network.system && !network.positionsLocked},
                                    {Needs::Locations, network.geography && network.geography->isSchematic},
                                    {Needs::Arcs, !items.arcs.empty()}};
    for (const auto& [action, needs] : actions_) action->setEnabled(met.at(needs));
    const auto allHave = [&](const auto& roles) {
        std::set<NodeId> holders;
        for (const auto& role : roles) holders.insert(role.node);
        return !items.nodes.empty() && std::ranges::includes(holders, items.nodes);
    };
    if (locked_ != nullptr) locked_->setChecked(network.positionsLocked);
    source_->setChecked(allHave(network.sources));
    sink_->setChecked(allHave(network.sinks));
    undirected_->setChecked(!items.arcs.empty() && std::ranges::all_of(network.arcs, [&](const Arc& arc) {
        return arc.undirected || !items.arcs.contains(arc.id);
    }));
}

void EditCommands::showContextMenu(QPoint position) {
    auto* menu = new QMenu(&canvas_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (QAction* action : contextActions_) {
        if (action->isEnabled() || action->isSeparator()) menu->addAction(action);
    }
    menu->popup(canvas_.mapToGlobal(position));
}

void EditCommands::copy() {
    const QByteArray bytes = toFlowrel(fragmentOf(document_.network(), document_.selection()));
    auto* data = new QMimeData;
    data->setData(networkMimeType, bytes);
    QApplication::clipboard()->setMimeData(data);
}

void EditCommands::paste() {
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (!data) return;
    if (!data->hasFormat(networkMimeType)) {
        if (data->hasText() && workbench_.importText) workbench_.importText(data->text());
        return;
    }
    try {
        insert(tr("Paste"), fromFlowrel(data->data(networkMimeType), tr("the clipboard")));
    } catch (const Error& error) {
        workbench_.showNotice(translated(error.message()));
    }
}

void EditCommands::insert(const QString& step, Network fragment) {
    if (fragment.nodes.empty()) return;
    // Each copy lands a step further on, so that none hides another.
    const QPointF stride = QPointF(1, 1) * 2 * canvas_.viewport().gridStep();
    const Point first = fragment.nodes.front().position.value_or(Point{});
    QPointF offset;
    const auto isTaken = [&] {
        return canvas_.viewport().nodeAt(canvas_.scene(),
                                         canvas_.viewport().toView(QPointF(first.x, first.y) + offset)) >= 0;
    };
    for (int tries = 0; tries < 100 && isTaken(); ++tries) offset += stride;
    Selection added;
    document_.edit(step, [&](Network& network) {
        added = insertFragment(network, std::move(fragment), {offset.x(), offset.y()});
    });
    document_.select(added);
    canvas_.reveal(added);
}

void EditCommands::makeOthersSinks() {
    bool accepted = false;
    const QString demand =
        QInputDialog::getText(&canvas_, tr("All other nodes are sinks"), tr("Demand of each new sink:"),
                              QLineEdit::Normal, exactText(1), &accepted);
    if (!accepted) return;
    editSelection(tr("Make all other nodes sinks"), [&](Network& network, const Selection& items) {
        if (network.sources.empty()) setSources(network, items.nodes, true);
        if (network.sources.empty()) throw InputError(Text::tr("First choose a source."));
        makeOtherNodesSinks(network, {parseAmount(demand)});
    });
}

void EditCommands::layOutNetwork(LayoutStyle style, bool isFirst) {
    layoutJob_.start([network = document_.snapshot(), style](
                         const JobControl& control) { return layOut(*network, style, control.stopToken()); },
                     [this, isFirst](const std::map<NodeId, Point>& places) {
                         if (isFirst) {
                             document_.place(places);
                         } else {
                             document_.edit(tr("Lay out"), [&](Network& network) {
                                 leaveMap(network);
                                 placeNodes(network, places);
                             });
                         }
                         canvas_.fitAll();
                     });
}

}  // namespace flowrel
