#include "engine/methods/sweep/pass.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <deque>
#include <utility>

#include "engine/methods/parallel.h"
#include "engine/methods/sweep/expander.h"
#include "engine/methods/sweep/layer_model.h"

namespace flowrel::methods::sweep {
namespace {

/// Below this many words of transitions, waking other threads costs more than it gains.
constexpr std::size_t leastSharedWork = 20000;

/// Scales the plan's predicted layers to those seen so far.
class Forecast {
public:
    explicit Forecast(const Plan& plan)
        : logSizes_(plan.logSizes), logRest_(logSizes_.size()), logPeak_(logSizes_.size()) {
        double rest = 0;
        double peak = 0;
        for (std::size_t k = logSizes_.size(); k-- > 0;) {
            logRest_[k] = rest = addLogs(rest, logSizes_[k]);
            logPeak_[k] = peak = std::max(peak, logSizes_[k]);
        }
    }

    [[nodiscard]] PassStatus after(std::size_t step, double tables, double tablesDone, double seconds,
                                   double bytesPerTable) const {
        const auto scaled = [&](double logSize) {
            return tables * std::exp(std::min(200.0, logSize - logSizes_[step]));
        };
        const double toGo = scaled(logRest_[step]);
        return {tablesDone, tables, toGo, seconds * toGo / tablesDone,
                bytesPerTable * scaled(logPeak_[step])};
    }

private:
    const std::vector<double>& logSizes_;
    std::vector<double> logRest_;
    std::vector<double> logPeak_;
};

class Pass {
public:
    Pass(const Plan& plan, const PassOptions& options, Run& run)
        : plan_(plan),
          options_(options),
          run_(run),
          diagram_(options.diagram),
          pool_(run),
          team_(run.threads()),
          sharedShardCount_(std::min(Layer::mostShards, std::bit_ceil(8 * run.threads()))) {
        pool_.charge(plan.bytes() + options.bytesHeld);
        addExpander();
        if (diagram_ != nullptr) *diagram_ = {plan.levels};
        Word* first = pool_.take();
        first[0] = std::bit_cast<Word>(Probability{1});
        first[1] = 0;
        chunks_ = {{first, 1, 0}};
    }

    PassResult run() {
        const Forecast forecast(plan_);
        PassResult result;
        std::size_t peak = 1;
        double seconds = 0;
        for (std::size_t step = 0; step < plan_.steps.size() && tables_ > 0; ++step) {
            result.totalTables += tables_;
            const double start = run_.secondsSpent();
            advance(step);
            seconds += run_.secondsSpent() - start;
            peak = std::max(peak, tables_);
            const auto bytesPerTable =
                sizeof(Word) * (3 + expanders_.front().keyWords(plan_.steps[step].widthAfter()));
            const PassStatus status =
                forecast.after(step, static_cast<double>(tables_), static_cast<double>(result.totalTables),
                               seconds, static_cast<double>(bytesPerTable));
            run_.report(status.tablesDone / (status.tablesDone + status.tablesToGo));
            if (options_.onStep) options_.onStep(status);
        }
        FlowMass mass;
        for (const Expander& expander : expanders_) expander.bank().addTo(mass);
        result.answer = mass.answer(Method::Sweep, plan_.levels);
        if (std::ranges::any_of(expanders_, [](const Expander& e) { return e.bank().hasOpen(); }))
            result.answer.kind = Kind::Bounds;
        result.answer.size = peak;
        result.answer.sizeUnit = tablesUnit();
        result.answer.sizeIsPeak = true;
        result.answer.roundings = roundings_;
        return result;
    }

private:
    void addExpander() {
        expanders_.emplace_back(plan_, options_.threshold);
        pool_.charge(expanders_.back().bytes(sharedShardCount_));
    }

    void advance(std::size_t step) {
        const std::size_t words = expanders_.front().keyWords(plan_.steps[step].widthAfter());
        const std::size_t transitions = tables_ * plan_.component(step).levels.size();
        const bool isShared =
            team_.size() > 1 && chunks_.size() > 1 && transitions * (words + 4) > 4 * leastSharedWork;
        // Shards also keep each rehash short, so that a cancellation is seen soon.
        const unsigned shards =
            transitions > 4'000'000 ? Layer::mostShards : (isShared ? sharedShardCount_ : 1);
        Layer next(pool_, words, shards, tables_, options_.threshold > 0);
        beginTransitions(step, transitions);

        std::atomic<std::size_t> nextChunk = 0;
        const auto work = [&](unsigned thread) {
            Expander& expander = expanders_[thread];
            expander.beginStep(step, next, diagram_);
            try {
                for (std::size_t i = nextChunk++; i < chunks_.size(); i = nextChunk++) {
                    run_.checkpoint();
                    expander.expand(chunks_[i], run_);
                    pool_.give(chunks_[i].records);
                }
                expander.endStep();
            } catch (...) {
                nextChunk = chunks_.size();
                throw;
            }
        };
        if (isShared) {
            while (expanders_.size() < team_.size()) addExpander();
            team_.run(work);
        } else {
            work(0);
        }
        chunks_ = next.close();
        tables_ = next.size();
        // One product, a sum of states that lead to the same table, and the merges into one table.
        roundings_ +=
            static_cast<double>(1 + plan_.component(step).levels.size() +
                                (options_.threshold > 0 ? next.mostMerges() : transitions - tables_));
        endTransitions(next);
    }

    void beginTransitions(std::size_t step, std::size_t count) {
        if (diagram_ == nullptr) return;
        const std::size_t bytes =
            count * sizeof(SweepDiagram::Target) + tables_ * options_.bytesPerDiagramTable;
        diagramBytes_ += bytes;
        if (diagramBytes_ > options_.mostDiagramBytes) {
            std::exchange(diagram_, nullptr)->layers = {};
            return;
        }
        pool_.charge(bytes);
        diagram_->layers.push_back({plan_.steps[step].component, std::vector<SweepDiagram::Target>(count)});
    }

    void endTransitions(const Layer& next) {
        if (diagram_ == nullptr) return;
        SweepDiagram::Transitions& layer = diagram_->layers.back();
        layer.tablesAfter = tables_;
        for (std::size_t i = layer.targets.size(); i-- > 0;) {
            SweepDiagram::Target& target = layer.targets[i];
            if (target < SweepDiagram::settled)
                target = static_cast<SweepDiagram::Target>(next.indexAt(target));
            if (target == SweepDiagram::likeNextState) target = layer.targets[i + 1];
        }
    }

    const Plan& plan_;
    const PassOptions& options_;
    Run& run_;
    SweepDiagram* diagram_;
    std::size_t diagramBytes_ = 0;
    ChunkPool pool_;
    Team team_;
    unsigned sharedShardCount_;
    std::deque<Expander> expanders_;
    std::vector<Layer::Chunk> chunks_;
    std::size_t tables_ = 1;
    double roundings_ = 0;
};

}  // namespace

PassResult runPass(const Plan& plan, const PassOptions& options, Run& run) {
    if (plan.representation == Representation::TooWide) {
        throw BudgetExceeded(
            Text::tr("This network is too wide for the exact sweep. The method \"auto\" answers with bounds "
                     "or an estimate."));
    }
    return Pass(plan, options, run).run();
}

bool isHopeless(const PassStatus& status, double start, const Run& run) {
    // Early layers say little, so a forecast is believed sooner the further out of reach it is.
    const double spent = (run.secondsSpent() - start) / (run.secondsSpent() - start + run.secondsLeft());
    const double doubt = status.tablesDone < 1e5 ? 1e4 : std::clamp(0.3 / spent, 1.5, 30.0);
    return status.secondsToGo > doubt * run.secondsLeft() ||
           status.peakBytes > 2 * doubt * static_cast<double>(run.memoryLimit());
}

Message tablesUnit() {
    return Text::tr("tables at the peak");
}

}  // namespace flowrel::methods::sweep
