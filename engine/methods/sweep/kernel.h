// What one step of the sweep does to a batch of tables.
#pragma once

#include <array>
#include <memory>
#include <span>

#include "engine/methods/sweep/chunk_pool.h"
#include "engine/methods/sweep/plan.h"

namespace flowrel::methods::sweep {

constexpr std::size_t batchSize = 64;
constexpr int widestPartition = 14;

template <typename Value>
using Batch = std::array<Value, batchSize>;

/// One thread's worker. A table is stored as a key of whole words; before the first step it is one word, 0.
class Kernel {
public:
    virtual ~Kernel() = default;

    [[nodiscard]] virtual std::size_t keyWords(int width) const = 0;
    /// The most memory that it will hold.
    [[nodiscard]] virtual std::size_t bytes() const = 0;

    /// Steps come in order, but some may be left out.
    virtual void beginStep(std::size_t step) = 0;
    virtual void load(std::span<const Word* const> keys) = 0;
    /// The least and the most that the flow can be for each loaded table, with the component at `level`.
    virtual void bound(Level level, Batch<Level>& least, Batch<Level>& most) = 0;
    /// The tables that follow at the level last bounded. Word w of table t goes to keys[w * batchSize + t].
    virtual void advance(Word* keys) = 0;
};

std::unique_ptr<Kernel> makeCutKernel(const Plan& plan);
std::unique_ptr<Kernel> makePartitionKernel(const Plan& plan);

}  // namespace flowrel::methods::sweep
