#pragma once

#include <QDialog>

#include "app/document/document.h"

namespace flowrel {

class Canvas;

/// The network with a super sink that its demand arcs join, and a super source if it has several supplies.
Network supergraphOf(const Network& network);

/// Shows that, and follows the document's edits and highlight.
class SupergraphView : public QDialog {
    Q_OBJECT

public:
    explicit SupergraphView(Document& document, QWidget* parent = nullptr);

private:
    void redraw();
    void showHighlight();

    Document& original_;
    Document* shown_;
    Canvas* canvas_;
};

}  // namespace flowrel
