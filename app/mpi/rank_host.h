#pragma once

#include "app/cli/host.h"
#include "app/mpi/mpi_cluster.h"

namespace flowrel {

/// The terminal of one rank. Only rank 0 is heard.
class RankHost final : public Terminal {
public:
    explicit RankHost(MpiCluster& cluster) : cluster_(cluster) {}

    /// Runs the job on all ranks if it samples or simulates, and else on rank 0. Gives the exit code.
    int run(const QStringList& words);

    void write(std::string_view text) override;
    void say(std::string_view kind, const std::string& text) override;
    void attach(Options& options) override;
    Imported read(const QString& operand, const ImportOptions& options) override;

private:
    void work(const QStringList& words);
    void sayHowItSpread();

    MpiCluster& cluster_;
    bool isSpread_ = false;
    bool hasAnalysed_ = false;
    Parcel inputs_;       ///< A hash of each network that was read.
    std::string answer_;  ///< Kept until no rank can fail any more.
};

}  // namespace flowrel
