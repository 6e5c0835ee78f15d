#pragma once

#include <QMenu>

#include "app/document/document.h"

namespace flowrel {

/// Offers the network, and each picture and table that is in sight: those out of sight are not kept up to
/// date. It also gives the window's charts and tables a context menu with their own entries.
class ExportMenu : public QMenu {
    Q_OBJECT

public:
    ExportMenu(Document& document, QWidget* window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fill();

    Document& document_;
};

}  // namespace flowrel
