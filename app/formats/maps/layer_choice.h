#pragma once

#include "app/formats/io/file_io.h"
#include "app/formats/raw/input_file.h"

namespace flowrel {

/// The numbers of the file's layers that the user wants. Throws if there are none, or one is unknown.
inline std::vector<qsizetype> chosenLayers(const QStringList& names, const InputFile& file) {
    constexpr qsizetype most = 200;
    if (names.empty()) throw errorIn(file.name, Text::tr("The file holds no layer of a map."));
    for (const QString& wanted : file.options.layers) {
        if (!names.contains(wanted, Qt::CaseInsensitive))
            throw errorIn(file.name, Text::tr("There is no layer “%1”. There are: %2.", excerpt(wanted),
                                              toStd(names.mid(0, 40).join(", "))));
    }
    std::vector<qsizetype> chosen;
    for (qsizetype i = 0; i < names.size(); ++i) {
        if (file.options.layers.empty() || file.options.layers.contains(names[i], Qt::CaseInsensitive))
            chosen.push_back(i);
    }
    if (std::ssize(chosen) > most)
        throw errorIn(file.name,
                      Text::tr("It has more layers than the limit of %1. Choose some (--layer NAME).", most));
    return chosen;
}

}  // namespace flowrel
