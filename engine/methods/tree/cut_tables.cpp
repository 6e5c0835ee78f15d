// Directions and capacities. A key has a cell for each way to put the boundary's vertices on the root's side
// (a set bit) or beyond the cut: the least that a cut through the step's links has to spare over the demands
// beyond it. The network works if no cut of the whole falls below 0.
//
// To make keys equal, cells are only ever raised, and never the one that the failing cut nearest to the root
// passes. Lowering them would spoil what other steps know of this one.
#include <cstring>

#include "engine/methods/tree/cut_joiner.h"

namespace flowrel::methods::tree {
namespace {

/// For each cell of a join's vertices, the cell of one of the two steps that it joins.
std::vector<CellIndex> cellsIn(const Step& below, const Step& join) {
    std::vector<CellIndex> cells{0};
    cells.reserve(std::size_t{1} << join.vertices.size());
    const std::span<const Variable> boundary = below.boundary();
    for (const Variable vertex : join.vertices) {
        const auto place = std::ranges::find(boundary, vertex) - boundary.begin();
        const CellIndex bit = place < below.staying ? CellIndex{1} << place : 0;
        for (std::size_t i = 0, half = cells.size(); i < half; ++i) cells.push_back(cells[i] | bit);
    }
    return cells;
}

template <typename Cell>
class CutTables final : public Algebra {
public:
    CutTables(const JoinTree& tree, const Run& run)
        : tree_(tree),
          depth_(static_cast<Cell>(tree.part.depth())),
          safe_(static_cast<Cell>(safeDepths * depth_)),
          outsides_(tree.steps.size()) {
        for (const Step& step : tree.steps) bytes_ += sizeof(Around) + (2 * sizeof(Cell) << step.staying);
        run.requireMemory(2 * bytes_);
        lookOutside(&Around::least, false, run);
        lookOutside(&Around::most, true, run);
        if (tree.part.goal != Goal::EachSink && tree.part.depth() == tree.part.demand) addMoves();
    }

    [[nodiscard]] std::size_t keyWords(StepIndex step) const override {
        return 1 + ((sizeof(Cell) << tree_.steps[step].staying) + sizeof(Word) - 1) / sizeof(Word);
    }
    [[nodiscard]] std::size_t bytes() const override { return bytes_; }
    [[nodiscard]] std::size_t bytesFor(StepIndex step) const override {
        return std::max<std::size_t>(16, sizeof(Cell) << tree_.steps[step].vertices.size());
    }

    void leaf(StepIndex factor, Level amount, Word* key) const override {
        const Cells cells = cellsOf(factor, amount);
        std::fill_n(key, keyWords(factor), 0);
        std::memcpy(key + 1, cells.data(), cells.size() * sizeof(Cell));
    }

    [[nodiscard]] std::unique_ptr<Joiner> joiner(StepIndex step, StepIndex from,
                                                 const Table& partners) const override {
        const Step& join = tree_.steps[step];
        return std::make_unique<CutJoiner<Cell>>(
            outsides_[step], depth_, tree_.part.goal == Goal::EachSink, keyWords(step),
            cellsIn(tree_.steps[from], join),
            cellsIn(tree_.steps[from == join.first ? join.second : join.first], join), partners);
    }

private:
    using Cells = std::vector<Cell>;
    using Around = Outside<Cell>;

    [[nodiscard]] Cell clamped(Level amount) const {
        return amount >= depth_ ? safe_ : static_cast<Cell>(std::max<Level>(amount, -depth_));
    }

    [[nodiscard]] Cells cellsOf(StepIndex factor, Level amount) const {
        const Factor& own = tree_.part.factors[factor];
        const std::span<const Variable> boundary = tree_.steps[factor].boundary();
        Cells cells(std::size_t{1} << boundary.size());
        for (std::size_t sides = 0; sides < cells.size(); ++sides) {
            const auto isFed = [&](Vertex vertex) {
                return vertex == root ||
                       ((sides >> (std::ranges::find(boundary, vertex) - boundary.begin())) & 1) != 0;
            };
            if (own.kind == Factor::Kind::Demand && !isFed(own.subject)) cells[sides] = clamped(-amount);
            for (const Edge& way : own.ways) {
                if (isFed(way.from) != isFed(way.to) && (way.undirected || isFed(way.from)))
                    cells[sides] = clamped(amount);
            }
        }
        return cells;
    }

    [[nodiscard]] Level extreme(const Factor& factor, bool isHighest) const {
        if (factor.kind != Factor::Kind::Link)
            return factor.kind == Factor::Kind::Demand && tree_.part.goal != Goal::EachSink ? factor.need : 0;
        const std::span<const Level> levels = tree_.part.levelsOf(factor);
        return factor.counted(isHighest ? levels.back() : (factor.gates.empty() ? levels.front() : 0));
    }

    /// One pass up and one down, with every link at one extreme.
    void lookOutside(Cells Around::*view, bool isHighest, const Run& run) {
        const std::vector<Step>& steps = tree_.steps;
        std::vector<Cells> inside(steps.size());
        const auto lower = [&](Cell& cell, Cell a, Cell b) { cell = std::min(cell, clamped(Level{a} + b)); };
        Run own = run;
        for (StepIndex s = 0; s < std::ssize(steps); ++s, own.poll()) {
            const Step& step = steps[s];
            if (step.isLeaf()) {
                inside[s] = cellsOf(s, extreme(tree_.part.factors[s], isHighest));
                continue;
            }
            const std::vector<CellIndex> a = cellsIn(steps[step.first], step);
            const std::vector<CellIndex> b = cellsIn(steps[step.second], step);
            inside[s].assign(std::size_t{1} << step.staying, safe_);
            for (std::size_t i = 0; i < a.size(); ++i)
                lower(inside[s][i & (inside[s].size() - 1)], inside[step.first][a[i]],
                      inside[step.second][b[i]]);
        }
        outsides_.back().*view = {0};
        for (std::size_t s = steps.size(); !steps[--s].isLeaf(); own.poll()) {
            const Step& step = steps[s];
            const Cells& around = outsides_[s].*view;
            const std::vector<CellIndex> a = cellsIn(steps[step.first], step);
            const std::vector<CellIndex> b = cellsIn(steps[step.second], step);
            Cells& first = outsides_[step.first].*view = Cells(inside[step.first].size(), safe_);
            Cells& second = outsides_[step.second].*view = Cells(inside[step.second].size(), safe_);
            for (std::size_t i = 0; i < a.size(); ++i) {
                lower(first[a[i]], around[i & (around.size() - 1)], inside[step.second][b[i]]);
                lower(second[b[i]], around[i & (around.size() - 1)], inside[step.first][a[i]]);
            }
        }
    }

    void addMoves() {
        const std::vector<Step>& steps = tree_.steps;
        const Level far = 3 * Level{depth_};
        // What each step's own factors add to a move, and from that what the outside's do.
        std::vector<std::vector<Move>> inside(steps.size());
        const auto add = [&](const Step& to, std::vector<Move>& sums, const Step& from,
                             const std::vector<Move>& terms) {
            sums.resize(to.staying);
            for (int i = 0; i < to.staying; ++i) {
                const auto place = std::ranges::find(from.vertices, to.vertices[i]) - from.vertices.begin();
                if (place >= from.staying) continue;
                sums[i] = {std::min(far, sums[i].away + terms[place].away),
                           std::min(far, sums[i].back + terms[place].back)};
            }
        };
        for (std::size_t s = 0; s < steps.size(); ++s) {
            const Step& step = steps[s];
            if (!step.isLeaf()) {
                for (const StepIndex below : {step.first, step.second})
                    add(step, inside[s], steps[below], inside[below]);
                continue;
            }
            const Factor& factor = tree_.part.factors[s];
            const Level amount = std::min(far, extreme(factor, true));
            for (const Variable vertex : step.boundary()) {
                Move& move = inside[s].emplace_back(
                    factor.kind == Factor::Kind::Demand ? Move{-amount, amount} : Move{});
                for (const Edge& way : factor.ways) {
                    if (way.to == vertex || (way.undirected && way.from == vertex)) move.away = amount;
                    if (way.from == vertex || (way.undirected && way.to == vertex && way.from != root))
                        move.back = amount;
                }
            }
        }
        for (std::size_t s = steps.size(); !steps[--s].isLeaf();) {
            for (const auto& [own, other] :
                 {std::pair(steps[s].first, steps[s].second), {steps[s].second, steps[s].first}}) {
                add(steps[own], outsides_[own].moves, steps[s], outsides_[s].moves);
                add(steps[own], outsides_[own].moves, steps[other], inside[other]);
            }
        }
    }

    const JoinTree& tree_;
    Cell depth_;
    Cell safe_;
    std::vector<Around> outsides_;
    std::size_t bytes_ = 0;
};

}  // namespace

std::unique_ptr<Algebra> cutTablesOn(const JoinTree& tree, const Run& run) {
    // A cell must hold the sum of two.
    const Level most = 2 * safeDepths * tree.part.depth();
    if (most <= INT8_MAX) return std::make_unique<CutTables<std::int8_t>>(tree, run);
    if (most <= INT16_MAX) return std::make_unique<CutTables<std::int16_t>>(tree, run);
    if (most <= INT32_MAX) return std::make_unique<CutTables<std::int32_t>>(tree, run);
    return std::make_unique<CutTables<std::int64_t>>(tree, run);
}

}  // namespace flowrel::methods::tree
