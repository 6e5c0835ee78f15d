#include "app/tables/state_bars.h"

#include <QPainter>
#include <algorithm>

#include "app/common/number_text.h"
#include "app/document/number_input.h"
#include "app/widgets/theme.h"

namespace flowrel {

StateBars::StateBars(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Bar chart of the distribution"));
    setMinimumHeight(2 * fontMetrics().height() + 8);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
}

void StateBars::setStates(Distribution states) {
    states_ = std::move(states);
    std::ranges::sort(states_, {}, &State::capacity);
    setAccessibleDescription(statesText(states_));
    update();
}

void StateBars::paintEvent(QPaintEvent* /*event*/) {
    if (states_.empty()) return;
    QPainter painter(this);
    const Colours colours = Colours::of(palette());
    const double tallest = std::ranges::max(states_, {}, &State::probability).probability;
    const double base = height() - fontMetrics().height() - 2;
    const double slot = static_cast<double>(width()) / states_.size();
    const double barWidth = std::clamp(0.7 * slot, 1.0, 40.0);
    painter.setPen(colours.faintInk);
    painter.drawLine(QLineF(0, base, width(), base));
    double freeFrom = 0;
    for (std::size_t i = 0; i < states_.size(); ++i) {
        const double middle = (i + 0.5) * slot;
        const double bar =
            states_[i].probability > 0 ? std::max(1.5, (base - 2) * states_[i].probability / tallest) : 0;
        painter.fillRect(QRectF(middle - barWidth / 2, base - bar, barWidth, bar), colours.accent);
        const QString text = capacityText(states_[i].capacity);
        const double half = fontMetrics().horizontalAdvance(text) / 2.0;
        if (middle - half < freeFrom || middle + half > width()) continue;
        painter.drawText(QPointF(middle - half, base + 2 + fontMetrics().ascent()), text);
        freeFrom = middle + half + 6;
    }
}

}  // namespace flowrel
