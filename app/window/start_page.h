#pragma once

#include <QWidget>

class QListWidget;

namespace flowrel {

class FileController;

/// The ways to begin: a recent file, an example, an import or a drawing.
class StartPage : public QWidget {
    Q_OBJECT

public:
    /// It has a button for each of the `actions`.
    StartPage(FileController& files, const QList<QAction*>& actions);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QListWidget* recent_;
    QListWidget* examples_;
};

}  // namespace flowrel
