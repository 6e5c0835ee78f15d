#pragma once

#include <QPointer>
#include <QWidget>
#include <memory>

#include "app/canvas/gestures.h"
#include "app/canvas/scene_labels.h"
#include "app/widgets/picture.h"

class QLineEdit;

namespace flowrel {

/// The drawing of a document, and its editing by mouse and keys.
class Canvas : public QWidget, public Picture {
    Q_OBJECT

public:
    explicit Canvas(Document& document, QWidget* parent = nullptr);

    /// Leaves selecting, zooming and panning.
    void setReadOnly(bool readOnly) { readOnly_ = readOnly; }
    void setSnapping(bool snaps);
    void setDrawsUndirected(bool undirected) { state_.drawsUndirected = undirected; }

    /// Shows the whole network, and keeps doing so through resizing until the view or the drawing changes.
    void fitAll();
    void zoom(double factor, QPointF about);
    /// Brings the items into view if they are outside it or too small to tell apart.
    void reveal(const Selection& items);

    /// At the pointer if it is over empty canvas, else at a free spot near the middle.
    void addNodeNearPointer();
    /// Joins the two selected nodes, from left to right.
    void joinSelected();
    /// Opens a field over the one selected item.
    void renameSelected();
    /// The next drag draws a hazard area.
    void startArea();

    [[nodiscard]] const Scene& scene() const { return state_.scene; }
    [[nodiscard]] const Viewport& viewport() const { return state_.viewport; }
    /// Where an item is in the widget: a node's centre, or a point along an arc.
    [[nodiscard]] QPoint positionOf(const NodeId& node) const;
    [[nodiscard]] QPoint positionOf(const ArcId& arc, double along = 0.5) const;

    [[nodiscard]] const std::vector<PlacedLabel>& labels() const { return labels_; }
    void paintPicture(QPainter& painter, const QRectF& target) override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {240, 160}; }

signals:
    /// The user double-clicked the demand of the selected sink.
    void demandWanted();
    /// A hazard area has been added, as the last shared risk.
    void areaDrawn();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    /// What a click would pick, as indices into the scene, or -1.
    struct Hovered {
        int node = -1;
        int arc = -1;

        bool operator==(const Hovered&) const = default;
    };

    void hover(Hovered item);
    void paintHover(QPainter& painter, const Colours& colours) const;
    void rebuild();
    void showSelection();
    void showOverlay();
    void paintGrid(QPainter& painter, const Colours& colours) const;
    void addNodeAt(QPointF point);
    void click(QPointF point, bool toggles);
    void nudge(QPointF direction, bool fine);
    void selectNext(int step);
    [[nodiscard]] std::unique_ptr<Gesture> gestureFrom(QPointF point, Qt::KeyboardModifiers modifiers);
    [[nodiscard]] const PlacedLabel* labelAt(QPointF point) const;
    [[nodiscard]] Selection itemAt(QPointF point) const;
    [[nodiscard]] QString textOf(const Selection& item) const;
    /// The index of the arc whose ends can be dragged, or -1.
    [[nodiscard]] int arcWithHandles() const;
    [[nodiscard]] QPointF handleOf(int arc, bool atHead) const;

    CanvasState state_;
    Hovered hovered_;
    std::vector<PlacedLabel> labels_;  ///< As they were last painted.
    std::optional<QPointF> pressedAt_;
    std::unique_ptr<Gesture> gesture_;
    QPointer<QLineEdit> nameField_;
    int selectionSerial_ = 0;
    bool readOnly_ = false;
    bool staysFitted_ = true;
    bool spaceIsDown_ = false;
    bool drawsArea_ = false;
};

}  // namespace flowrel
