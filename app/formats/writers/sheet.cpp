#include "app/formats/writers/sheet.h"

#include "app/formats/text/csv.h"
#include "app/formats/text/written_number.h"

namespace flowrel {

QString unmistakableNumber(double value) {
    const QString text = plainNumber(value);
    const bool mayBeGrouped = text.size() > 4 && text[text.size() - 4] == u'.' && !text.startsWith(u'0');
    return mayBeGrouped ? text + u'0' : text;
}

QByteArray toDelimited(const std::vector<Sheet>& sheets, QChar separator) {
    QString text;
    for (const Sheet& sheet : sheets) {
        if (!text.isEmpty()) text += "\r\n";
        if (!sheet.title.isEmpty() && sheets.size() > 1)
            text += csvLine({u'[' + sheet.title + u']'}, separator);
        if (!sheet.headings.isEmpty()) text += csvLine(sheet.headings, separator);
        for (const SheetRow& row : sheet.rows) {
            QStringList cells;
            for (const SheetCell& cell : row) {
                cells
                    << (cell.number
                            ? unmistakableNumber(*cell.number).replace(u'.', separator == u';' ? u',' : u'.')
                            : cell.text);
            }
            text += csvLine(cells, separator);
        }
    }
    // Excel needs the mark to read it as UTF-8.
    return "\xEF\xBB\xBF" + text.toUtf8();
}

}  // namespace flowrel
