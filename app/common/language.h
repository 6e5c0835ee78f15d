// The language of the texts, and with it the way that numbers are written.
#pragma once

#include <QString>
#include <vector>

namespace flowrel {

struct Language {
    QString code;  ///< "de", "zh_CN".
    QString name;  ///< In that language, so that its speakers can find it. It says if a model translated it.
};

/// English first.
std::vector<Language> languages();

/// The code that the user chose, or an empty one to follow the system.
QString chosenLanguage();
/// Remembers the choice. Texts that exist already keep their language.
void chooseLanguage(const QString& code);

/// Sets the language of all texts made from now on, Qt's own included, and the default QLocale. An empty
/// code takes the system's. It needs an application object.
void installLanguage(const QString& code);

}  // namespace flowrel
