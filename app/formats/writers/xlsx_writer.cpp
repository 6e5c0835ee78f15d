#include "app/formats/writers/xlsx_writer.h"

#include <xlsxwriter.h>

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <cerrno>
#include <clocale>

#include "app/formats/io/file_io.h"
#include "app/formats/io/zip_archive.h"
#include "app/formats/text/xml_reader.h"

namespace flowrel {
namespace {

/// The library writes numbers with printf, which would follow the user's decimal comma.
class PlainNumbers {
public:
    PlainNumbers() = default;
    PlainNumbers(const PlainNumbers&) = delete;
    PlainNumbers& operator=(const PlainNumbers&) = delete;
    ~PlainNumbers() {
        uselocale(previous_);
        freelocale(plain_);
    }

private:
    locale_t plain_ = newlocale(LC_ALL_MASK, "C", nullptr);
    locale_t previous_ = uselocale(plain_);
};

void requireWritten(lxw_error error) {
    if (error == LXW_NO_ERROR) return;
    if (error == LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE) {
        throw InputError(Text::tr("A table has more rows or columns than a worksheet can hold. Use CSV."));
    }
    throw InputError(Text::tr("The workbook cannot be made: %1", lxw_strerror(error)));
}

/// Its bytes, if every part of it is sound. A report's may be past the limits of what is imported.
QByteArray wholeWorkbook(const QString& path) {
    QFile file(path);
    QByteArray bytes = file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
    ZipArchive book(bytes, QFileInfo(path).fileName(), std::numeric_limits<qint64>::max());
    for (const QString& part : book.paths()) {
        if (isWellFormedXml(book.unpack(part).value())) continue;
        throw InputError(
            Text::tr("The workbook's part %1 was cut short in the temporary folder %2. That disk may be "
                     "full, or the size of files limited.",
                     toStd(part), toStd(QDir::tempPath())));
    }
    return bytes;
}

/// For the names of worksheets and all texts of charts, which the library puts into XML unescaped.
QByteArray plainLine(QString text) {
    std::replace_if(
        text.begin(), text.end(),
        [](QChar c) { return c.category() == QChar::Other_Control || c.isNonCharacter(); }, u' ');
    return text.simplified().toUtf8();
}

class WorkbookWriter {
public:
    WorkbookWriter() : book_(nullptr, lxw_workbook_free) {
        if (!folder_.isValid()) {
            throw InputError(Text::tr("The workbook cannot be made: %1", toStd(folder_.errorString())));
        }
        QByteArray scratch = QFile::encodeName(folder_.path());
        lxw_workbook_options options{.tmpdir = scratch.data()};
        book_.reset(workbook_new_opt(QFile::encodeName(path()).constData(), &options));
        if (!book_) throw std::bad_alloc();
        title_ = workbook_add_format(book_.get());
        format_set_bold(title_);
        heading_ = workbook_add_format(book_.get());
        format_set_bold(heading_);
        format_set_bg_color(heading_, 0xE8EDF2);
        format_set_bottom(heading_, LXW_BORDER_THIN);
    }

    QByteArray write(const std::vector<Worksheet>& worksheets) {
        std::vector<lxw_worksheet*> pages;
        pages.reserve(worksheets.size());
        for (const Worksheet& worksheet : worksheets) pages.push_back(addPage(worksheet.name));
        for (std::size_t i = 0; i < pages.size(); ++i) {
            const lxw_row_t end = fill(pages[i], worksheets[i].tables);
            if (const auto& chart = worksheets[i].chart) addChart(*chart, pages[i], end);
        }
        errno = 0;
        const lxw_error error = workbook_close(book_.release());
        // The library does not notice when it fails to write its temporary parts, and packs what there is.
        const int cause = errno;
        const bool isDiskAtFault = cause == ENOSPC || cause == EFBIG || cause == EDQUOT || cause == EIO;
        if (isDiskAtFault || (error != LXW_NO_ERROR && cause != 0))
            throw InputError(Text::tr("The workbook cannot be made: %1", toStd(qt_error_string(cause))));
        requireWritten(error);
        return wholeWorkbook(path());
    }

private:
    [[nodiscard]] QString path() const { return folder_.filePath("book.xlsx"); }

    lxw_worksheet* addPage(QString name) {
        static const QRegularExpression forbidden(R"([\[\]:*?/\\'])");
        constexpr int longest = 31;
        if (name.size() > longest) name = name.section(" (", 0, 0);
        lxw_worksheet* page = workbook_add_worksheet(
            book_.get(), plainLine(name.replace(forbidden, " ").left(longest)).constData());
        if (!page) requireWritten(LXW_ERROR_SHEETNAME_ALREADY_USED);
        return page;
    }

    static void writeText(lxw_worksheet* page, lxw_row_t row, qsizetype column, QString text,
                          lxw_format* format) {
        // A spreadsheet reads "_x000A_" as one character, unless its underscore is escaped.
        static const QRegularExpression escape("_(?=x[0-9A-Fa-f]{4}_)");
        constexpr int longest = 32'767;
        if (text.replace(escape, "_x005F_").size() > longest) {
            throw InputError(
                Text::tr("“%1” is longer than a cell of a worksheet can hold. Use CSV.", excerpt(text)));
        }
        std::replace_if(
            text.begin(), text.end(), [](QChar c) { return c.isNull() || c.isNonCharacter(); }, u' ');
        requireWritten(
            worksheet_write_string(page, row, columnAt(column), text.toUtf8().constData(), format));
    }

    static lxw_col_t columnAt(qsizetype column) { return std::min<qsizetype>(column, LXW_COL_MAX); }

    /// Gives the first free row.
    lxw_row_t fill(lxw_worksheet* page, const std::vector<Sheet>& tables) {
        std::map<qsizetype, qsizetype> widths;
        const auto widen = [&](qsizetype column, qsizetype width) {
            widths[column] = std::max(widths[column], width);
        };
        lxw_row_t row = 0;
        for (const Sheet& table : tables) {
            if (!table.title.isEmpty()) writeText(page, row++, 0, table.title, title_);
            for (qsizetype column = 0; column < table.headings.size(); ++column) {
                writeText(page, row, column, table.headings[column], heading_);
                widen(column, table.headings[column].size());
            }
            row += table.headings.isEmpty() ? 0 : 1;
            for (const SheetRow& cells : table.rows) {
                for (qsizetype column = 0; column < std::ssize(cells); ++column) {
                    const SheetCell& cell = cells[column];
                    if (cell.number) {
                        requireWritten(
                            worksheet_write_number(page, row, columnAt(column), *cell.number, nullptr));
                    } else if (!cell.text.isEmpty()) {
                        writeText(page, row, column, cell.text, nullptr);
                        // A sentence on its own runs on over the empty cells beside it.
                        if (cells.size() > 1) widen(column, cell.text.size());
                    }
                }
                ++row;
            }
            ++row;
        }
        for (const auto& [column, width] : widths) {
            worksheet_set_column(page, columnAt(column), columnAt(column),
                                 std::clamp(static_cast<double>(width) + 2, 13.0, 60.0), nullptr);
        }
        if (tables.size() == 1 && tables[0].title.isEmpty() && !tables[0].headings.isEmpty()) {
            worksheet_freeze_panes(page, 1, 0);
        }
        return row;
    }

    void addChart(const SheetChart& spec, lxw_worksheet* page, lxw_row_t row) {
        std::vector<Sheet> tables;
        for (const SheetChart::Line& line : spec.lines) {
            Sheet table{{}, {plainLine(spec.xTitle), plainLine(line.name)}};
            for (const QPointF point : line.points) table.rows.push_back({{{}, point.x()}, {{}, point.y()}});
            tables.push_back(std::move(table));
        }
        lxw_worksheet* data = addPage(spec.dataName);
        fill(data, tables);

        lxw_chart* chart = workbook_add_chart(book_.get(), LXW_CHART_SCATTER_STRAIGHT);
        lxw_row_t top = 0;
        for (const SheetChart::Line& line : spec.lines) {
            const lxw_row_t bottom = top + line.points.size();
            lxw_chart_series* series = chart_add_series(chart, nullptr, nullptr);
            // By its cell, since a name that begins with "=" would be taken for a formula.
            chart_series_set_name_range(series, data->name, top, 1);
            chart_series_set_categories(series, data->name, top + 1, 0, bottom, 0);
            chart_series_set_values(series, data->name, top + 1, 1, bottom, 1);
            top = bottom + 2;
        }
        chart_title_set_name(chart, plainLine(spec.title).constData());
        chart_axis_set_name(chart->x_axis, plainLine(spec.xTitle).constData());
        chart_axis_set_name(chart->y_axis, plainLine(spec.yTitle).constData());
        chart_legend_set_position(chart,
                                  spec.lines.size() > 1 ? LXW_CHART_LEGEND_BOTTOM : LXW_CHART_LEGEND_NONE);
        lxw_chart_options size{.x_scale = 1.5, .y_scale = 1.3};
        requireWritten(worksheet_insert_chart_opt(page, row, 0, chart, &size));
    }

    PlainNumbers plainNumbers_;
    QTemporaryDir folder_;
    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book_;
    lxw_format* title_ = nullptr;
    lxw_format* heading_ = nullptr;
};

}  // namespace

QByteArray toXlsx(const std::vector<Worksheet>& worksheets) {
    return WorkbookWriter().write(worksheets);
}

}  // namespace flowrel
