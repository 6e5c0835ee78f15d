#pragma once

#include "app/cli/command_line.h"
#include "engine/model/cluster.h"

namespace flowrel {

/// The ranks of MPI's world. There is one kind of message, so whatever each rank has come for, none waits for
/// ever.
class MpiCluster final : public Cluster {
public:
    /// Thrown on a rank that has no more to do, and on all once one has failed.
    struct Dismissed {};

    /// Between MPI_Init_thread() and MPI_Finalize().
    MpiCluster();

    std::optional<std::vector<Parcel>> meet(Purpose purpose, const Parcel& own) override;
    void part() override;
    /// The last call of each rank. Gives the first failure of any rank, or else its own ending.
    Ending finish(const Ending& own);

    /// Whether this MPI takes calls from any thread, one at a time.
    [[nodiscard]] static bool allowsThreads();
    [[nodiscard]] bool hasPartedEarly() const { return hasPartedEarly_; }

private:
    static constexpr int finishing = -1;

    /// None if the ranks are not all here for that.
    std::optional<std::vector<Parcel>> gather(int purpose, const Parcel& own);

    bool isOver_ = false;
    bool hasPartedEarly_ = false;
    std::optional<Ending> failure_;
};

}  // namespace flowrel
