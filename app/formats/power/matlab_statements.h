#pragma once

#include <vector>

#include "app/formats/text/decode.h"

namespace flowrel {

struct MatlabStatement {
    /// Stands for the line end after "...", which parts nothing but still counts as a line.
    static constexpr char16_t continuation = u'\r';

    qint64 line = 0;
    QString text;           ///< Without comments.
    qsizetype equals = -1;  ///< The place of the "=" that assigns, if there is one.
};

/// Throws for a bracket or a quotation mark that is never closed.
std::vector<MatlabStatement> matlabStatements(const TextFile& file);

}  // namespace flowrel
