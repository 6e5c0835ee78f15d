#pragma once

#include <QWidget>

#include "app/document/document.h"

class QComboBox;

namespace flowrel {

class TablePage;

/// Two components in parallel, to start from.
Network starterSystem();

/// Tables of the components and the boundary vectors of a system that has no graph.
class SystemEditor : public QWidget {
    Q_OBJECT

public:
    explicit SystemEditor(Document& document, QWidget* parent = nullptr);

private:
    [[nodiscard]] const VectorSystem& system() const;
    TablePage* makeComponentsPage();
    TablePage* makeVectorsPage();
    void followDocument();
    void editStates();

    Document& document_;
    QComboBox* boundary_;
    TablePage* components_;
    TablePage* vectors_;
    std::vector<std::string> columnIds_;
};

}  // namespace flowrel
