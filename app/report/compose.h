#pragma once

#include "app/report/illustrations.h"

namespace flowrel {

/// Puts gathered facts into words and tables. A section that does not apply to the network is left out.
Report composeReport(const ReportFacts& facts, const ReportCharts& charts, const ReportSections& sections);

}  // namespace flowrel
