// The parts of a report that can be left out: the studies that have a chapter, and those that are no study.
#pragma once

#include <QString>
#include <set>

#include "engine/studies/studies.h"

namespace flowrel {

struct ReportSection {
    QString name;  ///< As the command line has it: "cuts-and-paths".
    Message title;
    int place = 0;
    const studies::StudySpec* study = nullptr;
    bool needsPins = false;

    /// False where the network lacks the data that it is about.
    [[nodiscard]] bool suits(const Network& network) const {
        return needsPins ? !network.pinnedCurves.empty()
                         : study == nullptr || study->suits == nullptr || study->suits(network);
    }
};

/// In the report's order.
std::vector<ReportSection> reportSections();

/// By their names.
using ReportSections = std::set<QString>;

}  // namespace flowrel
