// Chances by day and hour, in colours that span three powers of ten below the greatest.
#include <QDate>
#include <QPainter>
#include <cmath>

#include "app/charts/drawn_chart.h"
#include "app/charts/plot_data.h"
#include "app/common/plain_words.h"
#include "app/common/text.h"
#include "engine/model/profiles.h"

namespace flowrel {
namespace {

class CalendarChart final : public DrawnChart {
    Q_DECLARE_TR_FUNCTIONS(flowrel::CalendarChart)

public:
    explicit CalendarChart(const studies::Table& table)
        : hint_(table.chart),
          chances_(table.rows),
          firstDay_(QDate::fromString(toQt(hint_.firstDay), Qt::ISODate)),
          days_(std::ceil(hint_.stepHours * static_cast<double>(table.rows) / 24 - 1e-6)) {
        for (std::size_t row = 0; row < table.rows; ++row) {
            const Amount chance = amountIn(table.columns.back().cell(row), {}).value_or(Amount());
            chances_.at(static_cast<std::size_t>(std::get<double>(table.columns.front().cell(row))) - 1) =
                chance;
            greatest_ = std::max(greatest_, chance.value);
        }
        // Where a dot holds several steps, it shows the worst.
        const int across = static_cast<int>(std::min(days_, mostDots));
        const int down = static_cast<int>(std::clamp(std::ceil(24 / hint_.stepHours), 1.0, 96.0));
        shades_ = QImage(across, down, QImage::Format_ARGB32);
        for (int x = 0; x < across; ++x) {
            for (int y = 0; y < down; ++y) {
                const auto step =
                    worstAt({static_cast<double>(x) / across, (y + 0.5) / down}, std::ceil(days_ / across));
                shades_.setPixelColor(x, y, step ? colourOf(chances_[*step].value) : QColor(Qt::transparent));
            }
        }
    }

    void paint(QPainter& painter, const QRectF& target, const Colours& colours) const override {
        const QRectF grid = gridIn(target);
        if (grid.isEmpty()) return;
        painter.fillRect(grid, withAlpha(colours.grid, 70));
        // Enlarged here, since readers of PDF and HTML would blur the dots.
        painter.setRenderHint(QPainter::SmoothPixmapTransform, false);
        painter.drawImage(grid, shades_.scaled(shades_.width() * std::max(1, 1400 / shades_.width()),
                                               shades_.height() * std::max(1, 400 / shades_.height())));
        for (int hour = 0; hour <= 24; hour += grid.height() > 5 * line ? 6 : 12) {
            painter.drawText(QRectF(target.left(), grid.top() + grid.height() * hour / 24 - line / 2,
                                    grid.left() - target.left() - 4, line),
                             Qt::AlignRight | Qt::AlignVCenter, QString::asprintf("%02d:00", hour));
        }
        double freeFrom = target.left();
        for (const auto& [day, text] : dayMarks(grid.width())) {
            const double x = grid.left() + grid.width() * day / days_;
            const double width = painter.fontMetrics().horizontalAdvance(text);
            if (x < freeFrom || x + width > target.right()) continue;
            painter.drawLine(QLineF(x, grid.bottom(), x, grid.bottom() + 4));
            painter.drawText(QPointF(x + 2, grid.bottom() + 14), text);
            freeFrom = x + width + 6;
        }
        paintKey(painter, {grid.left(), target.top() + 2, grid.width(), line});
    }

    [[nodiscard]] QString readOutAt(QPointF point, const QRectF& target) const override {
        const QRectF grid = gridIn(target);
        const auto step = grid.contains(point) ? worstAt({(point.x() - grid.left()) / grid.width(),
                                                          (point.y() - grid.top()) / grid.height()},
                                                         std::ceil(days_ / grid.width()))
                                               : std::nullopt;
        return step ? translated(timeOfStep(hint_.firstDay, hint_.stepHours, *step)) + u'\n' +
                          PlainWords::chance(chances_[*step])
                    : QString();
    }

private:
    static constexpr double mostDots = 730;
    static constexpr int decades = 3;

    static QRectF gridIn(const QRectF& target) { return target.adjusted(44, line + 12, -8, -line - 2); }

    [[nodiscard]] QColor colourOf(double chance) const {
        const double shade = chance > 0 ? 1 + std::log10(chance / greatest_) / decades : -1;
        return shade < 0 ? QColor(Qt::transparent) : heatColour(shade);
    }

    /// At shares of the grid's width and height, over so many days.
    [[nodiscard]] std::optional<std::size_t> worstAt(QPointF place, double days) const {
        std::optional<std::size_t> worst;
        for (int day = 0; day < days; ++day) {
            const auto step = static_cast<std::size_t>(
                (std::floor(place.x() * days_ + 1e-9) + day + place.y()) * 24 / hint_.stepHours);
            if (step < chances_.size() && (!worst || chances_[step].value > chances_[*worst].value))
                worst = step;
        }
        return worst;
    }

    [[nodiscard]] std::vector<std::pair<double, QString>> dayMarks(double width) const {
        constexpr double leastDaysForMonths = 90;
        std::vector<std::pair<double, QString>> marks;
        if (firstDay_.isValid() && days_ >= leastDaysForMonths) {
            for (QDate month(firstDay_.year(), firstDay_.month(), 1);
                 static_cast<double>(firstDay_.daysTo(month)) < days_; month = month.addMonths(1)) {
                if (month >= firstDay_ && (days_ <= mostDots || month.month() == 1))
                    marks.emplace_back(firstDay_.daysTo(month),
                                       days_ > mostDots ? QString::number(month.year())
                                                        : QLocale().standaloneMonthName(
                                                              month.month(), QLocale::ShortFormat));
            }
            return marks;
        }
        for (const double day : ticksOf({.high = days_ - 0.5, .leastStep = 1}, width / 80))
            marks.emplace_back(day, firstDay_.isValid()
                                        ? firstDay_.addDays(std::llround(day)).toString(Qt::ISODate)
                                        : tr("Day %1").arg(day + 1));
        return marks;
    }

    void paintKey(QPainter& painter, const QRectF& row) const {
        if (greatest_ == 0) return painter.drawText(row, Qt::AlignVCenter, tr("No step has any risk."));
        const QString least = PlainWords::chance(Amount::exact(greatest_ * std::pow(10, -decades)));
        const QString most = PlainWords::chance(Amount::exact(greatest_));
        const QRectF bar = row.adjusted(painter.fontMetrics().horizontalAdvance(least) + 6, 3,
                                        -painter.fontMetrics().horizontalAdvance(most) - 6, -3);
        painter.drawText(row, Qt::AlignVCenter, least);
        painter.drawText(row, Qt::AlignVCenter | Qt::AlignRight, most);
        constexpr int stripes = 32;
        for (int i = 0; i < stripes && bar.isValid(); ++i)
            painter.fillRect(bar.adjusted(bar.width() * i / stripes, 0, 0, 0),
                             heatColour(i / (stripes - 1.0)));
    }

    studies::ChartHint hint_;
    std::vector<Amount> chances_;  ///< By step.
    QDate firstDay_;
    double days_;
    double greatest_ = 0;
    QImage shades_;
};

}  // namespace

std::shared_ptr<const DrawnChart> calendarOf(const studies::Table& table, const Wording& /*wording*/) {
    return std::make_shared<const CalendarChart>(table);
}

}  // namespace flowrel
