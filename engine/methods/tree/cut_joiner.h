// The join of two cut tables, 16 bytes at a time. The compiler's vector types serve on any processor.
#pragma once

#include <cstring>

#include "engine/methods/tree/algebra.h"

namespace flowrel::methods::tree {

using CellIndex = std::uint32_t;

/// The most that the outside's cut can grow if a vertex leaves the root's side, and if it comes to it.
struct Move {
    Level away = 0;
    Level back = 0;
};

/// What is known of the factors outside a step, by the cells of its table.
template <typename Cell>
struct Outside {
    std::vector<Cell> least;  ///< With all its links at their lowest,
    std::vector<Cell> most;   ///< and at their highest.
    std::vector<Move> moves;  ///< By vertex. None if they cannot be relied on.
};

/// Any cell of `depth` or more is stored as this many times `depth`. It stays one with any other added.
constexpr int safeDepths = 4;

template <typename Cell>
class CutJoiner final : public Joiner {
public:
    /// `own` and `theirs` give, for each cell of the join's vertices, the cell of a key and of a partner.
    CutJoiner(const Outside<Cell>& outside, Cell depth, bool onlyProbesAsk, std::size_t keyWords,
              std::vector<CellIndex> own, std::vector<CellIndex> theirs, const Table& partners)
        : depth_(depth),
          onlyProbesAsk_(onlyProbesAsk),
          words_(keyWords),
          keptCells_(outside.least.size()),
          allCells_(own.size()),
          own_(filled(std::move(own))),
          least_(vectorsOf(outside.least)),
          most_(vectorsOf(outside.most)) {
        theirs = filled(std::move(theirs));
        const std::size_t all = own_.size() / lanes;
        partners_.resize(partners.size() * all);
        for (std::size_t row = 0; row < partners.size(); ++row)
            spread(partners.key(row), theirs, &partners_[row * all]);
        for (std::size_t place = 0; place < outside.moves.size(); ++place) {
            const Move move{outside.moves[place].away, outside.moves[place].back + 1};
            if (std::min(move.away, move.back) >= 2 * Level{depth}) continue;
            Flip& flip =
                flips_.emplace_back(Flip{std::size_t{1} << place, every(move.away), every(move.back)});
            for (std::size_t lane = 0; lane < lanes && flip.bit < lanes; ++lane)
                flip.fed[lane] = static_cast<Cell>((lane & flip.bit) != 0 ? move.away : move.back);
        }
    }

    void join(const Word* key, std::size_t firstPartner, std::size_t count, bool isProbe, Word* results,
              std::vector<Word>& scratch) const override {
        const std::size_t all = own_.size() / lanes;
        const std::size_t kept = least_.size();
        if (scratch.size() < 2 * (all + 2 * kept)) scratch.resize(2 * (all + 2 * kept));
        auto* const own = reinterpret_cast<Lanes*>(scratch.data());
        Lanes* const cells = own + all;
        spread(key, own_, own);
        for (std::size_t i = 0; i < count; ++i, results += words_) {
            results[0] = addAndSettle(own, &partners_[(firstPartner + i) * all], all, cells,
                                      onlyProbesAsk_ && !isProbe);
            if (results[0] != 0) {
                std::fill_n(results + 1, words_ - 1, 0);
                continue;
            }
            raiseDominated(cells, cells + kept);
            if (words_ == 2) std::memcpy(results + 1, cells, sizeof(Word));
            for (std::size_t v = 0; 2 * v + 2 < words_; ++v)
                std::memcpy(results + 1 + 2 * v, cells + v, sizeof(Lanes));
        }
    }

private:
    template <typename Lane>
    struct VectorOf {
        using Type [[gnu::vector_size(16), gnu::may_alias]] = Lane;
    };
    using Lanes = typename VectorOf<Cell>::Type;
    using StoredCell [[gnu::may_alias]] = Cell;
    static constexpr std::size_t lanes = 16 / sizeof(Cell);
    struct Stored {
        Lanes cells;
    };
    /// What it costs to come to a cell from the one where a vertex is on the other side.
    struct Flip {
        std::size_t bit;
        Lanes fed;  ///< For cells with the bit, or for all where it lies within a vector.
        Lanes unfed;
    };

    static Lanes every(Level value) { return Lanes{} + static_cast<Cell>(value); }
    static Lanes lesser(Lanes a, Lanes b) { return a < b ? a : b; }
    static bool any(Lanes mask) {
        const auto halves = reinterpret_cast<typename VectorOf<Word>::Type>(mask);
        return (halves[0] | halves[1]) != 0;
    }

    template <typename Pair>
    static Lanes rotated(Lanes cells) {
        const auto pairs = reinterpret_cast<typename VectorOf<Pair>::Type>(cells);
        return reinterpret_cast<Lanes>(pairs << 4 * sizeof(Pair) | pairs >> 4 * sizeof(Pair));
    }

    /// Each lane gets the one whose number differs in this bit.
    static Lanes flipped(Lanes cells, std::size_t bit) {
        if (bit * sizeof(Cell) == 1) return rotated<std::uint16_t>(cells);
        if (bit * sizeof(Cell) == 2) return rotated<std::uint32_t>(cells);
        if (bit * sizeof(Cell) == 4) return rotated<Word>(cells);
        const auto halves = reinterpret_cast<typename VectorOf<Word>::Type>(cells);
        return reinterpret_cast<Lanes>(typename VectorOf<Word>::Type{halves[1], halves[0]});
    }

    /// A table that is shorter than a vector repeats to fill it.
    template <typename Value>
    static std::vector<Value> filled(std::vector<Value> values) {
        for (std::size_t i = 0; values.size() < lanes; ++i) values.push_back(Value{values[i]});
        return values;
    }

    static std::vector<Stored> vectorsOf(const std::vector<Cell>& table) {
        const std::vector<Cell> cells = filled(table);
        std::vector<Stored> vectors(cells.size() / lanes);
        std::memcpy(vectors.data(), cells.data(), cells.size() * sizeof(Cell));
        return vectors;
    }

    static void spread(const Word* key, const std::vector<CellIndex>& places, void* vectors) {
        const auto* const cells = reinterpret_cast<const StoredCell*>(key + 1);
        auto* const to = static_cast<StoredCell*>(vectors);
        const CellIndex* const from = places.data();
        for (std::size_t i = 0, count = places.size(); i < count; ++i) to[i] = cells[from[i]];
    }

    /// Adds, takes the least over the vertices that leave, and raises the cells that no outside can make
    /// fail. With `mayBeAsked`, the outside may hold any one demand.
    Word addAndSettle(const Lanes* own, const Stored* partner, std::size_t all, Lanes* cells,
                      bool mayBeAsked) const {
        const Lanes floor = every(-depth_);
        const Lanes enough = every(mayBeAsked ? depth_ : 0);
        const Lanes safe = every(safeDepths * Level{depth_});
        const Stored* const least = least_.data();
        const Stored* const most = most_.data();
        Lanes fails{};
        Lanes isOpen{};
        for (std::size_t v = 0, kept = least_.size(); v < kept; ++v) {
            Lanes cell = safe;
            for (std::size_t from = v; from < all; from += kept)
                cell = lesser(cell, own[from] + partner[from].cells);
            for (std::size_t bit = keptCells_; bit < std::min(lanes, allCells_); bit *= 2)
                cell = lesser(cell, flipped(cell, bit));
            cell = cell < floor ? floor : cell;
            fails |= cell + most[v].cells < Lanes{};
            const Lanes mayFail = cell + least[v].cells < enough;
            isOpen |= mayFail;
            cells[v] = (cell & mayFail) | (safe & ~mayFail);
        }
        if (mayBeAsked) return 0;
        return any(fails) ? head::fails : (any(isOpen) ? 0 : head::works);
    }

    /// A cell cannot be the failing cut's if moving vertices gives a lower cut whatever the outside does, or
    /// one as low and nearer to the root.
    void raiseDominated(Lanes* cells, Lanes* reach) const {
        const std::size_t kept = least_.size();
        const Lanes safe = every(safeDepths * Level{depth_});
        const auto offer = [&](std::size_t v, Lanes moved) {
            cells[v] = moved > cells[v] ? cells[v] : safe;
            reach[v] = lesser(reach[v], moved);
        };
        for (std::size_t v = 0; v < kept; ++v) reach[v] = cells[v];
        for (const Flip& flip : flips_) {
            const std::size_t half = flip.bit / lanes;
            for (std::size_t v = 0; v < kept && half == 0; ++v)
                offer(v, flipped(reach[v], flip.bit) + flip.fed);
            for (std::size_t v = 0; v < kept && half > 0; v = (v + half + 1) & ~half) {
                const Lanes returned = reach[v + half] + flip.unfed;
                offer(v + half, reach[v] + flip.fed);
                offer(v, returned);
            }
        }
    }

    Cell depth_;
    bool onlyProbesAsk_;
    std::size_t words_;
    std::size_t keptCells_;
    std::size_t allCells_;
    std::vector<CellIndex> own_;
    std::vector<Stored> least_;
    std::vector<Stored> most_;
    std::vector<Stored> partners_;  ///< Spread over the join's vertices.
    std::vector<Flip> flips_;
};

}  // namespace flowrel::methods::tree
