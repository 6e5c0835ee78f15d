#include "app/exchange/saving.h"

#include <QAbstractButton>
#include <QApplication>
#include <QEventLoop>
#include <QFileDialog>
#include <QProgressDialog>
#include <QSettings>
#include <QTimer>

#include "app/common/text.h"
#include "app/document/job.h"

namespace flowrel {
namespace {

const char* const exportFolderKey = "files/exportFolder";

/// Stays until the work has ended, since a cancelled write may still succeed.
class WaitingDialog : public QProgressDialog {
public:
    WaitingDialog(const QString& activity, Job& job, QWidget* parent) : QProgressDialog(parent), job_(job) {
        setLabelText(activity);
        setRange(0, 0);
        reset();  // Or it would show itself after a while.
        disconnect(this, SIGNAL(canceled()), this, SLOT(cancel()));
        connect(this, &QProgressDialog::canceled, &job, &Job::stop);
    }
    void reject() override { job_.stop(); }

private:
    Job& job_;
};

}  // namespace

std::vector<FileKind> delimitedKinds() {
    std::vector<FileKind> kinds{{translated(Text::tr("CSV with commas")), "csv", u','},
                                {translated(Text::tr("CSV with semicolons and decimal commas")), "csv", u';'},
                                {translated(Text::tr("Text with tabs")), "tsv", u'\t'}};
    if (QLocale().decimalPoint() == u',') std::swap(kinds[0], kinds[1]);
    return kinds;
}

std::vector<FileKind> kindsOf(const FormatSpec& format) {
    std::vector<FileKind> kinds = delimitedKinds();
    std::erase_if(kinds, [&](const FileKind& kind) { return kind.suffix != format.suffixes.front(); });
    return kinds.empty() ? std::vector<FileKind>{{translated(format.name), format.suffixes.front()}} : kinds;
}

std::optional<ChosenFile> askWhereToSave(QWidget* parent, const QString& title, const QString& name,
                                         const std::vector<FileKind>& kinds, const QString& folder) {
    QStringList filters;
    for (const FileKind& kind : kinds) filters << kind.title + " (*." + kind.suffix + u')';
    QFileDialog dialog(parent, title,
                       folder.isEmpty() ? QSettings().value(exportFolderKey).toString() : folder);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    // The question is asked below, once the whole name is known.
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    dialog.selectFile(name.simplified().left(80).replace(u'/', u'-') + u'.' + kinds.front().suffix);
    while (dialog.exec() == QDialog::Accepted) {
        ChosenFile file{dialog.selectedFiles().front(),
                        kinds[std::max<qsizetype>(0, filters.indexOf(dialog.selectedNameFilter()))]};
        if (const QString typed = QFileInfo(file.path).suffix().toLower(); typed != file.kind.suffix) {
            const auto other = std::ranges::find(kinds, typed, &FileKind::suffix);
            if (other != kinds.end()) {
                file.kind = *other;
            } else {
                file.path += u'.' + file.kind.suffix;
            }
        }
        const QString question =
            translated(Text::tr("“%1” exists already. Replace it?", file.path.toStdString()));
        if (QFileInfo::exists(file.path) && ask(parent, QMessageBox::Warning, question, {},
                                                QMessageBox::Yes | QMessageBox::No) != QMessageBox::Yes)
            continue;
        if (folder.isEmpty()) QSettings().setValue(exportFolderKey, QFileInfo(file.path).path());
        return file;
    }
    return {};
}

bool runWhileWaiting(QWidget* parent, const QString& activity, const QString& failure,
                     const std::function<void(const std::stop_token&)>& work) {
    Job job;
    WaitingDialog dialog(activity, job, parent);
    bool succeeded = false;
    QString reason;
    QEventLoop moment;
    QObject::connect(&job, &Job::ended, &moment, &QEventLoop::quit);
    QObject::connect(&job, &Job::ended, &dialog, &QDialog::accept);
    QObject::connect(&job, &Job::failed, &dialog, [&](const QString& why) { reason = why; });
    job.start(
        [work](const JobControl& control) {
            work(control.stopToken());
            return true;
        },
        [&](bool) { succeeded = true; });
    // Quick work should not flash a dialog.
    QTimer::singleShot(300, &moment, &QEventLoop::quit);
    moment.exec(QEventLoop::ExcludeUserInputEvents);
    if (job.isRunning()) dialog.exec();

    if (!reason.isEmpty()) ask(parent, QMessageBox::Warning, failure, reason);
    return succeeded;
}

int ask(QWidget* parent, QMessageBox::Icon icon, const QString& text, const QString& detail,
        QMessageBox::StandardButtons buttons, const std::map<QMessageBox::StandardButton, QString>& names) {
    QMessageBox box(icon, QApplication::applicationDisplayName(), QString(text + "\n\n" + detail).trimmed(),
                    buttons, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    for (const auto& [button, name] : names) box.button(button)->setText(name);
    return box.exec();
}

}  // namespace flowrel
