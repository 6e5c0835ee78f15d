// An EPANET input file, as its manual (version 2.2, appendix "Input File Format") defines it.
#pragma once

#include <QHash>

#include "app/formats/text/scanner.h"
#include "flowrel/network.h"

namespace flowrel::epanet {

struct Demand {
    double base = 0;
    QString pattern;
    qint64 line = 0;
};

struct Point {
    enum class Kind { Junction, Reservoir, Tank };

    QString id;
    Kind kind = Kind::Junction;
    qint64 line = 0;
    std::vector<Demand> demands;
    bool hasListedDemands = false;
    Course place;  ///< Empty, or its one location.
};

struct Link {
    QString id;
    QString from;
    QString to;
    QString kind;  ///< pipe, pump or valve.
    qint64 line = 0;
    QString type;  ///< Of a valve; CV for a pipe with a check valve.
    std::optional<double> length;
    std::optional<double> diameter;
    std::optional<double> roughness;
    std::optional<double> setting;
    bool isClosed = false;
    bool isHeldOpen = false;  ///< A valve that then regulates nothing.
    bool isControlled = false;
    QString tag;
    Course bends;
};

struct FlowUnit {
    const char* keyword;
    const char* name;
    double litresASecond;
    bool isMetric;  ///< Lengths are then in m and diameters in mm, and else in feet and inches.
};

struct Model {
    /// Throws InputError with the line.
    Model(const TextFile& file, Notes& notes);

    std::vector<Point> nodes;
    std::vector<Link> links;
    QHash<QString, qsizetype> nodeNumbers;
    std::map<QString, std::vector<double>> patterns;
    FlowUnit unit;
    QString usualPattern = "1";
    double multiplier = 1;
    double stepHours = 1;
    double startHours = 0;
    double durationHours = 0;
    QString mapUnits;
};

}  // namespace flowrel::epanet
