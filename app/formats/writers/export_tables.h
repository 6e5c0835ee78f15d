// A network as the columns that every export shares, under the headings that the import knows best.
#pragma once

#include "app/formats/writers/sheet.h"
#include "flowrel/network.h"

namespace flowrel {

struct ExportTables {
    enum class Layout {
        Attributes,  ///< Sources and sinks are attributes of their nodes.
        Sheets,  ///< They have tables of their own, and the arcs a column for each state if these are few.
    };

    ExportTables(const Network& network, Layout layout);

    Sheet arcs;   ///< Begins with id, from, to and direction.
    Sheet nodes;  ///< Begins with id, x and y.
    Sheet supplies;
    Sheet demands;
    QString extras;  ///< A .flowrel document with all the rest.
};

}  // namespace flowrel
