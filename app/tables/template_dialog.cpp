#include "app/tables/template_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <algorithm>

#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/number_input.h"
#include "app/tables/state_bars.h"
#include "app/widgets/labels.h"
#include "engine/model/distribution.h"

namespace flowrel {

TemplateDialog::TemplateDialog(Capacity capacity, const std::string& unit, bool offersOwn, QWidget* parent)
    : QDialog(parent),
      layout_(new QGridLayout(this)),
      form_(new QComboBox),
      keepsOwn_(new QCheckBox(tr("&Keep each one's own capacity, where it has one"))),
      bars_(new StateBars),
      preview_(plainLabel()),
      offersOwn_(offersOwn),
      first_(capacity) {
    using enum Form;
    setWindowTitle(tr("Distribution from a template"));
    form_->addItems({tr("Up or down, by availability"), tr("Up or down, by MTBF and MTTR"),
                     tr("Up or down, by outages a year"), tr("Identical units in parallel"),
                     tr("Full, derated or down")});
    addRow(tr("&Template"), form_);
    const QString inUnit = unit.empty() ? QString() : " (" + withoutMnemonics(toQt(unit).remove(u'<')) + u')';
    addField("capacity", tr("Full capacity") + inUnit, capacityText(capacity),
             {Availability, RepairTimes, Outages, Derated});
    addWideRow(keepsOwn_);
    addField("units", tr("Number of units"), exactText(2), {ParallelUnits});
    addField("each", tr("Capacity of each") + inUnit,
             capacityText(capacity.isUnlimited() ? Capacity{1} : capacity), {ParallelUnits});
    addField("availability", tr("Availability"), exactText(0.99), {Availability, ParallelUnits});
    addField("mtbf", tr("Mean time between failures (hours)"), exactText(5000), {RepairTimes});
    addField("mttr", tr("Mean time to repair (hours)"), exactText(12), {RepairTimes});
    addField("outages", tr("Outages a year"), exactText(0.5), {Outages});
    addField("duration", tr("Hours for each outage"), exactText(10), {Outages});
    addField("share", tr("Share of capacity when derated"), "50%", {Derated});
    addField("derated", tr("Probability of being derated"), exactText(0.04), {Derated});
    addField("down", tr("Probability of being down"), exactText(0.01), {Derated});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    preview_->setMinimumSize(26 * fontMetrics().height(), 3 * fontMetrics().height());
    addWideRow(bars_);
    addWideRow(preview_);
    addWideRow(buttons);
    layout_->setColumnStretch(1, 1);
    layout_->setSizeConstraint(QLayout::SetFixedSize);
    keepsOwn_->setChecked(offersOwn);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(form_, &QComboBox::currentIndexChanged, this, &TemplateDialog::refresh);
    connect(keepsOwn_, &QCheckBox::toggled, this, &TemplateDialog::refresh);
    preview_->setObjectName("preview");
    refresh();
}

QLabel* TemplateDialog::addRow(const QString& label, QWidget* field) {
    auto* caption = new QLabel(label);
    caption->setBuddy(field);
    const int row = layout_->rowCount();
    layout_->addWidget(caption, row, 0);
    layout_->addWidget(field, row, 1);
    return caption;
}

void TemplateDialog::addWideRow(QWidget* widget) {
    layout_->addWidget(widget, layout_->rowCount(), 0, 1, 2);
}

void TemplateDialog::addField(const char* name, const QString& label, const QString& value,
                              std::vector<Form> forms) {
    auto* field = new QLineEdit(value);
    field->setObjectName(name);
    fields_.push_back({addRow(label, field), field, std::move(forms)});
    connect(field, &QLineEdit::textChanged, this, &TemplateDialog::refresh);
    // Whoever types a capacity wants it.
    if (field->objectName() == "capacity")
        connect(field, &QLineEdit::textChanged, keepsOwn_, [this] { keepsOwn_->setChecked(false); });
}

QString TemplateDialog::textOf(const char* field) const {
    return findChild<QLineEdit*>(field)->text();
}

std::function<Distribution(Capacity)> TemplateDialog::formula() const {
    const auto amount = [this](const char* field) { return parseAmount(textOf(field)); };
    const auto chance = [this](const char* field) { return parseProbability(textOf(field)); };
    switch (static_cast<Form>(form_->currentIndex())) {
        case Form::Availability:
            return [up = chance("availability")](Capacity full) { return upOrDown(full, up); };
        case Form::RepairTimes:
            if (amount("mtbf") == 0) throw InputError(Text::tr("The time between failures must be above 0."));
            return [mtbf = amount("mtbf"), mttr = amount("mttr")](Capacity full) {
                return byRepairTimes(full, mtbf, mttr);
            };
        case Form::Outages:
            return [rate = amount("outages"), hours = amount("duration")](Capacity full) {
                return byOutages(full, rate, hours);
            };
        case Form::ParallelUnits: {
            const std::int64_t count = parseCount(textOf("units"));
            if (count < 1 || count > 200) throw InputError(Text::tr("Give from 1 to 200 units."));
            return [count, up = chance("availability")](Capacity each) {
                return parallelUnits(static_cast<int>(count), each, up);
            };
        }
        case Form::Derated:
            break;
    }
    const Probability whole = complement(roundedToDecimal(chance("down") + chance("derated")));
    if (whole < 0) throw InputError(Text::tr("The two probabilities add up to more than 1."));
    return [whole, share = chance("share"), derated = chance("derated"),
            down = chance("down")](Capacity full) {
        return Distribution{
            {{0}, down}, {{share > 0 ? roundedToDecimal(full.value * share) : 0}, derated}, {full, whole}};
    };
}

StatesMaker TemplateDialog::maker() const {
    const bool isParallel = static_cast<Form>(form_->currentIndex()) == Form::ParallelUnits;
    const Capacity typed = parseCapacity(textOf(isParallel ? "each" : "capacity"));
    return [make = formula(), typed, keepsOwn = keepsOwn()](std::optional<Capacity> own) {
        return make(keepsOwn ? own.value_or(typed) : typed);
    };
}

bool TemplateDialog::keepsOwn() const {
    return keepsOwn_->isChecked() && static_cast<Form>(form_->currentIndex()) != Form::ParallelUnits;
}

std::optional<double> TemplateDialog::repairHours() const {
    const auto form = static_cast<Form>(form_->currentIndex());
    if (form != Form::RepairTimes && form != Form::Outages) return {};
    const double hours = parseAmount(textOf(form == Form::Outages ? "duration" : "mttr"));
    return hours > 0 ? std::optional(hours) : std::nullopt;
}

void TemplateDialog::refresh() {
    const auto form = static_cast<Form>(form_->currentIndex());
    for (const Field& field : fields_) {
        field.caption->setVisible(std::ranges::count(field.forms, form) > 0);
        field.input->setHidden(field.caption->isHidden());
    }
    keepsOwn_->setVisible(offersOwn_ && form != Form::ParallelUnits);
    Distribution states;
    try {
        states = maker()(first_);
        const QString text = states.size() <= 6 ? statesText(states) : tr("States: %1").arg(states.size());
        preview_->setText(
            keepsOwn() ? tr("The first one gets %1. Each of the others gets the same for its own capacity.")
                             .arg(text)
                       : text);
    } catch (const InputError& error) {
        preview_->setText(translated(error.message()));
    }
    bars_->setStates(states);
    accept_->setEnabled(!states.empty());
}

}  // namespace flowrel
