#include "app/report/report_files.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>

#include "app/formats/io/file_io.h"
#include "app/report/html.h"
#include "app/report/pages.h"

namespace flowrel {
namespace {

/// Sentences become rows of one cell, and pictures are left out.
std::vector<Worksheet> worksheetsOf(const Report& report) {
    std::vector<Worksheet> worksheets;
    for (const Chapter& chapter : report.chapters) {
        std::vector<Sheet> tables;
        if (worksheets.empty()) tables.push_back({{}, {}, {{{report.title}}, {{report.subtitle}}}});
        for (const auto& block : chapter.blocks) {
            if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
                if (tables.empty() || !tables.back().headings.isEmpty()) tables.emplace_back();
                tables.back().rows.push_back({{paragraph->text}});
            } else if (const auto* table = std::get_if<ReportTable>(&block);
                       table && table->medium != Medium::Pages) {
                tables.push_back(table->sheet);
            }
        }
        if (!tables.empty())
            worksheets.push_back(
                {chapter.title, std::move(tables), worksheets.empty() ? report.chart : std::nullopt});
    }
    return worksheets;
}

QByteArray reportCsv(const Report& report, QChar separator) {
    std::vector<Sheet> sheets;
    for (Worksheet& worksheet : worksheetsOf(report)) {
        QString& title = worksheet.tables.front().title;
        title = title.isEmpty() ? worksheet.name : worksheet.name + ": " + title;
        std::ranges::move(worksheet.tables, std::back_inserter(sheets));
    }
    return toDelimited(sheets, separator);
}

QByteArray reportPdf(const Report& report, const ReportOutput& output, const std::stop_token& stop) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(report.title);
    pdf.setCreator("Flowrel " FLOWREL_VERSION);
    pdf.setPageSize(output.paper);
    pdf.setPageMargins({});
    printPages(paginate(report, pageSizeOf(output.paper), stop), pdf, output.firstPage, output.lastPage,
               stop);
    return buffer.data();
}

QByteArray reportBytes(const Report& report, const ReportOutput& output, const std::stop_token& stop) {
    switch (output.format) {
        case ReportFormat::Pdf:
            return reportPdf(report, output, stop);
        case ReportFormat::Html:
            return toHtml(report);
        case ReportFormat::Xlsx:
            return toXlsx(worksheetsOf(report));
        case ReportFormat::Csv:
            return reportCsv(report, output.separator);
        case ReportFormat::GeoJson:
            return report.map();
    }
    return {};
}

}  // namespace

ReportFormat reportFormatOf(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "pdf") return ReportFormat::Pdf;
    if (suffix == "html" || suffix == "htm") return ReportFormat::Html;
    if (suffix == "xlsx") return ReportFormat::Xlsx;
    if (suffix == "csv") return ReportFormat::Csv;
    if (suffix == "geojson") return ReportFormat::GeoJson;
    throw errorIn(path, Text::tr("The name must end in .pdf, .html, .xlsx, .csv or .geojson."));
}

void writeReport(const Report& report, const QString& path, const ReportOutput& output,
                 const std::stop_token& stop) {
    const QByteArray bytes = bytesToWrite(path, [&] { return reportBytes(report, output, stop); });
    if (stop.stop_requested()) throw Cancelled();
    writeAtomically(path, bytes);
}

}  // namespace flowrel
