#include "app/common/text.h"

#include <QCoreApplication>

#include <QStringList>
#include "app/common/number_text.h"

namespace flowrel {
namespace {

QString argumentText(const Message::Argument& argument) {
    if (const auto* text = std::get_if<std::string>(&argument)) return toQt(*text);
    if (const auto* number = std::get_if<double>(&argument)) return numberText(*number, 12);
    return translated(*std::get<std::shared_ptr<const Message>>(argument));
}

}  // namespace

QString translated(const Message& message) {
    const QString pattern = QCoreApplication::translate("flowrel::Text", message.pattern.c_str());
    // One pass, unlike QString::arg, so that a "%2" in a user's name stays as it is.
    QString text;
    for (qsizetype i = 0; i < pattern.size(); ++i) {
        const int number = pattern[i] == u'%' && i + 1 < pattern.size() ? pattern[i + 1].digitValue() : 0;
        if (number >= 1 && number <= std::ssize(message.arguments)) {
            text += argumentText(message.arguments[number - 1]);
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

QString withUnit(const QString& title, const std::string& unit) {
    return unit.empty() ? title : title + " (" + toQt(unit) + u')';
}

QString methodText(Method method) {
    return toQt(std::string(methodName(method)));
}

QString methodsText(const Provenance& provenance) {
    QStringList names{methodText(provenance.method)};
    for (const MethodShare& share : provenance.shares) names << methodText(share.method);
    names.removeDuplicates();
    return names.join(" + ");
}

QString kindText(Kind kind) {
    switch (kind) {
        case Kind::Exact:
            return translated(Text::tr("exact"));
        case Kind::Bounds:
            return translated(Text::tr("certified bounds"));
        case Kind::Estimate:
            return translated(Text::tr("estimate (95% interval)"));
    }
    return {};
}

}  // namespace flowrel
