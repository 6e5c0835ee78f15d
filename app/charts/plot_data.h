// What a plot shows, apart from how it is drawn.
#pragma once

#include <QList>
#include <QPointF>
#include <QString>
#include <functional>
#include <vector>

namespace flowrel {

struct PlotSeries {
    enum class Style { Line, Dots, Band, Bars, Marker };

    Style style = Style::Line;
    QString name;    ///< Empty: not in the legend.
    int colour = 0;  ///< Lines of different colours also differ in their dashes.
    QList<QPointF> points;
    QList<QPointF> lower;  ///< A band's other edge.
};

struct PlotAxis {
    QString title;
    double low = 0;
    double high = 1;
    double leastStep = 0;                  ///< Between ticks.
    std::function<QString(double)> label;  ///< None: the number itself.
};

struct PlotData {
    PlotAxis x;
    PlotAxis y;
    std::vector<PlotSeries> series;
    /// The figures at a point of the plot, in plain text.
    std::function<QString(QPointF)> readOut;
};

/// Round values across the axis, at most about `wanted` of them.
std::vector<double> ticksOf(const PlotAxis& axis, double wanted);

}  // namespace flowrel
