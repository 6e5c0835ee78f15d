// What a reader finds in a file, as tables of text, before any of it is given a meaning.
#pragma once

#include <QHash>
#include <QStringList>
#include <map>
#include <optional>
#include <variant>
#include <vector>

#include "app/formats/io/notes.h"
#include "app/formats/raw/import_options.h"

namespace flowrel {

struct RawCell {
    int column = 0;
    QString text;
    bool plain = false;           ///< A number that a program wrote: its point is a decimal point.
    bool isUncalculated = false;  ///< A formula for which the file holds no true value.
};

struct RawRow {
    qint64 line = 0;
    std::vector<RawCell> cells;  ///< Only those that are not empty.
};

/// A cell on its way into a table, under a meaning that the format fixes or under a heading.
struct RawEntry {
    std::variant<Field, QString> column;
    QString text;
    bool plain = false;
};

/// Rows of a table, or the nodes or edges of a graph with their attributes as columns.
class RawTable {
public:
    QString origin;            ///< The file's name, and the sheet's.
    bool isWorksheet = false;  ///< Its lines are called rows.
    bool isLayer = false;      ///< Its lines are the features of a map.
    /// With nothing else to go by, 1.500 is one and a half. Not so where decimal commas are usual.
    bool prefersPoint = true;
    std::map<int, RawCell> defaults;  ///< By column, for rows that have no such cell.

    [[nodiscard]] const QStringList& columns() const { return columns_; }
    [[nodiscard]] const std::vector<RawRow>& rows() const { return rows_; }
    /// The columns whose meaning the format itself fixes.
    [[nodiscard]] const std::map<Field, int>& structure() const { return structure_; }

    /// Finds the column, or adds it.
    int column(const QString& name);
    /// Adds a column, with a number after its name if that is taken.
    int addColumn(const QString& name);
    /// An empty text sets nothing.
    void set(RawRow& row, const RawEntry& entry);
    void add(qint64 line, const std::vector<RawEntry>& entries);
    void add(RawRow row);
    /// Leaves the columns.
    std::vector<RawRow> takeRows();

    [[nodiscard]] RawTable firstRows(std::size_t count) const;
    /// Null if it is empty.
    [[nodiscard]] const RawCell* cell(const RawRow& row, int column) const;
    [[nodiscard]] QString text(const RawRow& row, int column) const;
    /// Of a column whose meaning the format fixes.
    [[nodiscard]] QString text(const RawRow& row, Field field) const;
    [[nodiscard]] InputError error(const RawRow& row, const Message& cause) const;

private:
    QStringList columns_;
    QHash<QString, int> columnByName_;
    std::map<Field, int> structure_;
    std::vector<RawRow> rows_;
    qsizetype cellCount_ = 0;
};

/// What the x and y of nodes are.
enum class Axes { Drawing, YUpwards, Geographic, Plane };

struct Shape {
    enum class Kind { None, Point, Line, Area };

    Kind kind = Kind::None;
    std::vector<Course> parts;  ///< None of them empty. Of an area, its rings.
};

/// The features of a map, as its file has them.
struct Layer {
    RawTable table;
    std::vector<Shape> shapes;  ///< One for each row.
    QString system;             ///< Of its coordinates. Empty if it is unknown.
    QString name;
    Part part = Part::Arcs;  ///< That of a side file, whose points are wanted.
};

/// What a map adds to the tables.
struct RawMap {
    std::vector<Course> bends;             ///< By the rows of the arcs.
    std::map<QString, std::string> flaws;  ///< By the nodes' names.
    std::optional<double> metresPerUnit;   ///< Of a plane.
    bool hasLengthsInKm = false;
    bool wasJoined = false;  ///< From lines, and so by a tolerance.
};

/// A second table of one part, such as the transformers beside the lines.
struct FurtherTable {
    Part part = Part::Arcs;
    QString title;
    RawTable table;
};

struct RawNetwork {
    explicit RawNetwork(const QString& fileName = {});

    RawTable& operator[](Part part) { return tables[part]; }
    const RawTable& operator[](Part part) const { return tables.at(part); }

    Message format;
    bool isOwn = false;
    bool isTable = false;
    QStringList sheets;  ///< Of a workbook.
    std::map<Part, RawTable> tables;
    std::vector<FurtherTable> further;
    QString name;
    QString unit;
    std::optional<bool> directed;  ///< For arcs that do not say.
    Axes axes = Axes::Drawing;
    std::vector<Layer> layers;  ///< Until they are joined, and become the tables.
    std::optional<RawMap> map;
    Profiles profiles;
    std::optional<double> stepHours;
    /// What needs no interpreting: a file of our own, or the part of our exports that their format cannot
    /// hold.
    std::optional<Network> document;
    Notes notes;
};

}  // namespace flowrel
