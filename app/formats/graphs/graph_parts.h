// What the readers of graph formats share.
#pragma once

#include "app/formats/raw/format_spec.h"
#include "app/formats/text/scanner.h"

namespace flowrel {

/// A count of nodes or arcs that the file declares: a whole number from 0 to `limit`.
int declaredCount(const QString& text, int limit, const TextLine& line);

/// The node's id, without leading zeros. Throws unless it is from 1 to `nodeCount`.
QString numberedNode(const QString& text, int nodeCount, const TextLine& line);

/// Throws if the counts differ, as they do in a file that was cut short.
void requireDeclaredArcs(const RawTable& arcs, int declared, qint64 line);

/// Sets the ends and the direction of a drawn edge by its arrowheads: with none or two it runs both ways.
void setDrawnEnds(RawRow& row, const QString& source, const QString& target, bool atSource, bool atTarget,
                  RawNetwork& raw);

/// Throws if it has no id. A node that holds other nodes is put aside among the groups.
void addGraphNode(RawRow row, bool isGroup, RawTable& nodes, std::vector<RawRow>& groups);
/// Groups are only boxes in a drawing, and are left out unless an arc ends at them.
void addGroupsThatHaveArcs(std::vector<RawRow> groups, RawNetwork& raw);

}  // namespace flowrel
