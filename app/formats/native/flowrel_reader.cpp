#include <cmath>

#include "app/formats/io/file_io.h"
#include "app/formats/io/file_limits.h"
#include "app/formats/native/flowrel_format.h"
#include "app/formats/native/json_entry.h"
#include "engine/model/amount.h"
#include "engine/model/attributes.h"
#include "engine/model/components.h"
#include "engine/model/profiles.h"

namespace flowrel {
namespace {

void readValue(const JsonValue& json, std::string& text) {
    const qint64 whole = json.value.toInteger(-1);
    if (!json.value.isString() && whole < 0) throw json.error(Text::tr("It must be a text in quotes."));
    text = whole < 0 ? toStd(json.value.toString()) : std::to_string(whole);
}

template <typename Tag>
void readValue(const JsonValue& json, Id<Tag>& id) {
    readValue(json, id.value);
}

void readValue(const JsonValue& json, bool& flag) {
    if (!json.value.isBool()) throw json.error(Text::tr("It must be true or false."));
    flag = json.value.toBool();
}

double numberIn(const JsonValue& json) {
    if (json.value.isDouble()) return json.value.toDouble();
    if (json.value == "unlimited") return HUGE_VAL;
    if (json.value == "-unlimited") return -HUGE_VAL;
    if (json.value == "undefined") return std::nan("");
    throw json.error(Text::tr("A number is needed, with no quotes around it."));
}

void readValue(const JsonValue& json, double& number) {
    number = numberIn(json);
}

void readValue(const JsonValue& json, Capacity& capacity) {
    capacity.value = numberIn(json);
}

template <std::signed_integral Whole>
void readValue(const JsonValue& json, Whole& count) {
    const qint64 number = json.value.toInteger(0);
    if (number != json.value.toInteger(1) || !std::in_range<Whole>(number))
        throw json.error(Text::tr("This must be a whole number."));
    count = static_cast<Whole>(number);
}

void readValue(const JsonValue& json, State& state) {
    if (json.value.toArray().size() != 2)
        throw json.error(Text::tr("Each state must be [capacity, probability]."));
    state = {{numberIn(json[0])}, numberIn(json[1])};
}

void readValue(const JsonValue& json, Transition& transition) {
    if (json.value.toArray().size() != 3)
        throw json.error(Text::tr("Each transition must be [from capacity, to capacity, times a year]."));
    transition = {{numberIn(json[0])}, {numberIn(json[1])}, numberIn(json[2])};
}

void readValue(const JsonValue& json, Location& location) {
    if (json.value.toArray().size() != 2 || !json.value[0].isDouble() || !json.value[1].isDouble())
        throw json.error(Text::tr("A location must be [longitude, latitude], or [x, y] on a plane."));
    location = {json.value[0].toDouble(), json.value[1].toDouble()};
}

void readValue(const JsonValue& json, Properties& properties) {
    JsonEntry entry = json.object();
    for (const QString& name : entry.keys()) readValue(entry.required(name), properties[toStd(name)]);
}

Figures figuresIn(const JsonValue& json, qsizetype first) {
    if (json.value.toArray().size() == first + 4) {
        const Figures figures{numberIn(json[first]), numberIn(json[first + 1]), numberIn(json[first + 2]),
                              numberIn(json[first + 3])};
        if (isSound(figures)) return figures;
    }
    throw json.error(Text::tr("A reliability, its unreliability and the two ends of its range are needed."));
}

void readValue(const JsonValue& json, Figures& figures) {
    figures = figuresIn(json, 0);
}

void readValue(const JsonValue& json, CurvePoint& point) {
    point.figures = figuresIn(json, 1);
    point.demand = {numberIn(json[0])};
}

void readValue(const JsonValue& json, Kind& kind) {
    for (const Kind known : {Kind::Exact, Kind::Bounds, Kind::Estimate}) {
        kind = known;
        if (toStd(json.value.toString()) == kindName(known)) return;
    }
    throw json.error(Text::tr("It must be “exact”, “bounds” or “estimate”."));
}

void readValue(const JsonValue& json, Upgrade::Action& action) {
    const auto* name = std::ranges::find(attributes::actionNames, json.value.toString());
    if (name == attributes::actionNames.end())
        throw json.error(Text::tr("It must be “duplicate”, “replace” or “add-arc”."));
    action = static_cast<Upgrade::Action>(name - attributes::actionNames.begin());
}

void readValue(const JsonValue& json, ComponentRef& ref) {
    using enum ComponentKind;
    JsonEntry entry = json.object();
    for (const ComponentKind kind : {Arc, Node, Source, Demand, Element}) {
        const QString key = QString::fromUtf8(componentKindName(kind));
        if (entry.keys() != QStringList{key}) continue;
        ref.kind = kind;
        return readValue(entry.required(key), ref.id);
    }
    throw entry.error(entry.keys().value(0),
                      Text::tr("A component is named by one key, “arc”, “node” or “source”, and its id."));
}

void readValue(const JsonValue& json, std::map<NodeId, Capacity>& demands) {
    JsonEntry entry = json.object();
    for (const QString& node : entry.keys()) demands[{toStd(node)}] = {numberIn(entry.required(node))};
}

void readValue(const JsonValue& json, Profiles& profiles) {
    JsonEntry entry = json.object();
    for (const QString& name : entry.keys()) {
        const JsonValue list = entry.required(name);
        std::vector<double> factors(list.count(mostSteps));
        const QJsonArray numbers = list.value.toArray();
        for (qsizetype i = 0; i < std::ssize(factors); ++i)
            factors[i] = numbers[i].isDouble() ? numbers[i].toDouble() : numberIn(list[i]);
        profiles[{toStd(name)}] = std::move(factors);
    }
}

template <HasAttributes Owner>
void readValue(const JsonValue& json, Owner& owner);

template <typename Value>
void readValue(const JsonValue& json, std::optional<Value>& value) {
    readValue(json, value.emplace());
}

template <typename Item>
void readValue(const JsonValue& json, std::vector<Item>& items) {
    constexpr bool areNodes = std::is_same_v<Item, Node>;
    items.resize(
        json.count(areNodes ? limits::nodes : (std::is_same_v<Item, State> ? limits::states : limits::rows)));
    for (qsizetype i = 0; i < std::ssize(items); ++i) readValue(json[i], items[i]);
}

template <typename Value>
void readMember(JsonEntry& entry, const Attribute& attribute, Value& value) {
    const QString key = attribute.key;
    try {
        if (attribute.is(Trait::Required) || entry.has(key)) readValue(entry.required(key), value);
    } catch (const InputError&) {
        // Version 1 had no such key, so a file of then may mean something else by it.
        if (!attribute.is(Trait::Version2) || !entry.leaveUnread(key)) throw;
        value = {};
    }
}

void readMember(JsonEntry& entry, const Attribute& /*attribute*/, std::optional<Point>& position) {
    if (entry.has("x") || entry.has("y"))
        position = Point{numberIn(entry.required("x")), numberIn(entry.required("y"))};
}

void readMember(JsonEntry& root, const Attribute& attribute, std::optional<VectorSystem>& system) {
    const bool isLower = root.has("lowerBoundary");
    const bool isUpper = root.has("upperBoundary");
    if (!root.has(attribute.key) && !isLower && !isUpper) return;
    if (isLower == isUpper)
        throw root.error(attribute.key,
                         Text::tr("Just one of “lowerBoundary” and “upperBoundary” is needed."));
    system.emplace().boundary = isLower ? VectorSystem::Boundary::Lower : VectorSystem::Boundary::Upper;
    readMember(root, attribute, system->components);
    readValue(root.required(isLower ? "lowerBoundary" : "upperBoundary"), system->vectors);
}

template <HasAttributes Owner>
void readMembers(JsonEntry& entry, Owner& owner) {
    forEachAttribute<Owner>(
        [&](const Attribute& attribute, auto member) { readMember(entry, attribute, owner.*member); });
    entry.finish();
}

template <HasAttributes Owner>
void readValue(const JsonValue& json, Owner& owner) {
    JsonEntry entry = json.object();
    readMembers(entry, owner);
}

int knownVersion(JsonEntry& root, const QString& fileName) {
    if (!root.has("format") || root.required("format").value != "flowrel") {
        throw errorIn(fileName,
                      Text::tr("This is JSON, but not a Flowrel file: it lacks \"format\": \"flowrel\"."));
    }
    int version = 0;
    readValue(root.required("version"), version);
    if (version < 1) throw root.error("version", Text::tr("It must be 1 or more."));
    if (version > flowrelFormatVersion) {
        throw errorIn(fileName,
                      Text::tr("The file is in format version %1, and this Flowrel reads up to version "
                               "%2. Open it with a newer Flowrel.",
                               version, flowrelFormatVersion));
    }
    return version;
}

}  // namespace

Network fromFlowrel(const QByteArray& json, const QString& fileName, Notes* notes) {
    JsonFile file(json, fileName, notes);
    JsonEntry root(file, file.root, 0);
    // Later releases add keys to version 2, and skipping one of those would give a wrong number.
    if (knownVersion(root, fileName) > 1) file.notes = nullptr;
    Network network;
    readMembers(root, network);
    return network;
}

}  // namespace flowrel
