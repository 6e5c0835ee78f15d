#pragma once

#include <QWidget>

#include "app/document/document.h"

namespace flowrel {

class Canvas;

/// The network with a super sink that its demand arcs join, and a super source if it has several supplies.
Network supergraphOf(const Network& network);

/// Shows that, and follows the document's edits while it is in sight.
class SupergraphView : public QWidget {
    Q_OBJECT

public:
    explicit SupergraphView(Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void redraw();

    Document& original_;
    Document* shown_;
    Canvas* canvas_;
};

}  // namespace flowrel
