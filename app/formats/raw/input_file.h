#pragma once

#include "app/formats/raw/import_options.h"
#include "app/formats/text/decode.h"

namespace flowrel {

/// A file or a paste, as a reader gets it.
class InputFile {
public:
    /// A paste has a name for its path. The options and the notes must outlive the file.
    InputFile(QByteArray content, const QString& path, const ImportOptions& options, Notes& notes);

    /// Decoded when it is first asked for. Throws if the file is no text.
    const TextFile& text();
    /// Whether the pattern occurs near the start, in any letter case. False if the file is no text.
    bool holds(const char* pattern);
    /// The file of that name in the same folder, if there is one.
    [[nodiscard]] std::optional<InputFile> sibling(const QString& fileName) const;

    const QByteArray bytes;
    const QString name;
    const ImportOptions& options;

private:
    QString path_;
    Notes& notes_;
    std::optional<TextFile> text_;
    std::optional<QString> head_;
};

}  // namespace flowrel
