// The results, each on its feature of a map.
#pragma once

#include "app/report/facts.h"

namespace flowrel {

/// Every figure that a chapter gives for a component or a sink, under STUDY_KEY with the command line's keys.
QByteArray resultsAsGeoJson(const ReportFacts& facts);

/// The sections that have such figures.
inline const ReportSections sectionsOfAMap{"weakest", "adequacy", "frequency", "flows"};

}  // namespace flowrel
