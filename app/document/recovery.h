// Unsaved work, kept in the user's data folder so that a crash does not lose it. A window holds
// NAME.flowrel, NAME.origin (the digest of the user's own file, a line end and its path) and NAME.lock; a
// lock whose process is gone marks abandoned work.
#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QTimer>
#include <future>
#include <memory>

#include "app/document/document.h"

namespace flowrel {

/// The user's own file, as it was when last read or written.
struct Origin {
    QString path;
    QByteArray digest;  ///< In hexadecimal.
};

/// Work left by a process that has gone. While this object lives, no other process is offered it.
struct AbandonedWork {
    QString path;
    Origin origin;
    QDateTime time;
    std::shared_ptr<QLockFile> lock;

    void discard() const;
};

/// Newest first.
std::vector<AbandonedWork> findAbandonedWork();

/// Keeps a copy of the document while it has unsaved changes, written off the GUI thread.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Document& document, QObject* parent = nullptr);
    ~Recovery() override;

    void setOrigin(Origin origin) { origin_ = std::move(origin); }
    /// Writes the copy before it returns. False if that failed.
    bool writeNow();

signals:
    void failed(const QString& reason);

private:
    void write();
    void discard();

    Document& document_;
    QString stem_;
    Origin origin_;
    QLockFile lock_;
    QTimer timer_;
    std::future<bool> writing_;
    bool hasWarned_ = false;
    bool isBehind_ = false;  ///< The document has changed since the last write began.
};

}  // namespace flowrel
