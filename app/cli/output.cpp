#include "app/cli/output.h"

#include <QJsonDocument>
#include <algorithm>

#include "app/cli/host.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "engine/studies/records.h"

namespace flowrel {
namespace {

/// A name from a file must not be able to steer the terminal.
std::string printable(QString text) {
    for (QChar& letter : text) {
        if (letter.category() == QChar::Other_Control && letter != u'\n') letter = u' ';
    }
    return text.toStdString();
}

QJsonValue jsonValueOf(const Datum& datum) {
    if (const auto* number = std::get_if<double>(&datum)) return *number;
    if (const auto* text = std::get_if<std::string>(&datum)) return toQt(*text);
    if (const auto* list = std::get_if<Data>(&datum)) {
        QJsonArray array;
        for (const Datum& item : *list) array.append(jsonValueOf(item));
        return array;
    }
    QJsonObject object;
    for (const auto& [key, value] : std::get<Record>(datum)) object[toQt(key)] = jsonValueOf(value);
    return object;
}

void addMerged(QJsonObject& object, const studies::Value& value) {
    Record record;
    studies::addTo(record, studies::merged, value);
    for (const auto& [key, datum] : record) object[toQt(key)] = jsonValueOf(datum);
}

}  // namespace

void printText(std::string_view text) {
    Host::current().write(text);
}

void printLine(const QString& line) {
    printText(printable(line + u'\n'));
}

void printTable(const std::vector<QStringList>& rows) {
    std::vector<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max<std::size_t>(widths.size(), row.size()));
        // A row's last cell may run on without widening its column.
        for (qsizetype i = 0; i + 1 < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
    }
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype i = 0; i < row.size(); ++i) line += row[i].leftJustified(widths[i]) + "  ";
        while (line.endsWith(u' ')) line.chop(1);
        printLine(line);
    }
}

void printJson(const QJsonObject& object) {
    printText(QJsonDocument(object).toJson().toStdString());
}

void printWarning(const Message& warning) {
    Host::current().say("warning", printable(translated(warning)));
}

void printWarnings(const std::vector<Message>& warnings) {
    std::ranges::for_each(warnings, printWarning);
}

void printError(const QString& error) {
    Host::current().say("error", printable(error));
}

QString provenanceText(const Provenance& provenance) {
    QString text = methodsText(provenance) + ", " + kindText(provenance.kind) + ", " +
                   numberText(provenance.seconds, 2) + " s";
    if (provenance.size > 0)
        text += ", " + QString::number(provenance.size) + u' ' + translated(provenance.sizeUnit);
    return text;
}

QJsonArray messagesJson(const std::vector<Message>& messages) {
    QJsonArray array;
    for (const Message& message : messages) array.append(toQt(message.english()));
    return array;
}

QJsonObject figuresJson(const Figures& figures) {
    QJsonObject object;
    addMerged(object, figures);
    return object;
}

void addProvenance(QJsonObject& object, const Provenance& provenance, std::vector<Message> fileWarnings) {
    addMerged(object, provenance);
    fileWarnings.insert(fileWarnings.end(), provenance.warnings.begin(), provenance.warnings.end());
    object["warnings"] = messagesJson(fileWarnings);
}

}  // namespace flowrel
