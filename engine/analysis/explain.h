#pragma once

#include "engine/model/working.h"
#include "flowrel/analysis.h"

namespace flowrel {

struct Explanation {
    Solution solution;
    Working working;  ///< Empty for a method that shows none.
};

/// solve(), with the method's steps.
Explanation explain(const Network& network, const Options& options);

}  // namespace flowrel
