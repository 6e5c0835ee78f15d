#include "engine/methods/classic/threshold_code.h"

#include <algorithm>

namespace flowrel::methods::classic {

ThresholdCode::ThresholdCode(const VectorUnion& events, const Run& run) {
    const StateSpace& space = events.space;
    // Only the states that some vector asks for need a bit.
    std::vector<std::pair<std::size_t, StateIndex>> thresholds;
    for (std::size_t c = 0; c < space.componentCount(); ++c) {
        run.checkpoint();
        const StateIndex highest = space.highest()[c];
        std::vector<bool> asked(highest + 1);
        for (const StateVector& vector : events.vectors) asked[vector[c]] = true;
        Probability before = 1;
        for (StateIndex state = 1; state <= highest; ++state) {
            if (!asked[state]) continue;
            const Probability reached = space.mass(c, state, highest);
            thresholds.emplace_back(c, state);
            chances_.push_back(std::min(1.0, reached / before));
            before = reached;
        }
    }
    words_ = thresholds.size() / 64 + 1;
    run.requireMemory(2 * events.vectors.size() * words_ * sizeof(CodeWord));
    vectors_.resize(events.vectors.size() * words_);
    for (std::size_t i = 0; i < events.vectors.size(); ++i) {
        if (i % 1024 == 0) run.checkpoint();
        for (std::size_t bit = 0; bit < thresholds.size(); ++bit) {
            const auto [component, state] = thresholds[bit];
            if (events.vectors[i][component] >= state)
                vectors_[i * words_ + bit / 64] |= CodeWord{1} << (bit % 64);
        }
    }
}

}  // namespace flowrel::methods::classic
