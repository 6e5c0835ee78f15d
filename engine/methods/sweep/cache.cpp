#include "engine/methods/sweep/cache.h"

#include <algorithm>

namespace flowrel {

std::shared_ptr<SweepCache> makeSweepCache() {
    return std::make_shared<SweepCache>();
}

std::shared_ptr<const SweepCache::Diagram> SweepCache::find(const Problem& block,
                                                            methods::LevelRange levels) const {
    const auto sameShape = [](const Component& a, const Component& b) {
        return a.edge == b.edge && a.twin == b.twin && a.levels == b.levels;
    };
    const std::scoped_lock lock(mutex_);
    for (const Entry& entry : entries_) {
        if (entry.diagram->levels == levels &&
            std::ranges::equal(entry.block.components, block.components, sameShape)) {
            return entry.diagram;
        }
    }
    return nullptr;
}

void SweepCache::keep(const Problem& block, Diagram diagram) {
    constexpr std::size_t mostEntries = 64;
    const std::size_t bytes = diagram.bytes();
    const std::scoped_lock lock(mutex_);
    entries_.push_front({block, std::make_shared<const Diagram>(std::move(diagram)), bytes});
    bytes_ += bytes;
    for (; bytes_ > mostBytes || entries_.size() > mostEntries; entries_.pop_back())
        bytes_ -= entries_.back().bytes;
}

}  // namespace flowrel
