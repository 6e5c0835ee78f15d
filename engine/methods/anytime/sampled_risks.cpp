
#include <algorithm>
#include "engine/graph/degraded_flow.h"
#include "engine/methods/anytime/risks.h"
#include "engine/methods/anytime/weighted_draws.h"

namespace flowrel::methods::anytime {
namespace {

/// A failure that one component would have prevented, with this level or more.
struct Rescue {
    Degraded by;
    Level needed = 0;
    double weight = 0;
};

struct RiskBlock {
    Weights all;
    Weights failing;
    std::uint64_t failures = 0;
    std::vector<Rescue> rescues;
};

class RiskSampler {
public:
    RiskSampler(const Problem& problem, Level demand, const Run& run)
        : problem_(problem), demand_(demand), draws_(problem, {demand, demand}, run) {
        for (const Component& component : problem.components) rescues_.emplace_back(component.levels.size());
    }

    void sample(const Run& run) {
        const auto makeDrawer = [&](Run&) -> DrawParcel {
            return [&, flow = graph::DegradedFlow(problem_, demand_)](std::uint64_t number) mutable {
                const RiskBlock block = draw(number, flow);
                return Parcel().put(block.all).put(block.failing).put(block.failures).putAll(block.rescues);
            };
        };
        const auto take = [&](Parcel& block) {
            add({block.take<Weights>(), block.take<Weights>(), block.take<std::uint64_t>(),
                 block.takeAll<Rescue>()});
            return run.options().samples || total_.failures < enoughFailures;
        };
        draws_.run({makeDrawer, take, [&, start = run.secondsSpent()] { draws_.report(run, start); }}, run);
    }

    [[nodiscard]] Answer risks() const {
        Answer result{
            draws_.provenance(),
            {{demand_, draws_.riskBelow(demand_, total_.failing, without(total_.all, total_.failing))}}};
        const Amount overall = Amount::unreliabilityOf(result.points.back().figures);
        const Probability unseen = draws_.unseenBelow(demand_);
        const auto share = [&](const Weights& weights) {
            Amount amount = Amount::unreliabilityOf(draws_.shareOf(weights, without(total_.all, weights)));
            amount.high = std::min(amount.high + unseen, overall.high);
            return amount;
        };
        for (std::size_t c = 0; c < rescues_.size(); ++c) {
            const auto unsaved = [&](std::size_t state) {
                return share(without(total_.failing, rescues_[c][state].by));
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
    static constexpr std::uint64_t enoughFailures = 200'000;

    struct Rescues {
        Weights from;  ///< Failures in this state that the highest state would have prevented.
        Weights by;    ///< Failures that this state would have prevented.
    };

    static Weights without(const Weights& whole, const Weights& part) {
        return {std::max(0.0, whole.sum - part.sum), std::max(0.0, whole.squares - part.squares)};
    }

    RiskBlock draw(std::uint64_t number, graph::DegradedFlow& flow) const {
        RiskBlock block;
        draws_.draw(number, flow, [&](const Sample& sample) {
            block.all.add(sample.weight);
            if (sample.delivered >= demand_) return;
            block.failing.add(sample.weight);
            ++block.failures;
            findRescues(sample, flow.flow(), block.rescues);
        });
        return block;
    }

    void add(const RiskBlock& block) {
        total_.all += block.all;
        total_.failing += block.failing;
        total_.failures += block.failures;
        for (const auto& [by, needed, weight] : block.rescues) {
            std::vector<Rescues>& states = rescues_[by.component];
            states[by.state].from.add(weight);
            for (std::size_t state = problem_.components[by.component].stateCarrying(needed);
                 state < states.size(); ++state)
                states[state].by.add(weight);
        }
    }

    void findRescues(const Sample& sample, graph::MaxFlow& flow, std::vector<Rescue>& found) const {
        const auto fed = flow.sourceSide();
        const auto drained = flow.sinkSide();
        const auto bridges = [&](const Edge& edge) {
            return (fed[edge.from] && drained[edge.to]) ||
                   (edge.undirected && fed[edge.to] && drained[edge.from]);
        };
        graph::MaxFlow::Snapshot failed;
        flow.save(failed);
        for (const Degraded& one : sample.degraded) {
            const Component& component = problem_.components[one.component];
            // One more step of capacity adds at most one step of flow.
            const Level needed = component.levels[one.state] + demand_ - sample.delivered;
            if (needed > component.levels.back() ||
                !(bridges(component.edge) || (component.twin && bridges(*component.twin))))
                continue;
            flow.setLevel(one.component, needed);
            if (flow.augment(demand_) == demand_) found.push_back({one, needed, sample.weight});
            flow.restore(failed);
        }
    }

    const Problem& problem_;
    Level demand_;
    WeightedDraws draws_;
    RiskBlock total_;
    std::vector<std::vector<Rescues>> rescues_;
};

}  // namespace

Answer risksBySampling(const Question& question, Run& run) {
    if (auto answer = foregoneRisks(question, Method::MonteCarlo)) return *answer;
    RiskSampler sampler(question.problem, question.levels.high, run);
    if (run.cancelled()) throw Cancelled();
    sampler.sample(run);
    return sampler.risks();
}

}  // namespace flowrel::methods::anytime
