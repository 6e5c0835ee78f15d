#include "engine/methods/sweep/layer.h"

#include <algorithm>
#include <new>
#include <utility>

namespace flowrel::methods::sweep {

Layer::Layer(ChunkPool& pool, std::size_t keyWords, unsigned shardCount, std::size_t expectedTables,
             bool countsMerges)
    : pool_(pool),
      keyWords_(keyWords),
      recordsPerChunk_(chunkWords / (keyWords + 1)),
      firstSlotCount_(256 + 2 * expectedTables / shardCount),
      countsMerges_(countsMerges),
      shards_(shardCount) {}

void Layer::resize(Shard& shard, std::size_t slotCount) {
    const std::vector<Word*> old = std::exchange(shard.slotChunks, {});
    std::size_t oldLeft = std::exchange(shard.slotCount, 0);
    for (std::size_t made = 0; made < slotCount; made += chunkWords) {
        shard.slotChunks.push_back(pool_.take());
        std::fill_n(shard.slotChunks.back(), std::min(chunkWords, slotCount - made), 0);
    }
    shard.slotCount = slotCount;
    // Slots lie in the order of their hashes, so this reads and writes almost in sequence.
    for (Word* chunk : old) {
        for (const Word slot : std::span(chunk, std::min(chunkWords, oldLeft))) {
            if (slot == 0) continue;
            std::size_t i = shard.home(slot >> 32);
            while (shard.slot(i) != 0) i = i + 1 == slotCount ? 0 : i + 1;
            shard.slot(i) = slot;
        }
        oldLeft -= std::min(chunkWords, oldLeft);
        pool_.give(chunk);
    }
}

bool Layer::merge(unsigned number, std::span<const Arrival> arrivals, const Word* keys, bool wait) {
    Shard& shard = shards_[number];
    const std::unique_lock lock =
        wait ? std::unique_lock(shard.mutex) : std::unique_lock(shard.mutex, std::try_to_lock);
    if (!lock) return false;
    const std::size_t most = shard.count + arrivals.size();
    if (8 * most > 5 * shard.slotCount) resize(shard, std::max(firstSlotCount_, 3 * most));

    switch (keyWords_) {
        case 1:
            mergeKeys<1>(shard, number, arrivals, keys);
            break;
        case 2:
            mergeKeys<2>(shard, number, arrivals, keys);
            break;
        case 4:
            mergeKeys<4>(shard, number, arrivals, keys);
            break;
        case 8:
            mergeKeys<8>(shard, number, arrivals, keys);
            break;
        default:
            mergeKeys<0>(shard, number, arrivals, keys);
    }
    return true;
}

template <std::size_t Words>
void Layer::mergeKeys(Shard& shard, unsigned number, std::span<const Arrival> arrivals, const Word* keys) {
    const std::size_t words = Words > 0 ? Words : keyWords_;
    const auto following = [count = shard.slotCount](std::size_t i) { return i + 1 == count ? 0 : i + 1; };
    const auto candidate = [&](std::size_t i, std::uint32_t hash) {
        while (shard.slot(i) != 0 && shard.slot(i) >> 32 != hash) i = following(i);
        return i;
    };
    std::size_t places[mostArrivals];
    for (std::size_t a = 0; a < arrivals.size(); ++a) {
        places[a] = shard.home(arrivals[a].hash);
        __builtin_prefetch(&shard.slot(places[a]), 1);
    }
    for (std::size_t a = 0; a < arrivals.size(); ++a) {
        places[a] = candidate(places[a], arrivals[a].hash);
        if (const Word slot = shard.slot(places[a]); slot != 0) {
            const Word* record = shard.record(slot);
            __builtin_prefetch(record, 1);
            for (std::size_t w = std::min<std::size_t>(words, 32); w > 0; w -= std::min<std::size_t>(w, 8)) {
                __builtin_prefetch(record + w);
            }
        }
    }
    for (std::size_t a = 0; a < arrivals.size(); ++a, keys += words) {
        const Arrival& arrival = arrivals[a];
        std::size_t i = candidate(places[a], arrival.hash);
        for (; shard.slot(i) != 0; i = candidate(following(i), arrival.hash)) {
            Word* record = shard.record(shard.slot(i));
            Word differs = 0;
            for (std::size_t w = 0; w < words; ++w) differs |= record[w + 1] ^ keys[w];
            if (differs != 0) continue;
            *record = std::bit_cast<Word>(probabilityIn(record) + arrival.probability);
            if (countsMerges_) ++shard.merges[arrival.hash % shard.merges.size()];
            break;
        }
        if (shard.slot(i) == 0) {
            if (shard.wordsUsed + words + 1 > chunkWords) addRecordChunk(shard);
            Word* record = shard.recordChunks.back() + shard.wordsUsed;
            *record = std::bit_cast<Word>(arrival.probability);
            for (std::size_t w = 0; w < words; ++w) record[w + 1] = keys[w];
            shard.slot(i) = Word{arrival.hash} << 32 |
                            ((shard.recordChunks.size() - 1) * chunkWords + shard.wordsUsed + 1);
            shard.wordsUsed += words + 1;
            ++shard.count;
        }
        if (arrival.receipt != nullptr) {
            const std::uint32_t address = static_cast<std::uint32_t>(shard.slot(i)) - 1;
            const std::size_t ordinal =
                (address >> chunkShift) * recordsPerChunk_ + address % chunkWords / (words + 1);
            if (ordinal >= mostReceipts / mostShards) throw std::bad_alloc();
            *arrival.receipt = static_cast<std::uint32_t>(ordinal * mostShards + number);
        }
    }
}

void Layer::addRecordChunk(Shard& shard) {
    if ((shard.recordChunks.size() + 1) * chunkWords > UINT32_MAX) throw std::bad_alloc();
    shard.recordChunks.push_back(pool_.take());
    shard.wordsUsed = 0;
}

std::uint32_t Layer::mostMerges() const {
    std::uint32_t most = 0;
    for (const Shard& shard : shards_) most = std::max(most, std::ranges::max(shard.merges));
    return most;
}

std::vector<Layer::Chunk> Layer::close() {
    std::vector<Chunk> chunks;
    for (Shard& shard : shards_) {
        for (Word* chunk : std::exchange(shard.slotChunks, {})) pool_.give(chunk);
        shard.firstIndex = size_;
        for (Word* chunk : shard.recordChunks) {
            chunks.push_back(
                {chunk, std::min(recordsPerChunk_, shard.firstIndex + shard.count - size_), size_});
            size_ += chunks.back().count;
        }
    }
    return chunks;
}

}  // namespace flowrel::methods::sweep
