// A report as a file.
#pragma once

#include <QPageSize>
#include <limits>
#include <stop_token>

#include "app/report/report.h"

namespace flowrel {

enum class ReportFormat { Pdf, Html, Xlsx, Csv, GeoJson };

struct ReportOutput {
    ReportFormat format = ReportFormat::Pdf;
    QPageSize paper{QPageSize::A4};
    QChar separator = u',';
    int firstPage = 1;
    int lastPage = std::numeric_limits<int>::max();
};

/// By the path's extension. Throws InputError.
ReportFormat reportFormatOf(const QString& path);

/// Throws InputError or Cancelled, and then leaves the old file whole.
void writeReport(const Report& report, const QString& path, const ReportOutput& output,
                 const std::stop_token& stop = {});

}  // namespace flowrel
