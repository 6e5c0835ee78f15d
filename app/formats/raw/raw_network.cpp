#include "app/formats/raw/raw_network.h"

#include <utility>
#include "app/formats/io/file_io.h"
#include "app/formats/raw/fields.h"

namespace flowrel {

int RawTable::column(const QString& name) {
    const auto found = columnByName_.constFind(name);
    return found != columnByName_.cend() ? *found : addColumn(name);
}

int RawTable::addColumn(const QString& name) {
    const int index = static_cast<int>(columns_.size());
    requireTableWidth(index + 1, origin);
    columns_ << (columnByName_.contains(name) ? name + " #" + QString::number(index + 1) : name);
    columnByName_[columns_.back()] = index;
    return index;
}

void RawTable::set(RawRow& row, const RawEntry& entry) {
    const QString content = entry.text.trimmed();
    if (content.isEmpty()) return;
    const Field* field = std::get_if<Field>(&entry.column);
    if (field && !structure_.contains(*field))
        structure_[*field] = addColumn(u'(' + factsOf(*field).name + u')');
    row.cells.push_back(
        {field ? structure_[*field] : column(std::get<QString>(entry.column)), content, entry.plain});
}

void RawTable::add(qint64 line, const std::vector<RawEntry>& entries) {
    RawRow row{line};
    for (const RawEntry& entry : entries) set(row, entry);
    add(std::move(row));
}

void RawTable::add(RawRow row) {
    requireTableSize(std::ssize(rows_) + 1, cellCount_ += std::ssize(row.cells), origin);
    rows_.push_back(std::move(row));
}

std::vector<RawRow> RawTable::takeRows() {
    cellCount_ = 0;
    return std::exchange(rows_, {});
}

RawTable RawTable::firstRows(std::size_t count) const {
    RawTable start;
    start.defaults = defaults;
    start.columns_ = columns_;
    start.rows_.assign(rows_.begin(), rows_.begin() + std::min(count, rows_.size()));
    return start;
}

const RawCell* RawTable::cell(const RawRow& row, int column) const {
    for (const RawCell& cell : row.cells) {
        if (cell.column == column) return &cell;
    }
    const auto fallback = defaults.find(column);
    return fallback != defaults.end() ? &fallback->second : nullptr;
}

QString RawTable::text(const RawRow& row, int column) const {
    const RawCell* found = cell(row, column);
    return found ? found->text : QString();
}

QString RawTable::text(const RawRow& row, Field field) const {
    return structure_.contains(field) ? text(row, structure_.at(field)) : QString();
}

InputError RawTable::error(const RawRow& row, const Message& cause) const {
    if (isLayer) return InputError(Text::tr("%1, feature %2: %3", toStd(origin), row.line, cause));
    if (isWorksheet) return InputError(Text::tr("%1, row %2: %3", toStd(origin), row.line, cause));
    return errorAt(origin, row.line, cause);
}

RawNetwork::RawNetwork(const QString& fileName) {
    for (const Part part : allParts) tables[part].origin = fileName;
}

}  // namespace flowrel
