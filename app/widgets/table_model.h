// A list of records shown through columns of functions, sorted and filtered without copying them.
#pragma once

#include <QAbstractTableModel>
#include <QIcon>
#include <functional>
#include <optional>
#include <vector>

namespace flowrel {

/// Under this role a model gives a cell's number, with all its digits.
constexpr int numberRole = Qt::UserRole;

/// And under this one its text with all its digits.
constexpr int digitsRole = Qt::UserRole + 1;

struct TableCell {
    QString text;
    std::optional<double> number;  ///< Sorts in place of the text. For a tick box, 1 or 0.
    QIcon icon;
    QString digits;  ///< Where the text is in plain words: what is copied, exported and shown on request.

    static TableCell of(double number, int digits = 6);
    static TableCell chance(double probability);
};

struct TableColumn {
    QString title;
    std::function<TableCell(int record)> cell;
    /// Makes the column editable.
    std::function<void(int record, const QString& text)> edit;
    QString explanation;
    /// Makes it a column of tick boxes.
    std::function<void(int record, bool ticked)> tick;
    bool isRare = false;  ///< A TablePage leaves it out while it is empty, unless the user asks for it.
};

class TableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    TableModel(std::function<std::size_t()> count, QObject* parent);

    void setColumns(std::vector<TableColumn> columns);
    void setCount(std::function<std::size_t()> count) { count_ = std::move(count); }
    /// Keeps the records in which some cell holds the text, in any letter case.
    void setFilter(const QString& text);
    /// For all tables.
    static void showAllDigits(bool all);
    /// Call it whenever the records have changed.
    void refresh();
    [[nodiscard]] const TableColumn& column(int index) const { return columns_[index]; }
    [[nodiscard]] int recordCount() const { return static_cast<int>(count_()); }
    [[nodiscard]] int recordAt(int row) const { return order_[row]; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

private:
    [[nodiscard]] std::vector<int> wantedOrder() const;

    static inline bool showsAllDigits_ = false;
    std::function<std::size_t()> count_;
    std::vector<TableColumn> columns_;
    std::vector<int> order_;
    QString filter_;
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

}  // namespace flowrel
