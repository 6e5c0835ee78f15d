#include "engine/methods/tree/table.h"

namespace flowrel::methods::tree {

void Table::add(const Table& more) {
    reserve(size_ + more.size_);
    std::copy_n(more.words_.data(), more.size_ * (keyWords_ + 1), words_.data() + size_ * (keyWords_ + 1));
    size_ += more.size_;
}

void Table::reserve(std::size_t rows) {
    if (rows <= room_) return;
    boost::container::vector<Word> larger(rows * (keyWords_ + 1), boost::container::default_init);
    std::copy_n(words_.data(), size_ * (keyWords_ + 1), larger.data());
    words_.swap(larger);
    room_ = rows;
}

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
