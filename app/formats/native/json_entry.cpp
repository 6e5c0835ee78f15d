#include "app/formats/native/json_entry.h"

#include <QJsonDocument>

#include "app/formats/io/file_io.h"

namespace flowrel {
namespace {

/// One pass over the brackets and keys; the parser finds every other fault.
void outline(const QByteArray& json, JsonFile& file) {
    std::vector<QSet<QByteArray>> open;
    QByteArray lastString;
    std::vector<qint64>* rootKey = nullptr;
    qint64 line = 1;
    for (qsizetype i = 0; i < json.size(); ++i) {
        const char letter = json[i];
        if (letter == '\n') {
            ++line;
        } else if (letter == '"') {
            const qsizetype start = ++i;
            while (i < json.size() && json[i] != '"') i += json[i] == '\\' ? 2 : 1;
            lastString = json.mid(start, i - start);
        } else if (letter == '{' || letter == '[') {
            if (open.size() == 2 && rootKey) rootKey->push_back(line);
            open.emplace_back();
            requireDepth(std::ssize(open), file.name, line);
        } else if ((letter == '}' || letter == ']') && !open.empty()) {
            open.pop_back();
        } else if (letter == ':' && !open.empty()) {
            if (open.back().contains(lastString)) {
                throw errorAt(file.name, line, Text::tr("The key “%1” is given twice.", excerpt(lastString)));
            }
            open.back().insert(lastString);
            if (open.size() == 1) rootKey = &(file.lines[lastString] = {line});
        }
    }
}

}  // namespace

JsonFile::JsonFile(const QByteArray& json, QString fileName, Notes* unknownKeys)
    : name(std::move(fileName)), notes(unknownKeys) {
    outline(json, *this);
    QJsonParseError fault;
    root = QJsonDocument::fromJson(json, &fault).object();
    if (fault.error != QJsonParseError::NoError) {
        throw errorAt(name, 1 + json.left(std::max(0, fault.offset - 1)).count('\n'),
                      Text::tr("The JSON is not well formed: %1.", toStd(fault.errorString())));
    }
}

bool JsonEntry::has(const QString& key) {
    const QJsonValue value = object_.value(key);
    if (!value.isUndefined()) asked_.insert(key);
    return !value.isUndefined() && !value.isNull();
}

JsonValue JsonEntry::required(const QString& key) {
    if (!has(key)) throw error(key, Text::tr("It is missing."));
    return {*this, key, object_.value(key)};
}

qsizetype JsonValue::count(int limit) const {
    if (!value.isArray()) throw error(Text::tr("It must be a list in [ ]."));
    if (value.toArray().size() > limit)
        throw error(Text::tr("There are more entries than the limit of %1.", limit));
    return value.toArray().size();
}

JsonEntry JsonValue::object() const {
    if (!value.isObject()) throw error(Text::tr("An object in { } is needed."));
    return {owner.file_, value.toObject(), owner.lineOf(key, index)};
}

qint64 JsonEntry::lineOf(const QString& key, qsizetype index) const {
    if (line_ > 0) return line_;
    const auto lines = file_.lines.constFind(key);
    if (lines == file_.lines.cend()) return 1;
    return (*lines)[index + 1 < std::ssize(*lines) ? index + 1 : 0];
}

InputError JsonEntry::error(const QString& key, const Message& cause) const {
    const QString id = object_.value(u"id").toString();
    return errorAt(file_.name, lineOf(key),
                   id.isEmpty() ? Text::tr("“%1”: %2", excerpt(key), cause)
                                : Text::tr("“%1” of %2: %3", excerpt(key), excerpt(id), cause));
}

void JsonEntry::finish() const {
    for (auto member = object_.begin(); member != object_.end(); ++member) {
        const QString key = member.key();
        if (asked_.contains(key)) continue;
        if (!file_.notes) throw error(key, Text::tr("This Flowrel knows no such key. A newer one may."));
        file_.notes->list(
            Text::tr("These keys are not part of the format. They were ignored, and saving will "
                     "leave them out: %1."),
            key + " (" + file_.name + u':' + QString::number(lineOf(key)) + u')');
    }
}

}  // namespace flowrel
