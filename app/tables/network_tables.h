// The editable tables of a network's parts. Each page's table carries its title as its accessible name.
#pragma once

#include <QCoreApplication>

#include "app/tables/table_page.h"

namespace flowrel {

class NetworkTables {
    Q_DECLARE_TR_FUNCTIONS(flowrel::NetworkTables)

public:
    static TablePage* arcs(Document& document);
    static TablePage* nodes(Document& document);
    static TablePage* sources(Document& document);
    static TablePage* sinks(Document& document);
    static TablePage* commodities(Document& document);
    static TablePage* stores(Document& document);
};

}  // namespace flowrel
