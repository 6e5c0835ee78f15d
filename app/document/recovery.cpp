#include "app/document/recovery.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>
#include <system_error>

#include "app/common/text.h"
#include "app/formats/files.h"
#include "app/formats/io/file_io.h"
#include "app/formats/native/flowrel_format.h"

namespace flowrel {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/flowrel/recovery"};
}

void removeRecoveryFiles(const QString& stem) {
    QFile::remove(stem + ".flowrel");
    QFile::remove(stem + ".origin");
}

QString recoveryStem(const QString& path) {
    return path.left(path.lastIndexOf(u'.'));
}

}  // namespace

void AbandonedWork::discard() const {
    removeRecoveryFiles(recoveryStem(path));
}

std::vector<AbandonedWork> findAbandonedWork() {
    std::vector<AbandonedWork> found;
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.flowrel"}, QDir::Files, QDir::Time)) {
        const QString stem = recoveryStem(file.filePath());
        auto lock = std::make_shared<QLockFile>(stem + ".lock");
        // Only the death of its owner makes a lock stale, never its age.
        lock->setStaleLockTime(0);
        if (!lock->tryLock()) continue;
        QFile origin(stem + ".origin");
        const QByteArray digest = origin.open(QFile::ReadOnly) ? origin.readLine().trimmed() : QByteArray();
        const QString path = origin.isOpen() ? QString::fromUtf8(origin.readAll()) : QString();
        found.push_back({file.filePath(), {path, digest}, file.lastModified(), lock});
    }
    return found;
}

Recovery::Recovery(Document& document, QObject* parent)
    : QObject(parent),
      document_(document),
      stem_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128))),
      lock_(stem_ + ".lock") {
    timer_.setSingleShot(true);
    timer_.setInterval(500);
    const auto schedule = [this] {
        isBehind_ = true;
        if (!timer_.isActive()) timer_.start();
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, schedule);
    connect(&timer_, &QTimer::timeout, this, [this] {
        if (writing_.valid() && writing_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
            timer_.start();
        } else if (!document_.isModified()) {
            discard();
        } else if (std::exchange(isBehind_, false) || (writing_.valid() && !writing_.get())) {
            // The next look tries again if this fails, as it may while an analysis holds all the memory.
            write();
            timer_.start();
        }
    });
}

Recovery::~Recovery() {
    discard();
}

bool Recovery::writeNow() {
    if (writing_.valid()) writing_.wait();
    write();
    return writing_.get();
}

void Recovery::write() {
    const auto writeCopy = [this, network = document_.snapshot(), origin = origin_] {
        try {
            recoveryFolder().mkpath(".");
            if (!lock_.isLocked()) lock_.tryLock();
            writeAtomically(stem_ + ".origin", origin.digest + '\n' + origin.path.toUtf8());
            // It is not read back: Qt's JSON parser aborts where memory is scarce.
            writeAtomically(stem_ + ".flowrel", toFlowrel(*network));
            return true;
        } catch (const Error& error) {
            QMetaObject::invokeMethod(this, [this, message = error.message()] {
                if (std::exchange(hasWarned_, true)) return;
                emit failed(
                    tr("Unsaved work could not be recovered after a crash. %1").arg(translated(message)));
            });
            return false;
        } catch (const std::bad_alloc&) {
            return false;
        }
    };
    try {
        writing_ = std::async(std::launch::async, writeCopy);
    } catch (const std::system_error&) {
        // With no memory left for another thread, the copy is written on this one.
        writing_ = std::async(std::launch::deferred, writeCopy);
        writing_.wait();
    }
}

void Recovery::discard() {
    if (writing_.valid()) writing_.wait();
    removeRecoveryFiles(stem_);
}

}  // namespace flowrel
