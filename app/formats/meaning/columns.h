// Deciding which column of a table means what.
#pragma once

#include <map>
#include <optional>
#include <utility>

#include "app/formats/meaning/tool_exports.h"

namespace flowrel {

struct Attribute;

struct ColumnMap {
    std::map<Field, int> fields;
    /// Columns that each hold the probability of one state, with that state's capacity as written.
    std::map<int, QString> states;
    std::map<int, const Attribute*> attributes;  ///< See own_columns.h.
    const ToolExport* tool = nullptr;            ///< That which wrote the table, if it is known.
    std::map<int, QString> units;                ///< By column, where the tool fixes them.
    std::optional<int> tap;                      ///< A transformer's ratio, which multiplies its reactance.
    std::vector<int> scales;                     ///< That of the field, and any more that the tool has.

    [[nodiscard]] bool has(Field field) const { return fields.contains(field); }
};

/// The user's choices first, then what the format or a known tool fixes, then the usual headings.
ColumnMap mapColumns(const RawTable& table, Part part, const ImportOptions& options);

/// As --column names it: "capacity", "nodes.demand".
QString columnFlag(Part part, Field field);

/// The two names in "A (pp) B", "A -> B", "(A, B)" or "A-B".
std::optional<std::pair<QString, QString>> splitEnds(const QString& text);

}  // namespace flowrel
