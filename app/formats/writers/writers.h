// A network in other formats. Each reads back to the same reliability: what a format has no place for goes
// along as a small .flowrel document. They throw InputError for a name that would not come back the same.
#pragma once

#include <QByteArray>

#include "app/formats/writers/sheet.h"
#include "flowrel/network.h"

namespace flowrel {

QByteArray toGraphml(const Network& network, std::optional<QChar> /*separator*/);
QByteArray toDot(const Network& network, std::optional<QChar> /*separator*/);
QByteArray toWorkbook(const Network& network, std::optional<QChar> /*separator*/);
std::vector<Sheet> toSheets(const Network& network);

}  // namespace flowrel
