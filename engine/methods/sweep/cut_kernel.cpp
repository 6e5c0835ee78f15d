// Cut tables, a batch at a time. Each cell is a row that holds its value in all the batch's tables, so
// every table operation is a plain vector minimum or sum between rows, whatever the width.
#include <algorithm>
#include <bit>
#include <cstring>
#include <limits>
#include <vector>

#include "engine/methods/sweep/kernel.h"

#ifndef HWY_DISABLED_TARGETS
// The kernel keeps vectors in arrays, which those of no fixed size do not allow.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#endif
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/methods/sweep/cut_kernel.cpp"
#include <hwy/foreach_target.h>
// foreach_target.h must come first.
#include <hwy/aligned_allocator.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace flowrel::methods::sweep::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// Cells are worked on as `Cell` and stored in `Bits` bits.
template <typename Cell, int Bits>
class CutKernel final : public Kernel {
public:
    explicit CutKernel(const Plan& plan)
        : plan_(plan),
          top_(static_cast<Cell>(plan.levels.high)),
          rows_(std::max<std::size_t>(std::size_t{1} << plan.width, cellsPerWord)) {}

    [[nodiscard]] std::size_t keyWords(int width) const override {
        return ((std::size_t{1} << width) + cellsPerWord - 1) / cellsPerWord;
    }
    [[nodiscard]] std::size_t bytes() const override {
        return (3 * rows_ + 8) * sizeof(Batch<Cell>) + 40 * rows_;
    }

    void beginStep(std::size_t index) override {
        if (!memory_) allocate();
        step_ = &plan_.steps[index];
        cells_ = step_->leastRest.size();
        fan_ = std::size_t{1} << std::popcount(step_->leaving);
        origins_.resize(cells_ * fan_);
        std::vector<std::uint8_t> filled(cells_);
        const std::vector<bool> crosses = step_->crossings(plan_.component(index));
        for (Sides sides = 0; sides < crosses.size(); ++sides) {
            const Sides cell = step_->after(sides);
            origins_[cell * fan_ + filled[cell]++] = step_->before(sides) << 1 | (crosses[sides] ? 1 : 0);
        }
        leastRest_.assign(step_->leastRest.begin(), step_->leastRest.end());
        mostRest_.assign(step_->mostRest.begin(), step_->mostRest.end());
    }

    void load(std::span<const Word* const> keys) override {
        alignas(64) Batch<Word> words{};
        for (std::size_t w = 0; w < keyWords(step_->widthBefore); ++w) {
            for (std::size_t t = 0; t < keys.size(); ++t) words[t] = keys[t][w];
            unpack(words.data(), table_ + w * cellsPerWord * batchSize);
        }
        for (std::size_t lane = 0; lane < batchSize; lane += hn::Lanes(cellTag)) splitByCrossing(lane);
    }

    void bound(Level level, Batch<Level>& least, Batch<Level>& most) override {
        level_ = static_cast<Cell>(level);
        const auto added = hn::Set(cellTag, level_);
        for (std::size_t lane = 0; lane < batchSize; lane += hn::Lanes(cellTag)) {
            const auto lesser = [&](Limit apart, Limit crossing) {
                return hn::Min(read(limits_, apart, lane), hn::Add(read(limits_, crossing, lane), added));
            };
            write(lesser(LeastApart, LeastCrossing), limits_, Least, lane);
            write(lesser(MostApart, MostCrossing), limits_, Most, lane);
        }
        for (std::size_t row = 0; row < lanesPerWord; ++row) {
            for (std::size_t word = 0; word < wordsPerRow; ++word) {
                least[row * wordsPerRow + word] = limits_[Least * batchSize + word * lanesPerWord + row];
                most[row * wordsPerRow + word] = limits_[Most * batchSize + word * lanesPerWord + row];
            }
        }
    }

    void advance(Word* keys) override {
        for (std::size_t lane = 0; lane < batchSize; lane += hn::Lanes(cellTag)) {
            addAndClamp(lane);
            for (int bit = 0; bit < step_->widthAfter(); ++bit) smooth(bit, lane);
        }
        if (cells_ < cellsPerWord)
            std::fill(table_ + cells_ * batchSize, table_ + cellsPerWord * batchSize, 0);
        for (std::size_t w = 0; w < keyWords(step_->widthAfter()); ++w) {
            pack(table_ + w * cellsPerWord * batchSize, keys + w * batchSize);
        }
    }

private:
    static constexpr std::size_t cellsPerWord = 64 / Bits;
    static constexpr std::size_t lanesPerWord = 64 / std::numeric_limits<Cell>::digits;
    static constexpr std::size_t cellsPerLane = cellsPerWord / lanesPerWord;
    static constexpr std::size_t wordsPerRow = batchSize / lanesPerWord;
    static constexpr hn::CappedTag<Cell, batchSize> cellTag{};
    static constexpr hn::CappedTag<Word, wordsPerRow> wordTag{};
    using Cells = hn::Vec<std::remove_const_t<decltype(cellTag)>>;
    using Words = hn::Vec<std::remove_const_t<decltype(wordTag)>>;

    enum Limit { LeastApart, LeastCrossing, MostApart, MostCrossing, Least, Most, LimitCount };

    static HWY_INLINE Cells read(const Cell* rows, std::size_t row, std::size_t lane) {
        return hn::Load(cellTag, rows + row * batchSize + lane);
    }
    static HWY_INLINE void write(Cells value, Cell* rows, std::size_t row, std::size_t lane) {
        hn::Store(value, cellTag, rows + row * batchSize + lane);
    }

    void allocate() {
        memory_ = hwy::AllocateAligned<Cell>((3 * rows_ + LimitCount) * batchSize);
        if (!memory_) throw std::bad_alloc();
        table_ = memory_.get();
        apart_ = table_ + rows_ * batchSize;
        crossing_ = apart_ + rows_ * batchSize;
        limits_ = crossing_ + rows_ * batchSize;
    }

    /// Grows and eliminates. A new cell is min(apart, crossing + level), so this serves all the states.
    void splitByCrossing(std::size_t lane) {
        const Cells top = hn::Set(cellTag, top_);
        Cells limits[4] = {top, top, top, top};
        const Sides* origin = origins_.data();
        const Cell* HWY_RESTRICT table = table_;
        Cell* HWY_RESTRICT apartRows = apart_;
        Cell* HWY_RESTRICT crossingRows = crossing_;
        const Cell* HWY_RESTRICT leastRest = leastRest_.data();
        const Cell* HWY_RESTRICT mostRest = mostRest_.data();
        for (std::size_t cell = 0, cells = cells_, fan = fan_; cell < cells; ++cell) {
            Cells apart = top;
            Cells crossing = top;
            for (const Sides* end = origin + fan; origin != end; ++origin) {
                const Cells value = read(table, *origin >> 1, lane);
                if ((*origin & 1) != 0) {
                    crossing = hn::Min(crossing, value);
                } else {
                    apart = hn::Min(apart, value);
                }
            }
            write(apart, apartRows, cell, lane);
            write(crossing, crossingRows, cell, lane);
            const Cells least = hn::Set(cellTag, leastRest[cell]);
            const Cells most = hn::Set(cellTag, mostRest[cell]);
            limits[LeastApart] = hn::Min(limits[LeastApart], hn::Add(apart, least));
            limits[LeastCrossing] = hn::Min(limits[LeastCrossing], hn::Add(crossing, least));
            limits[MostApart] = hn::Min(limits[MostApart], hn::Add(apart, most));
            limits[MostCrossing] = hn::Min(limits[MostCrossing], hn::Add(crossing, most));
        }
        for (std::size_t limit = 0; limit < 4; ++limit) write(limits[limit], limits_, limit, lane);
    }

    /// A cut that costs more than the most that the flow can be is as good as one that costs just that.
    void addAndClamp(std::size_t lane) {
        const Cells added = hn::Set(cellTag, level_);
        const Cells most = read(limits_, Most, lane);
        Cell* HWY_RESTRICT table = table_;
        const Cell* HWY_RESTRICT apart = apart_;
        const Cell* HWY_RESTRICT crossing = crossing_;
        const Cell* HWY_RESTRICT leastRest = leastRest_.data();
        for (std::size_t cell = 0, cells = cells_; cell < cells; ++cell) {
            const Cells rest = hn::Set(cellTag, leastRest[cell]);
            const Cells value = hn::Min(read(apart, cell, lane), hn::Add(read(crossing, cell, lane), added));
            write(hn::Min(value, hn::Sub(hn::Max(most, rest), rest)), table, cell, lane);
        }
    }

    /// Moving a vertex across the cut can cost no more than the capacity that it has left.
    void smooth(int bit, std::size_t lane) {
        if (std::min(step_->inLeft[bit], step_->outLeft[bit]) >= plan_.levels.high) return;
        const Cells in = hn::Set(cellTag, static_cast<Cell>(step_->inLeft[bit]));
        const Cells out = hn::Set(cellTag, static_cast<Cell>(step_->outLeft[bit]));
        const std::size_t half = std::size_t{1} << bit;
        Cell* table = table_;
        for (std::size_t cell = 0, cells = cells_; cell < cells; cell = (cell + half + 1) & ~half) {
            const Cells sinkSide = read(table, cell, lane);
            const Cells sourceSide = read(table, cell + half, lane);
            write(hn::Min(sinkSide, hn::Add(sourceSide, out)), table, cell, lane);
            write(hn::Min(sourceSide, hn::Add(sinkSide, in)), table, cell + half, lane);
        }
    }

    /// Transposes each square of lanes that the words hold, by swapping ever smaller blocks. It turns rows
    /// of cells into one word per table, and back.
    template <std::size_t Block = lanesPerWord / 2>
    static HWY_INLINE void transpose(Words* words) {
        if constexpr (Block > 0) {
            constexpr int shift = Block * sizeof(Cell) * 8;
            const Words lower = hn::Set(wordTag, ~Word{0} / ((Word{1} << shift) + 1));
            for (std::size_t row = 0; row < lanesPerWord; row = (row + Block + 1) & ~Block) {
                const Words change =
                    hn::And(hn::Xor(hn::ShiftRight<shift>(words[row]), words[row + Block]), lower);
                words[row + Block] = hn::Xor(words[row + Block], change);
                words[row] = hn::Xor(words[row], hn::ShiftLeft<shift>(change));
            }
            transpose<Block / 2>(words);
        }
    }

    static void pack(const Cell* cells, Word* keys) {
        const auto* rows = reinterpret_cast<const Word*>(cells);
        for (std::size_t at = 0; at < wordsPerRow; at += hn::Lanes(wordTag)) {
            Words words[lanesPerWord];
            for (std::size_t row = 0; row < lanesPerWord; ++row) {
                words[row] = hn::Load(wordTag, rows + row * cellsPerLane * wordsPerRow + at);
                if constexpr (cellsPerLane > 1) {
                    for (std::size_t k = 1; k < cellsPerLane; ++k) {
                        const Words next =
                            hn::Load(wordTag, rows + (row * cellsPerLane + k) * wordsPerRow + at);
                        words[row] = hn::Or(hn::ShiftLeft<Bits>(words[row]), next);
                    }
                }
            }
            transpose(words);
            for (std::size_t row = 0; row < lanesPerWord; ++row)
                hn::StoreU(words[row], wordTag, keys + row * wordsPerRow + at);
        }
    }

    static void unpack(const Word* keys, Cell* cells) {
        auto* rows = reinterpret_cast<Word*>(cells);
        for (std::size_t at = 0; at < wordsPerRow; at += hn::Lanes(wordTag)) {
            Words words[lanesPerWord];
            for (std::size_t row = 0; row < lanesPerWord; ++row)
                words[row] = hn::Load(wordTag, keys + row * wordsPerRow + at);
            transpose(words);
            for (std::size_t row = 0; row < lanesPerWord; ++row) {
                if constexpr (cellsPerLane == 1) {
                    hn::Store(words[row], wordTag, rows + row * wordsPerRow + at);
                } else {
                    const Words oneCell = hn::Set(wordTag, ~Word{0} / 255 * ((1U << Bits) - 1));
                    for (std::size_t k = cellsPerLane; k-- > 0;
                         words[row] = hn::ShiftRight<Bits>(words[row])) {
                        hn::Store(hn::And(words[row], oneCell), wordTag,
                                  rows + (row * cellsPerLane + k) * wordsPerRow + at);
                    }
                }
            }
        }
    }

    const Plan& plan_;
    Cell top_;
    std::size_t rows_;
    hwy::AlignedFreeUniquePtr<Cell[]> memory_;
    Cell* table_ = nullptr;
    Cell* apart_ = nullptr;
    Cell* crossing_ = nullptr;
    Cell* limits_ = nullptr;

    const Step* step_ = nullptr;
    std::size_t cells_ = 1;
    std::size_t fan_ = 1;
    std::vector<Sides> origins_;  ///< fan_ for each new cell: an old cell, and a bit for a crossing.
    std::vector<Cell> leastRest_;
    std::vector<Cell> mostRest_;
    Cell level_ = 0;
};

}  // namespace

std::unique_ptr<Kernel> makeForTarget(const Plan& plan) {
    switch (plan.cellBits()) {
        case 1:
            return std::make_unique<CutKernel<std::uint8_t, 1>>(plan);
        case 2:
            return std::make_unique<CutKernel<std::uint8_t, 2>>(plan);
        case 4:
            return std::make_unique<CutKernel<std::uint8_t, 4>>(plan);
        case 8:
            return std::make_unique<CutKernel<std::uint8_t, 8>>(plan);
        case 16:
            return std::make_unique<CutKernel<std::uint16_t, 16>>(plan);
        case 32:
            return std::make_unique<CutKernel<std::uint32_t, 32>>(plan);
        default:
            return std::make_unique<CutKernel<std::uint64_t, 64>>(plan);
    }
}

}  // namespace flowrel::methods::sweep::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace flowrel::methods::sweep {

HWY_EXPORT(makeForTarget);

std::unique_ptr<Kernel> makeCutKernel(const Plan& plan) {
    return HWY_DYNAMIC_DISPATCH(makeForTarget)(plan);
}

}  // namespace flowrel::methods::sweep
#endif
