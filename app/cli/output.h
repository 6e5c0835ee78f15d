// Answers, warnings and errors, on their way to the host.
#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>
#include <string_view>
#include <vector>

#include "flowrel/analysis.h"

namespace flowrel {

/// Throws InputError if the output cannot be written.
void printText(std::string_view text);
void printLine(const QString& line = {});
/// Columns that line up; the first row is no different from the others.
void printTable(const std::vector<QStringList>& rows);
/// A number that is not finite becomes null.
void printJson(const QJsonObject& object);

void printWarning(const Message& warning);
void printWarnings(const std::vector<Message>& warnings);
void printError(const QString& error);

/// "sweep (exact), 0.02 s, 310 tables".
QString provenanceText(const Provenance& provenance);

QJsonArray messagesJson(const std::vector<Message>& messages);
/// reliability, unreliability, unreliabilityLow and unreliabilityHigh.
QJsonObject figuresJson(const Figures& figures);
/// Adds method, kind, seconds, size, sizeUnit, parts where several methods had one, and warnings: those of
/// the file, then the analysis's.
void addProvenance(QJsonObject& object, const Provenance& provenance, std::vector<Message> fileWarnings);

}  // namespace flowrel
