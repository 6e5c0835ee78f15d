// Deciding which column of a table means what.
#pragma once

#include <map>
#include <optional>
#include <utility>

#include "app/formats/raw/raw_network.h"

namespace flowrel {

struct Attribute;

struct ColumnMap {
    std::map<Field, int> fields;
    /// Columns that each hold the probability of one state, with that state's capacity as written.
    std::map<int, QString> states;
    std::map<int, const Attribute*> attributes;  ///< See own_columns.h.

    [[nodiscard]] bool has(Field field) const { return fields.contains(field); }
};

/// The user's choices first, then what the format fixes, then the usual headings.
ColumnMap mapColumns(const RawTable& table, Part part, const ImportOptions& options);

/// Notes what was read as what, and what was not read.
void noteColumns(const RawTable& table, Part part, const ColumnMap& map, Notes& notes);

/// The two names in "A (pp) B", "A -> B", "(A, B)" or "A-B".
std::optional<std::pair<QString, QString>> splitEnds(const QString& text);

/// Whether the cell, under this heading, calls its arc directed; none if it is not a direction.
std::optional<bool> parseDirected(const QString& text, const QString& headingKey);
std::optional<bool> parseInService(const QString& text);

}  // namespace flowrel
