#include "app/window/find_field.h"

#include <algorithm>

#include "app/common/text.h"
#include "app/widgets/theme.h"

namespace flowrel {
namespace {

/// 0 for the whole name, 1 for its start, 2 for a part, 3 for no match.
int misfitOf(const std::string& name, const QString& wanted) {
    const QString text = toQt(name);
    const qsizetype place = text.indexOf(wanted, 0, Qt::CaseInsensitive);
    if (place != 0) return place < 0 ? 3 : 2;
    return text.size() == wanted.size() ? 0 : 1;
}

}  // namespace

FindField::FindField(Document& document, QWidget* parent) : QLineEdit(parent), document_(document) {
    setPlaceholderText(tr("Find by name"));
    setAccessibleName(placeholderText());
    addAction(themedIcon("find"), LeadingPosition);
    setMaximumWidth(12 * fontMetrics().height());
    connect(&document, &Document::replaced, this, &QLineEdit::clear);
    connect(this, &QLineEdit::textEdited, this, [this] {
        turn_ = 0;
        find();
    });
    connect(this, &QLineEdit::returnPressed, this, [this] {
        ++turn_;
        find();
    });
}

void FindField::find() {
    const QString wanted = text().trimmed();
    if (wanted.isEmpty()) return;
    std::multimap<int, Selection> matches;
    for (const Node& node : document_.network().nodes) {
        // Labels are what the drawing shows, so they come before ids.
        const int misfit =
            std::min(2 * misfitOf(node.label, wanted), 2 * misfitOf(node.id.value, wanted) + 1);
        if (misfit < 6) matches.emplace(misfit, Selection{.nodes = {node.id}});
    }
    for (const Arc& arc : document_.network().arcs) {
        const std::string name = document_.names().of({ComponentKind::Arc, arc.id.value}).toStdString();
        // By its ends, it comes after the nodes at them.
        const int misfit =
            std::min(2 * misfitOf(arc.id.value, wanted) + 1, misfitOf(name, wanted) < 3 ? 5 : 6);
        if (misfit < 6) matches.emplace(misfit, Selection{.arcs = {arc.id}});
    }
    if (matches.empty()) {
        document_.select({});
        emit outcome(tr("No node or arc has that name."));
        return;
    }
    turn_ %= matches.size();
    document_.select(std::next(matches.begin(), static_cast<std::ptrdiff_t>(turn_))->second);
    emit found();
    emit outcome(tr("Match %1 of %2. Enter goes to the next.").arg(turn_ + 1).arg(matches.size()));
}

}  // namespace flowrel
