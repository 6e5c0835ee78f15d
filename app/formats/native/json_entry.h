// Strict reading of JSON, with the lines that QJsonDocument does not keep.
#pragma once

#include <QHash>
#include <QJsonArray>
#include <QJsonObject>
#include <QSet>
#include <optional>
#include <string>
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

/// One object of a file. It throws, with its line, for a value of the wrong type. A null counts as absent.
class JsonEntry {
public:
    /// With a line of 0 it is the root, whose keys each have their own.
    JsonEntry(const JsonFile& file, QJsonObject object, qint64 line)
        : file_(file), object_(std::move(object)), line_(line) {}

    bool has(const QString& key);
    QJsonValue required(const QString& key);
    std::string text(const QString& key);  ///< Empty if absent.
    std::string name(const QString& key);  ///< Required; a whole number serves too.
    std::optional<double> number(const QString& key);
    qint64 whole(const QString& key, qint64 largest);
    bool flag(const QString& key, bool usual);
    QJsonArray list(const QString& key);
    /// The line of a list's entry, as nearly as it is known.
    [[nodiscard]] qint64 lineOf(const QString& key, qsizetype index = -1) const;
    [[nodiscard]] JsonEntry child(const QString& key, const QJsonValue& value, qsizetype index = -1) const;
    [[nodiscard]] double asNumber(const QString& key, const QJsonValue& value) const;
    [[nodiscard]] QStringList keys() const { return object_.keys(); }

    [[nodiscard]] InputError error(const QString& key, const Message& cause) const;
    /// Reports the keys that nobody asked for.
    void finish() const;

private:
    const JsonFile& file_;
    QJsonObject object_;
    qint64 line_;
    QSet<QString> asked_;
};

}  // namespace flowrel
