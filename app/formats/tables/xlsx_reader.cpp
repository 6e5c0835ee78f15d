#include <QDir>
#include <QRegularExpression>

#include "app/formats/io/file_io.h"
#include "app/formats/io/zip_archive.h"
#include "app/formats/tables/grid.h"
#include "app/formats/tables/number_format.h"
#include "app/formats/text/written_number.h"
#include "app/formats/text/xml_reader.h"
#include "app/formats/writers/writers.h"

namespace flowrel {
namespace {

/// From 1, in "BC12"; 0 if it is not given.
int columnIn(const QString& reference) {
    int column = 0;
    for (const QChar letter : reference.left(4).toUpper()) {
        if (letter >= u'A' && letter <= u'Z') column = 26 * column + letter.unicode() - u'A' + 1;
    }
    return column;
}

MergedRange rangeOf(const QString& reference) {
    static const QRegularExpression notDigits(R"(\D)");
    QString first = reference.section(u':', 0, 0);
    QString last = reference.section(u':', -1);
    const int left = columnIn(first) - 1;
    const int right = columnIn(last) - 1;
    return {first.remove(notDigits).toLongLong(), last.remove(notDigits).toLongLong(), left, right};
}

/// "_x000A_" stands for a character that XML cannot hold.
QString withoutExcelEscapes(const QString& text) {
    if (!text.contains(u"_x")) return text;
    QString plain;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QStringView rest = QStringView(text).mid(i);
        bool isEscape = rest.size() >= 7 && rest.startsWith(u"_x") && rest[6] == u'_';
        const char16_t code = isEscape ? rest.mid(2, 4).toUShort(&isEscape, 16) : 0;
        plain += isEscape ? QChar(code) : text[i];
        i += isEscape ? 6 : 0;
    }
    return plain.remove(u'\r').remove(QChar::Null);
}

/// The runs of a rich text, without the phonetic guides of Japanese.
QString richText(XmlReader& xml) {
    QString text;
    for (const int depth = xml.depth(); xml.nextChild(depth);) {
        if (xml.is(u"t")) {
            text += withoutExcelEscapes(xml.text());
        } else if (xml.is(u"r")) {
            text += richText(xml);
        }
    }
    return text;
}

class WorkbookReader {
public:
    WorkbookReader(const QByteArray& bytes, const QString& name, Notes& notes)
        : name_(name), zip_(bytes, name), notes_(notes) {}

    std::vector<Grid> read() {
        const auto workbook = part("xl/workbook.xml");
        const auto relations = part("xl/_rels/workbook.xml.rels");
        if (!workbook || !relations) {
            throw errorIn(
                name_,
                Text::tr(
                    "This is a zip file, but not an xlsx workbook. Unpack it, or save it as .xlsx or .csv."));
        }
        QHash<QString, QString> sheetPaths;
        for (XmlReader xml(*relations); xml.nextDescendant(0);) {
            const QString type = xml.attribute(u"Type").section(u'/', -1);
            const QString target = xml.attribute(u"Target");
            const QString path = QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : "xl/" + target);
            if (type == "worksheet") sheetPaths[xml.attribute(u"Id")] = path;
            if (type == "sharedStrings") readStrings(requiredPart(path));
            if (type == "styles") readStyles(requiredPart(path));
        }
        for (XmlReader xml(*workbook); xml.nextDescendant(0);) {
            if (!xml.is(u"calcPr")) continue;
            awaitsCalculation_ = parseFlag(xml.attribute(u"fullCalcOnLoad")).value_or(false);
            isCalculatedByHand_ = xml.attribute(u"calcMode") == "manual";
        }
        std::vector<Grid> grids;
        for (XmlReader xml(*workbook); xml.nextDescendant(0);) {
            const QString path = xml.is(u"sheet") ? sheetPaths.take(xml.attribute(u"id")) : QString();
            if (path.isEmpty()) continue;
            grids.push_back(readSheet(requiredPart(path), xml.attribute(u"name")));
            grids.back().isHidden = xml.attribute(u"state").endsWith("hidden", Qt::CaseInsensitive);
        }
        return grids;
    }

private:
    std::optional<TextFile> part(const QString& path) {
        const auto bytes = zip_.unpack(path);
        if (!bytes) return {};
        return decodeText(*bytes, name_ + " (" + path + u')', {}, notes_);
    }

    TextFile requiredPart(const QString& path) {
        auto found = part(path);
        if (!found)
            throw errorIn(name_, Text::tr("The workbook is damaged: its part %1 is missing.", excerpt(path)));
        return *found;
    }

    void readStrings(const TextFile& file) {
        for (XmlReader xml(file); xml.nextDescendant(0);) {
            if (xml.is(u"si")) strings_ << richText(xml).trimmed();
        }
    }

    void readStyles(const TextFile& file) {
        QHash<int, QString> codes;
        const auto formatOf = [](const XmlReader& xml) { return xml.attribute(u"numFmtId").toInt(); };
        for (XmlReader xml(file); xml.nextDescendant(0);) {
            if (xml.is(u"numFmt")) codes[formatOf(xml)] = xml.attribute(u"formatCode");
            if (!xml.is(u"cellXfs")) continue;
            for (const int depth = xml.depth(); xml.nextChild(depth);)
                styles_ << NumberFormat(formatOf(xml), codes.value(formatOf(xml)));
        }
    }

    Grid readSheet(const TextFile& file, const QString& sheet) {
        Grid grid{name_ + " [" + sheet + u']', sheet};
        qint64 line = 0;
        qsizetype cells = 0;
        for (XmlReader xml(file); xml.nextDescendant(0);) {
            if (xml.is(u"mergeCell")) grid.merged.push_back(rangeOf(xml.attribute(u"ref")));
            if (!xml.is(u"row")) continue;
            line = std::max<qint64>(line + 1, xml.attribute(u"r").toInt());
            const bool isHidden = parseFlag(xml.attribute(u"hidden")).value_or(false);
            GridRow row{{line}};
            for (const int depth = xml.depth(); xml.nextChild(depth);) {
                if (xml.is(u"c")) readCell(xml, grid, row);
            }
            if (row.cells.empty()) continue;
            if (isHidden)
                notes_.doubt(
                    Text::tr("These hidden rows of %1 were read like the others: %2.", toStd(grid.origin)),
                    QString::number(line));
            requireTableSize(std::ssize(grid.rows), cells += std::ssize(row.cells), grid.origin);
            grid.rows.push_back(std::move(row));
        }
        return grid;
    }

    void readCell(XmlReader& xml, const Grid& grid, GridRow& row) {
        row.width = std::max(row.width + 1, columnIn(xml.attribute(u"r")));
        requireTableWidth(row.width, grid.origin);
        const QString type = xml.attribute(u"t");
        const NumberFormat format = styles_.value(xml.attribute(u"s").toInt());
        RawCell cell{row.width - 1};
        QString formula;
        for (const int depth = xml.depth(); xml.nextChild(depth);) {
            if (xml.is(u"is")) {
                cell.text = richText(xml).trimmed();
            } else if (xml.is(u"v")) {
                cell.text = xml.text().trimmed();
            } else if (xml.is(u"f")) {
                formula = u'=' + xml.text();
            }
        }
        // A program that cannot calculate leaves no value, or a 0 and a request to calculate on opening.
        const bool isStandIn = cell.text.isEmpty() ? type != "str" || awaitsCalculation_
                                                   : awaitsCalculation_ && cell.text == "0";
        if (!formula.isEmpty() && isCalculatedByHand_)
            notes_.doubt(Text::tr(
                "%1 is set to be calculated by hand, so the values of its formulas may be out of date.",
                toStd(name_)));
        if (!formula.isEmpty() && isStandIn) {
            cell.text = formula;
            cell.isUncalculated = true;
        } else if (cell.text.isEmpty()) {
            return;
        } else if (type == "s") {
            bool ok = false;
            const qsizetype index = cell.text.toUInt(&ok);
            if (!ok || index >= strings_.size())
                throw errorIn(name_, Text::tr("The workbook is damaged or cut short."));
            cell.text = strings_[index];
        } else if (type == "b") {
            cell.text = cell.text == "0" ? "false" : "true";
        } else if (type.isEmpty() || type == "n") {
            showNumber(cell, format, grid);
        }
        if (!cell.text.isEmpty()) row.cells.push_back(std::move(cell));
    }

    void showNumber(RawCell& cell, const NumberFormat& format, const Grid& grid) {
        static const QRegularExpression cutShort(R"(^\d{12}\d{0,2}[1-9]0+$)");
        cell.plain = isPlainNumber(cell.text);
        if (!cell.plain) return;
        cell.text = format.text(cell.text);
        if (format.isObscure()) {
            notes_.doubt(Text::tr("In %1, number formats show words that were not read. The stored numbers "
                                  "were used in these columns: %2.",
                                  toStd(grid.origin)),
                         u'#' + QString::number(cell.column + 1));
        }
        constexpr int digitsKept = 15;
        if (cell.text.size() > digitsKept && cutShort.match(cell.text).hasMatch()) {
            notes_.doubt(Text::tr("A spreadsheet rounds long numbers, so different ids may have become one. "
                                  "Store these as text: %1."),
                         cell.text);
        }
    }

    QString name_;
    ZipArchive zip_;
    Notes& notes_;
    QStringList strings_;
    QList<NumberFormat> styles_;
    bool awaitsCalculation_ = false;
    bool isCalculatedByHand_ = false;
};

}  // namespace

bool isWorkbook(const InputFile& file) {
    return file.bytes.startsWith("PK\x03\x04") || file.bytes.startsWith("\xD0\xCF\x11\xE0");
}

std::vector<Grid> readWorkbook(const InputFile& file, Notes& notes) {
    if (!file.bytes.startsWith("PK")) {
        throw errorIn(
            file.name,
            Text::tr("This is an old .xls workbook, or one with a password. Save it as a plain .xlsx."));
    }
    return WorkbookReader(file.bytes, file.name, notes).read();
}

FormatSpec xlsxFormat() {
    return {Text::tr("Excel workbook"),
            {"xlsx", "xlsm"},
            [](InputFile& file) { return isWorkbook(file) ? Match::Sure : Match::No; },
            [](InputFile& file, RawNetwork& raw) {
                readTables(readWorkbook(file, raw.notes), file.options, raw);
            },
            toWorkbook};
}

}  // namespace flowrel
