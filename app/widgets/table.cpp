#include "app/widgets/table.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <numeric>
#include <set>

namespace flowrel {
namespace {

/// A spreadsheet takes it as one cell, and never as a formula.
QString clipboardCell(QString text) {
    static const QRegularExpression formula(R"(^[=@]|^[+-](?![\d.,]+(e[+-]?\d+)?$))");
    text = text.simplified();
    return formula.match(text).hasMatch() ? u'\'' + text : text;
}

}  // namespace

Table::Table(const QString& name, std::function<std::size_t()> count, std::vector<TableColumn> columns,
             QWidget* parent)
    : QTableView(parent), model_(new TableModel(std::move(count), this)) {
    setAccessibleName(name);
    model_->setColumns(std::move(columns));
    setModel(model_);
    setSelectionBehavior(SelectRows);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    QHeaderView* header = horizontalHeader();
    header->setHighlightSections(false);
    header->setStretchLastSection(true);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setResizeContentsPrecision(50);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setSortIndicatorClearable(true);
    setSortingEnabled(true);
    connect(this, &QTableView::clicked, this, &Table::picked);
    connect(model_, &QAbstractItemModel::modelReset, this, &Table::fitColumns);
}

void Table::setWideColumn(int column) {
    if (!horizontalHeader()->stretchLastSection())
        return horizontalHeader()->setSectionResizeMode(column, QHeaderView::Stretch);
    horizontalHeader()->setStretchLastSection(false);
    horizontalHeader()->setSectionResizeMode(column, QHeaderView::Stretch);
    setWordWrap(true);
    const auto fitLater = [this] {
        QMetaObject::invokeMethod(this, &Table::fitRowsInView, Qt::QueuedConnection);
    };
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, fitLater);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, fitLater);
    connect(verticalScrollBar(), &QScrollBar::rangeChanged, this, fitLater);
    connect(model_, &QAbstractItemModel::modelReset, this, fitLater);
    connect(model_, &QAbstractItemModel::dataChanged, this, fitLater);
    fitLater();
}

void Table::fitRowsInView() {
    const int least = verticalHeader()->defaultSectionSize();
    for (int row = std::max(0, rowAt(0));
         row < model_->rowCount() && rowViewportPosition(row) < viewport()->height(); ++row) {
        const int wanted = sizeHintForRow(row);
        setRowHeight(row, wanted > least + 4 ? std::min(wanted + 4, 4 * least) : least);
    }
}

void Table::showRows(int count) {
    setWordWrap(false);
    const bool mayScroll = horizontalHeader()->stretchLastSection();
    setFixedHeight(horizontalHeader()->sizeHint().height() + count * verticalHeader()->defaultSectionSize() +
                   2 * frameWidth() + (mayScroll ? horizontalScrollBar()->sizeHint().height() : 0));
}

void Table::fitColumns() {
    if (!isVisible()) return;
    std::vector<int> widths;
    for (int column = 0; column < model_->columnCount(); ++column) {
        const int title = fontMetrics().horizontalAdvance(
            model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
        widths.push_back(
            std::min(std::max(sizeHintForColumn(column) + 2, title + 10), 18 * fontMetrics().height()));
    }
    // Room for the sorting arrows is given up before a column has to scroll out of sight.
    const int spare = viewport()->width() - std::reduce(widths.begin(), widths.end());
    const int padding = std::clamp(spare / std::max(1, model_->columnCount()), 0, 16);
    for (int column = 0; column < model_->columnCount(); ++column) {
        if (horizontalHeader()->sectionResizeMode(column) != QHeaderView::Stretch)
            setColumnWidth(column, widths[column] + padding);
    }
}

std::vector<int> Table::selectedRows() const {
    std::set<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) rows.insert(row);
    }
    return {rows.begin(), rows.end()};
}

std::vector<int> Table::selectedRecords() const {
    std::vector<int> records = selectedRows();
    for (int& entry : records) entry = model_->recordAt(entry);
    return records;
}

void Table::selectRecords(const std::function<bool(int)>& isWanted) {
    const QScopedValueRollback guard(isSelecting_, true);
    QItemSelection ranges;
    for (int row = 0; row < model_->rowCount(); ++row) {
        const int first = row;
        while (row < model_->rowCount() && isWanted(model_->recordAt(row))) ++row;
        if (row > first)
            ranges.select(model_->index(first, 0), model_->index(row - 1, model_->columnCount() - 1));
    }
    if (ranges == selectionModel()->selection()) return;
    // Clearing first spares Qt from comparing each old range with each new one.
    selectionModel()->clearSelection();
    selectionModel()->select(ranges, QItemSelectionModel::Select);
    if (!ranges.empty() && !hasFocus()) scrollTo(ranges.front().topLeft());
}

void Table::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    if (isSelecting_) {
        viewport()->update();
        return;
    }
    QTableView::selectionChanged(selected, deselected);
    emit picked();
}

void Table::copyRows() const {
    const std::vector<int> rows = selectedRows();
    QString text;
    const auto addLine = [&](const std::function<QVariant(int)>& cell) {
        QStringList cells;
        for (int column = 0; column < model_->columnCount(); ++column)
            cells << clipboardCell(cell(column).toString());
        text += cells.join(u'\t') + u'\n';
    };
    addLine([&](int column) { return model_->headerData(column, Qt::Horizontal, Qt::DisplayRole); });
    for (const int row : rows) {
        addLine([&](int column) {
            const QModelIndex index = model_->index(row, column);
            const QVariant tick = index.data(Qt::CheckStateRole);
            return tick.isValid() ? QVariant(tick == Qt::Checked ? tr("yes") : tr("no")) : index.data();
        });
    }
    QApplication::clipboard()->setText(text);
}

bool Table::event(QEvent* event) {
    // These keys act on the table, not on the canvas, while it has the focus.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Copy) || key->matches(QKeySequence::SelectAll) ||
            key->matches(QKeySequence::Delete) || key->key() == Qt::Key_F2) {
            event->accept();
            return true;
        }
    }
    return QTableView::event(event);
}

void Table::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copyRows();
    } else if (event->matches(QKeySequence::Delete)) {
        emit deleteRequested();
    } else {
        QTableView::keyPressEvent(event);
    }
}

void Table::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->rowCount() > 0) return;
    QPainter painter(viewport());
    painter.setPen(palette().placeholderText().color());
    painter.drawText(viewport()->rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     emptyText_);
}

void Table::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    fitColumns();
}

}  // namespace flowrel
