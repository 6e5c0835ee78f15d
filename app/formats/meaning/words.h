// The words by which tables, in many languages, give a direction or a status.
#pragma once

#include <QString>
#include <optional>

namespace flowrel {

enum class Way { Both, Forward, Backward };

/// A word that is a direction under any heading: "directed", "Orienté", "->".
std::optional<Way> wayOfWord(const QString& text);
/// The codes of road maps: 1, F or FT along the arc, -1, T or TF against it, 0 or B for both.
std::optional<Way> wayOfCode(const QString& text);
/// Whether the cell shows that its column holds those codes, and not yes and no.
bool isSurelyWayCode(const QString& text);
/// A yes or no under a heading such as "one way" or "undirected". Under "direction" it could mean anything.
std::optional<Way> wayOfFlag(const QString& text, const QString& headingKey);

/// "in service", "hors service", or a yes or no, which a heading such as "disabled" turns round.
std::optional<bool> parseInService(const QString& text, const QString& headingKey = {});
/// An open pipe or road carries flow, and an open switch does not.
std::optional<bool> parseOpen(const QString& text);

/// "#N/A", "#REF!" and the like.
bool isSpreadsheetError(const QString& text);

}  // namespace flowrel
