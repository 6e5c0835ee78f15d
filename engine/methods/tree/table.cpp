#include "engine/methods/tree/table.h"

namespace flowrel::methods::tree {

void RowIndex::rebuild(const Table& table, std::size_t rows) {
    rows_.assign(std::bit_ceil(2 * rows + 2), absent);
    for (std::size_t row = 0; row < table.size(); ++row)
        placeOf(table, table.key(row)) = static_cast<std::uint32_t>(row);
}

void Merger::reset(std::size_t keyWords, std::size_t rows) {
    if (keyWords != table_.keyWords()) table_ = Table(keyWords);
    table_.clear();
    sums_.clear();
    index_.rebuild(table_, rows);
}

void Merger::add(const Table& rows) {
    for (std::size_t row = 0; row < rows.size(); ++row) add(rows.key(row), rows.mass(row));
}

const Table& Merger::merged() {
    for (std::size_t row = 0; row < table_.size(); ++row) table_.setMass(row, sums_[row].value());
    return table_;
}

}  // namespace flowrel::methods::tree
