// What a format is. Each has a file of its own that makes a FormatSpec, and a line in format_list.cpp.
#pragma once

#include "app/formats/raw/input_file.h"
#include "app/formats/raw/raw_network.h"

namespace flowrel {

/// How surely a file is in a format. The surest format reads it, and of equals the first in the list.
enum class Match { No, Possible, Likely, Sure };

struct FormatSpec {
    Message name;
    QStringList suffixes;  ///< For dialogs; they never choose the reader. The first chooses the writer.
    std::function<Match(InputFile&)> sniff;
    /// Fills the tables. Throws InputError with the line and the cause.
    void (*read)(InputFile&, RawNetwork&) = nullptr;
    /// Null if it is only read. The separator is the user's choice, for a format that has one.
    QByteArray (*write)(const Network&, std::optional<QChar> separator) = nullptr;
    QString writtenAlsoAs;  ///< A second suffix that chooses the writer.
    bool isOwn = false;  ///< It holds all of a network, so it is opened and saved, not imported and exported.
    /// For a format with node files of its own. None for a file that is a plain table.
    std::optional<RawTable> (*readNodeFile)(InputFile&) = nullptr;
    bool hasLayers = false;  ///< Its reader fills the layers, and not the tables.
};

/// Sniffs a text by a regular expression.
inline auto markedBy(const char* pattern, Match match = Match::Likely) {
    return [=](InputFile& file) { return file.holds(pattern) ? match : Match::No; };
}

}  // namespace flowrel
