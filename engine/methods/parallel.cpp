#include "engine/methods/parallel.h"
#include "engine/model/cluster.h"

#include <atomic>
#include <map>
#include <mutex>
#include <thread>

#ifdef __SANITIZE_THREAD__
#include <future>
#include <utility>
#include <vector>
#else
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#endif

namespace flowrel::methods {

#ifdef __SANITIZE_THREAD__

// Debian's oneTBB is not built for ThreadSanitizer and draws false reports, so plain threads stand in.
struct Team::Threads {
    explicit Threads(unsigned /*size*/) {}

    static void run(unsigned size, const std::function<void(unsigned)>& task) {
        std::vector<std::future<void>> tasks;
        for (unsigned i = 0; i < size; ++i) tasks.push_back(std::async(std::launch::async, task, i));
        for (std::future<void>& running : tasks) running.get();
    }
};

#else

struct Team::Threads {
    explicit Threads(unsigned size)
        : arena(std::min(static_cast<int>(size), tbb::this_task_arena::max_concurrency())) {}

    void run(unsigned size, const std::function<void(unsigned)>& task) {
        arena.execute([&] { tbb::parallel_for(0U, size, task, tbb::static_partitioner()); });
    }

    tbb::task_arena arena;
};

#endif

Team::Team(unsigned size) : size_(size) {}

Team::~Team() = default;

void Team::run(const std::function<void(unsigned)>& task) {
    // Which tasks fall to the calling thread is a matter of chance, so ranks could not keep in step.
    const WithoutCluster alone;
    if (size_ == 1) return task(0);
    if (!threads_) threads_ = std::make_unique<Threads>(size_);
    threads_->run(size_, task);
}

void Team::forEach(std::size_t count, const std::function<void(std::size_t)>& task) {
    const WithoutCluster alone;
    if (count == 1) return task(0);
    std::atomic<std::size_t> next = 0;
    run([&](unsigned /*thread*/) {
        for (std::size_t i = next++; i < count; i = next++) task(i);
    });
}

void runBlocks(std::uint64_t first, std::uint64_t end, const std::function<DrawBlock(Run&)>& makeDrawer,
               const std::function<void()>& watch, const Run& run) {
    const std::thread::id caller = std::this_thread::get_id();
    std::atomic<std::uint64_t> next = first;
    std::atomic<bool> isWanted = true;
    std::mutex mutex;
    std::map<std::uint64_t, AddBlock> waiting;
    const auto work = [&](Run& own) {
        DrawBlock draw;
        for (std::uint64_t block = next++; isWanted && block < end && (block == 0 || !run.expired());
             block = next++) {
            if (!draw) draw = makeDrawer(own);
            AddBlock add = draw(block);
            const std::scoped_lock lock(mutex);
            waiting.emplace(block, std::move(add));
            while (isWanted && waiting.contains(first)) {
                if (!waiting.extract(first++).mapped()()) isWanted = false;
            }
            if (std::this_thread::get_id() == caller) watch();
        }
    };
    Team(run.threads()).run([&](unsigned /*thread*/) {
        Run own = run.oneOf(run.threads());
        try {
            work(own);
        } catch (...) {
            isWanted = false;
            if (!run.expired()) throw;
        }
    });
}

}  // namespace flowrel::methods
