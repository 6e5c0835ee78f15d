#include "app/cli/output.h"

#include <unistd.h>
#include <QJsonDocument>
#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <utility>

#include "app/common/number_text.h"
#include "app/common/text.h"

namespace flowrel {
namespace {

bool isProgressShown = false;

void wipeProgress() {
    if (std::exchange(isProgressShown, false)) std::fputs("\r\033[K", stderr);
}

InputError outputFailure() {
    return InputError(Text::tr("Cannot write the output: %1", std::strerror(errno)));
}

/// A name from a file must not be able to steer the terminal.
std::string printable(QString text) {
    for (QChar& letter : text) {
        if (letter.category() == QChar::Other_Control && letter != u'\n') letter = u' ';
    }
    return text.toStdString();
}

void printDiagnostic(const QString& line) {
    wipeProgress();
    std::fputs(printable(line + u'\n').c_str(), stderr);
}

}  // namespace

void printText(std::string_view text) {
    wipeProgress();
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) throw outputFailure();
}

void printLine(const QString& line) {
    printText(printable(line + u'\n'));
}

void flushOutput() {
    wipeProgress();
    if (std::fflush(stdout) != 0) throw outputFailure();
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
    printDiagnostic("warning: " + translated(warning));
}

void printWarnings(const std::vector<Message>& warnings) {
    std::ranges::for_each(warnings, printWarning);
}

void printError(const QString& error) {
    printDiagnostic("error: " + error);
}

void showProgress(double fraction) {
    static const bool isTerminal = isatty(STDERR_FILENO) != 0;
    if (!isTerminal) return;
    std::fprintf(stderr, "\r%3d%% (Ctrl-C stops)\033[K", static_cast<int>(100 * fraction));
    isProgressShown = true;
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
    return {{"reliability", figures.reliability},
            {"unreliability", figures.unreliability},
            {"unreliabilityLow", figures.unreliabilityLow},
            {"unreliabilityHigh", figures.unreliabilityHigh}};
}

void addProvenance(QJsonObject& object, const Provenance& provenance, std::vector<Message> fileWarnings) {
    object["method"] = methodText(provenance.method);
    object["kind"] = toQt(std::string(kindName(provenance.kind)));
    object["seconds"] = provenance.seconds;
    object["size"] = static_cast<double>(provenance.size);
    object["sizeUnit"] = toQt(provenance.sizeUnit.english());
    if (methodsText(provenance) != methodText(provenance.method)) {
        QJsonArray parts;
        for (const MethodShare& share : provenance.shares) {
            parts.append(QJsonObject{{"method", methodText(share.method)},
                                     {"count", static_cast<double>(share.parts)},
                                     {"size", static_cast<double>(share.size)},
                                     {"sizeUnit", toQt(share.sizeUnit.english())}});
        }
        object["parts"] = parts;
    }
    fileWarnings.insert(fileWarnings.end(), provenance.warnings.begin(), provenance.warnings.end());
    object["warnings"] = messagesJson(fileWarnings);
}

}  // namespace flowrel
