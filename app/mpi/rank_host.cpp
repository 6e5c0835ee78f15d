#include "app/mpi/rank_host.h"

#include <algorithm>

#include "app/cli/output.h"
#include "app/formats/native/flowrel_format.h"

namespace flowrel {
namespace {

/// The method `auto` chooses its way by the clock, so ranks could not keep in step under it.
bool canBeSpread(const std::vector<Command>& commands, const QStringList& words) {
    const auto command = std::ranges::find(commands, words.value(0), &Command::name);
    if (command == commands.end()) return false;
    const Arguments arguments(*command, words.mid(1));
    // Each rank would write the file.
    if (arguments.has("help") || arguments.has("apply")) return false;
    return command->name == "simulate" || arguments.value("method") == "monte-carlo";
}

}  // namespace

int RankHost::run(const QStringList& words) {
    Ending ending;
    try {
        ending = endingOf([&] { work(words); });
    } catch (const MpiCluster::Dismissed&) {
        answer_.clear();
    }
    Cluster::current = nullptr;
    ending = cluster_.finish(ending);
    // One rank's exit code is the job's.
    if (cluster_.rank != 0) return 0;
    if (ending.code == Ending::Answered) {
        sayHowItSpread();
        ending = endingOf([&] {
            Terminal::write(answer_);
            flush();
        });
    }
    if (ending.code != Ending::Answered) printError(ending.error);
    return ending.code;
}

void RankHost::work(const QStringList& words) {
    const std::vector<Command> commands = allCommands([](const Arguments&) {});
    isSpread_ = cluster_.size > 1 && canBeSpread(commands, words);
    if (isSpread_ || cluster_.rank == 0) dispatch(commands, words);
}

void RankHost::sayHowItSpread() {
    if (cluster_.size == 1 || !hasAnalysed_) return;
    const auto text = [](std::uint64_t count) { return std::to_string(count); };
    if (cluster_.blocksShared > 0) {
        say("note", text(cluster_.size) + " ranks shared " + text(cluster_.blocksShared) + " blocks of " +
                        text(cluster_.bytesShared / cluster_.blocksShared) + " bytes each." +
                        (cluster_.hasPartedEarly()
                             ? " The rest ran on one rank, since a time limit put them out of step."
                             : ""));
    } else if (!isSpread_) {
        say("note",
            "This job cannot be spread, and ran on one rank. Only simulate and --method monte-carlo can, "
            "without --apply.");
    } else {
        say("note", cluster_.hasPartedEarly()
                        ? "This job ran on one rank, since the ranks did not prepare alike. Allow more time, "
                          "and use like machines."
                        : "This job had no blocks of samples to spread, and ran on one rank.");
    }
}

void RankHost::write(std::string_view text) {
    if (!isSpread_) return Terminal::write(text);
    answer_ += text;
}

void RankHost::say(std::string_view kind, const std::string& text) {
    if (cluster_.rank == 0) Terminal::say(kind, text);
}

Imported RankHost::read(const QString& operand, const ImportOptions& options) {
    Imported imported = Terminal::read(operand, options);
    if (isSpread_) inputs_.put(std::hash<std::string>()(toFlowrel(imported.network).toStdString()));
    return imported;
}

void RankHost::attach(Options& options) {
    Terminal::attach(options);
    hasAnalysed_ = true;
    if (cluster_.rank != 0) options.onProgress = {};
    if (!isSpread_) return;
    if (!MpiCluster::allowsThreads()) options.threads = 1;
    // The clocks start together, however long each took to read.
    const auto all = cluster_.meet(Cluster::Purpose::Start, inputs_.put(options.seed));
    if (!all) return;
    if (std::ranges::any_of(*all, [&](const Parcel& theirs) { return theirs.bytes() != inputs_.bytes(); }))
        throw InputError(Text::verbatim("The ranks did not all get the same network and seed."));
    Cluster::clockHasCut = false;
    Cluster::current = &cluster_;
}

}  // namespace flowrel
