// A bar for each row of a table, all of one width, since the first and the last bin are unlike the rest.
#include <QPainter>

#include "app/charts/drawn_chart.h"
#include "app/charts/plot_data.h"
#include "app/common/number_text.h"
#include "app/common/plain_words.h"
#include "app/common/text.h"

namespace flowrel {
namespace {

class HistogramChart final : public DrawnChart {
    Q_DECLARE_TR_FUNCTIONS(flowrel::HistogramChart)

public:
    HistogramChart(const studies::Table& table, const Wording& wording) : marker_(table.chart.marker) {
        for (std::size_t row = 0; row < table.rows; ++row) {
            const auto number = [&](std::size_t column) {
                return std::get<double>(table.columns[column].cell(row));
            };
            QStringList lines;
            for (const auto& [heading, cell] : table.columns)
                lines << wording.of(heading.title) + ": " + wording.plainText(cell(row), heading);
            bins_.push_back({number(0), number(1), number(2), lines.join(u'\n')});
            highest_ = std::max(highest_, 1.05 * number(2));
        }
    }

    void paint(QPainter& painter, const QRectF& target, const Colours& colours) const override {
        const QRectF grid = gridIn(target);
        if (grid.isEmpty()) return;
        for (const double share : ticksOf({.high = highest_}, grid.height() / 30)) {
            const double y = grid.bottom() - grid.height() * share / highest_;
            painter.fillRect(QRectF(grid.left(), y, grid.width(), 0.7), colours.grid);
            painter.drawText(QRectF(target.left(), y - line / 2, grid.left() - target.left() - 4, line),
                             Qt::AlignRight | Qt::AlignVCenter, PlainWords::percent(share));
        }
        const double width = grid.width() / static_cast<double>(bins_.size());
        double left = grid.left();
        double freeFrom = target.left();
        for (const Bin& bin : bins_) {
            const double height = bin.share > 0 ? std::max(1.0, grid.height() * bin.share / highest_) : 0;
            const bool isOver = marker_ && bin.to > 0 && bin.from >= marker_->first;
            painter.fillRect(QRectF(left + 0.5, grid.bottom() - height, width - 1, height),
                             isOver ? colours.error : colours.series(0));
            const QString text = numberText(bin.to, 4);
            const double reach = painter.fontMetrics().horizontalAdvance(text) / 2.0;
            const double x = std::min(left + (bin.to == 0 ? width / 2 : width), target.right() - reach);
            if (x - reach > freeFrom) {
                painter.drawText(QPointF(x - reach, grid.bottom() + 14), text);
                freeFrom = x + reach + 8;
            }
            if (marker_ && marker_->first <= bin.to && (marker_->first > bin.from || bin.to == 0))
                paintMarker(
                    painter, grid,
                    left + width * (bin.to == 0 ? 1 : (marker_->first - bin.from) / (bin.to - bin.from)));
            left += width;
        }
        painter.drawText(QRectF(grid.left(), grid.bottom() + line, grid.width(), line), Qt::AlignCenter,
                         tr("Hours of downtime in a year"));
    }

    [[nodiscard]] QString readOutAt(QPointF point, const QRectF& target) const override {
        const QRectF grid = gridIn(target);
        const auto bin = static_cast<std::size_t>(std::max(0.0, (point.x() - grid.left()) / grid.width()) *
                                                  static_cast<double>(bins_.size()));
        return grid.contains(point) && bin < bins_.size() ? bins_[bin].readOut : QString();
    }

private:
    struct Bin {
        double from;
        double to;
        double share;
        QString readOut;
    };

    static QRectF gridIn(const QRectF& target) { return target.adjusted(44, 8, -8, -2 * line - 2); }

    void paintMarker(QPainter& painter, const QRectF& grid, double x) const {
        painter.save();
        painter.setPen(QPen(painter.pen().color(), 1, Qt::DashLine));
        painter.drawLine(QLineF(x, grid.top(), x, grid.bottom()));
        const QString text = translated(marker_.value().second);
        const double width = painter.fontMetrics().horizontalAdvance(text);
        painter.drawText(QPointF(x + 4 + width < grid.right() ? x + 4 : x - 4 - width, grid.top() + 11),
                         text);
        painter.restore();
    }

    std::optional<std::pair<double, Message>> marker_;
    std::vector<Bin> bins_;
    double highest_ = 0;
};

}  // namespace

std::shared_ptr<const DrawnChart> histogramOf(const studies::Table& table, const Wording& wording) {
    return std::make_shared<const HistogramChart>(table, wording);
}

}  // namespace flowrel
