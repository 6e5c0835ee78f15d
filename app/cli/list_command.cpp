#include <QJsonDocument>
#include <utility>

#include "app/cli/analysis_flags.h"
#include "app/cli/commands.h"
#include "app/cli/network_flags.h"
#include "app/cli/output.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/native/flowrel_format.h"
#include "app/formats/text/written_number.h"
#include "engine/analysis/listing.h"

namespace flowrel {
namespace {

analysis::ListKind listKindNamed(const QString& name) {
    const qsizetype index = QStringList{"cuts", "paths", "d-mcs", "d-mps"}.indexOf(name.toLower());
    if (index < 0)
        throw InputError(
            Text::tr("What to list must be cuts, paths, d-mcs or d-mps, not “%1”.", toStd(name)));
    return static_cast<analysis::ListKind>(index);
}

/// Prints each item as it comes, so that no list is kept.
class ListPrinter {
public:
    ListPrinter(analysis::ListKind kind, const Arguments& arguments, std::vector<Message> warnings)
        : isVectors_(kind >= analysis::ListKind::UpperVectors),
          isJson_(arguments.wantsJson()),
          showsItems_(!arguments.has("count")),
          warnings_(std::move(warnings)) {}

    void begin(const analysis::ListHead& head) {
        printWarnings(head.warnings);
        warnings_.insert(warnings_.end(), head.warnings.begin(), head.warnings.end());
        if (head.level) summary_["level"] = head.level->value;
        QStringList ids;
        for (const analysis::ListedComponent& component : head.components) {
            ids << toQt(component.id);
            std::vector<std::string>& words = words_.emplace_back();
            if (!isVectors_) words.push_back(isJson_ ? jsonString(component.id) : component.id);
            for (const Capacity capacity : component.capacities) {
                const bool isNull = isJson_ && capacity.isUnlimited();
                if (isVectors_) words.push_back(isNull ? "null" : toStd(plainNumber(capacity.value)));
            }
        }
        summary_["components"] = QJsonArray::fromStringList(ids);
        if (showsItems_ && isJson_) printText("{\n    \"items\": [");
        if (showsItems_ && !isJson_) {
            printLine("Probability   " + (isVectors_ ? "Capacities of " + ids.join(", ") : "Components"));
        }
    }

    void print(const analysis::ListItem& item) {
        std::string text;
        for (std::size_t i = 0; i < item.entries.size(); ++i) {
            if (i > 0) text += ", ";
            text += isVectors_ ? words_[i][item.entries[i]] : words_[item.entries[i]].front();
        }
        if (isJson_) {
            printText((std::exchange(isFirst_, false) ? "\n        [" : ",\n        [") + text + ']');
        } else {
            printLine(numberText(item.probability).leftJustified(14) +
                      (text.empty() ? "(none)" : toQt(text)));
        }
    }

    void end(std::uint64_t count) {
        if (!isJson_) return printLine((showsItems_ ? "Count: " : "") + QString::number(count));
        summary_["count"] = static_cast<qint64>(count);
        summary_["warnings"] = messagesJson(warnings_);
        if (!showsItems_) return printJson(summary_);
        printText("\n    ]," + QJsonDocument(summary_).toJson().mid(1).toStdString());
    }

private:
    bool isVectors_;
    bool isJson_;
    bool showsItems_;
    bool isFirst_ = true;
    std::vector<Message> warnings_;
    std::vector<std::vector<std::string>> words_;  ///< By component: its id, or each of its capacities.
    QJsonObject summary_;
};

void runList(const Arguments& arguments) {
    analysis::ListRequest request{listKindNamed(arguments.operand(0))};
    const Imported imported = loadNetworkIgnoringDemand(arguments, arguments.operand(1));
    if (const auto level = arguments.number("demand")) request.level = Capacity{*level};
    ListPrinter printer(request.kind, arguments, imported.warnings);
    request.onHead = [&](const analysis::ListHead& head) { printer.begin(head); };
    if (!arguments.has("count")) {
        request.onItem = [&](const analysis::ListItem& item) {
            printer.print(item);
            return true;
        };
    }
    printer.end(analysis::list(imported.network, request, analysisOptions(arguments)));
}

}  // namespace

Command listCommand() {
    return {"list",
            {"cuts|paths|d-mcs|d-mps", "FILE"},
            "Minimal cuts, minimal paths, or the boundary vectors at the level --demand.",
            {{"The list", {{"count", "", "print only how many there are"}}},
             networkFlags(),
             budgetFlags(),
             importFlags()},
            {"list d-mps bridge.flowrel --demand 3", "list cuts bridge.flowrel --json",
             "list paths grid.flowrel --count"},
            runList};
}

}  // namespace flowrel
