#include "app/tables/outage_form.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <algorithm>

#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/number_input.h"
#include "app/widgets/labels.h"
#include "engine/model/distribution.h"

namespace flowrel {

namespace {

/// From "2", from "0.3/km" and the length, or from a mean time to failure such as "4000 h".
double faultsAYearIn(const QString& text, const OutageData& data) {
    if (text.endsWith("/km")) {
        if (!data.length)
            throw InputError(Text::tr("Faults a km need a length in km. Give one under “More details”."));
        return parseAmount(text.chopped(3).trimmed()) * *data.length;
    }
    if (!text.endsWith(u'h')) return parseAmount(text);
    const double hours = parseAmount(text.chopped(1).trimmed());
    if (hours == 0) throw InputError(Text::tr("The mean time to failure must be above 0."));
    return hoursPerYear / hours;
}

}  // namespace

OutageForm::OutageForm()
    : ratingTitle_(plainLabel()),
      rating_(new QLineEdit),
      availability_(new QLineEdit),
      faults_(new QLineEdit),
      repair_(new QLineEdit) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->setVerticalSpacing(3);
    const auto addRow = [&](QLabel* title, QLineEdit* field, const char* name, const QString& help) {
        title->setWordWrap(false);
        title->setBuddy(field);
        field->setObjectName(name);
        field->setAccessibleName(title->text());
        field->setToolTip(help);
        form->addRow(title, field);
    };
    addRow(ratingTitle_, rating_, "rating",
           tr("The capacity when all is well. Changing it scales the distribution."));
    addRow(plainLabel(tr("Availability")), availability_, "availability",
           tr("The share of the time at the full rating, such as 99.9%"));
    addRow(plainLabel(tr("Faults a year")), faults_, "faults",
           tr("With the repair time, they give the availability. Write 0.3/km for faults a km and year, or "
              "4000 h for a mean time to failure (MTTF)."));
    addRow(plainLabel(tr("Repair time (h)")), repair_, "repair", tr("The mean time back to the full rating"));

    onTyped(rating_, [this](const QString& text) {
        if (!text.isEmpty())
            emit edited(tr("Change rating"), [&](OutageData& data) { data.setRating(parseCapacity(text)); });
        showValues();
    });
    onTyped(availability_, [this](const QString& text) {
        if (!text.isEmpty())
            emit edited(tr("Change availability"),
                        [&](OutageData& data) { data.setAvailability(parseProbability(text)); });
        showValues();
    });
    onTyped(faults_, [this](const QString&) { takeFaults(); });
    onTyped(repair_, [this](const QString& text) { takeRepairTime(text); });
}

void OutageForm::takeFaults() {
    const QString text = faults_->text().trimmed();
    const bool canApply =
        std::ranges::all_of(data_, [](const OutageData& data) { return data.repairHours.has_value(); });
    waitingFaults_ = canApply ? QString() : text;
    if (canApply && !text.isEmpty())
        emit edited(tr("Change faults a year"), [&](OutageData& data) {
            data.setFaults(faultsAYearIn(text, data), data.repairHours.value_or(0));
        });
    showValues();
    if (!waitingFaults_.isEmpty() && faults_->hasFocus()) repair_->setFocus();
}

void OutageForm::takeRepairTime(const QString& text) {
    const QString faults = std::exchange(waitingFaults_, {});
    emit edited(tr("Change repair time"), [&](OutageData& data) {
        if (!faults.isEmpty() && !text.isEmpty())
            return data.setFaults(faultsAYearIn(faults, data), parseAmount(text));
        data.setRepairHours(text.isEmpty() ? std::nullopt : std::optional(parseAmount(text)));
    });
    showValues();
}

void OutageForm::finishTyping() {
    for (QLineEdit* field : {rating_, availability_, faults_, repair_}) emit field->editingFinished();
    waitingFaults_.clear();
}

void OutageForm::showData(std::vector<OutageData> data, const std::string& unit, bool areSources) {
    data_ = std::move(data);
    // Thousands of arcs often have the same.
    data_.erase(std::unique(data_.begin(), data_.end()), data_.end());
    // A source of nothing has no outages to differ in.
    if (data_.size() > 1)
        std::erase_if(data_, [](const OutageData& one) { return one.rating() == Capacity{0}; });
    ratingTitle_->setText(withUnit(areSources ? tr("Supply") : tr("Rating"), unit.size() > 10 ? "" : unit));
    rating_->setAccessibleName(ratingTitle_->text());
    showValues();
}

void OutageForm::showValues() {
    const auto show = [this](QLineEdit* field, const QString& hint, const auto& valueOf, const auto& textOf) {
        const auto first = data_.empty() ? std::nullopt : std::invoke(valueOf, data_.front());
        const QString text = first ? textOf(*first) : QString();
        const bool differ = std::ranges::any_of(data_, [&](const OutageData& data) {
            const auto value = std::invoke(valueOf, data);
            return value != first && (!value || textOf(*value) != text);
        });
        field->setText(differ ? QString() : text);
        field->setCursorPosition(0);
        field->setPlaceholderText(differ ? tr("They differ") : hint);
    };
    show(rating_, {}, &OutageData::rating, [](Capacity rating) { return capacityText(rating); });
    show(availability_, tr("such as 99.9%"), &OutageData::availability, [](Probability up) {
        const int digits = up < 1 ? std::clamp(4 - static_cast<int>(std::log10(1 - up)), 6, 14) : 6;
        return numberText(100 * up, digits) + u'%';
    });
    show(faults_, tr("2, 0.3/km or 4000 h"), &OutageData::faultsAYear,
         [](double faults) { return numberText(faults); });
    show(repair_, waitingFaults_.isEmpty() ? QString() : tr("needed too"), &OutageData::repairHours,
         exactText);
    if (!waitingFaults_.isEmpty()) faults_->setText(waitingFaults_);
}

}  // namespace flowrel
