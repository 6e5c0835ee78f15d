// A list of cuts, paths or vectors, stored compactly enough for millions of them.
#pragma once

#include <QAbstractTableModel>
#include <QCoreApplication>
#include <memory>
#include <span>

#include "engine/analysis/listing.h"

namespace flowrel {

class ItemList {
    Q_DECLARE_TR_FUNCTIONS(flowrel::ItemList)

public:
    enum Column { NumberColumn, ProbabilityColumn, SizeColumn, TextColumn, ColumnCount };

    /// Stops at a limit of memory, or when the options say so, with what it has by then.
    static ItemList collect(const Network& network, analysis::ListKind kind, std::optional<Capacity> level,
                            const Options& options);

    [[nodiscard]] int size() const { return static_cast<int>(probabilities_.size()); }
    /// How many were left out because they can never occur.
    [[nodiscard]] std::uint64_t impossible() const { return impossible_; }
    [[nodiscard]] const QStringList& names() const { return names_; }
    [[nodiscard]] bool isComplete() const { return isComplete_; }
    [[nodiscard]] bool holdsVectors() const { return kind_ >= analysis::ListKind::UpperVectors; }
    [[nodiscard]] const analysis::ListHead& head() const { return head_; }

    [[nodiscard]] Probability probability(int item) const { return probabilities_[item]; }
    [[nodiscard]] QString heading(int column) const;
    [[nodiscard]] QString explanation(int column) const;
    [[nodiscard]] QString text(int item, int column) const;
    /// Of a vector: those that it raises above their lowest, or holds below their highest.
    [[nodiscard]] std::vector<ComponentRef> componentsIn(int item) const;
    [[nodiscard]] std::vector<int> sorted(int column, Qt::SortOrder order) const;

private:
    [[nodiscard]] std::span<const std::int32_t> entries(int item) const;
    [[nodiscard]] bool matters(std::size_t component, std::int32_t state) const;

    analysis::ListKind kind_ = analysis::ListKind::Cuts;
    analysis::ListHead head_;
    std::vector<std::int32_t> entries_;
    std::vector<std::size_t> starts_{0};
    std::vector<Probability> probabilities_;
    std::vector<int> sizes_;
    bool isComplete_ = true;
    std::uint64_t impossible_ = 0;
    QStringList names_;  ///< Of the head's components.
};

class ItemListModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// With no order, the items come as they were found.
    void show(std::shared_ptr<const ItemList> items, std::vector<int> order = {});
    [[nodiscard]] const std::shared_ptr<const ItemList>& items() const { return items_; }
    [[nodiscard]] int itemAt(int row) const { return order_.empty() ? row : order_[row]; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::shared_ptr<const ItemList> items_ = std::make_shared<ItemList>();
    std::vector<int> order_;
};

}  // namespace flowrel
