// What a key says of a step's boundary, and how two keys join. The sweep itself knows neither.
#pragma once

#include <memory>

#include "engine/methods/tree/join_tree.h"
#include "engine/methods/tree/table.h"

namespace flowrel::methods::tree {

/// Joins any key of one step's table with the keys of the other's, its partners. Threads share it.
class Joiner {
public:
    virtual ~Joiner() = default;

    /// Writes the keys of `key` with each of `count` partners, one after another, with no events and no
    /// probe. None of them is settled yet. `isProbe` is what the results will be.
    virtual void join(const Word* key, std::size_t firstPartner, std::size_t count, bool isProbe,
                      Word* results, std::vector<Word>& scratch) const = 0;
};

class Algebra {
public:
    virtual ~Algebra() = default;

    [[nodiscard]] virtual std::size_t keyWords(StepIndex step) const = 0;
    /// Writes a factor's key: of a link at this capacity, or of a demand of this amount. An event's is that
    /// of 0.
    virtual void leaf(StepIndex factor, Level amount, Word* key) const = 0;
    /// For the join `step`, where the keys will come from `from` and the partners from the other step. It
    /// holds at most `bytesFor` each partner.
    [[nodiscard]] virtual std::unique_ptr<Joiner> joiner(StepIndex step, StepIndex from,
                                                         const Table& partners) const = 0;
    [[nodiscard]] virtual std::size_t bytesFor(StepIndex /*step*/) const { return 0; }
    [[nodiscard]] virtual std::size_t bytes() const = 0;
};

/// The tree must outlive them.
std::unique_ptr<Algebra> partitionsOn(const JoinTree& tree);
std::unique_ptr<Algebra> cutTablesOn(const JoinTree& tree, const Run& run);

}  // namespace flowrel::methods::tree
