#pragma once

#include "app/document/live_analysis.h"
#include "app/widgets/table.h"

namespace flowrel {

/// All that is wrong or doubtful in the network. Choosing a row selects its cause.
class ProblemsTable : public Table {
    Q_OBJECT

public:
    ProblemsTable(Document& document, const LiveAnalysis& live, QWidget* parent = nullptr);

signals:
    void causeChosen(const flowrel::ComponentRef& cause);
};

}  // namespace flowrel
