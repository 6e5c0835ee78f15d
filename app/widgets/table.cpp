#include "app/widgets/table.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QResizeEvent>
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
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter | Qt::Alignment(Qt::TextWordWrap));
    header->setResizeContentsPrecision(50);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setSortIndicatorClearable(true);
    setSortingEnabled(true);
    connect(this, &QTableView::clicked, this, &Table::picked);
    connect(model_, &QAbstractItemModel::modelReset, this, &Table::fitColumns);

    const auto fitLater = [this] {
        if (wordWrap()) QMetaObject::invokeMethod(this, &Table::fitRowsInView, Qt::QueuedConnection);
    };
    connect(header, &QHeaderView::sectionResized, this, fitLater);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, fitLater);
    connect(verticalScrollBar(), &QScrollBar::rangeChanged, this, fitLater);
    connect(model_, &QAbstractItemModel::modelReset, this, fitLater);
    connect(model_, &QAbstractItemModel::dataChanged, this, fitLater);
}

void Table::setWideColumn(int column) {
    wideColumn_ = column;
    horizontalHeader()->setStretchLastSection(false);
    fitColumns();
}

void Table::fitRowsInView() {
    const int least = verticalHeader()->defaultSectionSize();
    for (int row = std::max(0, rowAt(0));
         row < model_->rowCount() && rowViewportPosition(row) < viewport()->height(); ++row) {
        const int wanted = sizeHintForRow(row);
        setRowHeight(row, wanted > least + 4 ? std::min(wanted + 4, 4 * least) : least);
    }
}

void Table::fitColumns() {
    if (!isVisible() || model_->columnCount() == 0) return;
    constexpr int margin = 10;
    const int room = viewport()->width();
    const auto widthOf = [&](const QString& text) { return fontMetrics().size(0, text).width() + margin; };
    std::vector<int> titles;
    std::vector<int> least;
    std::vector<int> cells;
    const bool wrapped = wordWrap();
    // Qt measures wrapping cells at the width that they have now.
    setWordWrap(false);
    for (int column = 0; column < model_->columnCount(); ++column) {
        const QString title = model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        titles.push_back(widthOf(title));
        least.push_back(widthOf(QString(title).replace(u' ', u'\n')));
        cells.push_back(sizeHintForColumn(column) + 2);
    }
    // Headings wrap first, and then the widest cells.
    const auto widthsUpTo = [&](int most, bool wrapsTitles) {
        std::vector<int> widths;
        for (std::size_t c = 0; c < cells.size(); ++c)
            widths.push_back(std::max(std::min(cells[c], most),
                                      wrapsTitles ? std::max(least[c], titles[c] * 3 / 5) : titles[c]));
        return widths;
    };
    const auto spareAfter = [&](const std::vector<int>& widths) {
        return room - std::reduce(widths.begin(), widths.end());
    };
    const int narrowest = 6 * fontMetrics().height();
    const bool wrapsTitles = spareAfter(widthsUpTo(3 * narrowest, false)) < 0;
    int most = room;
    while (most > narrowest && spareAfter(widthsUpTo(most, wrapsTitles)) < 0) most -= 4;
    const std::vector<int> widths = widthsUpTo(most, wrapsTitles);

    // Room for the sorting arrows is given up before a column has to scroll out of sight.
    const int spare = std::max(0, spareAfter(widths));
    const int padding = std::min(spare / model_->columnCount(), 16);
    setWordWrap(most < std::ranges::max(cells));
    for (int column = 0; column < model_->columnCount(); ++column)
        setColumnWidth(column, widths[column] + padding +
                                   (column == wideColumn_ ? spare - padding * model_->columnCount() : 0));
    horizontalHeader()->setMinimumHeight(wrapsTitles ? 2 * fontMetrics().lineSpacing() + 6 : 0);
    if (wordWrap() || wrapped) fitRowsInView();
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
            return tick.isValid() ? QVariant(tick == Qt::Checked ? tr("yes") : tr("no"))
                                  : index.data(digitsRole);
        });
    }
    QApplication::clipboard()->setText(text);
}

bool Table::event(QEvent* event) {
    // These keys act on the table, not on the canvas, while it has the focus.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Copy) || key->matches(QKeySequence::SelectAll) ||
            key->matches(QKeySequence::Delete) || key->matches(QKeySequence::Paste) ||
            key->key() == Qt::Key_F2) {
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
    } else if (event->matches(QKeySequence::Paste)) {
        emit pasteRequested();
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

void Table::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) fitColumns();
}

void Table::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    fitColumns();
}

}  // namespace flowrel
