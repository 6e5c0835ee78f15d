#include "app/mpi/mpi_cluster.h"

#include <mpi.h>
#include <chrono>
#include <climits>
#include <numeric>
#include <thread>

namespace flowrel {
namespace {

std::size_t ofWorld(int (*ask)(MPI_Comm, int*)) {
    int answer = 0;
    ask(MPI_COMM_WORLD, &answer);
    return answer;
}

/// MPI's own wait would spin, and take a core from a rank that still works.
void waitFor(MPI_Request& request) {
    using namespace std::chrono_literals;
    const auto start = std::chrono::steady_clock::now();
    for (int isDone = 0; MPI_Test(&request, &isDone, MPI_STATUS_IGNORE) == MPI_SUCCESS && isDone == 0;) {
        if (std::chrono::steady_clock::now() - start > 2ms) std::this_thread::sleep_for(200us);
    }
}

std::vector<Parcel> allGathered(const Parcel& own, std::size_t ranks) {
    // MPI counts in ints. A round is far smaller, unless one block is huge.
    if (own.bytes().size() > INT_MAX / ranks)
        throw std::length_error("A block of samples is too large for so many ranks.");
    const int size = static_cast<int>(own.bytes().size());
    std::vector<int> sizes(ranks);
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Iallgather(&size, 1, MPI_INT, sizes.data(), 1, MPI_INT, MPI_COMM_WORLD, &request);
    waitFor(request);
    std::vector<int> starts(ranks);
    std::exclusive_scan(sizes.begin(), sizes.end(), starts.begin(), 0);
    std::string bytes(starts.back() + sizes.back(), '\0');
    MPI_Allgatherv(own.bytes().data(), size, MPI_BYTE, bytes.data(), sizes.data(), starts.data(), MPI_BYTE,
                   MPI_COMM_WORLD);
    std::vector<Parcel> all;
    for (std::size_t rank = 0; rank < ranks; ++rank)
        all.emplace_back(bytes.substr(starts[rank], sizes[rank]));
    return all;
}

}  // namespace

MpiCluster::MpiCluster() : Cluster(ofWorld(MPI_Comm_rank), ofWorld(MPI_Comm_size)) {}

std::optional<std::vector<Parcel>> MpiCluster::gather(int purpose, const Parcel& own) {
    const Parcel sent = Parcel().put(purpose).putText(own.bytes());
    std::vector<Parcel> all = allGathered(sent, size);
    bool areInStep = true;
    for (std::size_t other = 0; other < size; ++other) {
        const int theirs = all[other].take<int>();
        areInStep = areInStep && theirs == purpose;
        all[other] = Parcel(all[other].takeText());
        if (theirs != finishing || failure_) continue;
        Parcel ending = all[other];
        if (const auto code = ending.take<Ending::Code>(); code != Ending::Answered) {
            const QString where = other == 0 ? QString() : QString("On rank %1: ").arg(other);
            failure_ = Ending{code, where + QString::fromStdString(ending.takeText())};
        }
    }
    isOver_ = !areInStep || purpose == finishing;
    return areInStep ? std::optional(std::move(all)) : std::nullopt;
}

std::optional<std::vector<Parcel>> MpiCluster::meet(Purpose purpose, const Parcel& own) {
    auto all = isOver_ ? std::nullopt : gather(static_cast<int>(purpose), own);
    if (!all) part();
    return all;
}

bool MpiCluster::allowsThreads() {
    int level = MPI_THREAD_SINGLE;
    MPI_Query_thread(&level);
    return level >= MPI_THREAD_SERIALIZED;
}

void MpiCluster::part() {
    isOver_ = hasPartedEarly_ = true;
    if (rank != 0 || failure_) throw Dismissed();
}

Ending MpiCluster::finish(const Ending& own) {
    if (!isOver_) gather(finishing, Parcel().put(own.code).putText(own.error.toStdString()));
    return failure_.value_or(own);
}

}  // namespace flowrel
