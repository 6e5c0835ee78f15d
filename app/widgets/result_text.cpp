#include "app/widgets/result_text.h"

#include <algorithm>
#include <set>

#include "app/common/number_text.h"
#include "app/common/text.h"

namespace flowrel {

QString ResultText::provenance(const Provenance& result) {
    return tr("Result: %1, by %2 in %3 s")
        .arg(kindText(result.kind), methodsText(result), numberText(std::max(0.001, result.seconds), 2));
}

QStringList ResultText::ownWarnings(const std::vector<Message>& warnings, const std::vector<Finding>& listed,
                                    const ComponentNames& names) {
    std::set<std::string> seen;
    for (const Finding& finding : listed) seen.insert(finding.message.english());
    QStringList lines;
    for (const Message& warning : warnings) {
        if (seen.insert(warning.english()).second) lines << names.in(warning);
    }
    return lines;
}

}  // namespace flowrel
