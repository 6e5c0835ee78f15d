// Strict reading of JSON, with the lines that QJsonDocument does not keep.
#pragma once

#include <QHash>
#include <QJsonArray>
#include <QJsonObject>
#include <QSet>
#include <vector>

#include "app/formats/io/notes.h"

namespace flowrel {

struct JsonFile {
    /// Throws for bad syntax, for deep nesting and for a key that an object has twice.
    JsonFile(const QByteArray& json, QString fileName, Notes* unknownKeys);

    QString name;
    Notes* notes;
    QJsonObject root;
    /// For each key of the root: its own line, then that of each object or list in its list.
    QHash<QString, std::vector<qint64>> lines;
};

struct JsonValue;

/// One object of a file. A null counts as absent.
class JsonEntry {
public:
    /// With a line of 0 it is the root, whose keys each have their own.
    JsonEntry(const JsonFile& file, QJsonObject object, qint64 line)
        : file_(file), object_(std::move(object)), line_(line) {}

    bool has(const QString& key);
    JsonValue required(const QString& key);
    [[nodiscard]] QStringList keys() const { return object_.keys(); }

    [[nodiscard]] InputError error(const QString& key, const Message& cause) const;
    /// Counts the key as unknown after all. False where unknown keys are refused.
    bool leaveUnread(const QString& key) { return file_.notes && asked_.remove(key); }
    /// Reports the keys that nobody asked for.
    void finish() const;

private:
    friend JsonValue;
    /// The line of a list's entry, as nearly as it is known.
    [[nodiscard]] qint64 lineOf(const QString& key, qsizetype index = -1) const;

    const JsonFile& file_;
    QJsonObject object_;
    qint64 line_;
    QSet<QString> asked_;
};

/// The value of a key, or an entry of its list. It throws, with its line, when asked for another type.
struct JsonValue {
    const JsonEntry& owner;
    QString key;
    QJsonValue value;
    qsizetype index = -1;

    [[nodiscard]] JsonEntry object() const;
    [[nodiscard]] qsizetype count(int limit) const;  ///< Of a list's entries.
    JsonValue operator[](qsizetype place) const { return {owner, key, value[place], place}; }
    [[nodiscard]] InputError error(const Message& cause) const { return owner.error(key, cause); }
};

}  // namespace flowrel
