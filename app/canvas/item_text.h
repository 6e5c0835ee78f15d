// An item of the canvas in words, for its tooltip and for screen readers.
#pragma once

#include <QCoreApplication>

#include "app/document/document.h"

namespace flowrel {

class ItemText {
    Q_DECLARE_TR_FUNCTIONS(flowrel::ItemText)

public:
    static QString of(const Document& document, const NodeId& id);
    static QString of(const Document& document, const ArcId& id);

private:
    static QStringList details(const Document& document, const ComponentRef& component,
                               const Distribution& states);
};

}  // namespace flowrel
