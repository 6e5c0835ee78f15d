#include "app/cli/network_flags.h"

#include <algorithm>
#include <cmath>

#include "app/cli/host.h"
#include "app/cli/map_flags.h"
#include "app/cli/output.h"
#include "app/cli/time_flags.h"
#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/raw/fields.h"
#include "app/formats/text/written_number.h"
#include "engine/model/components.h"
#include "engine/model/distribution.h"
#include "engine/rules/rules.h"

namespace flowrel {
namespace {

std::optional<QChar> characterFlag(const Arguments& arguments, const QString& flag,
                                   const std::map<QString, QChar>& names) {
    if (!arguments.has(flag)) return {};
    const QString value = arguments.value(flag);
    QStringList known;
    for (const auto& [name, character] : names) {
        if (value == name || value == character) return character;
        known << name;
    }
    throw Arguments::badValue(flag, value, Text::tr("one of %1", toStd(known.join(", "))));
}

void addColumnChoice(const QString& choice, ImportOptions& options) {
    const QString target = choice.section(u'=', 0, 0).toLower().replace("mttr", "repair-time");
    QStringList known;
    for (const Part part : allParts) {
        if (target.contains(u'.') ? target.section(u'.', 0, 0) != factsOf(part).name : part != Part::Arcs)
            continue;
        for (const Field field : factsOf(part).fields) {
            known << factsOf(field).name;
            if (choice.contains(u'=') && target.section(u'.', -1) == factsOf(field).name) {
                options.columns[part][field] = choice.section(u'=', 1);
                return;
            }
        }
    }
    throw Arguments::badValue(
        "column", choice,
        known.isEmpty() ? Text::tr("arcs, nodes, supplies, demands or traffic before the full stop")
                        : Text::tr("FIELD=NAME, where FIELD is one of %1", toStd(known.join(", "))));
}

Distribution statesFlag(const Arguments& arguments) {
    if (!arguments.has("states")) return {};
    const QString text = arguments.value("states");
    const auto states = parseStates(text);
    if (!states) throw Arguments::badValue("states", text, Text::tr("pairs such as 0:0.05,1:0.25,2:0.7"));
    if (const auto fault = faultOf(*states)) throw InputError(Text::tr("--states: %1.", *fault));
    return *states;
}

ImportOptions importOptionsOf(const Arguments& arguments) {
    ImportOptions options;
    if (arguments.has("directed") && arguments.has("undirected")) {
        throw InputError(Text::tr("--directed and --undirected contradict each other."));
    }
    if (arguments.has("directed") || arguments.has("undirected"))
        options.directed = arguments.has("directed");
    options.duplex = arguments.has("duplex");
    options.encoding = arguments.value("encoding");
    options.separator =
        characterFlag(arguments, "separator",
                      {{"comma", u','}, {"semicolon", u';'}, {"tab", u'\t'}, {"bar", u'|'}, {"space", u' '}});
    options.decimalMark = characterFlag(arguments, "decimal-mark", {{"point", u'.'}, {"comma", u','}});
    if (const auto row = arguments.wholeNumber("header-row"))
        options.headerRow = std::min<quint64>(*row, 1e9);
    options.sheet = arguments.value("sheet");
    for (const Part part : {Part::Nodes, Part::Supplies, Part::Demands, Part::Traffic}) {
        if (arguments.has(factsOf(part).name)) options.sideTables[part] = arguments.value(factsOf(part).name);
    }
    for (const QString& choice : arguments.values("column")) addColumnChoice(choice, options);
    options.states = statesFlag(arguments);
    if (const auto word = parseWrittenNumber(arguments.value("capacity"));
        word && Capacity{word->value}.isUnlimited()) {
        options.capacity = Capacity::unlimited();
    } else if (const auto capacity = arguments.number("capacity")) {
        options.capacity = Capacity{*capacity};
    }
    options.repairHours = arguments.number("repair-time", 1e-9);
    options.availability = arguments.probability("availability");
    options.supplyAvailability = arguments.probability("supply-availability");
    readMapFlags(arguments, options);
    return options;
}

/// As the network spells it: macOS saves an accent apart from its letter, and a keyboard types them as one.
std::string spelledAsIn(const Network& network, const QString& name) {
    std::string apart = toStd(name.normalized(QString::NormalizationForm_D));
    const auto isUsed = [&](const std::string& text) {
        return std::ranges::any_of(
            network.nodes, [&](const Node& node) { return node.id.value == text || node.label == text; });
    };
    return isUsed(apart) && !isUsed(toStd(name)) ? apart : toStd(name);
}

Sink sinkFlag(const Network& network, const QString& text) {
    const auto isNamed = [name = toStd(text)](const Node& node) {
        return node.id.value == name || node.label == name;
    };
    if (!text.contains(u'=') || std::ranges::any_of(network.nodes, isNamed)) {
        Sink sink{resolveNode(network, spelledAsIn(network, text))};
        const auto old = std::ranges::find(network.sinks, sink.node, &Sink::node);
        return old != network.sinks.end() ? *old : sink;
    }
    bool ok = false;
    const double demand = text.section(u'=', -1).toDouble(&ok);
    if (!ok || !std::isfinite(demand) || demand < 0) {
        throw Arguments::badValue("sink", text, Text::tr("NODE or NODE=DEMAND, with a demand of at least 0"));
    }
    return {resolveNode(network, spelledAsIn(network, text.section(u'=', 0, -2))), Capacity{demand}};
}

void warnAfterLoading(Imported& imported, const Message& warning) {
    imported.warnings.push_back(warning);
    printWarning(warning);
}

/// An id outranks a label, which matters where nodes are labelled with numbers.
void warnOfRivalLabel(const QString& name, Imported& imported) {
    const std::vector<Node>& nodes = imported.network.nodes;
    const auto byId = std::ranges::find(nodes, NodeId{toStd(name)}, &Node::id);
    const auto byLabel = std::ranges::find(nodes, toStd(name), &Node::label);
    if (byId == nodes.end() || byLabel == nodes.end() || byId == byLabel) return;
    warnAfterLoading(imported,
                     markedAsDoubt(Text::tr(
                         "“%1” was taken as a node's id. It is also the label of the node whose id is “%2”.",
                         toStd(name), byLabel->id)));
}

void dropScenarios(Imported& imported) {
    if (imported.network.scenarios.empty()) return;
    imported.network.scenarios.clear();
    warnAfterLoading(imported,
                     Text::tr("The file's scenarios were set aside for the demands on the command line."));
}

void replaceSources(const QStringList& names, Imported& imported) {
    Network& network = imported.network;
    network.sources.clear();
    for (const QString& name : names)
        network.sources.push_back({{}, resolveNode(network, spelledAsIn(network, name))});
    const auto isSource = [](const ComponentRef& ref) { return ref.kind == ComponentKind::Source; };
    auto dropped =
        std::erase_if(network.upgrades, [&](const Upgrade& upgrade) { return isSource(upgrade.target); });
    for (RiskGroup& group : network.riskGroups) dropped += std::erase_if(group.members, isSource);
    if (dropped > 0) {
        warnAfterLoading(
            imported,
            Text::tr("The file's own sources were also taken out of its shared risks and upgrades."));
    }
}

}  // namespace

FlagGroup networkFlags() {
    FlagGroup group{
        "The network",
        {{"source", "NODE", "replace the file's sources; repeatable; NODE is an id, else a label"},
         {"sink", "NODE[=DEMAND]", "replace the file's sinks; repeatable"},
         {"all-sinks", "DEMAND", "make every other node a sink with this demand"},
         {"demand", "D", "the demand of the only sink"},
         {"states", "LIST", "give every arc these states, as in 0:0.05,1:0.25,2:0.7"},
         {"availability", "A", "an arc with only a rating works at it with probability A, else has 0"},
         {"capacity", "C", "the rating of arcs that have none"},
         {"repair-time", "HOURS", "of all that can fail and has no repair data"}}};
    std::ranges::copy(failureDataFlags(), std::back_inserter(group.flags));
    std::ranges::copy(timeFlags(), std::back_inserter(group.flags));
    QStringList routings;
    for (const std::string_view routing : rules::routings()) routings << toQt(std::string(routing));
    group.flags.push_back({"routing", "NAME", "the rule that flow follows: " + routings.join(", ")});
    group.flags.push_back(
        {"flow-budget", "COST", "the most that the flow times its arcs' costs may add up to"});
    return group;
}

FlagGroup importFlags() {
    FlagGroup group{
        "Files in other formats",
        {{"directed", "", "make every arc directed"},
         {"undirected", "", "make every arc undirected"},
         {"duplex", "", "give each undirected arc its whole capacity each way"},
         {"column", "[TABLE.]FIELD=NAME",
          "the column or attribute that holds a field, as in capacity=Weight, from=#1 or nodes.demand=Load; "
          "repeatable; with no NAME the field is not read"},
         {"nodes", "FILE", "a table of nodes"},
         {"supplies", "FILE", "a table of sources, such as generators"},
         {"demands", "FILE", "a table of sinks"},
         {"traffic", "FILE", "demands between pairs of nodes: a list, a square matrix, or TNTP's trips"},
         {"supply-availability", "A", "the availability of sources that have only a rating"},
         {"encoding", "NAME", "such as windows-1250"},
         {"separator", "NAME", "comma, semicolon, tab, bar or space"},
         {"decimal-mark", "NAME", "point or comma"},
         {"header-row", "N", "the line of the headings; 0 if there are none"},
         {"sheet", "NAME", "the worksheet that holds the arcs"}}};
    std::ranges::copy(mapReadingFlags(), std::back_inserter(group.flags));
    return group;
}

std::optional<QChar> outputSeparator(const Arguments& arguments) {
    return characterFlag(arguments, "output-separator",
                         {{"comma", u','}, {"semicolon", u';'}, {"tab", u'\t'}});
}

static Imported loadWithTerminals(const Arguments& arguments, const QString& path) {
    Imported imported = Host::current().read(path, importOptionsOf(arguments));
    for (const Message& warning : imported.warnings) printWarning(warning);
    Network& network = imported.network;
    for (const QString& text : arguments.values("source") + arguments.values("sink"))
        warnOfRivalLabel(text.section(u'=', 0, 0), imported);
    if (arguments.has("source")) replaceSources(arguments.values("source"), imported);
    if (arguments.has("sink")) {
        std::vector<Sink> sinks;
        for (const QString& text : arguments.values("sink")) sinks.push_back(sinkFlag(network, text));
        network.sinks = std::move(sinks);
        dropScenarios(imported);
    }
    if (arguments.has("routing")) network.routing = toStd(arguments.value("routing"));
    if (const auto demand = arguments.number("all-sinks")) makeOtherNodesSinks(network, {*demand});
    if ((arguments.has("sink") || arguments.has("all-sinks")) && !arguments.has("traffic") &&
        !network.traffic.empty()) {
        network.traffic.clear();
        warnAfterLoading(imported,
                         Text::tr("The file's traffic was set aside for the sinks on the command line."));
    }
    if (const auto budget = arguments.number("flow-budget")) network.budget = budget;
    return imported;
}

static void setOnlyDemand(Imported& imported, Capacity demand) {
    Network& network = imported.network;
    if (const rules::RuleSpec& rule = rules::of(network); rule.exists())
        rules::require(rule, {Ability::SinkDemands}, Text::verbatim("--demand"), Text::tr("Leave it out."));
    if (network.sinks.size() != 1) {
        throw InputError(
            Text::tr("--demand needs just one sink, and the network has %1. Use --sink NODE=DEMAND.",
                     network.sinks.size()));
    }
    network.sinks[0].demand = demand;
    dropScenarios(imported);
}

static void applyFurtherFiles(const Arguments& arguments, Imported& imported) {
    Notes notes;
    const ImportOptions options = importOptionsOf(arguments);
    applyTimeFlags(arguments, options, imported.network, notes);
    addHazardsOfFlags(arguments, options, imported.network, notes);
    for (const Message& warning : notes.messages()) warnAfterLoading(imported, warning);
    std::ranges::copy(notes.account(), std::back_inserter(imported.account));
    keepAccount(imported.network, notes.account());
}

Imported loadNetworkIgnoringDemand(const Arguments& arguments, const QString& path) {
    Imported imported = loadWithTerminals(arguments, path);
    applyFurtherFiles(arguments, imported);
    return imported;
}

Imported loadNetwork(const Arguments& arguments, const QString& path) {
    Imported imported = loadWithTerminals(arguments, path);
    if (const auto demand = arguments.number("demand")) setOnlyDemand(imported, {*demand});
    applyFurtherFiles(arguments, imported);
    return imported;
}

}  // namespace flowrel
