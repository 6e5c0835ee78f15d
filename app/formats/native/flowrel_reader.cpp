#include <limits>

#include "app/formats/io/file_io.h"
#include "app/formats/native/flowrel_format.h"
#include "app/formats/native/json_entry.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

template <typename Read>
auto entriesOf(JsonEntry& parent, const QString& key, const Read& read) {
    std::vector<std::invoke_result_t<Read, JsonEntry&>> items;
    const QJsonArray list = parent.list(key);
    for (qsizetype i = 0; i < list.size(); ++i) {
        JsonEntry entry = parent.child(key, list[i], i);
        items.push_back(read(entry));
        entry.finish();
    }
    return items;
}

double requiredNumber(JsonEntry& entry, const QString& key) {
    return entry.asNumber(key, entry.required(key));
}

std::optional<Capacity> amountEntry(JsonEntry& entry, const QString& key) {
    const auto number = entry.number(key);
    return number ? std::optional(Capacity{*number}) : std::nullopt;
}

Distribution statesEntry(JsonEntry& entry) {
    static const QString key = "states";
    Distribution states;
    for (const auto& value : entry.list(key)) {
        const QJsonArray pair = value.toArray();
        if (pair.size() != 2) throw entry.error(key, Text::tr("Each state must be [capacity, probability]."));
        states.push_back({{entry.asNumber(key, pair[0])}, entry.asNumber(key, pair[1])});
    }
    return states;
}

ComponentRef refEntry(JsonEntry& entry) {
    using enum ComponentKind;
    for (const ComponentKind kind : {Arc, Node, Source, Demand, Element}) {
        const QString key = QString::fromStdString(std::string(componentKindName(kind)));
        if (entry.keys() == QStringList{key}) return {kind, entry.name(key)};
    }
    throw entry.error(entry.keys().value(0),
                      Text::tr("A component is named by one key, “arc”, “node” or “source”, and its id."));
}

Node nodeEntry(JsonEntry& entry) {
    Node node{{entry.name("id")}, entry.text("label"), {}, statesEntry(entry), entry.flag("transit", true)};
    if (entry.has("x") || entry.has("y"))
        node.position = Point{requiredNumber(entry, "x"), requiredNumber(entry, "y")};
    return node;
}

Arc arcEntry(JsonEntry& entry) {
    return {{entry.name("id")}, {entry.name("from")},
            {entry.name("to")}, entry.flag("undirected", false),
            statesEntry(entry), amountEntry(entry, "rating")};
}

Source sourceEntry(JsonEntry& entry) {
    return {{entry.text("id")}, {entry.name("node")}, statesEntry(entry)};
}

Sink sinkEntry(JsonEntry& entry) {
    Sink sink{{entry.name("node")}, amountEntry(entry, "demand")};
    if (entry.has("priority")) sink.priority = entry.whole("priority", std::numeric_limits<int>::max());
    return sink;
}

Commodity commodityEntry(JsonEntry& entry) {
    return {entry.text("name"),
            {requiredNumber(entry, "weight")},
            entry.whole("demand", std::numeric_limits<qint64>::max())};
}

Scenario scenarioEntry(JsonEntry& entry) {
    Scenario scenario{entry.text("name"), requiredNumber(entry, "probability")};
    if (!entry.has("demands")) return scenario;
    JsonEntry demands = entry.child("demands", entry.required("demands"));
    for (const QString& node : demands.keys())
        scenario.demands[{toStd(node)}] = {requiredNumber(demands, node)};
    return scenario;
}

RiskGroup riskGroupEntry(JsonEntry& entry) {
    return {entry.text("name"), requiredNumber(entry, "probability"), entriesOf(entry, "members", refEntry)};
}

Upgrade upgradeEntry(JsonEntry& entry) {
    const qsizetype action =
        QStringList{"duplicate", "replace", "add-arc"}.indexOf(entry.required("action").toString());
    if (action < 0) throw entry.error("action", Text::tr("It must be “duplicate”, “replace” or “add-arc”."));
    Upgrade upgrade{entry.text("name"),
                    requiredNumber(entry, "cost"),
                    static_cast<Upgrade::Action>(action),
                    {},
                    statesEntry(entry),
                    {entry.text("from")},
                    {entry.text("to")},
                    entry.flag("undirected", false)};
    if (entry.has("target")) {
        JsonEntry target = entry.child("target", entry.required("target"));
        upgrade.target = refEntry(target);
    }
    return upgrade;
}

std::optional<VectorSystem> systemEntry(JsonEntry& root) {
    const bool isLower = root.has("lowerBoundary");
    const bool isUpper = root.has("upperBoundary");
    if (!root.has("components") && !isLower && !isUpper) return {};
    if (isLower == isUpper) {
        throw root.error("components",
                         Text::tr("Just one of “lowerBoundary” and “upperBoundary” is needed."));
    }
    VectorSystem system;
    system.boundary = isLower ? VectorSystem::Boundary::Lower : VectorSystem::Boundary::Upper;
    system.components = entriesOf(root, "components", [](JsonEntry& entry) {
        return VectorSystem::Element{entry.name("id"), statesEntry(entry)};
    });
    const QString key = isLower ? "lowerBoundary" : "upperBoundary";
    for (const auto& row : root.list(key)) {
        if (!row.isArray()) throw root.error(key, Text::tr("Each vector must be a list of capacities."));
        auto& vector = system.vectors.emplace_back();
        for (const auto& value : row.toArray()) vector.push_back({root.asNumber(key, value)});
    }
    return system;
}

void requireKnownVersion(JsonEntry& root, const QString& fileName) {
    if (!root.has("format") || root.required("format") != "flowrel") {
        throw errorIn(fileName,
                      Text::tr("This is JSON, but not a Flowrel file: it lacks \"format\": \"flowrel\"."));
    }
    const qint64 version = root.whole("version", std::numeric_limits<int>::max());
    if (version < 1) throw root.error("version", Text::tr("It must be 1 or more."));
    if (version > flowrelFormatVersion) {
        throw errorIn(fileName,
                      Text::tr("The file is in format version %1, and this Flowrel reads up to version "
                               "%2. Open it with a newer Flowrel.",
                               version, flowrelFormatVersion));
    }
}

}  // namespace

Network fromFlowrel(const QByteArray& json, const QString& fileName, Notes* notes) {
    const JsonFile file(json, fileName, notes);
    JsonEntry root(file, file.root, 0);
    requireKnownVersion(root, fileName);

    Network network;
    network.name = root.text("name");
    network.description = root.text("description");
    network.unit = root.text("unit");
    network.nodes = entriesOf(root, "nodes", nodeEntry);
    network.arcs = entriesOf(root, "arcs", arcEntry);
    network.sources = entriesOf(root, "sources", sourceEntry);
    network.sinks = entriesOf(root, "sinks", sinkEntry);
    network.commodities = entriesOf(root, "commodities", commodityEntry);
    network.scenarios = entriesOf(root, "scenarios", scenarioEntry);
    network.riskGroups = entriesOf(root, "riskGroups", riskGroupEntry);
    network.upgrades = entriesOf(root, "upgrades", upgradeEntry);
    network.system = systemEntry(root);
    for (const auto& sentence : root.list("assumptions")) {
        if (!sentence.isString()) throw root.error("assumptions", Text::tr("It must be a list of texts."));
        network.assumptions.push_back(toStd(sentence.toString()));
    }
    root.finish();
    return network;
}

}  // namespace flowrel
