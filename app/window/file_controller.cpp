#include "app/window/file_controller.h"

#include <QCryptographicHash>
#include <QFileDialog>
#include <QMenu>
#include <QSettings>
#include <algorithm>

#include "app/common/text.h"
#include "app/document/arrange.h"
#include "app/exchange/saving.h"
#include "app/formats/files.h"
#include "app/formats/io/file_io.h"
#include "app/formats/io/notes.h"
#include "app/widgets/labels.h"
#include "app/window/examples.h"

namespace flowrel {
namespace {

const char* const recentFilesKey = "files/recent";
const char* const hasStartedKey = "window/hasStarted";

/// Empty if the file cannot be read.
QByteArray digestOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    return QFileInfo(path).isFile() && file.open(QFile::ReadOnly) && hash.addData(&file)
               ? hash.result().toHex()
               : QByteArray();
}

QString lastFolder() {
    const QStringList recent = FileController::recentFiles();
    return recent.empty() ? QDir::currentPath() : QFileInfo(recent.front()).path();
}

}  // namespace

FileController::FileController(Document& document) : document_(document), recovery_(document) {
    connect(&recovery_, &Recovery::failed, this, &FileController::notice);
    connect(&loading_, &Job::failed, this, [this](const QString& reason) {
        ask(window_, QMessageBox::Warning, tr("The file could not be opened."), reason);
    });
}

QStringList FileController::recentFiles() {
    return QSettings().value(recentFilesKey).toStringList();
}

void FileController::start(const QString& path) {
    const bool isFirst = !QSettings().value(hasStartedKey).toBool() && recentFiles().empty();
    QSettings().setValue(hasStartedKey, true);
    if (offerAbandonedWork()) {
        if (!path.isEmpty() && QFileInfo(path).absoluteFilePath() != origin_.path) open(path);
    } else if (path.isEmpty() && isFirst) {
        openExample("bridge");
    } else {
        // It also stays if the file cannot be opened.
        emit startPageWanted();
        if (!path.isEmpty()) open(path);
    }
}

bool FileController::offerAbandonedWork() {
    for (const AbandonedWork& work : findAbandonedWork()) {
        const QString name =
            work.origin.path.isEmpty() ? tr("a network that was never saved") : work.origin.path;
        const int choice = ask(window_, QMessageBox::Question,
                               tr("Flowrel did not close properly. Recover the unsaved work?"),
                               tr("Changes to %1, last made on %2.")
                                   .arg(name, QLocale().toString(work.time, QLocale::ShortFormat)),
                               QMessageBox::Yes | QMessageBox::Discard | QMessageBox::Cancel,
                               {{QMessageBox::Yes, tr("&Recover")},
                                {QMessageBox::Discard, tr("&Discard")},
                                {QMessageBox::Cancel, tr("Ask &later")}});
        if (choice == QMessageBox::Discard) work.discard();
        if (choice != QMessageBox::Yes) continue;
        try {
            if (!replace(readNetwork(work.path).network, work.origin, {})) return false;
            document_.undoStack().resetClean();
            if (recovery_.writeNow()) work.discard();
            return true;
        } catch (const Error& error) {
            ask(window_, QMessageBox::Warning, tr("The work could not be recovered."),
                translated(error.message()));
        }
    }
    return false;
}

void FileController::chooseAndOpen() {
    const QString path =
        QFileDialog::getOpenFileName(window_, tr("Open a network"), lastFolder(), formats::readableFilter());
    if (!path.isEmpty()) open(path);
}

void FileController::open(const QString& path) {
    if (importFile && importFile(path)) return;
    loading_.start(
        [path](const JobControl&) {
            // The digest comes first: a change during the reading must count as a later one.
            QByteArray digest = digestOf(path);
            return std::pair(readNetwork(path), std::move(digest));
        },
        [this, path = QFileInfo(path).absoluteFilePath()](std::pair<Imported, QByteArray> read) {
            Imported& imported = read.first;
            const QStringList besideAnswer = doubtsAmong(imported.network.assumptions);
            const bool opened = imported.native
                                    ? replace(std::move(imported.network), {path, read.second}, {})
                                    : adopt(std::move(imported.network), path, true);
            if (!opened || !imported.native) return;
            QStringList lines;
            for (const Message& warning : imported.warnings) lines << translated(warning);
            lines.removeIf([&](const QString& line) { return besideAnswer.contains(line); });
            if (!lines.empty()) emit notice(lines.join(u'\n'));
        });
}

void FileController::openExample(const QString& name) {
    replace(Examples::named(name), {}, {});
}

bool FileController::adopt(Network network, const QString& importedFrom, bool isImport) {
    separateStackedNodes(network);
    if (!replace(std::move(network), {}, importedFrom)) return false;
    // What has been imported is in no file that Save would write.
    if (isImport) document_.undoStack().resetClean();
    return true;
}

bool FileController::replace(Network network, Origin origin, const QString& importedFrom) {
    if (!maySetAside()) return false;
    loading_.cancel();
    const bool isUndrawn =
        network.nodes.size() > 2 &&
        std::ranges::none_of(network.nodes, [](const Node& node) { return node.position.has_value(); });
    placeMissingNodes(network);
    document_.reset(std::move(network));
    setOrigin(std::move(origin), importedFrom);
    if (isUndrawn) emit needsLayout();
    return true;
}

void FileController::setOrigin(Origin origin, const QString& importedFrom) {
    origin_ = std::move(origin);
    importedFrom_ = importedFrom;
    recovery_.setOrigin(origin_);
    if (!filePath().isEmpty()) {
        QStringList recent = recentFiles();
        recent.removeAll(filePath());
        recent.prepend(filePath());
        QSettings().setValue(recentFilesKey, recent.mid(0, 10));
    }
    emit titleChanged();
}

QString FileController::title() const {
    if (!filePath().isEmpty()) return QFileInfo(filePath()).fileName();
    return document_.network().name.empty() ? tr("Untitled") : toQt(document_.network().name);
}

bool FileController::maySetAside() {
    // A value that is still being typed counts as a change.
    if (QWidget* focus = window_->focusWidget(); focus && focus->inherits("QLineEdit")) focus->clearFocus();
    if (!document_.isModified()) return true;
    const int choice = ask(window_, QMessageBox::Warning, tr("Save the changes to “%1”?").arg(title()),
                           tr("They are lost if you do not."),
                           QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return choice == QMessageBox::Discard || (choice == QMessageBox::Save && save());
}

bool FileController::save() {
    if (origin_.path.isEmpty()) return saveAs();
    if (const QByteArray digest = digestOf(origin_.path); !digest.isEmpty() && digest != origin_.digest) {
        const int choice = ask(
            window_, QMessageBox::Warning, tr("“%1” has changed on disk since you opened it.").arg(title()),
            tr("Overwriting it loses the changes made there."),
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel,
            {{QMessageBox::Save, tr("Save &as…")}, {QMessageBox::Discard, tr("&Overwrite")}});
        if (choice != QMessageBox::Discard) return choice == QMessageBox::Save && saveAs();
    }
    return saveTo(origin_.path);
}

bool FileController::saveAs() {
    const QFileInfo present(filePath());
    const auto file = askWhereToSave(
        window_, tr("Save the network"), filePath().isEmpty() ? title() : present.completeBaseName(),
        kindsOf(formats::own()), filePath().isEmpty() ? lastFolder() : present.path());
    return file && saveTo(file->path);
}

bool FileController::saveTo(const QString& path) {
    if (QWidget* focus = window_->focusWidget(); focus && focus->inherits("QLineEdit")) focus->clearFocus();
    const auto digest = std::make_shared<QByteArray>();
    const std::shared_ptr<const Network> saved = document_.snapshot();
    const auto write = [saved, path, digest](const std::stop_token& stop) {
        const QByteArray bytes = checkedBytes(formats::own(), *saved, path);
        if (stop.stop_requested()) throw Cancelled();
        writeAtomically(path, bytes);
        *digest = digestOf(path);
    };
    if (!runWhileWaiting(window_, tr("Saving…"),
                         tr("The network was not saved. Your work is still here; try another place."), write))
        return false;
    // A layout may have ended meanwhile.
    if (document_.snapshot() == saved) document_.undoStack().setClean();
    setOrigin({QFileInfo(path).absoluteFilePath(), *digest}, {});
    return true;
}

void FileController::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : recentFiles())
        menu.addAction(withoutMnemonics(path), this, [this, path] { open(path); });
    if (menu.isEmpty()) menu.addAction(tr("No recent files"))->setEnabled(false);
}

void FileController::fillExamplesMenu(QMenu& menu) {
    bool isAmongPapers = false;
    for (const Example& example : Examples::all()) {
        if (example.isFromAPaper && !std::exchange(isAmongPapers, true))
            menu.addSection(tr("From the papers"));
        menu.addAction(example.title, &menu, [this, name = example.name] { openExample(name); })
            ->setObjectName("example-" + example.name);
    }
}

}  // namespace flowrel
