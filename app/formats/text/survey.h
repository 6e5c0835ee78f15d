// Quick counts of a text's rows and values, which store nothing. A reader calls one first, so that a file
// past the limits is refused before it has filled the memory. Each throws InputError, and leaves all other
// faults to the reader.
#pragma once

#include "app/formats/text/decode.h"

namespace flowrel {

/// A row on each line, but for lines that begin with one of `remarks`. A space as the separator stands for
/// any white space. A lone "[Title]" or ")" starts another table.
void surveyLines(const TextFile& file, QChar separator, QStringView remarks = {});
/// The rows of a worksheet, the nodes and edges of a graph, and the attributes of each element.
void surveyXml(const TextFile& file);
void surveyJson(const TextFile& file);
void surveyDot(const TextFile& file);
void surveyGml(const TextFile& file);
void surveyMatlab(const TextFile& file);

}  // namespace flowrel
