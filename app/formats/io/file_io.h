// Whole files in and out, and errors that say where in them a fault lies.
#pragma once

#include <QByteArray>
#include <QString>
#include <string>

#include "flowrel/message.h"

namespace flowrel {

inline std::string toStd(const QString& text) {
    return text.toStdString();
}

/// A piece of a file, cut to a length that suits a message.
std::string excerpt(const QString& text);

InputError errorIn(const QString& file, const Message& cause);
/// A line of 0 is left out.
InputError errorAt(const QString& file, qint64 line, const Message& cause);

/// Throws if brackets or elements are nested past the limit.
void requireDepth(qsizetype depth, const QString& file, qint64 line);

void requireFileSize(qint64 bytes, const QString& file);

/// Throws if a table has grown past the limits.
void requireTableSize(qsizetype rows, qsizetype cells, const QString& file);
void requireTableWidth(qsizetype columns, const QString& file, qint64 line = 0);

QByteArray readBytes(const QString& path);

InputError cannotWrite(const QString& path, const Message& cause);

/// Gives what `make` does, and names the file in any InputError of it.
template <typename Make>
QByteArray bytesToWrite(const QString& path, const Make& make) {
    try {
        return make();
    } catch (const InputError& error) {
        throw cannotWrite(path, error.message());
    }
}

/// Replaces the file in one step, and only once all of it is on the disk, so that a failure or a crash leaves
/// the old one whole.
void writeAtomically(const QString& path, const QByteArray& content);

/// While it lives, writeAtomically() refuses any file that readBytes() has read on this thread, under
/// whatever name or link.
class InputGuard {
public:
    InputGuard();
    InputGuard(const InputGuard&) = delete;
    InputGuard& operator=(const InputGuard&) = delete;
    ~InputGuard();

    /// The same refusal, for use before long work.
    static void requireNoInput(const QString& path);
};

}  // namespace flowrel
