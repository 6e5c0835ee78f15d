// The one list of formats, from which all reading, writing, help and file dialogs take theirs.
#pragma once

#include "app/formats/raw/format_spec.h"

namespace flowrel::formats {

const std::vector<FormatSpec>& all();
const FormatSpec& own();
/// For a format from outside this library. Call it before any other thread reads or writes a file.
void add(FormatSpec format);

/// ".flowrel, .graphml or .xlsx": the usual suffix of each format that can be written.
Message writableSuffixes(bool withOwn = true);
/// For file dialogs: all that can be read.
QString readableFilter();

}  // namespace flowrel::formats
