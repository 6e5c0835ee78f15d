// What the tables of the field's tools mean, where that differs from what their headings alone would say.
#pragma once

#include "app/formats/raw/raw_network.h"

namespace flowrel {

struct ToolColumn {
    Field field = Field::Id;
    QString heading;  ///< "#1" is a first column with no heading. Empty: the field is not read.
    /// Besides true units: "-pu" is a negative share of the capacity, and "own pu" is on the arc's own
    /// rating.
    QString unit;
};

struct ToolExport {
    QString tool;
    Part part = Part::Arcs;
    /// The headings that it is known by. "-name" must be absent, and "name!" filled in every row.
    QString marks;
    /// The usual heading of a capacity or a demand outranks the tool's. Several scales multiply.
    std::vector<ToolColumn> columns;
    QString harmless;              ///< Headings that sound as if they could change the answer, and cannot.
    std::optional<bool> directed;  ///< For arcs that do not say.
    bool hasWayCodes = false;      ///< See wayOfCode().
    QString oneWay;                ///< "heading=value": each makes an arc directed.
    bool zeroIsUnlimited = false;  ///< In its column of capacities, the first of `columns`.
};

/// The first whose marks the table bears; null if there is none.
const ToolExport* toolExportOf(const RawTable& table, Part part);

/// In any letter case, and with spaces or underscores or neither; -1 if there is none.
int columnHeaded(const RawTable& table, const QString& heading);

}  // namespace flowrel
