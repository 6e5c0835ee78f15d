#include "app/tables/problems_table.h"

#include "app/common/text.h"
#include "app/widgets/theme.h"

namespace flowrel {
namespace {

std::vector<TableColumn> problemColumns(const std::vector<Finding>& findings) {
    const auto severity = [&findings, error = themedIcon("error"), warning = themedIcon("warning")](int i) {
        return findings[i].severity == Severity::Error ? TableCell{ProblemsTable::tr("Error"), {}, error}
                                                       : TableCell{ProblemsTable::tr("Warning"), {}, warning};
    };
    return {{ProblemsTable::tr("Kind"), severity}, {ProblemsTable::tr("Problem"), [&findings](int i) {
                                                        return TableCell{translated(findings[i].message)};
                                                    }}};
}

}  // namespace

ProblemsTable::ProblemsTable(Document& document, const LiveAnalysis& live, QWidget* parent)
    : Table(
          tr("Problems"), [&live] { return live.findings().size(); }, problemColumns(live.findings()),
          parent) {
    setEmptyText(tr("No problems."));
    connect(&live, &LiveAnalysis::findingsChanged, this, [this] {
        selectRecords([](int) { return false; });
        refresh();
    });
    connect(this, &Table::picked, this, [this, &document, &live] {
        std::vector<ComponentRef> causes;
        for (const int record : selectedRecords()) {
            if (const std::optional<ComponentRef>& cause = live.findings()[record].cause)
                causes.push_back(*cause);
        }
        if (causes.empty()) return;
        document.select(itemsOf(document.network(), causes));
        emit causeChosen(causes.front());
    });
}

}  // namespace flowrel
