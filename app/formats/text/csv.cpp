#include "app/formats/text/csv.h"

#include <QRegularExpression>
#include <algorithm>

namespace flowrel {
namespace {

bool looksLikeFormula(QStringView text) {
    static const QRegularExpression number(R"(^[+-][0-9]+([.,][0-9]+)?([eE][+-]?[0-9]+)?$)");
    while (!text.isEmpty() && (text.front() == u'\'' || text.front().isSpace())) text = text.mid(1);
    return !text.isEmpty() && QStringView(u"=+-@").contains(text.front()) &&
           !number.match(text.toString()).hasMatch();
}

}  // namespace

QString csvLine(const QStringList& cells, QChar separator) {
    QString line;
    for (QString cell : cells) {
        if (looksLikeFormula(cell)) cell.prepend(u'\'');
        // Other separators are quoted too, since a reader has to guess which one is meant.
        const bool needsQuotes = std::any_of(cell.cbegin(), cell.cend(), [&](QChar letter) {
            return letter == separator || QStringView(u"\"\n\r\t;|").contains(letter);
        });
        line += (needsQuotes ? u'"' + cell.replace(u'"', "\"\"") + u'"' : cell) + separator;
    }
    line.chop(1);
    return line + "\r\n";
}

QString withoutFormulaGuard(const QString& cell) {
    return cell.startsWith(u'\'') && looksLikeFormula(cell) ? cell.mid(1) : cell;
}

}  // namespace flowrel
