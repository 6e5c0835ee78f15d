#include "app/window/pattern_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

#include "app/document/link_types.h"
#include "app/tables/distribution_editor.h"

namespace flowrel {
namespace {

QSpinBox* countField(int least, int most, int value) {
    auto* field = new QSpinBox;
    field->setRange(least, most);
    field->setValue(value);
    return field;
}

}  // namespace

PatternDialog::PatternDialog(QWidget* parent)
    : QDialog(parent),
      form_(new QFormLayout(this)),
      shape_(new QComboBox),
      size_(countField(2, 100, 4)),
      rows_(countField(1, 100, 3)),
      arcs_(countField(1, 10000, 6)),
      seed_(countField(0, 1000000, 1)),
      undirected_(new QCheckBox(tr("&Undirected arcs"))),
      states_(new DistributionEditor) {
    setWindowTitle(tr("New from pattern"));
    shape_->addItems({tr("Grid"), tr("Ring"), tr("Ladder"), tr("Complete"), tr("Random")});
    undirected_->setChecked(true);
    states_->setStates(lastUsedStates(), {});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form_->addRow(tr("&Pattern"), shape_);
    form_->addRow(tr("Nodes"), size_);
    form_->addRow(tr("Rows"), rows_);
    form_->addRow(tr("Arcs"), arcs_);
    form_->addRow(tr("Seed"), seed_);
    form_->addRow(undirected_);
    form_->addRow(new QLabel(tr("Distribution of every arc:")));
    form_->addRow(states_);
    form_->addRow(buttons);
    states_->setMinimumHeight(18 * fontMetrics().height());
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(shape_, &QComboBox::currentIndexChanged, this, &PatternDialog::refresh);
    connect(size_, &QSpinBox::valueChanged, this, &PatternDialog::refresh);
    refresh();
}

Pattern PatternDialog::pattern() const {
    return {static_cast<Pattern::Shape>(shape_->currentIndex()),
            size_->value(),
            rows_->value(),
            arcs_->value(),
            static_cast<std::uint32_t>(seed_->value()),
            undirected_->isChecked(),
            states_->states()};
}

void PatternDialog::refresh() {
    using enum Pattern::Shape;
    const Pattern::Shape shape = pattern().shape;
    static_cast<QLabel*>(form_->labelForField(size_))
        ->setText(shape == Grid ? tr("Columns") : (shape == Ladder ? tr("Rungs") : tr("Nodes")));
    size_->setMaximum(shape == Grid || shape == Complete ? 100 : 5000);
    const int nodes = size_->value();
    arcs_->setRange(nodes - 1, std::min(20000, nodes * (nodes - 1) / 2));
    form_->setRowVisible(rows_, shape == Grid);
    form_->setRowVisible(arcs_, shape == Random);
    form_->setRowVisible(seed_, shape == Random);
}

}  // namespace flowrel
