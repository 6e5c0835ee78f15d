// Runs the built flowrel-cli, as a script would.
#pragma once

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

#include "tests/formats/scratch.h"

namespace flowrel::test {

struct CliResult {
    int code = -1;
    QString output;
    QString errors;

    [[nodiscard]] QJsonObject json() const { return QJsonDocument::fromJson(output.toUtf8()).object(); }
};

inline CliResult resultOf(QProcess& process) {
    const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

inline CliResult runCli(const QStringList& words) {
    QProcess process;
    process.start(FLOWREL_CLI, words);
    return resultOf(process);
}

/// Saves the network in the scratch folder, and gives its path.
inline QString saved(const Scratch& scratch, const Network& network,
                     const QString& name = "network.flowrel") {
    writeNetwork(network, scratch.path(name));
    return scratch.path(name);
}

}  // namespace flowrel::test
