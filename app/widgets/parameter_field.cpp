#include "app/widgets/parameter_field.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>

#include "app/common/text.h"
#include "app/document/number_input.h"
#include "app/widgets/labels.h"

namespace flowrel {

ParameterField::ParameterField(const studies::Parameter& parameter, const QString& name, QObject* owner)
    : QObject(owner), parameter_(parameter) {
    if (parameter.choices != nullptr) {
        auto* box = new QComboBox;
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(12);
        connect(box, &QComboBox::currentIndexChanged, this, &ParameterField::changed);
        widget_ = box;
    } else if (parameter.type == studies::Parameter::Type::Count) {
        auto* count = new QSpinBox;
        count->setRange(1, 10000);
        count->setValue(static_cast<int>(parameter.initial.value_or(1)));
        count->setKeyboardTracking(false);
        connect(count, &QSpinBox::valueChanged, this, &ParameterField::changed);
        widget_ = count;
    } else {
        auto* field = new QLineEdit(parameter.initial ? exactText(*parameter.initial) : QString());
        field->setPlaceholderText(parameter.initial ? field->text() : tr("none"));
        onTyped(field, [this](const QString&) { emit changed(); });
        field->setMaximumWidth(6 * field->fontMetrics().height());
        widget_ = field;
    }
    widget_->setObjectName(name);
    widget_->setToolTip(translated(parameter.explanation));
}

void ParameterField::offerChoices(const Network& network) {
    auto* box = qobject_cast<QComboBox*>(widget_);
    if (box == nullptr) return;
    const studies::Parameter::Choices before = std::exchange(choices_, parameter_.choices(network));
    box->setEnabled(choices_.size() > 1);
    if (choices_ == before) return;
    const QSignalBlocker blocker(box);
    box->clear();
    for (const auto& [value, words] : choices_) box->addItem(toQt(words).simplified());
    box->setCurrentIndex(static_cast<int>(parameter_.initial.value_or(0)));
}

void ParameterField::addTo(studies::Parameters& parameters) const {
    const auto set = [&](auto value) { parameters.values[std::string(parameter_.name)] = std::move(value); };
    if (const auto* box = qobject_cast<QComboBox*>(widget_); box != nullptr && box->currentIndex() >= 0)
        set(choices_[box->currentIndex()].first);
    if (const auto* count = qobject_cast<QSpinBox*>(widget_)) set(static_cast<double>(count->value()));
    const auto* field = qobject_cast<QLineEdit*>(widget_);
    if (field == nullptr || field->text().trimmed().isEmpty()) return;
    if (parameter_.type == studies::Parameter::Type::Name) return set(field->text().toStdString());
    set(parameter_.type == studies::Parameter::Type::Probability ? parseProbability(field->text())
                                                                 : parseAmount(field->text()));
}

}  // namespace flowrel
