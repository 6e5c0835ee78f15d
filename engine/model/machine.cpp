#include "engine/model/machine.h"

#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <optional>
#include <string>

namespace flowrel {
namespace {

std::optional<std::size_t> firstNumberIn(const std::string& path) {
    std::size_t number = 0;
    if (std::ifstream(path) >> number) return number;
    return std::nullopt;
}

std::size_t availableInSystem() {
    std::ifstream file("/proc/meminfo");
    std::size_t kibibytes = 0;
    for (std::string word; file >> word;) {
        if (word == "MemAvailable:" && file >> kibibytes) return kibibytes << 10;
    }
    return static_cast<std::size_t>(sysconf(_SC_AVPHYS_PAGES)) * getpagesize();
}

}  // namespace

std::size_t freeMemory() {
    std::size_t bytes = availableInSystem();
    // A container's limit, in either version of control groups.
    for (const char* path : {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
        bytes = std::min(bytes, firstNumberIn(path).value_or(bytes));
    }
    rlimit limit{};
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
        const std::size_t mapped = firstNumberIn("/proc/self/statm").value_or(0) * getpagesize();
        bytes = std::min<std::size_t>(bytes, limit.rlim_cur - std::min<std::size_t>(limit.rlim_cur, mapped));
    }
    return bytes;
}

unsigned usableCores() {
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

}  // namespace flowrel
