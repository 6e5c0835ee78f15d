// The pictures of a report.
#pragma once

#include "app/report/facts.h"
#include "app/report/report.h"

namespace flowrel {

class DrawnChart;

/// Each is missing where the facts lack its curves.
struct ReportCharts {
    std::optional<Illustration> curve;
    std::optional<Illustration> otherForm;
    std::optional<Illustration> comparison;
};

/// Charts are widgets, so call this on the GUI thread. The rest of a report can be made on any.
ReportCharts recordCharts(const ReportFacts& facts);

Illustration networkDrawing(const ReportFacts& facts, const QString& caption, const Heat& heat = {});

Illustration drawnIllustration(std::shared_ptr<const DrawnChart> chart, const QString& caption);

/// The curve and the pinned ones as steps, for a spreadsheet.
SheetChart steppedCurves(const Curve& curve, const ReportFacts& facts);

}  // namespace flowrel
