#pragma once

#include "app/document/live_analysis.h"
#include "app/widgets/table.h"

namespace flowrel {

/// All that is wrong or doubtful in the network, with alike findings on one line. Choosing a row selects its
/// causes.
class ProblemsTable : public Table {
    Q_OBJECT

public:
    ProblemsTable(Document& document, const LiveAnalysis& live, QWidget* parent = nullptr);

signals:
    void causeChosen(const flowrel::ComponentRef& cause);

private:
    void group();
    [[nodiscard]] QString textOf(int record) const;

    Document& document_;
    const LiveAnalysis& live_;
    std::vector<std::vector<const Finding*>> groups_;
};

}  // namespace flowrel
