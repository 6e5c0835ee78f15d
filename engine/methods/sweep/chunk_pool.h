#pragma once

#include <cstddef>
#include <cstdint>
#include <mutex>
#include <vector>

#include "engine/model/run.h"

namespace flowrel::methods::sweep {

using Word = std::uint64_t;

constexpr int chunkShift = 13;
constexpr std::size_t chunkWords = std::size_t{1} << chunkShift;

/// All the memory of a sweep's layers, in equal chunks. A layer's chunks serve the next as soon as they are
/// read, the count against the limit is exact, and huge pages spare the random accesses most TLB misses.
/// Thread-safe.
class ChunkPool {
public:
    explicit ChunkPool(Run run) : run_(std::move(run)) {}
    ~ChunkPool();
    ChunkPool(const ChunkPool&) = delete;
    ChunkPool& operator=(const ChunkPool&) = delete;

    /// A chunk with any content. Throws BudgetExceeded.
    Word* take();
    void give(Word* chunk);

    /// Counts memory that is held elsewhere against the same limit. Throws BudgetExceeded.
    void charge(std::size_t bytes);

private:
    struct Slab {
        void* start;
        std::size_t bytes;
    };

    void addSlab();

    Run run_;
    std::mutex mutex_;
    std::vector<Slab> slabs_;
    std::vector<Word*> free_;
    std::size_t bytes_ = 0;
};

}  // namespace flowrel::methods::sweep
