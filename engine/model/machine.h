#pragma once

#include <cstddef>

namespace flowrel {

/// The bytes that this process could still take without swapping or passing a limit set on it.
std::size_t freeMemory();

/// The cores that this process may run on.
unsigned usableCores();

}  // namespace flowrel
