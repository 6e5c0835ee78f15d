#pragma once

#include <QBuffer>
#include <QHash>
#include <QStringList>
#include <memory>
#include <optional>

#include "app/formats/io/file_limits.h"

namespace flowrel {

/// A zip file in memory. All that is unpacked from it counts against one limit.
class ZipArchive {
public:
    ZipArchive(const QByteArray& bytes, QString name, qint64 limit = limits::fileBytes);

    [[nodiscard]] QStringList paths() const { return offsets_.keys(); }

    /// By its path, in any letter case. Throws if it is damaged or too large.
    std::optional<QByteArray> unpack(const QString& path);

private:
    QString name_;
    QBuffer buffer_;
    std::unique_ptr<void, int (*)(void*)> zip_;
    QHash<QString, quint64> offsets_;
    qint64 limit_;
    qint64 unpacked_ = 0;
};

/// Whether the bytes are a whole zip file with a path that holds this text, which is in lower case.
bool zipHolds(const QByteArray& bytes, const char* text);

}  // namespace flowrel
