#include "app/formats/raw/input_file.h"

#include <QDir>
#include <QRegularExpression>

#include "app/formats/io/file_io.h"

namespace flowrel {

InputFile::InputFile(QByteArray content, const QString& path, const ImportOptions& options, Notes& notes)
    : bytes(std::move(content)),
      name(QFileInfo(path).fileName()),
      options(options),
      path_(path),
      notes_(notes) {}

const TextFile& InputFile::text() {
    if (!text_) text_ = decodeText(bytes, name, options.encoding, notes_);
    return *text_;
}

bool InputFile::holds(const char* pattern) {
    try {
        if (!head_) head_ = text().text.left(1 << 20);
    } catch (const InputError&) {
        // A binary format may take the file. If none does, the reader of plain tables says what is wrong.
        head_.emplace();
    }
    using Pattern = QRegularExpression;
    return head_->contains(Pattern(pattern, Pattern::CaseInsensitiveOption | Pattern::MultilineOption |
                                                Pattern::UseUnicodePropertiesOption));
}

std::optional<InputFile> InputFile::sibling(const QString& fileName) const {
    const QString path = QFileInfo(path_).dir().filePath(fileName);
    if (!QFileInfo(path_).isFile() || !QFileInfo(path).isFile()) return {};
    return InputFile(readBytes(path), path, options, notes_);
}

}  // namespace flowrel
