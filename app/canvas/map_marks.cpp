#include "app/canvas/map_marks.h"

#include <QPainter>
#include <QPainterPath>
#include <cmath>

#include "app/common/flaws.h"
#include "app/common/text.h"

namespace flowrel {

void paintAreas(QPainter& painter, const Scene& scene, const Viewport& view, const Colours& colours) {
    const QTransform toView(view.scale, 0, 0, view.scale, view.offset.x(), view.offset.y());
    painter.setPen(QPen(withAlpha(colours.accent, 150), 1));
    painter.setBrush(withAlpha(colours.accent, 28));
    for (const SceneArea& area : scene.areas) {
        QPainterPath path;
        for (const QPolygonF& ring : area.rings) {
            path.addPolygon(toView.map(ring));
            path.closeSubpath();
        }
        painter.drawPath(path);
    }
}

void paintFlaw(QPainter& painter, QPointF centre, double radius, int flaw, const Colours& colours) {
    const Flaw* kind = flaws::all.at(flaw);
    const bool isGap = kind == &flaws::nearMiss || kind == &flaws::onLine;
    const double size = radius + (isGap ? 4.5 : 2);
    painter.setPen(QPen(isGap ? colours.error : (kind == &flaws::cutOff ? colours.highlight : colours.accent),
                        isGap ? 1.6 : 1));
    painter.setBrush(Qt::NoBrush);
    if (kind == &flaws::onLine) {
        painter.drawPolygon(QPolygonF({centre + size * QPointF(0, -1.4), centre + size * QPointF(1.2, 0.7),
                                       centre + size * QPointF(-1.2, 0.7)}));
    } else if (kind == &flaws::cutOff) {
        painter.drawRect(QRectF(centre - QPointF(size, size), QSizeF(2 * size, 2 * size)));
    } else {
        painter.drawEllipse(centre, size, size);
    }
}

std::optional<ScaleBar> scaleBarOf(const QRectF& area, const Scene& scene, const Viewport& view) {
    if (!scene.projection) return {};
    const auto placeOf = [&](QPointF point) {
        return Point{view.toScene(point).x(), view.toScene(point).y()};
    };
    const auto metresPerPixel = [&](QPointF point) {
        return scene.projection->metresPerUnit(placeOf(point)).value_or(0) / view.scale;
    };
    const double each = metresPerPixel(area.center());
    if (!std::isnormal(each)) return {};
    constexpr double widest = 130;
    const double power = std::pow(10, std::floor(std::log10(widest * each)));
    const double metres = power * (widest * each >= 5 * power ? 5 : (widest * each >= 2 * power ? 2 : 1));
    const Message length = metres >= 1000 ? Text::tr("%1 km", metres / 1000) : Text::tr("%1 m", metres);
    // Over a continent, Mercator's scale changes from top to bottom.
    if (std::abs(metresPerPixel(area.topLeft()) / each - 1) < 0.03)
        return ScaleBar{metres / each, translated(length)};
    const int latitude = qRound(scene.projection->toLocation(placeOf(area.center())).north);
    return ScaleBar{metres / each, translated(latitude < 0 ? Text::tr("%1 at %2° S", length, -latitude)
                                                           : Text::tr("%1 at %2° N", length, latitude))};
}

QRectF paintMapKey(QPainter& painter, const QRectF& area, const Scene& scene, const Viewport& view,
                   const Colours& colours) {
    const QFontMetricsF metrics(painter.font());
    QRectF taken;
    QPointF corner = area.topRight() + QPointF(-8, 6);
    // Gives the middle of the room for its symbol.
    const auto addLine = [&](const QString& words, double symbolWidth) {
        QRectF line(0, 0, metrics.horizontalAdvance(words) + symbolWidth + 8,
                    std::max(18.0, metrics.height()));
        line.moveTopRight(corner);
        corner.ry() += line.height();
        taken |= line;
        painter.fillRect(line, withAlpha(colours.paper, 220));
        painter.setPen(colours.faintInk);
        painter.drawText(line, Qt::AlignVCenter, words);
        return QPointF(line.right() - symbolWidth / 2, line.center().y());
    };
    if (const std::optional<ScaleBar> bar = scaleBarOf(area, scene, view)) {
        const QPointF middle = addLine(bar->words, bar->pixels);
        const double half = bar->pixels / 2;
        painter.setPen(QPen(colours.faintInk, 1.5));
        painter.drawPolyline(QPolygonF({middle + QPointF(-half, -3), middle + QPointF(-half, 3),
                                        middle + QPointF(half, 3), middle + QPointF(half, -3)}));
    }
    for (int flaw = 0; flaw < std::ssize(flaws::all); ++flaw) {
        if (scene.hasFlaws.at(flaw))
            paintFlaw(painter, addLine(translated(flaws::all.at(flaw)->title), 16), 1.5, flaw, colours);
    }
    if (!scene.areas.empty()) {
        const QPointF middle = addLine(translated(Text::tr("hazard area")), 16);
        painter.setPen(withAlpha(colours.accent, 150));
        painter.setBrush(withAlpha(colours.accent, 28));
        painter.drawRect(QRectF(middle - QPointF(7, 5), QSizeF(14, 10)));
    }
    return taken;
}

}  // namespace flowrel
