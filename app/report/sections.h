// The parts of a report that can be left out. The summary cannot.
#pragma once

#include <QString>
#include <set>

namespace flowrel {

enum class ReportSection {
    Adequacy,
    Curve,
    Weakest,
    Failures,
    Comparisons,
    CutsAndPaths,
    Inputs,
    Assumptions,
    Method,
    Signatures,
};

using ReportSections = std::set<ReportSection>;

ReportSections allSections();
QString sectionName(ReportSection section);  ///< As the command line has it: "cuts-and-paths".
QString sectionTitle(ReportSection section);

}  // namespace flowrel
