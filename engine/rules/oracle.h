// A user's function, which may take seconds. No call is made whose answer is known.
#pragma once

#include <list>
#include <map>
#include <mutex>

#include "engine/model/run.h"
#include "flowrel/rules.h"

namespace flowrel::rules {

class Oracle {
public:
    using Capacities = std::vector<Capacity>;
    struct Components {
        std::vector<std::string> ids;
        Capacities lowest;
        Capacities highest;
    };

    Oracle(OwnRule::Works works, bool isMonotone) : works_(std::move(works)), isMonotone_(isMonotone) {}

    /// Threads may call this at once.
    bool works(const Components& components, const Capacities& state, const Run& run);

private:
    [[nodiscard]] std::optional<bool> implied(const Capacities& state);
    bool remember(const Capacities& state, bool works);
    Capacities farthestAlike(Capacities state, bool works, const Capacities& extreme, const Run& run);

    OwnRule::Works works_;
    bool isMonotone_;
    std::mutex mutex_;
    std::vector<std::string> ids_;
    std::map<Capacities, bool> answers_;
    std::list<std::pair<Capacities, bool>> witnesses_;  ///< The last to be of use first.
    double spareCalls_ = 0;
    std::size_t searches_ = 0;
};

}  // namespace flowrel::rules
