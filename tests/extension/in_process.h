// Runs the command line inside the test, so that it sees what the test has added to the lists.
#pragma once

#include <unistd.h>

#include <QTemporaryFile>
#include <cstdio>

#include "app/cli/command_line.h"

namespace flowrel::test {

/// What the command prints on standard output, followed by "exit" and its code.
inline QString runInProcess(const QStringList& words) {
    QByteArrayList texts{"flowrel-cli"};
    for (const QString& word : words) texts << word.toUtf8();
    std::vector<char*> arguments;
    for (QByteArray& text : texts) arguments.push_back(text.data());

    QTemporaryFile output;
    if (!output.open()) qFatal("Cannot make a file for the output");
    const QLocale locale;
    std::fflush(stdout);
    const int terminal = dup(STDOUT_FILENO);
    dup2(output.handle(), STDOUT_FILENO);
    const int code = runCommandLine(static_cast<int>(arguments.size()), arguments.data(), nullptr);
    std::fflush(stdout);
    dup2(terminal, STDOUT_FILENO);
    close(terminal);
    QLocale::setDefault(locale);
    output.seek(0);
    return output.readAll() + "exit " + QByteArray::number(code);
}

}  // namespace flowrel::test
