// A result by its JSON keys.
#pragma once

#include "engine/studies/result.h"
#include "flowrel/studies.h"

namespace flowrel::studies {

/// Under its key, and for a range under that key with Low and High too. An empty key or value adds nothing.
void addTo(Record& record, std::string_view key, const Value& value);
Record recordOf(const Table& table, std::size_t row);
/// Its figures and how it came about, without its tables.
Record figuresOf(const StudyResult& result);

}  // namespace flowrel::studies
