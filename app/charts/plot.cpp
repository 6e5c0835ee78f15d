#include "app/charts/plot.h"

#include <QMouseEvent>
#include <QPainter>
#include <algorithm>
#include <cmath>

namespace flowrel {

Plot::Plot(const QString& name, QWidget* parent) : QWidget(parent) {
    setAccessibleName(name);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setStatusTip(tr("Scroll or drag a box to zoom. Double-click to see it all again."));
}

void Plot::setData(PlotData data) {
    const bool keepsZoom = data.x.high == data_.x.high && data.y.title == data_.y.title;
    data_ = std::move(data);
    veil_.clear();
    setZoom(keepsZoom ? zoom_ : std::nullopt);
}

void Plot::setVeil(const QString& text) {
    veil_ = text;
    update();
}

QRectF Plot::range() const {
    return zoom_.value_or(QRectF(QPointF(data_.x.low, data_.y.low), QPointF(data_.x.high, data_.y.high)));
}

void Plot::setZoom(std::optional<QRectF> zoom) {
    zoom_.reset();
    if (zoom) {
        const QRectF inside = zoom->intersected(range());
        // Qt Charts ignores ranges that are much finer than this.
        if (inside.width() > 1e-9 * range().width() && inside.height() > 1e-10) zoom_ = inside;
    }
    drawn_ = {};
    update();
}

void Plot::zoomBy(double factor, QPointF value) {
    setZoom(QRectF(value + (range().topLeft() - value) / factor, range().size() / factor));
}

PlotData Plot::inView() const {
    PlotData data = data_;
    const QRectF shown = range();
    std::tie(data.x.low, data.x.high, data.y.low, data.y.high) =
        std::tuple(shown.left(), shown.right(), shown.top(), shown.bottom());
    return data;
}

QPointF Plot::valueAt(QPointF position) const {
    const QRectF shown = range();
    return {shown.left() + (position.x() - plotArea_.left()) / plotArea_.width() * shown.width(),
            shown.top() + (plotArea_.bottom() - position.y()) / plotArea_.height() * shown.height()};
}

QString Plot::readOutAt(QPoint position) const {
    return data_.readOut && veil_.isEmpty() && plotArea_.contains(position) ? data_.readOut(valueAt(position))
                                                                            : QString();
}

void Plot::paintPicture(QPainter& painter, const QRectF& target) {
    if (veil_.isEmpty()) {
        PlotChart().paint(painter, target, data_, Colours::light(), font());
    } else {
        painter.drawText(target, Qt::AlignCenter | Qt::TextWordWrap, veil_);
    }
}

void Plot::paintEvent(QPaintEvent* /*event*/) {
    const Colours colours = Colours::of(palette());
    if (drawn_.size() != size() * devicePixelRatio()) {
        drawn_ = QPixmap(size() * devicePixelRatio());
        drawn_.setDevicePixelRatio(devicePixelRatio());
        drawn_.fill(colours.paper);
        QPainter painter(&drawn_);
        plotArea_ = chart_.paint(painter, rect(), inView(), colours, font());
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, drawn_);
    if (!veil_.isEmpty()) {
        painter.fillRect(rect(), withAlpha(colours.paper, 200));
        painter.setPen(colours.faintInk);
        painter.drawText(rect().adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap, veil_);
    } else if (dragStart_ && pointer_) {
        painter.fillRect(QRectF(*dragStart_, *pointer_).normalized(), withAlpha(colours.accent, 50));
    } else {
        paintReadOut(painter, colours);
    }
}

void Plot::paintReadOut(QPainter& painter, const Colours& colours) const {
    const QPoint pointer = pointer_.value_or(QPoint(-1, -1));
    const QString text = readOutAt(pointer);
    if (text.isEmpty()) return;
    painter.setPen(QPen(colours.faintInk, 1, Qt::DotLine));
    painter.drawLine(QLineF(pointer.x(), plotArea_.top(), pointer.x(), plotArea_.bottom()));
    QRect box = fontMetrics()
                    .boundingRect(rect().adjusted(0, 0, -12, 0), Qt::TextWordWrap, text)
                    .adjusted(0, 0, 10, 6);
    box.moveTo(std::max(0, std::min(pointer.x() + 12, width() - box.width() - 1)),
               pointer.y() > height() / 2 ? pointer.y() - box.height() - 8 : pointer.y() + 20);
    painter.setPen(colours.arc);
    painter.setBrush(colours.paper);
    painter.drawRect(box);
    painter.setPen(colours.ink);
    painter.drawText(box.adjusted(5, 3, 0, 0), Qt::TextWordWrap, text);
}

bool Plot::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) drawn_ = {};
    if (event->type() == QEvent::Leave) {
        pointer_.reset();
        update();
    }
    return QWidget::event(event);
}

void Plot::wheelEvent(QWheelEvent* event) {
    if (plotArea_.isValid())
        zoomBy(std::pow(1.25, event->angleDelta().y() / 120.0), valueAt(event->position()));
}

void Plot::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && plotArea_.isValid()) dragStart_ = event->pos();
}

void Plot::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->pos();
    update();
}

void Plot::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<QPoint> start = std::exchange(dragStart_, {});
    if (start && (event->pos() - *start).manhattanLength() > 12) {
        setZoom(QRectF(valueAt(*start), valueAt(event->pos())).normalized());
    }
}

void Plot::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    setZoom({});
}

void Plot::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus) {
        zoomBy(event->key() == Qt::Key_Plus ? 1.5 : 1 / 1.5, range().center());
    } else if (event->key() == Qt::Key_Home) {
        setZoom({});
    } else {
        QWidget::keyPressEvent(event);
    }
}

}  // namespace flowrel
