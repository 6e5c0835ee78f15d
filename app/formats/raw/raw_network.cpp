#include "app/formats/raw/raw_network.h"

#include "app/formats/io/file_io.h"
#include "app/formats/io/file_limits.h"
#include "app/formats/raw/fields.h"

namespace flowrel {

int RawTable::column(const QString& name) {
    const auto found = columnByName_.constFind(name);
    return found != columnByName_.cend() ? *found : addColumn(name);
}

int RawTable::addColumn(const QString& name) {
    const int index = static_cast<int>(columns_.size());
    if (index >= limits::columns) {
        throw errorIn(
            origin, Text::tr("There are more columns or attributes than the limit of %1.", limits::columns));
    }
    columns_ << (columnByName_.contains(name) ? name + " #" + QString::number(index + 1) : name);
    columnByName_[columns_.back()] = index;
    return index;
}

void RawTable::set(RawRow& row, const QString& attribute, const QString& text, bool plain) {
    const QString content = text.trimmed();
    if (!content.isEmpty()) row.cells.push_back({column(attribute), content, plain});
}

void RawTable::set(RawRow& row, Field field, const QString& text) {
    const QString content = text.trimmed();
    if (content.isEmpty()) return;
    if (!structure_.contains(field)) structure_[field] = addColumn(u'(' + fieldName(field) + u')');
    row.cells.push_back({structure_[field], content});
}

void RawTable::add(RawRow row) {
    requireTableSize(std::ssize(rows_) + 1, cellCount_ += std::ssize(row.cells), origin);
    rows_.push_back(std::move(row));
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
    if (isWorksheet) return InputError(Text::tr("%1, row %2: %3", toStd(origin), row.line, cause));
    return row.line > 0 ? errorAt(origin, row.line, cause) : errorIn(origin, cause);
}

RawNetwork::RawNetwork(const QString& fileName) {
    for (const Part part : allParts) tables[part].origin = fileName;
}

}  // namespace flowrel
