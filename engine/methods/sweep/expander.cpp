#include "engine/methods/sweep/expander.h"

#include <algorithm>
#include <bit>

#include "engine/model/random.h"

namespace flowrel::methods::sweep {
namespace {

/// A table this much below the threshold is not worth the chance that merging lifts it above.
constexpr double hopelessFraction = 1.0 / 8;

Word foldedProduct(Word a, Word b) {
    __extension__ const auto product = static_cast<unsigned __int128>(a) * b;
    return static_cast<Word>(product >> 64) ^ static_cast<Word>(product);
}

/// Of a key whose words lie a batch apart. The products do not wait for each other.
Word hashOf(const Word* key, std::size_t words) {
    Word sum = words == 1 ? key[0] : 0;
    Word salt = 0xD6E8FEB86659FD93;
    for (std::size_t w = 0; w + 1 < words; w += 2, salt += 0x9E3779B97F4A7C15) {
        sum += foldedProduct(key[w * batchSize] ^ salt, key[(w + 1) * batchSize] ^ std::rotl(salt, 29));
    }
    return scramble(sum);
}

std::size_t outboxSizeFor(std::size_t keyWords) {
    return std::clamp<std::size_t>(1024 / keyWords, 4, Layer::mostArrivals);
}

}  // namespace

Expander::Expander(const Plan& plan, Probability threshold)
    : plan_(plan),
      threshold_(threshold),
      kernel_(plan.representation == Representation::Partitions ? makePartitionKernel(plan)
                                                                : makeCutKernel(plan)),
      bank_(plan.levels) {}

std::size_t Expander::bytes(unsigned shardCount) const {
    const std::size_t words = keyWords(plan_.width);
    return kernel_->bytes() +
           sizeof(Word) * (2 * batchSize * words + shardCount * outboxSizeFor(words) * (words + 3));
}

void Expander::beginStep(std::size_t step, Layer& next, SweepDiagram* diagram) {
    kernel_->beginStep(step);
    component_ = &plan_.component(step);
    wordsBefore_ = keyWords(plan_.steps[step].widthBefore);
    wordsAfter_ = next.keyWords();
    next_ = &next;
    diagram_ = diagram;
    for (Children& children : children_) children.keys.resize(wordsAfter_ * batchSize);
    outboxSize_ = outboxSizeFor(wordsAfter_);
    outboxes_.resize(next.shardCount());
    for (Outbox& outbox : outboxes_) {
        outbox.arrivals.resize(outboxSize_);
        outbox.keys.resize(outboxSize_ * wordsAfter_);
    }
}

void Expander::expand(const Layer::Chunk& chunk, const Run& run) {
    Parents batches[2];
    const std::size_t stateCount = component_->levels.size();
    for (std::size_t i = 0; i < chunk.count; ++i) {
        const Word* record = chunk.records + i * (wordsBefore_ + 1);
        const bool goesOn = probabilityIn(record) >= threshold_;
        Parents& parents = batches[goesOn ? 1 : 0];
        parents.keys[parents.count] = record + 1;
        if (diagram_ != nullptr) {
            parents.targets[parents.count] =
                &diagram_->layers.back().targets[(chunk.firstIndex + i) * stateCount];
        }
        if (++parents.count < batchSize) continue;
        process(parents, goesOn);
        if (stateCount > 16) run.checkpoint();
    }
    process(batches[0], false);
    process(batches[1], true);
}

void Expander::endStep() {
    for (unsigned shard = 0; shard < outboxes_.size(); ++shard) flush(shard, false);
    for (unsigned shard = 0; shard < outboxes_.size(); ++shard) flush(shard, true);
}

void Expander::process(Parents& parents, bool goesOn) {
    if (parents.count == 0) return;
    kernel_->load({parents.keys.data(), parents.count});
    const std::size_t stateCount = component_->levels.size();
    children_[1].live = 0;
    for (std::size_t state = 0; state < stateCount; ++state) {
        Children& children = children_[state % 2];
        Children& earlier = children_[1 - state % 2];
        bankSettled(parents, state, goesOn, children);
        if (children.live != 0) {
            kernel_->advance(children.keys.data());
            mergeEqual(parents, state, earlier, children);
        }
        send(parents, state - 1, earlier);
    }
    send(parents, stateCount - 1, children_[(stateCount - 1) % 2]);
    parents.count = 0;
}

void Expander::bankSettled(const Parents& parents, std::size_t state, bool goesOn, Children& children) {
    Batch<Level> least;
    Batch<Level> most;
    kernel_->bound(component_->levels[state], least, most);
    const Probability stateProbability = component_->probabilities[state];
    const Probability hopeless = goesOn ? threshold_ * hopelessFraction : 2;
    const Level lowest = plan_.levels.low;
    std::uint64_t ended = 0;
    for (std::size_t t = 0; t < parents.count; ++t) {
        const Probability probability = probabilityIn(parents.keys[t] - 1) * stateProbability;
        children.probabilities[t] = probability;
        ended |= std::uint64_t{least[t] == most[t]} << t | std::uint64_t{most[t] < lowest} << t |
                 std::uint64_t{probability < hopeless} << t;
    }
    children.live = ~ended & (~std::uint64_t{0} >> (batchSize - parents.count));
    for (; ended != 0; ended &= ended - 1) {
        const int t = std::countr_zero(ended);
        const bool isSettled = least[t] == most[t] || most[t] < lowest;
        if (isSettled) {
            bank_.settle(most[t], children.probabilities[t]);
        } else {
            bank_.leaveOpen(least[t], most[t], children.probabilities[t]);
        }
        if (diagram_ != nullptr)
            parents.targets[t][state] = isSettled ? diagram_->end(most[t]) : SweepDiagram::dropped;
    }
}

// A higher capacity often changes nothing. Catching that here saves a visit to the layer.
void Expander::mergeEqual(const Parents& parents, std::size_t state, Children& earlier,
                          Children& children) const {
    const std::uint64_t both = earlier.live & children.live;
    if (both == 0) return;
    Batch<Word> differs{};
    for (std::size_t w = 0; w < wordsAfter_; ++w) {
        const Word* a = &earlier.keys[w * batchSize];
        const Word* b = &children.keys[w * batchSize];
        for (std::size_t t = 0; t < batchSize; ++t) differs[t] |= a[t] ^ b[t];
    }
    std::uint64_t equal = 0;
    for (std::size_t t = 0; t < batchSize; ++t) equal |= std::uint64_t{differs[t] == 0} << t;
    equal &= both;
    earlier.live &= ~equal;
    for (; equal != 0; equal &= equal - 1) {
        const int t = std::countr_zero(equal);
        children.probabilities[t] += earlier.probabilities[t];
        if (diagram_ != nullptr) parents.targets[t][state - 1] = SweepDiagram::likeNextState;
    }
}

void Expander::send(const Parents& parents, std::size_t state, const Children& children) {
    const std::size_t words = wordsAfter_;
    const auto shardMask = static_cast<unsigned>(outboxes_.size() - 1);
    for (std::uint64_t live = children.live; live != 0; live &= live - 1) {
        const int t = std::countr_zero(live);
        const Word* key = &children.keys[t];
        const Word hash = hashOf(key, words);
        const unsigned shard = hash & shardMask;
        Outbox& outbox = outboxes_[shard];
        outbox.arrivals[outbox.count] = {static_cast<std::uint32_t>(hash >> 32), children.probabilities[t],
                                         diagram_ != nullptr ? parents.targets[t] + state : nullptr};
        Word* copy = &outbox.keys[outbox.count * words];
        for (std::size_t w = 0; w < words; ++w) copy[w] = key[w * batchSize];
        if (++outbox.count >= outboxSize_ * 3 / 4) flush(shard, outbox.count == outboxSize_);
    }
}

void Expander::flush(unsigned shard, bool wait) {
    Outbox& outbox = outboxes_[shard];
    if (outbox.count > 0 &&
        next_->merge(shard, {outbox.arrivals.data(), outbox.count}, outbox.keys.data(), wait)) {
        outbox.count = 0;
    }
}

}  // namespace flowrel::methods::sweep
