#include "app/methods/item_list.h"

#include <QLocale>
#include <algorithm>
#include <numeric>

#include "app/common/component_names.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/widgets/labels.h"
#include "app/widgets/table_model.h"

namespace flowrel {

ItemList ItemList::collect(const Network& network, analysis::ListKind kind, std::optional<Capacity> level,
                           const Options& options) {
    constexpr int mostItems = 2'000'000;
    constexpr std::size_t mostEntries = std::size_t{1} << 26;
    ItemList items;
    items.kind_ = kind;
    const auto keep = [&](const analysis::ListItem& item) {
        if (item.probability == 0 && !items.holdsVectors()) {
            ++items.impossible_;
            return true;
        }
        items.isComplete_ =
            items.size() < mostItems && items.entries_.size() + item.entries.size() <= mostEntries;
        if (!items.isComplete_) return false;
        int size = 0;
        for (std::size_t i = 0; i < item.entries.size(); ++i)
            size += items.matters(i, item.entries[i]) ? 1 : 0;
        items.sizes_.push_back(size);
        items.entries_.insert(items.entries_.end(), item.entries.begin(), item.entries.end());
        items.starts_.push_back(items.entries_.size());
        items.probabilities_.push_back(item.probability);
        return true;
    };
    try {
        analysis::list(network,
                       {kind, level, [&](const analysis::ListHead& head) { items.head_ = head; }, keep},
                       options);
    } catch (const InputError&) {
        throw;
    } catch (const Error&) {
        if (items.size() == 0) throw;
        items.isComplete_ = false;
    }
    const ComponentNames names(network);
    for (const analysis::ListedComponent& component : items.head_.components)
        items.names_ << names.briefly(component.ref);
    return items;
}

std::span<const std::int32_t> ItemList::entries(int item) const {
    return std::span(entries_).subspan(starts_[item], starts_[item + 1] - starts_[item]);
}

bool ItemList::matters(std::size_t component, std::int32_t state) const {
    if (kind_ == analysis::ListKind::UpperVectors)
        return state + 1 < std::ssize(head_.components[component].capacities);
    return kind_ != analysis::ListKind::LowerVectors || state > 0;
}

QString ItemList::heading(int column) const {
    return QStringList{tr("No."), tr("Probability"), tr("Size"),
                       holdsVectors() ? tr("Capacities") : tr("Components")}
        .value(column);
}

QString ItemList::explanation(int column) const {
    const auto kind = static_cast<int>(kind_);
    if (column == ProbabilityColumn) {
        return QStringList{tr("That all the cut's components have no capacity"),
                           tr("That all the path's components have some capacity"),
                           tr("That every capacity is at most that of the vector"),
                           tr("That every capacity is at least that of the vector")}[kind];
    }
    if (column != SizeColumn) return {};
    if (!holdsVectors()) return tr("The number of components");
    return kind_ == analysis::ListKind::UpperVectors ? tr("How many components are below their highest state")
                                                     : tr("How many components are above their lowest state");
}

QString ItemList::text(int item, int column) const {
    if (column == NumberColumn) return QString::number(item + 1);
    if (column == ProbabilityColumn) return numberText(probabilities_[item]);
    if (column == SizeColumn) return QString::number(sizes_[item]);
    QStringList words;
    for (const std::int32_t entry : entries(item)) {
        words << (holdsVectors() ? capacityText(head_.components[words.size()].capacities[entry])
                                 : names_[entry]);
    }
    if (!holdsVectors()) return words.isEmpty() ? tr("none are needed") : words.join("; ");
    return u'(' + words.join(QLocale().decimalPoint() == u',' ? "; " : ", ") + u')';
}

std::vector<ComponentRef> ItemList::componentsIn(int item) const {
    std::vector<ComponentRef> components;
    const auto own = entries(item);
    for (std::size_t i = 0; i < own.size(); ++i) {
        if (matters(i, own[i])) components.push_back(head_.components[holdsVectors() ? i : own[i]].ref);
    }
    return components;
}

std::vector<int> ItemList::sorted(int column, Qt::SortOrder order) const {
    std::vector<int> items(size());
    std::iota(items.begin(), items.end(), 0);
    std::ranges::stable_sort(items, [&](int a, int b) {
        if (order == Qt::DescendingOrder) std::swap(a, b);
        if (column == ProbabilityColumn) return probabilities_[a] < probabilities_[b];
        if (column == SizeColumn) return sizes_[a] < sizes_[b];
        return column == TextColumn ? std::ranges::lexicographical_compare(entries(a), entries(b)) : a < b;
    });
    return items;
}

void ItemListModel::show(std::shared_ptr<const ItemList> items, std::vector<int> order) {
    beginResetModel();
    items_ = std::move(items);
    order_ = std::move(order);
    endResetModel();
}

int ItemListModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : items_->size();
}

int ItemListModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ItemList::ColumnCount;
}

QVariant ItemListModel::data(const QModelIndex& index, int role) const {
    if (role == numberRole && index.column() == ItemList::ProbabilityColumn)
        return items_->probability(itemAt(index.row()));
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole && role != digitsRole))
        return {};
    const QString text = items_->text(itemAt(index.row()), index.column());
    return role == Qt::ToolTipRole ? plainToolTip(text) : text;
}

QVariant ItemListModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) return {};
    if (role == Qt::ToolTipRole) return items_->explanation(section);
    return role == Qt::DisplayRole ? items_->heading(section) : QVariant();
}

}  // namespace flowrel
