#pragma once

#include <memory>
#include <vector>

#include "engine/methods/sweep/bank.h"
#include "engine/methods/sweep/diagram.h"
#include "engine/methods/sweep/kernel.h"
#include "engine/methods/sweep/layer.h"

namespace flowrel::methods::sweep {

/// One thread's part in a sweep: it takes tables of one layer through a step, banks those that are settled
/// and sends the others on to the next layer.
class Expander {
public:
    /// Tables less likely than `threshold` are banked at their bounds instead of going on.
    Expander(const Plan& plan, Probability threshold);

    [[nodiscard]] std::size_t keyWords(int width) const { return kernel_->keyWords(width); }
    [[nodiscard]] std::size_t bytes(unsigned shardCount) const;
    [[nodiscard]] const Bank& bank() const { return bank_; }

    /// With a diagram, the transitions go to its last layer, as receipts of `next`.
    void beginStep(std::size_t step, Layer& next, SweepDiagram* diagram);
    void expand(const Layer::Chunk& chunk, const Run& run);
    void endStep();

private:
    struct Parents {
        Batch<const Word*> keys;
        Batch<SweepDiagram::Target*> targets;
        std::size_t count = 0;
    };
    /// The tables that follow the loaded ones at one state.
    struct Children {
        std::vector<Word> keys;
        Batch<Probability> probabilities;
        std::uint64_t live = 0;  ///< A bit for each that goes on.
    };
    struct Outbox {
        std::vector<Arrival> arrivals;
        std::vector<Word> keys;
        std::size_t count = 0;
    };

    void process(Parents& parents, bool goesOn);
    void bankSettled(const Parents& parents, std::size_t state, bool goesOn, Children& children);
    void mergeEqual(const Parents& parents, std::size_t state, Children& earlier, Children& children) const;
    void send(const Parents& parents, std::size_t state, const Children& children);
    void flush(unsigned shard, bool wait);

    const Plan& plan_;
    Probability threshold_;
    std::unique_ptr<Kernel> kernel_;
    Bank bank_;

    const Component* component_ = nullptr;
    std::size_t wordsBefore_ = 1;
    std::size_t wordsAfter_ = 1;
    Layer* next_ = nullptr;
    SweepDiagram* diagram_ = nullptr;
    Children children_[2];
    std::vector<Outbox> outboxes_;  ///< One for each shard of the next layer.
    std::size_t outboxSize_ = 0;
};

}  // namespace flowrel::methods::sweep
