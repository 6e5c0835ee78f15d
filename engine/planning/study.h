#pragma once

#include <cstddef>

#include "engine/model/run.h"

namespace flowrel {

/// A known number of solves and curves that share one budget and one progress bar.
class Study {
public:
    /// Checks the network. The options must outlive the study.
    Study(const Network& network, const Options& options);

    /// How many more steps will follow.
    void expect(std::size_t steps) { total_ = done_ + steps; }
    Solution solve(const Network& network);
    Curve curve(const Network& network);

    /// The least certain kind among the steps so far, with its method.
    [[nodiscard]] Provenance provenance() const;
    void warn(Message warning) { provenance_.warnings.push_back(std::move(warning)); }
    [[nodiscard]] const Run& run() const { return run_; }

private:
    Run nextPart();
    void note(const Provenance& step);

    Run run_;
    Provenance provenance_;
    std::size_t done_ = 0;
    std::size_t total_ = 1;
};

/// The network with only the sinks that `keep` says, in its scenarios too.
Network withSinks(Network network, const std::function<bool(const Sink&)>& keep);

}  // namespace flowrel
