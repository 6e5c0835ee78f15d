#include "app/exchange/column_chooser.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>

#include "app/common/text.h"
#include "app/formats/raw/fields.h"
#include "app/widgets/labels.h"
#include "app/widgets/table.h"

namespace flowrel {
namespace {

enum ColumnEntry { AutomaticEntry, UnreadEntry, FirstColumnEntry };

}  // namespace

ColumnChooser::ColumnChooser(Part part, QWidget* parent)
    : QWidget(parent),
      count_(plainLabel()),
      rows_(new Table(tr("Rows of the file"), [this] { return table_.start.rows().size(); }, {})) {
    constexpr int perLine = 6;
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(1);
    for (const Field field : factsOf(part).fields) {
        auto* box = new QComboBox;
        box->setObjectName(factsOf(part).name + u'.' + factsOf(field).name);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(8);
        auto* label = new QLabel(translated(factsOf(field).title));
        label->setBuddy(box);
        const auto place = static_cast<int>(boxes_.size());
        grid->addWidget(label, 2 * (place / perLine), place % perLine);
        grid->addWidget(box, 2 * (place / perLine) + 1, place % perLine);
        grid->setColumnStretch(place % perLine, 1);
        boxes_[field] = box;
        connect(box, &QComboBox::activated, this, [this, field](int entry) {
            choices_[field] = table_.start.columns().value(entry - FirstColumnEntry);
            if (entry == AutomaticEntry) choices_.erase(field);
            emit changed();
        });
    }
    rows_->setSortingEnabled(false);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(grid);
    layout->addWidget(count_);
    layout->addWidget(rows_, 1);
}

void ColumnChooser::showTable(TablePreview table) {
    table_ = std::move(table);
    const auto forgotten = std::erase_if(choices_, [this](const auto& choice) {
        return !choice.second.isEmpty() && !table_.start.columns().contains(choice.second);
    });
    for (const auto& [field, box] : boxes_) fillChoices(field, *box);

    std::vector<TableColumn> columns;
    columns.reserve(table_.start.columns().size());
    for (int c = 0; c < table_.start.columns().size(); ++c) {
        columns.push_back({headingOf(c), [this, c](int row) {
                               return TableCell{table_.start.text(table_.start.rows()[row], c).left(200)};
                           }});
    }
    rows_->records().setColumns(std::move(columns));
    rows_->refresh();
    const QString all = QLocale().toString(static_cast<qulonglong>(table_.rowCount));
    count_->setText(
        table_.rowCount > table_.start.rows().size()
            ? tr("The first %1 of %2 rows, as the file has them:").arg(table_.start.rows().size()).arg(all)
            : tr("All rows (%1), as the file has them:").arg(all));
    if (forgotten > 0) emit changed();
}

void ColumnChooser::fillChoices(Field field, QComboBox& box) {
    const auto chosen = choices_.find(field);
    const bool isFound = chosen == choices_.end() && table_.meanings.has(field);
    const QString automatic =
        isFound ? tr("%1 (found)").arg(table_.start.columns()[table_.meanings.fields.at(field)])
                : (chosen == choices_.end() ? tr("none found") : tr("find it"));
    box.clear();
    box.addItems(QStringList{automatic, tr("do not read")} + table_.start.columns());
    box.view()->setMinimumWidth(std::min(box.view()->sizeHintForColumn(0) + 30, 500));
    if (chosen != choices_.end()) {
        box.setCurrentIndex(chosen->second.isEmpty()
                                ? UnreadEntry
                                : FirstColumnEntry +
                                      static_cast<int>(table_.start.columns().indexOf(chosen->second)));
    }
    QFont font = this->font();
    font.setBold(table_.meanings.has(field));
    box.setFont(font);
    box.setToolTip(plainToolTip(box.currentText()));
}

QString ColumnChooser::headingOf(int column) const {
    QStringList meanings;
    for (const auto& [field, its] : table_.meanings.fields) {
        if (its == column) meanings << translated(factsOf(field).title);
    }
    if (meanings.isEmpty() && std::ranges::count(table_.meanings.scales, column) > 0)
        meanings << translated(factsOf(Field::Scale).title);
    if (table_.meanings.states.contains(column))
        meanings << tr("Probability of %1").arg(table_.meanings.states.at(column));
    return table_.start.columns()[column] + u'\n' +
           (meanings.isEmpty() ? tr("not read") : "→ " + meanings.join(", "));
}

}  // namespace flowrel
