#include "app/formats/text/markup_text.h"

#include <QHash>
#include <QRegularExpression>

namespace flowrel {
namespace {

QString entityText(const QString& name) {
    static const QHash<QString, QString> named{
        {"amp", "&"},   {"lt", "<"},     {"gt", ">"},     {"quot", "\""}, {"apos", "'"}, {"nbsp", " "},
        {"szlig", "ß"}, {"oslash", "ø"}, {"Oslash", "Ø"}, {"aelig", "æ"}, {"AElig", "Æ"}};
    static const QHash<QString, QChar> accents{
        {"uml", u'\u0308'},   {"acute", u'\u0301'}, {"grave", u'\u0300'}, {"circ", u'\u0302'},
        {"tilde", u'\u0303'}, {"ring", u'\u030a'},  {"cedil", u'\u0327'}};
    if (name.startsWith(u'#')) {
        const char32_t code = name.startsWith("#x") ? name.mid(2).toUInt(nullptr, 16) : name.mid(1).toUInt();
        const bool isCharacter = code > 0 && code <= QChar::LastValidCodePoint && !QChar::isSurrogate(code);
        return isCharacter ? QString::fromUcs4(&code, 1) : QString();
    }
    if (!accents.contains(name.mid(1))) return named.value(name);
    return QString(name.left(1) + accents[name.mid(1)]).normalized(QString::NormalizationForm_C);
}

}  // namespace

QString withoutEntities(const QString& text) {
    static const QRegularExpression entity("&(#?[A-Za-z0-9]{1,8});");
    if (!text.contains(u'&')) return text;
    QString plain;
    qsizetype done = 0;
    for (auto matches = entity.globalMatch(text); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        const QString character = entityText(match.captured(1));
        if (character.isEmpty()) continue;
        plain += text.mid(done, match.capturedStart() - done) + character;
        done = match.capturedEnd();
    }
    return plain + text.mid(done);
}

}  // namespace flowrel
