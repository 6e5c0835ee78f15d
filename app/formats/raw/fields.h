// The meanings that a column can have, and the headings by which each is known.
#pragma once

#include <QStringList>
#include <array>
#include <optional>
#include <vector>

#include "app/formats/raw/import_options.h"
#include "flowrel/message.h"

namespace flowrel {

constexpr std::array allParts{Part::Arcs, Part::Nodes, Part::Supplies, Part::Demands, Part::Traffic};

struct PartFacts {
    QString name;  ///< As the command line has it.
    Message used;  ///< Lists its columns that were read.
    Message unread;
    QStringList titles;  ///< The keys by which its worksheet or section is known.
    std::vector<Field> fields;
};
const PartFacts& factsOf(Part part);

struct FieldFacts {
    QString name;  ///< As the command line has it: "outage-rate".
    Message title;
    QStringList headings;  ///< Keys, the most usual first.
};
const FieldFacts& factsOf(Field field);

/// A column's name, taken apart: "Rating (MW)" is "rating" in "MW".
struct Heading {
    explicit Heading(const QString& name);

    QString key;  ///< In lower case, with only its letters and digits.
    QString unit;
};

/// False for "Load (Mvar)" and "Rating (%)".
bool mayBeAmount(const Heading& heading);

/// Only the letters and digits, in lower case and without accents.
QString keyOf(const QString& text);

/// Words with spaces between them, each as keyOf() gives it.
QStringList keysOf(const QString& words);

/// How usual the heading is for the field, the lowest being the most; none if it does not mean that.
std::optional<int> headingRank(Part part, Field field, const Heading& heading);

}  // namespace flowrel
