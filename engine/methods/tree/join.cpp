// A small join is merged in one hash table. In a large one each thread merges what fits its cache, and posts
// it to shards by the keys' hashes. Each shard is then merged by one thread, again within its cache.
#include "engine/methods/tree/join.h"

#include <malloc.h>
#include <array>
#include <atomic>
#include <utility>

namespace flowrel::methods::tree {
namespace {

constexpr std::size_t cacheBytes = 192 << 10;
constexpr std::size_t fewPartners = 8;

std::size_t rowBytes(std::size_t keyWords) {
    return (keyWords + 1) * sizeof(Word);
}
std::size_t rowsInCache(std::size_t keyWords) {
    return std::max<std::size_t>(2048, cacheBytes / rowBytes(keyWords));
}

}  // namespace

template <typename Add>
void JoinWorkers::Worker::take(const Pairing& pairing, std::size_t row, const Add& add) {
    const bool isProbe = (*pairing.larger().key(row) & head::probe) != 0;
    pairing.forEachGroup(row, [&](const Pairing::Group& group, std::size_t end, Probability weight) {
        pairing.forEachPair(row, group, end, desk, [&](std::size_t partner, const Word* key) {
            if (!Pairing::isAnswered(key)) add(key, weight * pairing.partners().mass(partner));
        });
        pairs += static_cast<double>(end - group.first);
        if (end < group.end && !isProbe && (group.kind & head::probe) == 0)
            dropped += weight * pairing.massFrom(group, end);
    });
}

void JoinWorkers::Worker::merge(const Pairing& pairing, std::size_t row) {
    take(pairing, row, [&](const Word* key, Probability mass) { merger.add(key, mass); });
}

Table& JoinWorkers::Worker::boxFor(const Word* key, std::size_t keyWords) {
    return outbox[(hashOf(key, keyWords) >> 52) & (outbox.size() - 1)];
}

std::size_t JoinWorkers::Worker::scatter(const Pairing& pairing, std::size_t row) {
    // Which results are equal cannot be predicted, so this has no branch on it. Place 0 holds the plain
    // failure.
    std::array<std::array<Word, 2>, fewPartners + 2> keys;
    std::array<Probability, fewPartners + 2> masses;
    keys[0] = {head::fails, 0};
    masses[0] = 0;
    std::array<std::size_t, fewPartners + 1> fresh;
    std::size_t seen = 1;
    std::size_t count = 0;
    take(pairing, row, [&](const Word* key, Probability mass) {
        keys[seen] = {key[0], key[1]};
        masses[seen] = 0;
        std::size_t first = seen;
        for (std::size_t i = seen; i-- > 0;)
            first = ((keys[i][0] ^ key[0]) | (keys[i][1] ^ key[1])) == 0 ? i : first;
        masses[first] += mass;
        fresh[count] = seen;
        count += first == seen++ ? 1 : 0;
    });
    failed += masses[0];
    for (std::size_t i = 0; i < count; ++i)
        boxFor(keys[fresh[i]].data(), 2).add(keys[fresh[i]].data(), masses[fresh[i]]);
    return count * rowBytes(2);
}

std::size_t JoinWorkers::Worker::post(std::size_t keyWords) {
    if (const std::array key{head::fails, Word{0}}; failed.value() > 0)
        merger.add(key.data(), std::exchange(failed, {}).value());
    const Table& merged = merger.merged();
    for (std::size_t row = 0; row < merged.size(); ++row)
        boxFor(merged.key(row), keyWords).add(merged.key(row), merged.mass(row));
    const std::size_t bytes = merged.size() * rowBytes(keyWords);
    merger.reset(keyWords, rowsInCache(keyWords));
    return bytes;
}

// Else the heap would keep the pages of the large tables, on top of whatever method comes next.
JoinWorkers::~JoinWorkers() {
    if (bytes() == 0) return;
    workers_.clear();
    malloc_trim(0);
}

std::size_t JoinWorkers::bytes() const {
    std::size_t sum = 0;
    for (const Worker& worker : workers_) {
        for (const Table& box : worker.outbox) sum += box.bytes();
    }
    // Buffers that grow leave holes in the heap.
    return sum + sum / 2;
}

Joined JoinWorkers::join(const Pairing& pairing, std::size_t bytesHeld, const Run& run) {
    const std::size_t rows = pairing.larger().size();
    const std::size_t words = pairing.keyWords();
    for (Worker& worker : workers_)
        std::tie(worker.dropped, worker.failed, worker.pairs) = std::tuple(Sum(), Sum(), 0);
    // Shards and threads pay only for a join that outgrows the cache, or proves to be long.
    const double fewPairs = 200'000.0 / static_cast<double>(words);
    Worker& first = workers_.front();
    first.merger.reset(words, std::min({rows * pairing.partners().size(), 2 * rows, 4 * rowsInCache(words)}));
    const bool fitsCache = rows < 3 * rowsInCache(words);
    std::size_t row = 0;
    while (row < rows && fitsCache && first.pairs < fewPairs) first.merge(pairing, row++);

    Joined joined{.roundings = 4};
    joined.table = Table(words);
    if (row == rows) {
        joined.table.add(first.merger.merged());
    } else {
        joined.table = joinInShards(pairing, row, bytesHeld, run, joined.roundings);
    }
    for (const Worker& worker : workers_) {
        joined.dropped += worker.dropped.value();
        joined.pairs += worker.pairs;
    }
    return joined;
}

Table JoinWorkers::joinInShards(const Pairing& pairing, std::size_t firstRow, std::size_t bytesHeld,
                                const Run& run, double& roundings) {
    const std::size_t rows = pairing.larger().size();
    const std::size_t words = pairing.keyWords();
    const std::size_t chunk = std::clamp<std::size_t>(4096 / words / pairing.partners().size(), 1, 512);
    std::vector<Table> shards(std::clamp<std::size_t>(std::bit_ceil(rows / rowsInCache(words)),
                                                      std::bit_ceil(2 * workers_.size()), 4096),
                              Table(words));
    for (Worker& worker : workers_) {
        if (worker.outbox.size() != shards.size() || worker.outbox.front().keyWords() != words)
            worker.outbox.assign(shards.size(), Table(words));
        if (&worker != &workers_.front()) worker.merger.reset(words, rowsInCache(words));
    }
    bytesHeld += workers_.size() * 6 * rowsInCache(words) * rowBytes(words);
    // With few partners, a row's results seldom meet another's within the cache.
    const bool isAlongPath = words == 2 && pairing.partners().size() <= fewPartners;
    roundings += isAlongPath ? fewPartners : 0;
    std::atomic<std::size_t> next = firstRow;
    std::size_t size = 0;
    std::size_t outboxBytes = bytes();
    while (true) {
        // Each round merges the shards anew, so it takes in several times what they hold. Buffers grow by
        // doubling.
        const std::size_t shardBytes = size * rowBytes(words);
        run.requireMemory(bytesHeld + 2 * shardBytes + outboxBytes);
        const std::size_t room = (run.memoryLimit() - bytesHeld - 2 * shardBytes) / 6;
        const std::size_t mostBytes =
            std::min(room, 4 * std::max({rows, size, 8 * rowsInCache(words)}) * rowBytes(words));
        std::atomic<std::size_t> posted = 0;
        team_.run([&](unsigned thread) {
            Worker& worker = workers_[thread];
            do {
                run.checkpoint();
                const std::size_t start = next.fetch_add(chunk);
                std::size_t bytes = 0;
                for (std::size_t row = start; row < std::min(rows, start + chunk); ++row) {
                    if (isAlongPath) {
                        bytes += worker.scatter(pairing, row);
                    } else {
                        worker.merge(pairing, row);
                    }
                }
                posted += bytes;
                if (worker.merger.size() > rowsInCache(words) * 3 / 4) posted += worker.post(words);
            } while (posted < mostBytes && next < rows);
            worker.post(words);
        });
        roundings += 1;
        std::size_t most = size;
        for (const Worker& worker : workers_) {
            for (const Table& box : worker.outbox) most += box.size();
        }
        outboxBytes = bytes();
        const bool isLast = next >= rows;
        run.requireMemory(bytesHeld + outboxBytes + (size + most) * rowBytes(words));
        Table table(words);
        if (isLast) table.reserve(most);
        size = mergeShards(shards, isLast ? &table : nullptr, run);
        if (isLast) return table;
    }
}

std::size_t JoinWorkers::mergeShards(std::vector<Table>& shards, Table* whole, const Run& run) {
    const std::size_t words = shards.front().keyWords();
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> size = 0;
    team_.run([&](unsigned thread) {
        Merger& merger = workers_[thread].merger;
        for (std::size_t s = next++; s < shards.size(); s = next++) {
            run.checkpoint();
            std::size_t count = shards[s].size();
            for (const Worker& worker : workers_) count += worker.outbox[s].size();
            merger.reset(words, count);
            merger.add(std::exchange(shards[s], Table(words)));
            for (Worker& worker : workers_) {
                merger.add(worker.outbox[s]);
                worker.outbox[s].clear();
            }
            const std::size_t first = size.fetch_add(merger.size());
            whole != nullptr ? whole->put(first, merger.merged()) : shards[s].add(merger.merged());
        }
        merger.reset(words, rowsInCache(words));
    });
    if (whole != nullptr) whole->resize(size);
    return size;
}

}  // namespace flowrel::methods::tree
