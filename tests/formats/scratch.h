// Files that a test makes and reads.
#pragma once

#include <QTemporaryDir>

#include "app/formats/files.h"
#include "app/formats/io/file_io.h"
#include "tests/support/testing.h"

namespace flowrel::test {

class Scratch {
public:
    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }

    [[nodiscard]] QString write(const QString& name, const QByteArray& content) const {
        QFile file(path(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()) qFatal("Cannot write");
        return path(name);
    }

    /// With a name that says nothing of the format.
    [[nodiscard]] Imported read(const QByteArray& content, const ImportOptions& options = {}) const {
        return readNetwork(write("input", content), options);
    }

    /// The message with which the content is refused; empty if it is read.
    [[nodiscard]] QString refusal(const QByteArray& content, const ImportOptions& options = {}) const {
        try {
            std::ignore = read(content, options);
        } catch (const InputError& error) {
            return error.what();
        }
        return {};
    }

private:
    QTemporaryDir folder_;
};

inline QString warningsOf(const Imported& imported) {
    QString text;
    for (const Message& warning : imported.warnings)
        text += QString::fromStdString(warning.english()) + u'\n';
    return text;
}

}  // namespace flowrel::test
