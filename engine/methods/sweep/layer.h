// The distinct tables after a step, each with its probability.
#pragma once

#include <bit>
#include <mutex>
#include <span>
#include <vector>

#include <array>
#include "engine/methods/sweep/chunk_pool.h"

namespace flowrel::methods::sweep {

/// A record is a table's probability, in one word, followed by its key.
inline Probability probabilityIn(const Word* record) {
    return std::bit_cast<Probability>(*record);
}

/// A table on its way into a layer.
struct Arrival {
    std::uint32_t hash = 0;
    Probability probability = 0;
    std::uint32_t* receipt = nullptr;  ///< If not null, gets the table's place; see Layer::indexAt().
};

/// A hash table in shards, so that threads can fill it together. Its memory belongs to the pool.
class Layer {
public:
    static constexpr unsigned mostShards = 64;
    static constexpr std::size_t mostArrivals = 128;
    static constexpr std::uint32_t mostReceipts = 1U << 31;

    /// `shardCount` is a power of two. Counting merges slows threads down, so only bounds ask for it.
    Layer(ChunkPool& pool, std::size_t keyWords, unsigned shardCount, std::size_t expectedTables,
          bool countsMerges = false);

    [[nodiscard]] std::size_t keyWords() const { return keyWords_; }
    [[nodiscard]] unsigned shardCount() const { return static_cast<unsigned>(shards_.size()); }

    /// Adds each arrival to the table with an equal key, or as a new one. The keys follow each other. A
    /// batch lets the cache misses overlap. Returns false, with nothing done, if another thread has the
    /// shard and `wait` is false.
    bool merge(unsigned shard, std::span<const Arrival> arrivals, const Word* keys, bool wait);

    struct Chunk {
        Word* records;
        std::size_t count;
        std::size_t firstIndex;
    };
    /// Ends the filling: frees the hash slots, and numbers the tables. The reader gives the chunks back.
    std::vector<Chunk> close();
    [[nodiscard]] std::size_t size() const { return size_; }
    /// If merges were counted: no one table has had more.
    [[nodiscard]] std::uint32_t mostMerges() const;
    /// After close(), the number of the table that a receipt names.
    [[nodiscard]] std::size_t indexAt(std::uint32_t receipt) const {
        return shards_[receipt % mostShards].firstIndex + receipt / mostShards;
    }

private:
    /// A slot is 0, or a hash in its upper half and 1 plus the record's address in the shard in its lower.
    struct alignas(64) Shard {
        std::mutex mutex;
        std::vector<Word*> slotChunks;
        std::size_t slotCount = 0;
        std::vector<Word*> recordChunks;
        std::size_t wordsUsed = chunkWords;  ///< Of the last chunk.
        std::size_t count = 0;
        std::size_t firstIndex = 0;
        std::array<std::uint32_t, 256> merges{};  ///< By the lowest bits of the hash.

        [[nodiscard]] std::size_t home(std::uint32_t hash) const { return (hash * slotCount) >> 32; }
        [[nodiscard]] Word& slot(std::size_t i) const { return slotChunks[i >> chunkShift][i % chunkWords]; }
        [[nodiscard]] Word* record(Word slot) const {
            const std::uint32_t address = static_cast<std::uint32_t>(slot) - 1;
            return recordChunks[address >> chunkShift] + address % chunkWords;
        }
    };

    template <std::size_t Words>
    void mergeKeys(Shard& shard, unsigned number, std::span<const Arrival> arrivals, const Word* keys);
    void resize(Shard& shard, std::size_t slotCount);
    void addRecordChunk(Shard& shard);

    ChunkPool& pool_;
    std::size_t keyWords_;
    std::size_t recordsPerChunk_;
    std::size_t firstSlotCount_;
    bool countsMerges_;
    std::vector<Shard> shards_;
    std::size_t size_ = 0;
};

}  // namespace flowrel::methods::sweep
