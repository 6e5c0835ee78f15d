// Several processes that run one job in step, and share out its blocks of samples. Rank 0 decides, and gives
// the answer.
#pragma once

#include <atomic>
#include <optional>
#include <utility>

#include "engine/model/parcel.h"

namespace flowrel {

class Cluster {
public:
    /// What the ranks meet for.
    enum class Purpose { Start, Experiment, Blocks, Verdict };

    Cluster(std::size_t rank, std::size_t size) : rank(rank), size(size) {}
    Cluster(const Cluster&) = delete;
    Cluster& operator=(const Cluster&) = delete;
    virtual ~Cluster() = default;

    /// Gives every rank's parcel, once all have come. If they came for different purposes they have parted
    /// for good: rank 0 then gets none and goes on alone, and the others throw. All throw if one has failed.
    /// What is thrown is no Error.
    virtual std::optional<std::vector<Parcel>> meet(Purpose purpose, const Parcel& own) = 0;
    /// The same parting, for a cause that all ranks have seen.
    virtual void part() = 0;

    const std::size_t rank;
    const std::size_t size;
    std::uint64_t blocksShared = 0;
    std::uint64_t bytesShared = 0;

    /// That of the work on this thread, if any. Work that is handed to other threads is not spread.
    static inline thread_local Cluster* current = nullptr;
    /// Some deadline has passed, so this rank may have prepared otherwise than the others.
    static inline std::atomic<bool> clockHasCut = false;
};

/// While it lives, nothing on this thread is spread.
class WithoutCluster {
public:
    WithoutCluster() = default;
    WithoutCluster(const WithoutCluster&) = delete;
    WithoutCluster& operator=(const WithoutCluster&) = delete;
    ~WithoutCluster() { Cluster::current = cluster_; }

private:
    Cluster* cluster_ = std::exchange(Cluster::current, nullptr);
};

}  // namespace flowrel
