#include "app/formats/io/file_io.h"

#include <sys/stat.h>
#include <unistd.h>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <cerrno>
#include <optional>
#include <set>

#include "app/formats/io/file_limits.h"

namespace flowrel {
namespace {

using FileIdentity = std::pair<dev_t, ino_t>;

/// None while there is no InputGuard.
thread_local std::optional<std::set<FileIdentity>> guardedInputs;

std::optional<FileIdentity> identityOf(const QString& path) {
    struct stat facts {};
    if (stat(QFile::encodeName(path).constData(), &facts) != 0) return {};
    return FileIdentity(facts.st_dev, facts.st_ino);
}

}  // namespace

InputGuard::InputGuard() {
    guardedInputs.emplace();
}

InputGuard::~InputGuard() {
    guardedInputs.reset();
}

void InputGuard::requireNoInput(const QString& path) {
    const auto identity = guardedInputs ? identityOf(path) : std::nullopt;
    if (identity && guardedInputs->contains(*identity))
        throw errorIn(path,
                      Text::tr("This is one of the command's inputs. Write to a file that is not an input."));
}

std::string excerpt(const QString& text) {
    constexpr int longest = 60;
    return toStd(text.size() > longest ? text.left(longest).simplified() + u'…' : text.simplified());
}

InputError errorIn(const QString& file, const Message& cause) {
    return InputError(Text::tr("%1: %2", toStd(file), cause));
}

InputError errorAt(const QString& file, qint64 line, const Message& cause) {
    return line > 0 ? InputError(Text::tr("%1, line %2: %3", toStd(file), line, cause))
                    : errorIn(file, cause);
}

void requireDepth(qsizetype depth, const QString& file, qint64 line) {
    if (depth > limits::nesting) {
        throw errorAt(file, line, Text::tr("The nesting is deeper than the limit of %1.", limits::nesting));
    }
}

void requireFileSize(qint64 bytes, const QString& file) {
    if (bytes > limits::fileBytes)
        throw errorIn(file,
                      Text::tr("The file is larger than the limit of %1 MiB.", limits::fileBytes >> 20));
}

void requireTableSize(qsizetype rows, qsizetype cells, const QString& file) {
    if (rows > limits::rows)
        throw errorIn(file, Text::tr("There are more rows than the limit of %1.", limits::rows));
    if (cells > limits::cells)
        throw errorIn(file, Text::tr("There are more values than the limit of %1.", limits::cells));
}

void requireTableWidth(qsizetype columns, const QString& file, qint64 line) {
    if (columns <= limits::columns) return;
    throw errorAt(file, line,
                  Text::tr("There are more columns or attributes than the limit of %1.", limits::columns));
}

QByteArray readBytes(const QString& path) {
    if (QFileInfo(path).isDir()) throw errorIn(path, Text::tr("This is a folder, not a file."));
    QFile file(path);
    const auto unreadable = [&] {
        return InputError(Text::tr("Cannot read %1: %2", toStd(path), toStd(file.errorString())));
    };
    if (!file.open(QIODevice::ReadOnly)) throw unreadable();
    if (const auto identity = identityOf(path); identity && guardedInputs) guardedInputs->insert(*identity);

    requireFileSize(file.size(), path);

    // A pipe has no size, so the limit is watched while reading too.
    constexpr qint64 mebibyte = 1024 * 1024;
    QByteArray content;
    content.reserve(file.size());
    for (;;) {
        const QByteArray piece = file.read(mebibyte);
        if (file.error() != QFile::NoError) throw unreadable();
        if (piece.isEmpty()) return content;
        content += piece;
        requireFileSize(content.size(), path);
    }
}

InputError cannotWrite(const QString& path, const Message& cause) {
    return InputError(Text::tr("Cannot write %1: %2", toStd(path), cause));
}

void writeAtomically(const QString& path, const QByteArray& content) {
    InputGuard::requireNoInput(path);
    QSaveFile file(path);
    const auto failure = [&](const QString& cause) {
        return cannotWrite(path, Text::verbatim(toStd(cause)));
    };
    if (!file.open(QIODevice::WriteOnly)) throw failure(file.errorString());
    // commit() ignores a failed flush before Qt 6.8.2, and would then install a truncated file. Qt also
    // forgets why a write stopped part of the way.
    if (file.write(content) != content.size() || !file.flush()) throw failure(qt_error_string(errno));
    // It ignores a failed sync too, by which a quota or a network drive may first report the fault.
    if (fsync(file.handle()) != 0 && errno != EINVAL) throw failure(qt_error_string(errno));
    if (!file.commit()) throw failure(file.errorString());
}

}  // namespace flowrel
