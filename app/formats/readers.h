// One reader for each foreign format. Each throws InputError with the line and the cause.
#pragma once

#include "app/formats/decode.h"
#include "app/formats/raw_network.h"

namespace flowrel {

void readGraphml(const TextFile& file, RawNetwork& raw);

}  // namespace flowrel
