#include "app/exchange/saving.h"

#include <QApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QProgressDialog>
#include <QSettings>

#include "app/common/text.h"
#include "app/document/job.h"

namespace flowrel {
namespace {

const char* const exportFolderKey = "files/exportFolder";

bool mayReplace(QWidget* parent, const QString& path) {
    QMessageBox box(QMessageBox::Warning, QApplication::applicationDisplayName(),
                    translated(Text::tr("“%1” exists already. Replace it?", path.toStdString())),
                    QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

/// Stays until the work has ended, since a cancelled write may still succeed.
class WaitingDialog : public QProgressDialog {
public:
    WaitingDialog(const QString& activity, Job& job, QWidget* parent) : QProgressDialog(parent), job_(job) {
        setLabelText(activity);
        setRange(0, 0);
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

std::optional<ChosenFile> askWhereToSave(QWidget* parent, const QString& title, const QString& name,
                                         const std::vector<FileKind>& kinds) {
    QStringList filters;
    for (const FileKind& kind : kinds) filters << kind.title + " (*." + kind.suffix + u')';
    QFileDialog dialog(parent, title, QSettings().value(exportFolderKey).toString());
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
        if (QFileInfo::exists(file.path) && !mayReplace(parent, file.path)) continue;
        QSettings().setValue(exportFolderKey, QFileInfo(file.path).path());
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
    QObject::connect(&job, &Job::ended, &dialog, &QDialog::accept);
    QObject::connect(&job, &Job::failed, &dialog, [&](const QString& why) { reason = why; });
    job.start(
        [work](const JobControl& control) {
            work(control.stopToken());
            return true;
        },
        [&](bool) { succeeded = true; });
    dialog.exec();
    if (!reason.isEmpty()) showFailure(parent, failure, reason);
    return succeeded;
}

void showFailure(QWidget* parent, const QString& failure, const QString& reason) {
    QMessageBox box(QMessageBox::Warning, QApplication::applicationDisplayName(), failure + "\n\n" + reason,
                    QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

}  // namespace flowrel
