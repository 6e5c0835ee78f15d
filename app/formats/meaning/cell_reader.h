#pragma once

#include <optional>

#include "app/formats/meaning/columns.h"
#include "app/formats/meaning/words.h"
#include "app/formats/raw/fields.h"
#include "app/formats/raw/question.h"
#include "app/formats/text/written_number.h"

namespace flowrel {

/// What all the tables of one import share.
struct ImportContext {
    const ImportOptions& options;
    Notes notes;
    QString unit;                  ///< The first that is met; later amounts are converted to it.
    bool hasBareAmounts = false;   ///< Some came with no unit.
    bool hasUnitsInCells = false;  ///< Some had one of their own, so a bare one may be in any.
    QString lengthUnit;
    bool isOwnExport = false;
};

/// Reads a table's cells by their meaning. An empty cell gives no value; a bad one throws, with its line.
class CellReader {
public:
    /// `choices` are the user's, for this table.
    CellReader(const RawTable& table, Part part, const ImportOptions& choices, ImportContext& context);

    [[nodiscard]] const RawTable& table() const { return table_; }
    [[nodiscard]] const ColumnMap& columns() const { return map_; }
    [[nodiscard]] Notes& notes() const { return context_.notes; }

    [[nodiscard]] QString text(const RawRow& row, Field field) const;
    [[nodiscard]] std::optional<double> coordinate(const RawRow& row, Field field) const;
    [[nodiscard]] std::optional<int> rank(const RawRow& row, Field field) const;
    /// InService or Transit.
    std::optional<bool> flag(const RawRow& row, Field field);
    std::optional<Way> way(const RawRow& row);
    /// In the network's unit, and not yet scaled. Only a demand may be negative.
    std::optional<Capacity> amount(const RawRow& row, Field field);
    /// A current in kA as the power that three phases carry at that voltage.
    std::optional<Capacity> powerAt(const RawRow& row, double kilovolts);
    /// The product of the row's scales.
    double scale(const RawRow& row);
    int circuits(const RawRow& row);
    /// A number that no plain reliability depends on, so that a bad one is noted and left out.
    std::optional<double> measure(const RawRow& row, Field field);
    /// A length that an answer rests on, so that a bad one is refused. None also for "unlimited".
    std::optional<double> limit(const RawRow& row, Field field);
    [[nodiscard]] QString unitOf(Field field) const;
    std::optional<Probability> probability(const RawRow& row, Field field);
    std::optional<double> hours(const RawRow& row, Field field);
    std::optional<double> timesAYear(const RawRow& row, Field field);
    /// From a list in one cell, or from a column for each state.
    Distribution states(const RawRow& row);

    /// With its decimal mark settled.
    WrittenNumber settled(const RawRow& row, const RawCell& cell);
    [[nodiscard]] InputError badCell(const RawRow& row, const RawCell& cell, const Message& cause) const;

private:
    [[nodiscard]] const RawCell* filledCell(const RawRow& row, Field field) const;
    /// Throws for a spreadsheet's error, or a formula with no value.
    void requireValue(const RawRow& row, const RawCell& cell) const;
    [[nodiscard]] Question::Answer leavingUnread(Field field) const;
    bool hasWayCodes(int column);
    /// With any "k" multiplied out, and the unit of its row or its heading if it has none of its own.
    WrittenNumber inFull(const RawRow& row, const RawCell& cell, WrittenNumber number);
    [[nodiscard]] WrittenNumber written(const RawRow& row, const RawCell& cell) const;
    /// Settled, and with the heading's unit if it has none of its own.
    WrittenNumber nonNegative(const RawRow& row, const RawCell& cell);
    Capacity inNetworkUnit(const RawRow& row, const RawCell& cell, const WrittenNumber& number);
    Probability probabilityIn(const RawRow& row, const RawCell& cell, bool inPercent) const;
    /// For a rate such as 1/km/year: makes it 1/year, and gives the row's length in km. Else 1.
    double takeLength(const RawRow& row, const RawCell& cell, QString& unit);
    bool holdsPercentages(int column);
    QChar tableDecimalMark();

    const RawTable& table_;
    Part part_;
    ImportContext& context_;
    ColumnMap map_;
    std::vector<Heading> headings_;
    std::optional<QChar> decimalMark_;            ///< Found when first needed; null if nothing settles it.
    QHash<std::pair<int, QString>, bool> flags_;  ///< By column and text: a few words fill a whole column.
    std::optional<bool> hasWayCodes_;
    std::map<int, bool> mixesSuffixes_;
    std::map<int, bool> percentages_;
    std::map<int, Capacity> stateCapacities_;
};

}  // namespace flowrel
