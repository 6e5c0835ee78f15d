// The choices that a user can make about how a file is read.
#pragma once

#include <QString>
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
};

}  // namespace flowrel
