#include "app/tables/table_page.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <algorithm>

#include "app/widgets/labels.h"

namespace flowrel {

TablePage::TablePage(Document& document, Table* table, QWidget* parent)
    : QWidget(parent),
      document_(document),
      table_(table),
      buttons_(new QHBoxLayout),
      views_(new QHBoxLayout),
      allColumns_(new QCheckBox(tr("All columns"))) {
    auto* filter = new QLineEdit;
    filter->setPlaceholderText(tr("Filter"));
    filter->setAccessibleName(tr("Filter"));
    filter->setClearButtonEnabled(true);
    buttons_->addWidget(filter, 1);
    buttons_->addWidget(allColumns_);
    allColumns_->setToolTip(tr("Also show the columns that few networks need, such as repair times"));
    allColumns_->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->setSpacing(2);
    layout->addLayout(buttons_);
    layout->addLayout(views_);
    views_->addWidget(table, 1);
    setFocusProxy(table);
    connect(filter, &QLineEdit::textChanged, &table->records(), &TableModel::setFilter);
    connect(&document, &Document::changed, table, &Table::refresh);
    connect(&document, &Document::changed, this, &TablePage::showWantedColumns);
    connect(allColumns_, &QCheckBox::toggled, this, &TablePage::showWantedColumns);
    connect(table, &Table::pasteRequested, this, &TablePage::paste);
    connect(&document, &Document::replaced, filter, &QLineEdit::clear);
}

void TablePage::addBeside(QWidget* view) {
    views_->addWidget(view, 1);
}

void TablePage::paste() {
    QStringList lines = QApplication::clipboard()->text().remove(u'\r').split(u'\n');
    while (!lines.empty() && lines.back().isEmpty()) lines.removeLast();
    const TableModel& model = table_->records();
    const QModelIndex start = table_->currentIndex();
    document_.editTogether(tr("Paste"), [&] {
        if (!start.isValid()) throw InputError(Text::tr("First click the cell at which to paste."));
        if (lines.size() > model.rowCount() - start.row())
            throw InputError(
                Text::tr("Nothing was pasted: there are %1 lines, but only %2 rows from here down.",
                         lines.size(), model.rowCount() - start.row()));
        for (int line = 0; line < lines.size(); ++line) {
            const QStringList cells = lines[line].split(u'\t');
            try {
                for (int cell = 0; cell < cells.size(); ++cell) {
                    const int column = start.column() + cell;
                    if (column >= model.columnCount() || !model.column(column).edit)
                        throw InputError(Text::tr("“%1” would go where nothing can be typed.",
                                                  cells[cell].left(60).toStdString()));
                    model.column(column).edit(model.recordAt(start.row() + line), cells[cell].trimmed());
                }
            } catch (const InputError& error) {
                throw InputError(Text::tr("Nothing was pasted. Line %1: %2", line + 1, error.message()));
            }
        }
    });
}

void TablePage::setColumns(std::vector<TableColumn> columns) {
    columns_ = std::move(columns);
    shown_.clear();
    allColumns_->setVisible(std::ranges::any_of(columns_, &TableColumn::isRare));
    showWantedColumns();
}

void TablePage::showWantedColumns() {
    std::vector<TableColumn> wanted;
    std::vector<bool> shown;
    for (const TableColumn& column : columns_) {
        bool isWanted = !column.isRare || allColumns_->isChecked();
        for (int i = table_->records().recordCount() - 1; i >= 0 && !isWanted; --i)
            isWanted = !column.cell(i).text.isEmpty();
        if (isWanted) wanted.push_back(column);
        shown.push_back(isWanted);
    }
    if (std::exchange(shown_, shown) != shown) table_->records().setColumns(std::move(wanted));
}

QPushButton* TablePage::addButton(const QString& text, const std::function<void()>& action) {
    QPushButton* button = pushButton(text, this, action);
    buttons_->addWidget(button);
    return button;
}

QPushButton* TablePage::addButton(const QString& text, const QString& step,
                                  const std::function<void(Network&)>& change) {
    return addButton(text, [this, step, change] { document_.edit(step, change); });
}

void TablePage::setRemover(const QString& step, std::function<void(Network&, const std::set<int>&)> remove) {
    const auto action = [this, step, remove = std::move(remove)] {
        const std::vector<int> records = table_->selectedRecords();
        document_.edit(step, [&](Network& network) { remove(network, {records.begin(), records.end()}); });
    };
    addButton(tr("Remove"), action)->setToolTip(tr("Remove the selected rows"));
    connect(table_, &Table::deleteRequested, this, action);
}

template <typename Id>
void TablePage::link(std::set<Id> Selection::*part,
                     const std::type_identity_t<std::function<Id(int)>>& idOf) {
    const auto follow = [this, idOf, part] {
        if (isPicking_) return;
        const std::set<Id>& ids = document_.selection().*part;
        table_->selectRecords([&](int record) { return !ids.empty() && ids.contains(idOf(record)); });
    };
    follow();
    connect(&document_, &Document::selectionChanged, this, follow);
    connect(&table_->records(), &QAbstractItemModel::modelReset, this, follow, Qt::QueuedConnection);
    connect(table_, &Table::picked, this, [this, idOf, part] {
        const QScopedValueRollback guard(isPicking_, true);
        Selection selection;
        for (const int record : table_->selectedRecords()) (selection.*part).insert(idOf(record));
        document_.select(std::move(selection));
        emit picked();
    });
}
template void TablePage::link(std::set<NodeId> Selection::*, const std::function<NodeId(int)>&);
template void TablePage::link(std::set<ArcId> Selection::*, const std::function<ArcId(int)>&);

void TablePage::pointAt(const std::function<std::vector<ComponentRef>(int)>& placesOf) {
    connect(table_, &Table::picked, this, [this, placesOf] {
        std::vector<ComponentRef> places;
        for (const int record : table_->selectedRecords())
            std::ranges::copy(placesOf(record), std::back_inserter(places));
        if (places.empty()) return;
        document_.select(itemsOf(document_.network(), places));
        emit picked();
    });
}

std::function<void(int, const QString&)> undoable(Document& document, const QString& step,
                                                  std::function<void(Network&, int, const QString&)> change) {
    return [&document, step, change = std::move(change)](int record, const QString& text) {
        document.edit(step, [&](Network& network) { change(network, record, text); });
    };
}

}  // namespace flowrel
