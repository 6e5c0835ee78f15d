#include "engine/model/assertion.h"

#include <cstdlib>
#include <stdexcept>
#include <string>

namespace flowrel {

bool isAuditing() {
    static const bool isAsked = std::getenv("FLOWREL_AUDIT") != nullptr;
    return isAsked;
}

void failAssertion(const char* condition, const char* file, int line) {
    throw std::logic_error("Flowrel has found a fault in itself, and gives no answer: " +
                           std::string(condition) + " does not hold in " + file + ':' + std::to_string(line));
}

}  // namespace flowrel
