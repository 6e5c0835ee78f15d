// What all the exports share: asking for a file, and writing it in the background.
#pragma once

#include <QMessageBox>
#include <stop_token>

#include "app/formats/format_list.h"

namespace flowrel {

struct FileKind {
    QString title;
    QString suffix;
    QChar separator;  ///< Of a delimited text.
};

struct ChosenFile {
    QString path;
    FileKind kind;
};

/// CSV with commas, CSV with semicolons and TSV; first the one that suits the user's locale.
std::vector<FileKind> delimitedKinds();

/// One, or one for each separator.
std::vector<FileKind> kindsOf(const FormatSpec& format);

/// The path ends in the kind's suffix. A typed suffix that belongs to another kind chooses that kind.
/// Without a folder, it starts in that of the last export.
std::optional<ChosenFile> askWhereToSave(QWidget* parent, const QString& title, const QString& name,
                                         const std::vector<FileKind>& kinds, const QString& folder = {});

/// Runs the work on another thread while the window waits, with a way to cancel. If it throws, says
/// `failure` and why. Returns whether it succeeded.
bool runWhileWaiting(QWidget* parent, const QString& activity, const QString& failure,
                     const std::function<void(const std::stop_token&)>& work);

/// A message box in plain text, since details quote names and paths. Gives the button that was pressed.
int ask(QWidget* parent, QMessageBox::Icon icon, const QString& text, const QString& detail,
        QMessageBox::StandardButtons buttons = QMessageBox::Ok,
        const std::map<QMessageBox::StandardButton, QString>& names = {});

}  // namespace flowrel
