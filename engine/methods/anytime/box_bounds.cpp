#include "engine/methods/anytime/box_bounds.h"

#include <algorithm>
#include <deque>
#include <utility>

#include "engine/graph/max_flow.h"
#include "engine/methods/sweep/bank.h"

namespace flowrel::methods::anytime {
namespace {

using sweep::PassResult;

class BoxSplitter {
public:
    BoxSplitter(const Problem& problem, LevelRange levels, Probability threshold, Run& run)
        : components_(problem.components),
          levels_(levels),
          threshold_(threshold),
          run_(run),
          flow_(problem),
          bank_(levels),
          lowest_(components_.size()),
          mostDepth_(std::min<std::size_t>(400, run.memoryLimit() / 2 / (64 * components_.size()))),
          roundings_(boxRoundings(problem)) {
        for (const Component& component : components_) highest_.push_back(component.levels.size() - 1);
        leastFlow_ = flow_.solve(problem.lowestLevels(), levels.high);
        flow_.solve(problem.highestLevels(), 0);
    }

    PassResult bound() {
        split(1, 0);
        FlowMass mass;
        bank_.addTo(mass);
        PassResult result{mass.answer(Method::Bounds, levels_), boxes_};
        if (bank_.hasOpen()) result.answer.kind = Kind::Bounds;
        result.answer.size = boxes_;
        result.answer.roundings = roundings_;
        result.answer.sizeUnit = Text::tr("boxes");
        return result;
    }

private:
    /// A component whose lowest state in the box is too low for the flow.
    struct Pivot {
        ComponentIndex component;
        std::size_t oldLowest;
        std::size_t needed;
        Probability shortShare;  ///< Of the component's probability in the box.
        Probability restShare;
    };

    [[nodiscard]] std::vector<Pivot> pivots() const {
        std::vector<Pivot> found;
        for (ComponentIndex c = 0; c < std::ssize(components_); ++c) {
            const Component& component = components_[c];
            const Level load = flow_.load(c);
            if (load <= component.levels[lowest_[c]]) continue;
            Pivot pivot{c, lowest_[c], lowest_[c], 0, 0};
            for (std::size_t state = lowest_[c]; state <= highest_[c]; ++state) {
                const bool isShort = component.levels[state] < load;
                (isShort ? pivot.shortShare : pivot.restShare) += component.probabilities[state];
                pivot.needed += isShort ? 1 : 0;
            }
            const Probability total = pivot.shortShare + pivot.restShare;
            pivot.shortShare /= total;
            pivot.restShare /= total;
            found.push_back(pivot);
        }
        std::ranges::stable_sort(found, std::greater{}, &Pivot::shortShare);
        return found;
    }

    void split(Probability probability, std::size_t depth) {
        if (++boxes_ % 16 == 0) run_.checkpoint();
        const Level most = flow_.augment(levels_.high);
        if (most < levels_.low || most == leastFlow_) return bank_.settle(most, probability);
        if (probability < threshold_ || depth >= mostDepth_)
            return bank_.leaveOpen(leastFlow_, most, probability);

        if (snapshots_.size() == depth) snapshots_.emplace_back();
        flow_.save(snapshots_[depth]);
        const std::vector<Pivot> loaded = pivots();
        for (const Pivot& pivot : loaded) {
            const ComponentIndex c = pivot.component;
            const std::size_t oldHighest = std::exchange(highest_[c], pivot.needed - 1);
            flow_.setLevel(c, components_[c].levels[highest_[c]]);
            split(probability * pivot.shortShare, depth + 1);
            flow_.restore(snapshots_[depth]);
            highest_[c] = oldHighest;
            lowest_[c] = pivot.needed;
            probability *= pivot.restShare;
        }
        bank_.settle(most, probability);
        for (const Pivot& pivot : loaded) lowest_[pivot.component] = pivot.oldLowest;
    }

    const std::vector<Component>& components_;
    LevelRange levels_;
    Probability threshold_;
    Run& run_;
    graph::MaxFlow flow_;
    sweep::Bank bank_;
    std::vector<std::size_t> lowest_;  ///< The box, as states.
    std::vector<std::size_t> highest_;
    std::size_t mostDepth_;
    double roundings_;
    std::deque<graph::MaxFlow::Snapshot> snapshots_;
    Level leastFlow_ = 0;
    std::uint64_t boxes_ = 0;
};

}  // namespace

sweep::PassResult boundByBoxes(const Problem& problem, LevelRange levels, Probability threshold, Run& run) {
    return BoxSplitter(problem, levels, threshold, run).bound();
}

}  // namespace flowrel::methods::anytime
