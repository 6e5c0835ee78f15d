// What all the exports share: asking for a file, and writing it in the background.
#pragma once

#include <QString>
#include <functional>
#include <optional>
#include <stop_token>

class QWidget;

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

/// The path ends in the kind's suffix. A typed suffix that belongs to another kind chooses that kind.
std::optional<ChosenFile> askWhereToSave(QWidget* parent, const QString& title, const QString& name,
                                         const std::vector<FileKind>& kinds);

/// Runs the work on another thread while the window waits, with a way to cancel. If it throws, says
/// `failure` and why. Returns whether it succeeded.
bool runWhileWaiting(QWidget* parent, const QString& activity, const QString& failure,
                     const std::function<void(const std::stop_token&)>& work);

/// In plain text, since reasons quote names and paths.
void showFailure(QWidget* parent, const QString& failure, const QString& reason);

}  // namespace flowrel
