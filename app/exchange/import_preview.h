// What a file would become under some choices, with enough of its tables to change those choices by.
#pragma once

#include "app/formats/files.h"
#include "app/formats/meaning/columns.h"
#include "app/formats/raw/question.h"

namespace flowrel {

/// A file, or else pasted text.
struct ImportSource {
    QString path;
    QString text;
};

struct TablePreview {
    RawTable start;
    std::size_t rowCount = 0;
    ColumnMap meanings;
};

struct ImportPreview {
    QString format;  ///< Empty if the file could not be taken apart.
    bool isTable = false;
    QStringList sheets;
    bool isWaterModel = false;
    bool hasLayers = false;
    std::map<Part, TablePreview> tables;  ///< Those that have rows.
    std::optional<Imported> imported;
    QString error;                          ///< Why there is no network.
    std::vector<Question::Answer> answers;  ///< If that is a question.
};

/// Reads the whole file, so it belongs on another thread.
ImportPreview previewImport(const ImportSource& source, const ImportOptions& options);

}  // namespace flowrel
