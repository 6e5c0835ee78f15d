#include "engine/methods/sweep/chunk_pool.h"

#include <sys/mman.h>

#include <memory>
#include <new>

namespace flowrel::methods::sweep {
namespace {

constexpr std::size_t hugePage = std::size_t{2} << 20;
constexpr std::size_t chunkBytes = chunkWords * sizeof(Word);

}  // namespace

ChunkPool::~ChunkPool() {
    for (const Slab& slab : slabs_) munmap(slab.start, slab.bytes);
}

Word* ChunkPool::take() {
    const std::scoped_lock lock(mutex_);
    if (free_.empty()) addSlab();
    Word* chunk = free_.back();
    free_.pop_back();
    return chunk;
}

void ChunkPool::give(Word* chunk) {
    const std::scoped_lock lock(mutex_);
    free_.push_back(chunk);
}

void ChunkPool::charge(std::size_t bytes) {
    const std::scoped_lock lock(mutex_);
    bytes_ += bytes;
    run_.requireMemory(bytes_);
}

void ChunkPool::addSlab() {
    // Small sweeps touch a few pages only, and should not pay for clearing a huge one.
    const bool isHuge = slabs_.size() >= 4;
    const std::size_t usable = isHuge ? hugePage * (1 + slabs_.size() / 32) : 8 * chunkBytes;
    run_.requireMemory(bytes_ + usable);
    const std::size_t bytes = usable + (isHuge ? hugePage : 0);
    // Reserved now, so that give() cannot fail.
    if (const std::size_t chunks = (bytes_ + usable) / chunkBytes; free_.capacity() < chunks)
        free_.reserve(2 * chunks);
    slabs_.reserve(slabs_.size() + 1);
    void* start = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start == MAP_FAILED) throw std::bad_alloc();
    slabs_.push_back({start, bytes});
    bytes_ += usable;
    if (isHuge) {
        std::size_t space = bytes;
        std::align(hugePage, usable, start, space);
        madvise(start, usable, MADV_HUGEPAGE);
    }
    for (std::size_t i = usable / chunkBytes; i-- > 0;)
        free_.push_back(static_cast<Word*>(start) + i * chunkWords);
}

}  // namespace flowrel::methods::sweep
