#pragma once

#include <QMessageBox>

#include "app/document/job.h"
#include "app/document/recovery.h"

class QMenu;

namespace flowrel {

/// Opens and saves a window's document, and sees that no work is lost on the way.
class FileController : public QObject {
    Q_OBJECT

public:
    explicit FileController(Document& document);

    /// The parent of its dialogs. It must be set before any other call.
    void setWindow(QWidget* window) { window_ = window; }

    /// Offers abandoned work back; else opens `path`. Without one, the very first start opens an example, and
    /// later ones want the start page.
    void start(const QString& path);
    /// Reads in the background, and replaces the document once that has succeeded.
    void open(const QString& path);
    void chooseAndOpen();
    void openExample(const QString& name);
    /// A network that has no file of its own yet. False if the user keeps the present one.
    bool adopt(Network network, const QString& importedFrom = {}, bool isImport = false);
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    /// Asks about unsaved changes. False if the user wants to go back to them.
    bool maySetAside();

    /// Where Save writes; empty if it must ask.
    [[nodiscard]] const QString& savePath() const { return origin_.path; }
    [[nodiscard]] QString filePath() const { return origin_.path.isEmpty() ? importedFrom_ : origin_.path; }
    [[nodiscard]] QString title() const;
    Job& loading() { return loading_; }

    static QStringList recentFiles();
    void fillRecentMenu(QMenu& menu);
    void fillExamplesMenu(QMenu& menu);

    /// Asked first about each file. True: it has dealt with it.
    std::function<bool(const QString&)> importFile;

signals:
    void titleChanged();
    void notice(const QString& text);
    /// The network that has just been opened came with no drawing.
    void needsLayout();
    void startPageWanted();

private:
    bool replace(Network network, Origin origin, const QString& importedFrom);
    bool offerAbandonedWork();
    void setOrigin(Origin origin, const QString& importedFrom);

    Document& document_;
    QWidget* window_ = nullptr;
    Job loading_;
    Recovery recovery_;
    Origin origin_;
    QString importedFrom_;
};

}  // namespace flowrel
