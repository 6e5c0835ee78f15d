#include "engine/methods/experiment.h"

#include <algorithm>
#include <utility>

#include "engine/model/cluster.h"

namespace flowrel::methods {
namespace {

/// `numberOf` gives the block that stands for one of the runner's, and `take` gets its parcel.
void runParcels(std::uint64_t first, std::uint64_t end,
                const std::function<std::uint64_t(std::uint64_t)>& numberOf,
                const std::function<bool(Parcel&)>& take, const Experiment& experiment, const Run& run) {
    const auto makeDrawer = [&](Run& own) -> DrawBlock {
        return [&, draw = experiment.makeDrawer(own)](std::uint64_t index) -> AddBlock {
            return [&, parcel = draw(numberOf(index))]() mutable { return take(parcel); };
        };
    };
    runBlocks(first, end, makeDrawer, experiment.watch, run);
}

/// All ranks draw the first block, and go on together only if they got the same. The others are dealt out in
/// turn, and are exchanged in rounds.
class SharedExperiment {
public:
    SharedExperiment(Cluster& cluster, std::uint64_t first, std::uint64_t end, const Experiment& experiment,
                     const Run& run)
        : cluster_(cluster), first_(first), end_(end), next_(first), experiment_(experiment), run_(run) {}

    /// Gives the first block that rank 0 must still draw by itself, or the end.
    std::uint64_t run() {
        const bool wasCut = Cluster::clockHasCut;
        const std::uint64_t others = end_ - first_ - 1;
        const std::uint64_t own = others / cluster_.size + (cluster_.rank < others % cluster_.size ? 1 : 0);
        const auto numberOf = [&](std::uint64_t index) {
            return index == 0 ? first_ : first_ + 1 + (index - 1) * cluster_.size + cluster_.rank;
        };
        const auto take = [&](Parcel& parcel) {
            // The runner would pass over what is thrown once the time is up.
            try {
                return isMeeting_ = next_ == first_ ? compare(parcel, wasCut) : collect(parcel);
            } catch (...) {
                failure_ = std::current_exception();
                return false;
            }
        };
        runParcels(0, 1 + own, numberOf, take, experiment_, run_);
        if (failure_) std::rethrow_exception(failure_);
        if (isMeeting_ && next_ == first_) {
            Parcel none;
            compare(none, true);
        } else if (isMeeting_) {
            exchange(true);
        }
        Cluster::clockHasCut = false;
        return hasParted_ && isWanted_ ? next_ : end_;
    }

private:
    std::optional<std::vector<Parcel>> meet(Cluster::Purpose purpose, const Parcel& own) {
        auto all = cluster_.meet(purpose, own);
        hasParted_ = !all;
        return all;
    }

    bool compare(Parcel& probe, bool wasCut) {
        const Parcel own =
            Parcel().put(wasCut).put(first_).put(end_).put(std::hash<std::string>()(probe.bytes()));
        const auto all = meet(Cluster::Purpose::Experiment, own);
        if (all && (wasCut || std::ranges::any_of(
                                  *all, [&](const Parcel& other) { return other.bytes() != own.bytes(); }))) {
            cluster_.part();
            hasParted_ = true;
        }
        if (hasParted_) return false;
        roundStart_ = run_.secondsSpent();
        return addInStep({probe}, false);
    }

    bool collect(const Parcel& parcel) {
        drawn_.push_back(parcel);
        return drawn_.size() < roundSize_ || exchange(false);
    }

    bool exchange(bool isLast) {
        Parcel own = Parcel().put(isLast).put(drawn_.size());
        for (const Parcel& parcel : std::exchange(drawn_, {})) own.putText(parcel.bytes());
        auto all = meet(Cluster::Purpose::Blocks, own);
        if (!all) return false;
        std::vector<std::size_t> counts;
        for (Parcel& theirs : *all) {
            isLast = theirs.take<bool>() || isLast;
            counts.push_back(theirs.take<std::size_t>());
        }
        // Those behind a gap, which a rank left when its time was up, are dropped.
        std::vector<Parcel> blocks;
        for (std::size_t rank = 0; counts[rank]-- > 0; rank = (rank + 1) % cluster_.size) {
            blocks.emplace_back((*all)[rank].takeText());
            cluster_.bytesShared += blocks.back().bytes().size();
        }
        cluster_.blocksShared += blocks.size();
        return addInStep(std::move(blocks), isLast);
    }

    /// Whether enough is known may depend on the clock, so rank 0 says how many count, and how long the next
    /// round is.
    bool addInStep(std::vector<Parcel> blocks, bool isLast) {
        std::size_t count = 0;
        for (; cluster_.rank == 0 && isWanted_ && count < blocks.size(); ++count, ++next_)
            isWanted_ = experiment_.add(blocks[count]);
        constexpr double roundSeconds = 0.15;
        constexpr std::size_t mostBytes = 16 << 20;
        const double seconds = run_.secondsSpent() - roundStart_;
        roundStart_ += seconds;
        const std::size_t bytes = blocks.empty() ? 0 : blocks.size() * blocks.front().bytes().size();
        const bool isBrief = seconds < roundSeconds && bytes < std::min(mostBytes, run_.memoryLimit() / 16);
        auto verdicts = meet(Cluster::Purpose::Verdict,
                             Parcel().put(count).put(isWanted_).put(roundSize_ * (isBrief ? 2 : 1)));
        if (!verdicts) return false;
        count = verdicts->front().take<std::size_t>();
        isWanted_ = verdicts->front().take<bool>();
        roundSize_ = verdicts->front().take<std::size_t>();
        for (std::size_t i = 0; cluster_.rank != 0 && i < count; ++i, ++next_) experiment_.add(blocks[i]);
        return isWanted_ && !isLast;
    }

    Cluster& cluster_;
    const std::uint64_t first_;
    const std::uint64_t end_;
    std::uint64_t next_;  ///< To be added.
    const Experiment& experiment_;
    const Run& run_;
    std::vector<Parcel> drawn_;
    std::size_t roundSize_ = 1;
    double roundStart_ = 0;
    bool isWanted_ = true;
    bool isMeeting_ = true;  ///< The other ranks expect this one again.
    bool hasParted_ = false;
    std::exception_ptr failure_;
};

}  // namespace

void runExperiment(std::uint64_t first, std::uint64_t end, const Experiment& experiment, const Run& run) {
    if (Cluster* cluster = Cluster::current; cluster != nullptr && first < end)
        first = SharedExperiment(*cluster, first, end, experiment, run).run();
    if (first < end) runParcels(first, end, std::identity(), experiment.add, experiment, run);
}

}  // namespace flowrel::methods
