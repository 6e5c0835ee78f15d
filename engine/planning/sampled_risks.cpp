#include "engine/planning/sampled_risks.h"

#include <algorithm>

#include "engine/methods/anytime/cut_proposal.h"
#include "engine/methods/anytime/interval.h"

namespace flowrel {
namespace {

class RiskSampler {
public:
    RiskSampler(const Problem& problem, Level demand, Run& pilot)
        : problem_(problem),
          demand_(demand),
          states_(problem),
          proposal_(problem, {demand, demand}, pilot.options().seed, pilot),
          proposedShare_(proposal_.isEmpty() ? 0 : 0.5),
          flow_(problem, demand),
          random_(pilot.options().seed, 0) {
        for (const Component& component : problem.components) rescues_.emplace_back(component.levels.size());
    }

    void draw() {
        states_.draw(random_, degraded_);
        if (random_.uniform() < proposedShare_) proposal_.force(random_, degraded_);
        const Level flow = flow_.flowWith(degraded_);
        const double ratio = proposedShare_ > 0 ? proposal_.likelihoodRatio(degraded_, flow, scratch_) : 0;
        const double weight = 1 / (1 - proposedShare_ + proposedShare_ * ratio);
        ++drawn_;
        all_.add(weight);
        if (flow >= demand_) return;
        failing_.add(weight);
        ++failures_;
        findRescuers(flow, weight);
    }

    [[nodiscard]] std::uint64_t drawn() const { return drawn_; }
    [[nodiscard]] std::uint64_t failures() const { return failures_; }

    [[nodiscard]] StateRisks risks() const {
        StateRisks result{{Method::MonteCarlo, Kind::Estimate, 0, drawn_, Text::tr("samples")},
                          figuresOf(failing_)};
        result.overall.unreliabilityHigh +=
            std::min(proposal_.unseenBelow(demand_), 3 / static_cast<double>(drawn_));
        result.overall.unreliabilityHigh = std::min(1.0, result.overall.unreliabilityHigh);
        const Amount overall = Amount::unreliabilityOf(result.overall);
        const auto share = [&](const Weights& weights) {
            Amount amount = Amount::unreliabilityOf(figuresOf(weights));
            amount.high = std::min(amount.high, overall.high);
            return amount;
        };
        for (std::size_t c = 0; c < rescues_.size(); ++c) {
            const auto unsaved = [&](std::size_t state) {
                return share(without(failing_, rescues_[c][state].by));
            };
            std::vector<Amount>& given = result.given.emplace_back();
            for (std::size_t state = 0; state < rescues_[c].size(); ++state) {
                const Probability probability = problem_.components[c].probabilities[state];
                const bool isHighest = state + 1 == rescues_[c].size();
                // A state of probability 0 lies above one that is certain, so all its samples were rescues.
                Amount risk = unsaved(probability > 0 ? rescues_[c].size() - 1 : state);
                if (probability > 0 && !isHighest) risk += share(rescues_[c][state].from) * (1 / probability);
                given.push_back(
                    {std::min(1.0, risk.value), std::min(1.0, risk.low), std::min(1.0, risk.high)});
            }
        }
        return result;
    }

private:
    struct Rescues {
        Weights from;  ///< Failures in this state that the highest state would have prevented.
        Weights by;    ///< Failures that this state would have prevented.
    };

    static Weights without(const Weights& whole, const Weights& part) {
        return {std::max(0.0, whole.sum - part.sum), std::max(0.0, whole.squares - part.squares)};
    }

    [[nodiscard]] Figures figuresOf(const Weights& some) const {
        return estimateFrom(some, without(all_, some), (1 - proposedShare_) * static_cast<double>(drawn_));
    }

    void findRescuers(Level value, double weight) {
        MaxFlow& flow = flow_.flow();
        const std::vector<bool> fed = flow.sourceSide();
        const std::vector<bool> drained = flow.sinkSide();
        const auto bridges = [&](const Edge& edge) {
            return (fed[edge.from] && drained[edge.to]) ||
                   (edge.undirected && fed[edge.to] && drained[edge.from]);
        };
        flow.save(failed_);
        for (const Degraded& one : degraded_) {
            const Component& component = problem_.components[one.component];
            // One more step of capacity adds at most one step of flow.
            const Level needed = component.levels[one.state] + demand_ - value;
            if (needed > component.levels.back() ||
                !(bridges(component.edge) || (component.twin && bridges(*component.twin))))
                continue;
            flow.setLevel(one.component, needed);
            const bool rescues = flow.augment(demand_) == demand_;
            flow.restore(failed_);
            if (!rescues) continue;
            rescues_[one.component][one.state].from.add(weight);
            for (std::size_t state = 0; state < component.levels.size(); ++state) {
                if (component.levels[state] >= needed) rescues_[one.component][state].by.add(weight);
            }
        }
    }

    const Problem& problem_;
    Level demand_;
    StateSampler states_;
    CutProposal proposal_;
    double proposedShare_;
    SampleFlow flow_;
    Random random_;
    std::vector<Degraded> degraded_;
    std::vector<Level> scratch_;
    MaxFlow::Snapshot failed_;
    std::uint64_t drawn_ = 0;
    std::uint64_t failures_ = 0;
    Weights all_;
    Weights failing_;
    std::vector<std::vector<Rescues>> rescues_;
};

}  // namespace

StateRisks sampledRisks(const Problem& problem, Level demand, Run& run) {
    Run pilot = run.within(run.secondsLeft() / 2);
    RiskSampler sampler(problem, demand, pilot);
    if (run.cancelled()) throw Cancelled();
    constexpr std::uint64_t enoughFailures = 200'000;
    const std::optional<std::uint64_t> asked = run.options().samples;
    const double start = run.secondsSpent();
    while (asked ? sampler.drawn() < *asked : sampler.failures() < enoughFailures) {
        sampler.draw();
        if (sampler.drawn() % 64 != 0) continue;
        if (run.expired()) break;
        const double spent = run.secondsSpent() - start;
        run.report(std::max(spent / (spent + run.secondsLeft()),
                            static_cast<double>(sampler.failures()) / enoughFailures));
    }
    return sampler.risks();
}

}  // namespace flowrel
