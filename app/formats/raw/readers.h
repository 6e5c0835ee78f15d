// One reader for each foreign format. Each throws InputError with the line and the cause.
#pragma once

#include "app/formats/raw/raw_network.h"
#include "app/formats/text/decode.h"

namespace flowrel {

void readGraphml(const TextFile& file, RawNetwork& raw);
void readGml(const TextFile& file, RawNetwork& raw);
void readDot(const TextFile& file, RawNetwork& raw);
void readDimacs(const TextFile& file, RawNetwork& raw);
void readSndlib(const TextFile& file, RawNetwork& raw);
void readTntp(const TextFile& file, RawNetwork& raw);
void readMatpower(const TextFile& file, RawNetwork& raw);

/// Whether the text opens a graph, after any comments.
bool looksLikeDot(const TextFile& file);

}  // namespace flowrel
