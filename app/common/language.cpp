#include "app/common/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace flowrel {
namespace {

constexpr auto languageSetting = "language";

/// The first of the user's preferred languages that Flowrel speaks.
QString systemLanguage() {
    for (const QString& preferred : QLocale::system().uiLanguages()) {
        const QLocale wanted(preferred);
        for (const Language& language : languages()) {
            const QLocale offered(language.code);
            if (offered.language() == wanted.language() && offered.script() == wanted.script())
                return language.code;
        }
    }
    return languages().front().code;
}

void installCatalogue(const QString& name, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(name, folder)) QCoreApplication::installTranslator(translator);
}

}  // namespace

std::vector<Language> languages() {
    return {
        {"en", "English"}, {"de", "Deutsch (von einem Modell übersetzt)"}, {"zh_CN", "简体中文（模型翻译）"}};
}

QString chosenLanguage() {
    return QSettings().value(languageSetting).toString();
}

void chooseLanguage(const QString& code) {
    QSettings().setValue(languageSetting, code);
}

void installLanguage(const QString& code) {
    const QString language = code.isEmpty() ? systemLanguage() : code;
    // The system's region is kept where it fits: Swiss German writes a decimal point.
    const bool keepsRegion = code.isEmpty() || QLocale(code).language() == QLocale::system().language();
    QLocale::setDefault(keepsRegion ? QLocale::system() : QLocale(code));

    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    installCatalogue("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installCatalogue("flowrel_" + language, ":/translations");
}

}  // namespace flowrel
