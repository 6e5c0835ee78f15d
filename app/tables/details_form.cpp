#include "app/tables/details_form.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

#include "app/widgets/labels.h"

namespace flowrel {

DetailsForm::DetailsForm(Document& document)
    : document_(document), fold_(new QToolButton), form_(new QFormLayout) {
    fold_->setObjectName("details");
    fold_->setText(tr("More details"));
    fold_->setCheckable(true);
    fold_->setAutoRaise(true);
    fold_->setArrowType(Qt::RightArrow);
    fold_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* body = new QWidget;
    body->setLayout(form_);
    form_->setContentsMargins({});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(fold_);
    layout->addWidget(body);
    body->hide();
    connect(fold_, &QToolButton::toggled, this, [this, body](bool isOpen) {
        fold_->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
        showValues();
        body->setVisible(isOpen);
    });
    // Before the inspector turns to other items, so that a value being typed stays with its own.
    connect(&document, &Document::selectionChanged, this, [this] {
        for (int line = 0; line < std::ssize(lines_); ++line) commit(line);
    });
}

QLineEdit* DetailsForm::fieldAt(int line) const {
    return static_cast<QLineEdit*>(form_->itemAt(line, QFormLayout::FieldRole)->widget());
}

void DetailsForm::setLines(std::vector<Line> lines, const std::vector<int>& records) {
    lines_ = std::move(lines);
    records_ = records;
    // Fields are kept and given other titles, since one of them may be the sender of this very change.
    for (int line = form_->rowCount(); line < std::ssize(lines_); ++line) {
        form_->addRow(" ", new QLineEdit);
        connect(fieldAt(line), &QLineEdit::editingFinished, this, [this, line] { commit(line); });
    }
    for (int line = 0; line < form_->rowCount(); ++line)
        form_->setRowVisible(line, line < std::ssize(lines_));
    showValues();
}

void DetailsForm::showValues() {
    for (int line = 0; fold_->isChecked() && line < std::ssize(lines_); ++line) {
        const Line& shown = lines_[line];
        const QString first = records_.empty() ? QString() : shown.cell(records_.front()).text;
        const bool differ = std::ranges::any_of(records_, [&](int i) { return shown.cell(i).text != first; });
        QLineEdit* field = fieldAt(line);
        field->setText(differ ? QString() : first);
        field->setCursorPosition(0);
        field->setPlaceholderText(differ ? tr("They differ") : QString());
        field->setAccessibleName(translated(shown.attribute->title));
        field->setToolTip(plainToolTip(translated(shown.attribute->help)));
        static_cast<QLabel*>(form_->labelForField(field))->setText(field->accessibleName());
    }
}

void DetailsForm::commit(int line) {
    QLineEdit* field = fieldAt(line);
    if (!field->isModified() || line >= std::ssize(lines_)) return;
    field->setModified(false);
    const bool isTaken = document_.edit(stepOfChanging(*lines_[line].attribute), [&](Network& network) {
        for (const int record : records_) lines_[line].parse(network, record, field->text().trimmed());
    });
    if (!isTaken) showValues();
}

}  // namespace flowrel
