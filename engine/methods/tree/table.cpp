#include "engine/methods/tree/table.h"
#include <sys/mman.h>
#include <memory>

namespace flowrel::methods::tree {

void Table::add(const Table& more) {
    reserve(size_ + more.size_);
    put(size_, more);
    size_ += more.size_;
}

void Table::put(std::size_t first, const Table& rows) {
    std::copy_n(rows.words_.data(), rows.size_ * (keyWords_ + 1), words_.data() + first * (keyWords_ + 1));
}

void Table::reserve(std::size_t rows) {
    if (rows <= room_) return;
    boost::container::vector<Word> larger(rows * (keyWords_ + 1), boost::container::default_init);
    // Faulting in small pages would take longer than filling them.
    constexpr std::size_t hugePage = std::size_t{2} << 20;
    void* start = larger.data();
    if (std::size_t space = larger.size() * sizeof(Word);
        std::align(hugePage, hugePage, start, space) != nullptr)
        madvise(start, space / hugePage * hugePage, MADV_HUGEPAGE);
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
