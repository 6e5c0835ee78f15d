#pragma once

#include <QDialog>

namespace flowrel {

/// The manual, from the pages built into the program.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    explicit HelpWindow(QWidget* parent);

    static void showAbout(QWidget* parent);
};

}  // namespace flowrel
