#pragma once

#include "engine/methods/parallel.h"
#include "engine/methods/tree/pairing.h"

namespace flowrel::methods::tree {

struct Joined {
    Table table;
    Probability dropped = 0;  ///< The mass of the pairs below the threshold, probes aside.
    double pairs = 0;
    double roundings = 0;
};

/// Makes the tables of joins, the large ones on all threads. It keeps its buffers from one to the next.
class JoinWorkers {
public:
    explicit JoinWorkers(unsigned threads) : team_(threads), workers_(threads) {}
    ~JoinWorkers();
    JoinWorkers(const JoinWorkers&) = delete;
    JoinWorkers& operator=(const JoinWorkers&) = delete;

    /// `bytesHeld` count against the run's memory limit.
    Joined join(const Pairing& pairing, std::size_t bytesHeld, const Run& run);

private:
    struct alignas(64) Worker {
        Merger merger;
        Pairing::Desk desk;
        std::vector<Table> outbox;  ///< By shard.
        Sum failed;                 ///< What scatter() keeps back from the outbox.
        Sum dropped;
        double pairs = 0;

        template <typename Add>
        void take(const Pairing& pairing, std::size_t row, const Add& add);
        void merge(const Pairing& pairing, std::size_t row);
        Table& boxFor(const Word* key, std::size_t keyWords);
        // These two return the bytes that they put into the outbox.
        std::size_t scatter(const Pairing& pairing, std::size_t row);
        std::size_t post(std::size_t keyWords);
    };

    /// Of the outboxes.
    [[nodiscard]] std::size_t bytes() const;
    Table joinInShards(const Pairing& pairing, std::size_t firstRow, std::size_t bytesHeld, const Run& run,
                       double& roundings);

    /// Adds the outboxes to the shards, or moves both into `whole`. Returns the number of rows.
    std::size_t mergeShards(std::vector<Table>& shards, Table* whole, const Run& run);

    Team team_;
    std::vector<Worker> workers_;
};

}  // namespace flowrel::methods::tree
