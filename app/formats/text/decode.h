// The one place where a file's bytes become text.
#pragma once

#include <QByteArray>
#include <QString>

#include "app/formats/io/notes.h"

namespace flowrel {

struct TextFile {
    QString name;
    QString text;  ///< With no byte-order mark, and "\n" for every line end.
};

/// A byte-order mark decides; then `encoding`, if not empty; then what the bytes show or XML declares. A
/// code page can only be guessed, and the guess is noted.
TextFile decodeText(const QByteArray& bytes, const QString& name, const QString& encoding, Notes& notes);

}  // namespace flowrel
