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
#include "app/widgets/labels.h"

namespace flowrel {
namespace {

const char* const recentFilesKey = "files/recent";

/// Empty if the file cannot be read.
QByteArray digestOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    return QFileInfo(path).isFile() && file.open(QFile::ReadOnly) && hash.addData(&file)
               ? hash.result().toHex()
               : QByteArray();
}

QStringList recentFiles() {
    return QSettings().value(recentFilesKey).toStringList();
}

QString lastFolder() {
    return recentFiles().empty() ? QDir::currentPath() : QFileInfo(recentFiles().front()).path();
}

QString examplePath(const QString& name) {
    return ":/examples/" + name + ".flowrel";
}

}  // namespace

FileController::FileController(Document& document) : document_(document), recovery_(document) {
    connect(&recovery_, &Recovery::failed, this, &FileController::notice);
    connect(&loading_, &Job::failed, this, [this](const QString& reason) {
        ask(window_, QMessageBox::Warning, tr("The file could not be opened."), reason);
    });
}

void FileController::start(const QString& path) {
    if (offerAbandonedWork()) {
        if (!path.isEmpty() && QFileInfo(path).absoluteFilePath() != origin_.path) open(path);
    } else if (path.isEmpty()) {
        openExample("bridge");
    } else {
        open(path);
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
            const bool opened = imported.native
                                    ? replace(std::move(imported.network), {path, read.second}, {})
                                    : adopt(std::move(imported.network), path);
            if (!opened || !imported.native || imported.warnings.empty()) return;
            QStringList lines;
            for (const Message& warning : imported.warnings) lines << translated(warning);
            emit notice(lines.join(u'\n'));
        });
}

void FileController::openExample(const QString& name) {
    replace(readNetwork(examplePath(name)).network, {}, {});
}

bool FileController::adopt(Network network, const QString& importedFrom) {
    separateStackedNodes(network);
    if (!replace(std::move(network), {}, importedFrom)) return false;
    if (!document_.network().assumptions.empty()) {
        emit notice(tr("See Properties for what the import assumed."));
    }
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
    try {
        writeAtomically(path, checkedBytes(formats::own(), document_.network(), path));
    } catch (const Error& error) {
        ask(window_, QMessageBox::Critical,
            tr("The network was not saved. Your work is still here; try another place."),
            translated(error.message()));
        return false;
    }
    document_.undoStack().setClean();
    setOrigin({QFileInfo(path).absoluteFilePath(), digestOf(path)}, {});
    return true;
}

void FileController::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : recentFiles())
        menu.addAction(withoutMnemonics(path), this, [this, path] { open(path); });
    if (menu.isEmpty()) menu.addAction(tr("No recent files"))->setEnabled(false);
}

void FileController::fillExamplesMenu(QMenu& menu) {
    const auto add = [&](const QString& name, const QString& text) {
        menu.addAction(text, &menu, [this, name] { openExample(name); })->setObjectName("example-" + name);
    };
    add("bridge", tr("Bridge"));
    add("power", tr("Power: a regional grid"));
    add("telecom", tr("Telecom: a backbone"));
    add("water", tr("Water: a town supply"));
    menu.addSection(tr("From the papers"));
    add("zuo-bridge", tr("Zuo, Tian and Huang: the bridge"));
    add("zuo-vectors", tr("Zuo, Tian and Huang: the bridge by its vectors"));
    add("yeh-1", tr("Yeh 1: two sinks"));
    add("yeh-2", tr("Yeh 2: two sinks behind a hub"));
    add("lin-1", tr("Lin 1: two commodities on three paths"));
    add("lin-2", tr("Lin 2: two commodities on the bridge"));
    add("zhang-bridge", tr("Zhang: the bridge by minimal cuts"));
    add("zhang-k4", tr("Zhang: the complete graph on four nodes"));
    add("dong", tr("Dong: a computer network"));
}

}  // namespace flowrel
