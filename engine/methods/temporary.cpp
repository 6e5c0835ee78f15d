#include "flowrel/analysis.h"

namespace flowrel {

std::shared_ptr<SweepCache> makeSweepCache() {
    return {};
}

}  // namespace flowrel
