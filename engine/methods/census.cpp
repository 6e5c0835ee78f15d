#include "engine/methods/census.h"

#include <mutex>
#include <unordered_map>

#include <utility>
#include "engine/methods/experiment.h"
#include "engine/methods/likeliest_states.h"
#include "engine/model/cluster.h"
#include "engine/model/provenance.h"

namespace flowrel::methods {
namespace {

class CensusTaker {
public:
    CensusTaker(const Variables& variables, const CensusPlan& plan, const Run& run)
        : plan_(plan),
          run_(run),
          states_(variables),
          stateCount_(variables.stateCount()),
          start_(run.secondsSpent()),
          seconds_(run.secondsLeft()) {
        census_.roundings = 5.0 * variables.size() + 100;
        census_.kind = Kind::Bounds;
    }

    Census take() && {
        const bool maySample = plan_.method == Method::Auto || plan_.method == Method::MonteCarlo;
        if (plan_.method == Method::Enumeration)
            run_.requireMemory(
                static_cast<std::size_t>(std::min(1e18, stateCount_ * LikeliestStates::bytesEach)));
        if (plan_.method != Method::MonteCarlo) list();
        review();
        if (plan_.method == Method::Enumeration && census_.kind != Kind::Exact) run_.checkpoint();
        if (maySample && census_.kind != Kind::Exact && !isSettled_) sample();
        if (run_.cancelled() && listed_ == 0 && census_.samples == 0) throw Cancelled();
        return std::move(census_);
    }

private:
    using Tallies = std::unordered_map<FigureKey, Census::Tally>;

    [[nodiscard]] double spent() const { return run_.secondsSpent() - start_; }

    /// Gives the number of its states.
    std::size_t add(Parcel& block) {
        for (auto left = block.take<std::size_t>(); left > 0; --left) {
            const auto key = block.take<FigureKey>();
            census_.tallies[key] += block.take<Census::Tally>();
        }
        return block.take<std::size_t>();
    }

    void review() {
        const std::scoped_lock lock(mutex_);
        census_.left = states_.leaveAfter(listed_);
        const bool isExact = static_cast<double>(listed_) >= stateCount_;
        static_cast<Provenance&>(census_) =
            provenanceOf(isExact && plan_.method != Method::Bounds ? Method::Enumeration : Method::Bounds,
                         isExact ? Kind::Exact : Kind::Bounds, listed_, Text::tr("state vectors"));
    }

    /// `batch` is given the number of a block, and visits its states. `onAdded` is told how many they were.
    template <typename Batch, typename OnAdded>
    void observe(std::uint64_t count, const Batch& batch, const OnAdded& onAdded, const Run& run) {
        const auto makeDrawer = [&](Run& own) -> DrawParcel {
            return [&, observer = plan_.makeObserver(own)](std::uint64_t block) {
                Tallies tallies;
                Observations seen;
                std::size_t visited = 0;
                const std::uint64_t first = block * plan_.blockSize;
                batch(first, std::min<std::uint64_t>(plan_.blockSize, count - first),
                      [&](std::span<const Degraded> state, std::optional<Probability> probability) {
                          if (++visited > 1 && block > 0) own.checkpoint();
                          seen.clear();
                          observer(state, seen);
                          for (const auto& [key, value] : seen) {
                              if (probability) {
                                  tallies[key].listed += value * *probability;
                              } else {
                                  tallies[key].drawn.add(value);
                              }
                          }
                      });
                Parcel sums = Parcel().put(tallies.size());
                for (const auto& [key, tally] : tallies) sums.put(key).put(tally);
                return sums.put(visited);
            };
        };
        const auto watch = [&] {
            constexpr double secondsBetweenViews = 0.3;
            if (plan_.onProgress && spent() > lastShown_ + secondsBetweenViews) {
                lastShown_ = spent();
                plan_.onProgress(census_);
            }
            if (std::isfinite(seconds_)) return run_.reportTime(start_);
            run_.report(static_cast<double>(listed_) / stateCount_);
        };
        const auto take = [&](Parcel& block) {
            return onAdded(add(block)) && census_.tallies.size() < run_.memoryLimit() / 1000;
        };
        runExperiment(0, (count - 1) / plan_.blockSize + 1, {makeDrawer, take, watch}, run);
    }

    void list() {
        const bool hasCount = run_.options().samples && plan_.method == Method::Auto;
        const auto most = static_cast<double>(
            std::min<std::size_t>(run_.memoryLimit() / LikeliestStates::bytesEach, 1U << 31));
        const double count = std::min(
            {stateCount_, most, hasCount ? static_cast<double>(run_.options().samples.value_or(1)) : most});
        const auto batch = [&](std::uint64_t first, std::uint64_t size, const auto& visit) {
            std::vector<Degraded> state;
            for (std::uint64_t index = first; index < first + size; ++index) {
                std::unique_lock lock(mutex_);
                if (states_.extendTo(index + 1) <= index) return;
                const Probability probability = states_.get(index, state);
                lock.unlock();
                visit(state, probability);
            }
        };
        const auto onAdded = [&](std::size_t visited) {
            listed_ += visited;
            return visited > 0 &&
                   (hasCount || plan_.method == Method::Enumeration || wantsMoreListed(stateCount_ <= most));
        };
        // Each rank would have to list the states that the others take.
        const WithoutCluster alone;
        observe(static_cast<std::uint64_t>(count), batch, onAdded, run_);
    }

    bool wantsMoreListed(bool canHoldAll) {
        constexpr double patientSeconds = 2;
        constexpr double leastSecondsToJudge = 0.05;
        constexpr double widestCertified = 1e-4;
        const bool isAtHalfTime = spent() > seconds_ / 2 && !std::exchange(hasSeenHalfTime_, true);
        if (listed_ < nextReview_ && !isAtHalfTime) return true;
        nextReview_ = listed_ + listed_ / 4 + 1;
        const Probability leftBefore = census_.left;
        review();
        const Options& options = run_.options();
        const double needed = spent() * stateCount_ / static_cast<double>(listed_);
        const double allowed =
            options.timeLimit ? 0.6 * seconds_ : std::min(0.6 * seconds_, 5 * patientSeconds);
        const bool isYoung = spent() < std::min(leastSecondsToJudge, seconds_ / 4);
        if (!options.precision && canHoldAll && (needed < allowed || isYoung)) return true;
        const double width = plan_.width(census_);
        isSettled_ = run_.isPreciseEnough(width) || (!options.precision && width <= nineDigits);
        if (isSettled_ || plan_.method == Method::Bounds || width <= widestCertified) return !isSettled_;
        // A few thousand samples of what is left narrow its range about twentyfold.
        const double wanted = options.precision.value_or(options.timeLimit ? 0 : 0.01);
        if (spent() > patientSeconds && width / 20 < wanted * (1 - width)) return false;
        // A quarter more states must shrink what is left by as much as a quarter more samples would gain.
        const bool pays = census_.left < 0.92 * leftBefore;
        return spent() < seconds_ / 2 && (pays || spent() < std::min(patientSeconds, seconds_ / 10));
    }

    void sample() {
        constexpr double narrowEnough = 1e-3;
        constexpr double leastToJudge = 1000;
        const Options& options = run_.options();
        const auto batch = [&](std::uint64_t first, std::uint64_t size, const auto& visit) {
            Random random(options.seed, first);
            std::vector<Degraded> state;
            for (; size > 0; --size) {
                states_.draw(random, state);
                visit(state, std::nullopt);
            }
        };
        double nextLook = leastToJudge;
        const auto onAdded = [&](std::size_t visited) {
            census_.samples += static_cast<double>(visited);
            static_cast<Provenance&>(census_) =
                provenanceOf(Method::MonteCarlo, Kind::Estimate, static_cast<std::uint64_t>(census_.samples),
                             Text::tr("samples"));
            if (options.samples || census_.samples < nextLook) return true;
            nextLook = 1.1 * census_.samples;
            const double width = plan_.width(census_);
            return !run_.isPreciseEnough(width) && (options.precision || width > narrowEnough);
        };
        observe(options.samples.value_or(std::uint64_t{1} << 62), batch, onAdded, run_);
        if (options.samples && census_.samples < static_cast<double>(*options.samples))
            census_.warnings.push_back(Text::tr("Sampling stopped after %1 of the %2 samples asked for.",
                                                census_.samples, *options.samples));
    }

    const CensusPlan& plan_;
    const Run& run_;
    std::mutex mutex_;  ///< Over the states, while they are being listed.
    LikeliestStates states_;
    double stateCount_;
    double start_;
    double seconds_;
    double lastShown_ = 0;
    Census census_;
    std::size_t listed_ = 0;
    std::size_t nextReview_ = 1;
    bool isSettled_ = false;
    bool hasSeenHalfTime_ = false;
};

}  // namespace

Census::Tally Census::tally(FigureKey key) const {
    const auto found = tallies.find(key);
    return found == tallies.end() ? Tally() : found->second;
}

Amount Census::mean(const Tally& tally, double most, double least) const {
    const double known = tally.listed.value();
    if (kind == Kind::Exact) return Amount::exact(std::max(0.0, known));
    const double margin = roundingMargin(roundings);
    const double low = std::max(0.0, (known + left * least) * (1 - margin));
    const double high = std::max(low, (known + left * most) * (1 + margin));
    if (samples == 0) return {(low + high) / 2, low, high};
    const Amount rest = meanOf(tally.drawn, samples, most) * left;
    const auto within = [&](double more) { return std::clamp(known + more, low, high); };
    return {within(rest.value), within(rest.low), within(rest.high)};
}

Figures Census::figures(const Tally& failing, const Tally& working) const {
    const Amount fails = mean(failing);
    return {std::min(1.0, mean(working).value), std::min(1.0, fails.value), std::min(1.0, fails.low),
            std::min(1.0, fails.high)};
}

Census takeCensus(const Variables& variables, const CensusPlan& plan, const Run& run) {
    return CensusTaker(variables, plan, run).take();
}

}  // namespace flowrel::methods
