// flowrel-mpi: flowrel-cli, with its samples and simulated years spread over the ranks.
#include <mpi.h>

#include "app/cli/output.h"
#include "app/mpi/rank_host.h"

int main(int argc, char** argv) {
    int threading = 0;
    // Whichever thread ends a round exchanges it.
    MPI_Init_thread(&argc, &argv, MPI_THREAD_SERIALIZED, &threading);
    flowrel::MpiCluster cluster;
    flowrel::RankHost host(cluster);
    const QStringList words = flowrel::wordsOfProgram(argc, argv);
    const bool isReport = words.value(0) == "report";
    const int code = isReport ? 0 : host.run(words);
    MPI_Finalize();
    if (!isReport || cluster.rank != 0) return code;
    if (cluster.size > 1) host.say("note", "A report cannot be spread, and runs on one rank.");
    flowrel::printError(flowrel::endingOf([&] { flowrel::becomeReportProgram(argv); }).error);
    return 1;
}
