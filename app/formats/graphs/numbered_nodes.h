// For formats whose heading declares how many nodes and arcs follow, with the nodes numbered from 1.
#pragma once

#include "app/formats/raw/raw_network.h"

namespace flowrel {

/// A whole number from 0 to `limit`. Throws, with the line.
int declaredCount(const QString& text, int limit, const QString& file, qint64 line);

/// The node's id, without leading zeros. Throws unless it is from 1 to `nodeCount`.
QString numberedNode(const QString& text, int nodeCount, const QString& file, qint64 line);

/// Throws if the counts differ, as they do in a file that was cut short.
void requireDeclaredArcs(const RawTable& arcs, int declared, qint64 line);

}  // namespace flowrel
