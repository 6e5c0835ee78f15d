// What the rest of a network can see of a step's factors, with the probability of each view.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include <algorithm>
#include <boost/container/vector.hpp>
#include "engine/model/sum.h"
#include "flowrel/network.h"

namespace flowrel::methods::tree {

using Word = std::uint64_t;

/// A key's first word. The others, and its lowest 16 bits, belong to the algebra, and are 0 once it is
/// settled.
namespace head {
constexpr Word fails = Word{1} << 16;
constexpr Word works = Word{1} << 17;
constexpr Word settled = fails | works;
/// The entry is no outcome but a question: what would happen if it were one? Two probes are never joined.
constexpr Word probe = Word{1} << 18;
/// From here up, a bit for each event on the boundary that has happened.
constexpr int firstEvent = 24;
}  // namespace head

/// Keys of one length, each with its mass.
class Table {
public:
    Table() = default;
    explicit Table(std::size_t keyWords) : keyWords_(keyWords) {}

    [[nodiscard]] std::size_t keyWords() const { return keyWords_; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::size_t bytes() const { return words_.size() * sizeof(Word); }
    [[nodiscard]] const Word* key(std::size_t row) const { return &words_[row * (keyWords_ + 1)]; }
    [[nodiscard]] Probability mass(std::size_t row) const {
        return std::bit_cast<Probability>(key(row)[keyWords_]);
    }

    void setMass(std::size_t row, Probability mass) {
        words_[row * (keyWords_ + 1) + keyWords_] = std::bit_cast<Word>(mass);
    }
    void add(const Word* key, Probability mass) {
        if (size_ == room_) reserve(size_ + size_ / 2 + 4);
        Word* row = &words_[size_++ * (keyWords_ + 1)];
        if (keyWords_ == 2) {
            row[0] = key[0];
            row[1] = key[1];
        } else {
            std::copy_n(key, keyWords_, row);
        }
        row[keyWords_] = std::bit_cast<Word>(mass);
    }
    void add(const Table& more);
    /// Threads may fill different rows at once, within what is reserved, and then resize().
    void put(std::size_t first, const Table& rows);
    void resize(std::size_t rows) { size_ = rows; }
    void reserve(std::size_t rows);
    void clear() { size_ = 0; }

private:
    std::size_t keyWords_ = 1;
    std::size_t size_ = 0;
    std::size_t room_ = 0;
    boost::container::vector<Word> words_;  ///< It can grow without being cleared.
};

inline Word hashOf(const Word* key, std::size_t words) {
    const auto mixed = [](Word a, Word b) {
        __extension__ using Wide = unsigned __int128;
        const Wide product = Wide{a ^ 0x9E3779B97F4A7C15} * (b ^ 0xC2B2AE3D27D4EB4F);
        return static_cast<Word>(product) ^ static_cast<Word>(product >> 64);
    };
    Word hash = mixed(key[0], key[words - 1]);
    // The terms do not wait for each other.
    for (std::size_t w = 1; w + 1 < words; w += 2) hash += mixed(key[w] + w * 0xD6E8FEB86659FD93, key[w + 1]);
    return hash * 0xFF51AFD7ED558CCD;
}

inline bool areEqual(const Word* a, const Word* b, std::size_t words) {
    Word differs = 0;
    for (std::size_t w = 0; w < words; ++w) differs |= a[w] ^ b[w];
    return differs == 0;
}

/// Finds a table's rows by their keys.
class RowIndex {
public:
    static constexpr std::uint32_t absent = UINT32_MAX;

    /// Takes in the table's rows, and leaves room for `rows` in all.
    void rebuild(const Table& table, std::size_t rows);
    [[nodiscard]] std::size_t room() const { return rows_.size() / 2; }

    /// The key's row, or the empty place for it.
    std::uint32_t& placeOf(const Table& table, const Word* key) {
        const std::size_t words = table.keyWords();
        for (std::size_t place = hashOf(key, words) >> 20;; ++place) {
            std::uint32_t& row = rows_[place & (rows_.size() - 1)];
            if (row == absent) return row;
            const Word* other = table.key(row);
            if (other[0] == key[0] && other[words - 1] == key[words - 1] &&
                (words == 2 || areEqual(key, other, words)))
                return row;
        }
    }

private:
    std::vector<std::uint32_t> rows_;
};

/// Adds up the masses of equal keys. Each sum is compensated, so it counts as one rounding.
class Merger {
public:
    /// Starts anew, with room for so many different keys. It grows if there are more.
    void reset(std::size_t keyWords, std::size_t rows);

    void add(const Word* key, Probability mass) {
        std::uint32_t& row = index_.placeOf(table_, key);
        if (row != RowIndex::absent) {
            sums_[row] += mass;
            return;
        }
        row = static_cast<std::uint32_t>(table_.size());
        table_.add(key, 0);
        sums_.emplace_back() += mass;
        if (table_.size() > index_.room()) index_.rebuild(table_, 2 * table_.size());
    }
    void add(const Table& rows);

    [[nodiscard]] std::size_t size() const { return table_.size(); }
    const Table& merged();

private:
    Table table_;
    std::vector<Sum> sums_;
    RowIndex index_;
};

}  // namespace flowrel::methods::tree
