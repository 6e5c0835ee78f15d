#include "app/tables/problems_table.h"

#include "app/widgets/theme.h"

namespace flowrel {
namespace {

/// What is left of a message without its names and numbers.
std::string wordingOf(const Message& message) {
    std::string wording = message.pattern;
    for (const Message::Argument& argument : message.arguments) {
        if (const auto* inner = std::get_if<std::shared_ptr<const Message>>(&argument))
            wording += wordingOf(**inner);
    }
    return wording;
}

}  // namespace

ProblemsTable::ProblemsTable(Document& document, const LiveAnalysis& live, QWidget* parent)
    : Table(
          tr("Problems"), [] { return 0; }, {}, parent),
      document_(document),
      live_(live) {
    const auto severity = [this, error = themedIcon("error"), warning = themedIcon("warning")](int i) {
        return groups_[i].front()->severity == Severity::Error ? TableCell{tr("Error"), {}, error}
                                                               : TableCell{tr("Warning"), {}, warning};
    };
    records().setCount([this] { return groups_.size(); });
    records().setColumns(
        {{tr("Kind"), severity}, {tr("Problem"), [this](int i) { return TableCell{textOf(i)}; }}});
    setEmptyText(tr("No problems."));
    group();

    connect(&live, &LiveAnalysis::findingsChanged, this, &ProblemsTable::group);
    connect(this, &Table::picked, this, [this] {
        std::vector<ComponentRef> causes;
        for (const int record : selectedRecords()) {
            for (const Finding* finding : groups_[record]) {
                if (finding->cause) causes.push_back(*finding->cause);
            }
        }
        if (causes.empty()) return;
        document_.select(itemsOf(document_.network(), causes));
        emit causeChosen(causes.front());
    });
}

void ProblemsTable::group() {
    selectRecords([](int) { return false; });
    groups_.clear();
    std::map<std::string, std::size_t> places;
    for (const Finding& finding : live_.findings()) {
        const auto [place, isNew] = places.emplace(wordingOf(finding.message), groups_.size());
        if (isNew) groups_.emplace_back();
        groups_[place->second].push_back(&finding);
    }
    refresh();
    fitColumns();
}

QString ProblemsTable::textOf(int record) const {
    const QString first = document_.names().in(groups_[record].front()->message);
    const std::size_t others = groups_[record].size() - 1;
    return others == 0 ? first : tr("%1 The same holds for %2 more.").arg(first, QString::number(others));
}

}  // namespace flowrel
