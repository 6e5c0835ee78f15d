// Connectivity without directions. A key has four bits for each frontier vertex: 0 if it is joined to the
// source, 1 if to the sink, and else 2 plus the place of the first vertex that it is joined to.
#include <algorithm>
#include <bit>

#include "engine/methods/sweep/kernel.h"

namespace flowrel::methods::sweep {
namespace {

class PartitionKernel final : public Kernel {
public:
    explicit PartitionKernel(const Plan& plan) : plan_(plan) {
        for (std::size_t step = 0; step < plan.steps.size(); ++step) {
            for (const Vertex end : plan.component(step).ends()) {
                if (end < 2) lastStep_[end] = step;
            }
        }
    }

    [[nodiscard]] std::size_t keyWords(int /*width*/) const override { return 1; }
    [[nodiscard]] std::size_t bytes() const override { return sizeof(*this); }

    void beginStep(std::size_t index) override {
        step_ = &plan_.steps[index];
        const auto width = static_cast<int>(step_->frontier.size());
        // The terminals ride along in the two highest places while a step is worked.
        joining_ = Word{1} << (4 * (widestPartition + 1));
        for (int place = step_->widthBefore; place < width; ++place)
            joining_ |= Word(place + 2) << (4 * place);
        inUse_ = ones & below(width);
        const auto shiftOf = [&](Vertex vertex) {
            const auto place = std::ranges::find(step_->frontier, vertex) - step_->frontier.begin();
            return 4 * static_cast<int>(vertex < 2 ? widestPartition + vertex : place);
        };
        fromShift_ = shiftOf(plan_.component(index).edge.from);
        toShift_ = shiftOf(plan_.component(index).edge.to);
        for (const int terminal : {0, 1}) isSpent_[terminal] = index >= lastStep_[terminal];
    }

    void load(std::span<const Word* const> keys) override {
        count_ = keys.size();
        for (std::size_t t = 0; t < count_; ++t) loaded_[t] = *keys[t] | joining_;
    }

    void bound(Level level, Batch<Level>& least, Batch<Level>& most) override {
        const Word staying = ones & below(step_->widthAfter());
        for (std::size_t t = 0; t < count_; ++t) {
            Word key = loaded_[t];
            bool isConnected = false;
            if (level > 0) {
                const Word a = (key >> fromShift_) & 15;
                const Word b = (key >> toShift_) & 15;
                isConnected = a + b == 1;
                key -= (labelled(key, std::max(a, b)) & inUse_) * (std::max(a, b) - std::min(a, b));
            }
            key = withoutLeavers(key & (inUse_ * 15));
            const bool isCutOff = (isSpent_[0] && (labelled(key, 0) & staying) == 0) ||
                                  (isSpent_[1] && (labelled(key, 1) & staying) == 0);
            least[t] = isConnected ? 1 : 0;
            most[t] = isConnected || !isCutOff ? 1 : 0;
            next_[t] = key;
        }
    }

    void advance(Word* keys) override { std::ranges::copy(next_, keys); }

private:
    static constexpr Word ones = 0x1111111111111111;

    static constexpr Word below(int place) { return (Word{1} << (4 * place)) - 1; }

    /// The lowest bit of each place that holds the label.
    static Word labelled(Word key, Word label) {
        Word differs = key ^ (ones * label);
        differs |= differs >> 2;
        return ~(differs | differs >> 1) & ones;
    }

    /// The lowest bit of each place whose label is greater.
    static Word above(Word key, Word label) {
        constexpr Word bytes = 0x0101010101010101;
        const auto even = [&](Word labels) {
            return (((labels & (bytes * 15)) + bytes * (15 - label)) >> 4) & bytes;
        };
        return even(key) | even(key >> 4) << 4;
    }

    [[nodiscard]] Word withoutLeavers(Word key) const {
        for (Sides rest = step_->leaving; rest != 0; rest ^= std::bit_floor(rest)) {
            const int place = static_cast<int>(std::bit_width(rest)) - 1;
            // The next of those that it led now leads them, and all later places move down by one.
            const Word led = labelled(key, place + 2) & ~below(place + 1);
            key += led * (std::countr_zero(led) / 4 - place);
            key -= above(key, place + 2);
            key = (key & below(place)) | ((key >> 4) & ~below(place));
        }
        return key;
    }

    const Plan& plan_;
    std::size_t lastStep_[2] = {0, 0};
    const Step* step_ = nullptr;
    Word joining_ = 0;
    Word inUse_ = 0;
    int fromShift_ = 0;
    int toShift_ = 0;
    bool isSpent_[2] = {false, false};
    std::size_t count_ = 0;
    Batch<Word> loaded_{};
    Batch<Word> next_{};
};

}  // namespace

std::unique_ptr<Kernel> makePartitionKernel(const Plan& plan) {
    return std::make_unique<PartitionKernel>(plan);
}

}  // namespace flowrel::methods::sweep
