// The choices that a user can make about how a file is read.
#pragma once

#include <QStringList>
#include <map>
#include <optional>

#include "flowrel/network.h"

namespace flowrel {

/// What a table's rows are.
enum class Part { Arcs, Nodes, Supplies, Demands, Traffic };

/// What a column or an attribute means.
enum class Field {
    Id,
    From,
    To,
    Ends,  ///< Both in one cell.
    Direction,
    Node,
    Label,
    Capacity,
    Availability,
    Unavailability,
    Mtbf,
    OutageRate,
    RepairTime,
    Probability,  ///< Of one state, where each has a row.
    States,
    InService,
    Role,
    Supply,
    Demand,
    Priority,
    Transit,
    Latitude,
    Longitude,
    X,
    Y,
    Unit,  ///< Of the row's amounts.
    ReverseCapacity,
    Circuits,  ///< How many alike stand side by side, each failing on its own.
    Scale,     ///< Multiplies the capacity or the demand.
    Length,
    Cost,
    Reactance,
    Voltage,
    Customers,
    Profile,
    Region,
    MaxLength,
};

/// In metres: the ends of lines that are no farther apart are joined.
constexpr double usualTolerance = 0.1;

struct ImportOptions {
    std::optional<bool> directed;  ///< Overrides the file.
    bool duplex = false;           ///< Undirected arcs have their whole capacity each way.
    QString encoding;
    std::optional<QChar> separator;
    std::optional<QChar> decimalMark;
    std::optional<int> headerRow;        ///< Its line, from 1; 0 for a table that has none.
    QString sheet;                       ///< The worksheet of the arcs.
    std::map<Part, QString> sideTables;  ///< Paths of node, supply and demand tables.
    /// A column by its name, or "#3" for the third. An empty name leaves the field unread.
    std::map<Part, std::map<Field, QString>> columns;

    Distribution states;                            ///< For every arc, whatever the file says.
    std::optional<Capacity> capacity;               ///< For arcs that have no rating.
    std::optional<Probability> availability;        ///< For arcs that have only a rating.
    std::optional<Probability> supplyAvailability;  ///< For imported sources that have only a rating.
    std::optional<double> repairHours;              ///< For all that can fail and has no repair data.
    QStringList failureRules;                       ///< See failure_rules.h.
    bool keepsProperties = false;  ///< The arcs keep their other columns, as those of maps always do.

    // Of maps.
    QString crs;  ///< Overrides the file's coordinate system. "metres" and "feet" are planes.
    bool swapsAxes = false;
    bool joinsByPosition = false;     ///< Even if the lines name their ends.
    std::optional<double> tolerance;  ///< In metres.
    QStringList layers;               ///< None: all.
    bool wantsLayers =
        false;  ///< Even of our own export, which is otherwise read as the network that it was.

    // Of EPANET.
    std::optional<double> velocity;  ///< In m/s, which rates the pipes. None: they are ample.
    std::optional<bool> tanksAreSources;
    bool opensAllLinks = false;
};

}  // namespace flowrel
