#include "app/cli/time_flags.h"

#include <QDir>
#include <cmath>

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/series/add_profiles.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

QStringList profilePaths(const Arguments& arguments) {
    QStringList paths;
    for (const QString& path : arguments.values("profiles")) {
        if (!QFileInfo(path).isDir()) {
            paths << path;
            continue;
        }
        const QFileInfoList files =
            QDir(path).entryInfoList({"*.csv", "*.tsv", "*.xlsx"}, QDir::Files, QDir::Name);
        if (files.empty()) throw errorIn(path, Text::tr("The folder has no CSV or xlsx files."));
        for (const QFileInfo& file : files) paths << file.filePath();
    }
    return paths;
}

ProfileChoices profileChoices(const Arguments& arguments) {
    ProfileChoices choices{.stepHours = arguments.number("step-hours", 1e-9)};
    for (const QString& choice : arguments.values("follow")) {
        if (!choice.contains(u'='))
            throw Arguments::badValue("follow", choice, Text::verbatim("COLUMN=NAME"));
        choices.followers[choice.section(u'=', 0, 0)] = choice.section(u'=', 1);
    }
    const QString values = arguments.value("profile-values");
    if (arguments.has("profile-values") && values != "amounts" && values != "factors")
        throw Arguments::badValue("profile-values", values, Text::tr("amounts or factors"));
    if (arguments.has("profile-values")) choices.areAmounts = values == "amounts";
    return choices;
}

void addStore(const QString& text, Network& network, Notes& notes) {
    std::vector<double> numbers;
    for (const QString& word : text.section(u'=', -1).split(u',')) {
        bool isNumber = false;
        numbers.push_back(word.toDouble(&isNumber));
        if (!isNumber) numbers.resize(4);
    }
    if (!text.contains(u'=') || numbers.size() < 2 || numbers.size() > 3)
        throw Arguments::badValue("store", text, Text::verbatim("NAME=ENERGY,POWER[,EFFICIENCY]"));
    const std::string name = toStd(text.section(u'=', 0, -2));
    Store store{{name}, {}, numbers[0], {numbers[1]}, numbers.size() > 2 ? numbers[2] : 1};
    const auto source = std::ranges::find(network.sources, SourceId{name}, &Source::id);
    if (source != network.sources.end()) {
        store.node = source->node;
        network.sources.erase(source);
        notes.list(Text::tr("These sources were made stores: %1."), toQt(name));
    } else {
        store.node = resolveNode(network, name);
    }
    while (std::ranges::count(network.stores, store.id, &Store::id) > 0) store.id.value += '+';
    network.stores.push_back(store);
}

}  // namespace

std::vector<Flag> timeFlags() {
    return {{"profiles", "FILE", "a table of series over time, or a folder of them; repeatable"},
            {"follow", "COLUMN=NAME",
             "what follows a series, if not what its heading names: a source, sink, region or arc, or "
             "\"sinks\"; repeatable"},
            {"profile-values", "KIND",
             "amounts or factors, for series that have no unit (default: amounts if any is over 2)"},
            {"step-hours", "H", "the length of a step, where the series tell no time (default 1)"},
            {"store", "NAME=ENERGY,POWER",
             "add a store at a node, or in place of a source; a third number is its efficiency; repeatable"}};
}

void applyTimeFlags(const Arguments& arguments, const ImportOptions& options, Network& network,
                    Notes& notes) {
    for (const QString& text : arguments.values("store")) addStore(text, network, notes);
    const ImportOptions own{.encoding = options.encoding, .decimalMark = options.decimalMark};
    std::vector<SeriesTable> tables;
    for (const QString& path : profilePaths(arguments)) {
        InputFile file(readBytes(path), path, own, notes);
        std::ranges::move(readSeries(file, notes), std::back_inserter(tables));
    }
    if (!tables.empty()) addProfiles(network, tables, profileChoices(arguments), notes);
    for (const char* flag : {"follow", "profile-values", "step-hours"}) {
        if (tables.empty() && arguments.has(flag)) throw InputError(Text::tr("--%1 needs --profiles.", flag));
    }
}

}  // namespace flowrel
