// How an answer came about, when it is put together from several.
#pragma once

#include "flowrel/analysis.h"

namespace flowrel {

/// The provenance of one method's answer. `isPeak`: the size is the most held at once, and not a total.
Provenance provenanceOf(Method method, Kind kind, std::uint64_t size, Message sizeUnit, bool isPeak = false);

/// Takes in that of a partial answer. The least certain part names the method, and `size` covers all the
/// parts that this method gave. `whole` may start out empty.
void merge(Provenance& whole, const Provenance& part);

/// Adds those of `more` whose sentence is not there yet, so that many solves give each warning once.
void addNewWarnings(std::vector<Message>& warnings, const std::vector<Message>& more);

}  // namespace flowrel
