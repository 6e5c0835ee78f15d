#pragma once

#include <optional>

#include "app/formats/meaning/columns.h"
#include "app/formats/raw/fields.h"
#include "app/formats/text/written_number.h"

namespace flowrel {

/// What all the tables of one import share.
struct ImportContext {
    const ImportOptions& options;
    Notes notes;
    QString unit;                 ///< The first that is met; later amounts are converted to it.
    bool hasBareAmounts = false;  ///< Some came with no unit.
    bool isOwnExport = false;
};

/// Reads a table's cells by their meaning. An empty cell gives no value; a bad one throws, with its line.
class CellReader {
public:
    CellReader(const RawTable& table, Part part, ImportContext& context);

    [[nodiscard]] const RawTable& table() const { return table_; }
    [[nodiscard]] const ColumnMap& columns() const { return map_; }
    [[nodiscard]] Notes& notes() const { return context_.notes; }

    [[nodiscard]] QString text(const RawRow& row, Field field) const;
    [[nodiscard]] std::optional<double> coordinate(const RawRow& row, Field field) const;
    [[nodiscard]] std::optional<int> rank(const RawRow& row, Field field) const;
    /// Direction (true if directed), InService or Transit.
    [[nodiscard]] std::optional<bool> flag(const RawRow& row, Field field) const;
    /// In the network's unit. Only a demand may be negative.
    std::optional<Capacity> amount(const RawRow& row, Field field);
    std::optional<Probability> probability(const RawRow& row, Field field);
    std::optional<double> hours(const RawRow& row, Field field);
    std::optional<double> timesAYear(const RawRow& row, Field field);
    /// From a list in one cell, or from a column for each state.
    Distribution states(const RawRow& row);

    /// With its decimal mark settled, and the heading's unit if it has none of its own.
    WrittenNumber settled(const RawRow& row, const RawCell& cell);
    [[nodiscard]] InputError badCell(const RawRow& row, const RawCell& cell, const Message& cause) const;

private:
    [[nodiscard]] const RawCell* filledCell(const RawRow& row, Field field) const;
    [[nodiscard]] WrittenNumber written(const RawRow& row, const RawCell& cell) const;
    WrittenNumber nonNegative(const RawRow& row, const RawCell& cell);
    Capacity inNetworkUnit(const RawRow& row, const RawCell& cell, const WrittenNumber& number);
    Probability probabilityIn(const RawRow& row, const RawCell& cell, bool inPercent) const;
    bool holdsPercentages(int column);
    QChar tableDecimalMark();

    const RawTable& table_;
    ImportContext& context_;
    ColumnMap map_;
    std::vector<Heading> headings_;
    std::optional<QChar> decimalMark_;  ///< Found when first needed; null if nothing settles it.
    std::map<int, bool> percentages_;
    std::map<int, Capacity> stateCapacities_;
};

}  // namespace flowrel
