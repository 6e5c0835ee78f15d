#include "app/widgets/table_model.h"

#include <QApplication>
#include <QTableView>
#include <algorithm>
#include <cmath>

#include "app/common/number_text.h"
#include "app/common/plain_words.h"
#include "app/widgets/labels.h"

namespace flowrel {

TableCell TableCell::of(double number, int digits) {
    if (std::isnan(number)) return {"–"};
    return {std::isinf(number) ? "∞" : numberText(number, digits), number};
}

TableCell TableCell::chance(double probability) {
    return {PlainWords::chance(Amount::exact(probability)), probability, {}, numberText(probability)};
}

void TableModel::showAllDigits(bool all) {
    showsAllDigits_ = all;
    for (QWidget* widget : QApplication::allWidgets()) {
        auto* view = qobject_cast<QTableView*>(widget);
        auto* model = view != nullptr ? qobject_cast<TableModel*>(view->model()) : nullptr;
        if (model != nullptr) model->setColumns(model->columns_);
    }
}

TableModel::TableModel(std::function<std::size_t()> count, QObject* parent)
    : QAbstractTableModel(parent), count_(std::move(count)) {}

void TableModel::setColumns(std::vector<TableColumn> columns) {
    beginResetModel();
    columns_ = std::move(columns);
    order_ = wantedOrder();
    endResetModel();
}

void TableModel::setFilter(const QString& text) {
    filter_ = text.trimmed();
    refresh();
}

void TableModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = column;
    sortOrder_ = order;
    refresh();
}

void TableModel::refresh() {
    std::vector<int> order = wantedOrder();
    if (order != order_) {
        beginResetModel();
        order_ = std::move(order);
        endResetModel();
    } else if (!order_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

std::vector<int> TableModel::wantedOrder() const {
    const int count = static_cast<int>(count_());
    std::vector<int> order;
    for (int record = 0; record < count; ++record) {
        const auto matches = [&](const TableColumn& column) {
            return column.cell(record).text.contains(filter_, Qt::CaseInsensitive);
        };
        if (filter_.isEmpty() || std::ranges::any_of(columns_, matches)) order.push_back(record);
    }
    if (sortColumn_ < 0 || sortColumn_ >= columnCount()) return order;

    std::vector<TableCell> keys(count);
    for (const int record : order) keys[record] = columns_[sortColumn_].cell(record);
    const QCollator collator = naturalOrder();
    std::ranges::stable_sort(order, [&](int first, int second) {
        if (sortOrder_ == Qt::DescendingOrder) std::swap(first, second);
        if (keys[first].number != keys[second].number) return keys[first].number < keys[second].number;
        return collator.compare(keys[first].text, keys[second].text) < 0;
    });
    return order;
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(order_.size());
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || recordAt(index.row()) >= static_cast<int>(count_())) return {};
    const TableColumn& column = columns_[index.column()];
    const auto cell = [&] { return column.cell(recordAt(index.row())); };
    switch (role) {
        case Qt::DisplayRole:
        case Qt::EditRole:
        case digitsRole: {
            const TableCell shown = cell();
            return (showsAllDigits_ || role != Qt::DisplayRole) && !shown.digits.isEmpty() ? shown.digits
                                                                                           : shown.text;
        }
        case Qt::ToolTipRole:
            return plainToolTip(index.data(digitsRole).toString());
        case numberRole: {
            const std::optional<double> number = cell().number;
            return number ? QVariant(*number) : QVariant();
        }
        case Qt::DecorationRole: {
            const QIcon icon = cell().icon;
            return icon.isNull() ? QVariant() : icon;
        }
        case Qt::CheckStateRole:
            if (!column.tick) return {};
            return cell().number == 1 ? Qt::Checked : Qt::Unchecked;
        default:
            return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section >= columnCount()) return {};
    if (role == Qt::ToolTipRole) return plainToolTip(columns_[section].explanation);
    return role == Qt::DisplayRole ? columns_[section].title : QVariant();
}

Qt::ItemFlags TableModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) return {};
    Qt::ItemFlags flags = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    if (columns_[index.column()].edit) flags |= Qt::ItemIsEditable;
    if (columns_[index.column()].tick) flags |= Qt::ItemIsUserCheckable;
    return flags;
}

bool TableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid()) return false;
    // A copy, since the edit may replace the columns.
    const TableColumn column = columns_[index.column()];
    const int record = recordAt(index.row());
    if (role == Qt::CheckStateRole && column.tick) {
        column.tick(record, value.toInt() == Qt::Checked);
    } else if (role == Qt::EditRole && column.edit && value.toString() != column.cell(record).text) {
        column.edit(record, value.toString().trimmed());
    }
    return true;
}

}  // namespace flowrel
