#include <QDate>
#include <QDir>
#include <QRegularExpression>
#include <cmath>

#include "app/formats/io/file_io.h"
#include "app/formats/io/zip_archive.h"
#include "app/formats/tables/grid.h"
#include "app/formats/text/written_number.h"
#include "app/formats/text/xml_reader.h"
#include "app/formats/writers/writers.h"
#include "engine/model/scale.h"

namespace flowrel {
namespace {

/// A workbook stores dates and spans of time as days; only a cell's format tells them from other numbers.
enum class Shown { Number, Date, Time };

Shown shownBy(int formatId, QString code) {
    static const QRegularExpression literal(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|e[+-])");
    if (code.isEmpty()) {
        if ((formatId >= 18 && formatId <= 21) || (formatId >= 45 && formatId <= 47)) return Shown::Time;
        const bool isEastAsian = (formatId >= 27 && formatId <= 36) || (formatId >= 50 && formatId <= 58);
        return isEastAsian || (formatId >= 14 && formatId <= 22) ? Shown::Date : Shown::Number;
    }
    code = code.left(255).toLower().remove(literal);
    if (code.contains(u'0') && !code.contains(u':')) return Shown::Number;
    if (code.contains(u'y') || code.contains(u'd')) return Shown::Date;
    return code.contains(u'h') || code.contains(u's') ? Shown::Time : Shown::Number;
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
        std::vector<Grid> grids;
        for (XmlReader xml(*workbook); xml.nextDescendant(0);) {
            const QString path = xml.is(u"sheet") ? sheetPaths.take(xml.attribute(u"id")) : QString();
            if (!path.isEmpty()) grids.push_back(readSheet(requiredPart(path), xml.attribute(u"name")));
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
                styles_ << shownBy(formatOf(xml), codes.value(formatOf(xml)));
        }
    }

    Grid readSheet(const TextFile& file, const QString& sheet) {
        Grid grid{name_ + " [" + sheet + u']', sheet};
        qint64 line = 0;
        qsizetype cells = 0;
        for (XmlReader xml(file); xml.nextDescendant(0);) {
            if (!xml.is(u"row")) continue;
            line = std::max<qint64>(line + 1, xml.attribute(u"r").toInt());
            const bool isHidden = parseFlag(xml.attribute(u"hidden")).value_or(false);
            GridRow row{{line}};
            for (const int depth = xml.depth(); xml.nextChild(depth);) {
                if (xml.is(u"c")) readCell(xml, grid, row);
            }
            if (row.cells.empty()) continue;
            if (isHidden) notes_.add(Text::tr("Hidden rows were read like the others."));
            requireTableSize(std::ssize(grid.rows), cells += std::ssize(row.cells), grid.origin);
            grid.rows.push_back(std::move(row));
        }
        return grid;
    }

    void readCell(XmlReader& xml, const Grid& grid, GridRow& row) {
        int column = 0;
        for (const QChar letter : xml.attribute(u"r").left(4).toUpper()) {
            if (letter >= u'A' && letter <= u'Z') column = 26 * column + letter.unicode() - u'A' + 1;
        }
        row.width = std::max(row.width + 1, column);
        requireTableWidth(row.width, grid.origin);
        const QString type = xml.attribute(u"t");
        const Shown shown = styles_.value(xml.attribute(u"s").toInt(), Shown::Number);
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
        if (cell.text.isEmpty()) {
            // A formula that no spreadsheet has calculated is shown as it is, and is no number.
            if (type != "str") cell.text = formula;
        } else if (type == "s") {
            bool ok = false;
            const qsizetype index = cell.text.toUInt(&ok);
            if (!ok || index >= strings_.size())
                throw errorIn(name_, Text::tr("The workbook is damaged or cut short."));
            cell.text = strings_[index];
        } else if (type == "b") {
            cell.text = cell.text == "0" ? "false" : "true";
        } else if (type.isEmpty() || type == "n") {
            showNumber(cell, shown);
        }
        if (!cell.text.isEmpty()) row.cells.push_back(std::move(cell));
    }

    static void showNumber(RawCell& cell, Shown shown) {
        const double value = cell.text.toDouble(&cell.plain);
        if (!cell.plain || !std::isfinite(value)) return;
        constexpr double lastDay = 2'958'465;
        if (shown == Shown::Date && value >= 0 && value <= lastDay) {
            cell.text = QDate(1899, 12, 30).addDays(static_cast<qint64>(value)).toString(Qt::ISODate);
        } else if (shown == Shown::Time && std::abs(value) <= lastDay) {
            cell.text = plainNumber(withoutBinaryNoise(value * 24)) + " h";
        } else {
            // A spreadsheet shows 15 digits, and what it stores beyond them is rounding.
            cell.text = plainNumber(std::abs(value) < 1e300 ? withoutBinaryNoise(value) : value);
        }
    }

    QString name_;
    ZipArchive zip_;
    Notes& notes_;
    QStringList strings_;
    QList<Shown> styles_;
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
