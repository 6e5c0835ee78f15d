// The commands that answer a planner's questions, and what they share. docs/figures.md defines the figures.
#pragma once

#include "app/cli/command.h"
#include "app/cli/network_flags.h"
#include "app/cli/output.h"
#include "engine/planning/amount.h"

namespace flowrel {

Command importanceCommand();
Command failuresCommand();
Command outagesCommand();
Command adequacyCommand();
Command adviseCommand();
Command whatIfCommand();
Command demandMapCommand();
Command scalingCommand();
Command prioritiesCommand();

/// The usual groups of flags, after a command's own.
std::vector<FlagGroup> studyFlags(std::vector<Flag> own = {});

/// Sets NAME, NAMELow and NAMEHigh; all three are null if there is no amount.
void addAmount(QJsonObject& object, const QString& name, const std::optional<Amount>& amount);
/// "0.25", or "0.25 (0.24 to 0.27)" where it is not exact.
QString printedAmount(const Amount& amount);

/// Prints a study's warnings, and then its JSON or else its table and method.
void printStudy(const Arguments& arguments, const Imported& imported, const Provenance& study,
                QJsonObject json, const std::vector<QStringList>& table);

}  // namespace flowrel
