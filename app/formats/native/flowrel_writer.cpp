#include <array>
#include <cmath>

#include "app/formats/io/file_io.h"
#include "app/formats/native/flowrel_format.h"
#include "app/formats/text/written_number.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

/// The members of a JSON object, in the order in which they are added.
class Members {
public:
    explicit Members(const char* separator = ", ") : separator_(separator) {}

    Members& add(const std::string& key, const std::string& json) {
        if (!json_.empty()) json_ += separator_;
        json_ += jsonString(key) + ": " + json;
        return *this;
    }
    Members& addText(const char* key, const std::string& text) {
        return text.empty() ? *this : add(key, jsonString(text));
    }
    Members& addIf(bool wanted, const char* key, const std::string& json) {
        return wanted ? add(key, json) : *this;
    }
    Members& addAmount(const char* key, const std::optional<Capacity>& amount) {
        return amount ? add(key, jsonNumber(amount->value)) : *this;
    }
    Members& addStates(const Distribution& states);
    /// A list with an entry on each line, unless it is empty.
    template <typename Item>
    Members& addList(const char* key, const std::vector<Item>& items, bool evenIfEmpty = false);

    [[nodiscard]] const std::string& inside() const { return json_; }
    [[nodiscard]] std::string object() const { return '{' + json_ + '}'; }

private:
    const char* separator_;
    std::string json_;
};

template <typename Item>
std::string joinedJson(const std::vector<Item>& items, const char* separator);

std::string entryJson(const std::string& text) {
    return jsonString(text);
}

std::string entryJson(Capacity capacity) {
    return jsonNumber(capacity.value);
}

std::string entryJson(const std::vector<Capacity>& vector) {
    return '[' + joinedJson(vector, ", ") + ']';
}

std::string entryJson(const State& state) {
    return '[' + entryJson(state.capacity) + ", " + jsonNumber(state.probability) + ']';
}

std::string entryJson(const ComponentRef& ref) {
    return Members().add(std::string(componentKindName(ref.kind)), jsonString(ref.id)).object();
}

std::string entryJson(const Node& node) {
    Members members;
    members.add("id", jsonString(node.id.value)).addText("label", node.label);
    if (node.position) members.add("x", jsonNumber(node.position->x)).add("y", jsonNumber(node.position->y));
    return members.addIf(!node.transit, "transit", "false").addStates(node.states).object();
}

std::string entryJson(const Arc& arc) {
    return Members()
        .add("id", jsonString(arc.id.value))
        .add("from", jsonString(arc.from.value))
        .add("to", jsonString(arc.to.value))
        .addIf(arc.undirected, "undirected", "true")
        .addAmount("rating", arc.rating)
        .addStates(arc.states)
        .object();
}

std::string entryJson(const Source& source) {
    return Members()
        .addText("id", source.id.value)
        .add("node", jsonString(source.node.value))
        .addStates(source.states)
        .object();
}

std::string entryJson(const Sink& sink) {
    return Members()
        .add("node", jsonString(sink.node.value))
        .addAmount("demand", sink.demand)
        .addIf(sink.priority.has_value(), "priority", std::to_string(sink.priority.value_or(0)))
        .object();
}

std::string entryJson(const Commodity& commodity) {
    return Members()
        .addText("name", commodity.name)
        .addAmount("weight", commodity.weight)
        .add("demand", std::to_string(commodity.demand))
        .object();
}

std::string entryJson(const Scenario& scenario) {
    Members demands;
    for (const auto& [node, demand] : scenario.demands) demands.add(node.value, entryJson(demand));
    return Members()
        .addText("name", scenario.name)
        .add("probability", jsonNumber(scenario.probability))
        .add("demands", demands.object())
        .object();
}

std::string entryJson(const RiskGroup& group) {
    return Members()
        .addText("name", group.name)
        .add("probability", jsonNumber(group.probability))
        .add("members", '[' + joinedJson(group.members, ", ") + ']')
        .object();
}

std::string entryJson(const Upgrade& upgrade) {
    constexpr std::array actions{"duplicate", "replace", "add-arc"};
    return Members()
        .addText("name", upgrade.name)
        .add("cost", jsonNumber(upgrade.cost))
        .addText("action", actions.at(static_cast<std::size_t>(upgrade.action)))
        .addIf(upgrade.target != ComponentRef(), "target", entryJson(upgrade.target))
        .addText("from", upgrade.from.value)
        .addText("to", upgrade.to.value)
        .addIf(upgrade.undirected, "undirected", "true")
        .addStates(upgrade.states)
        .object();
}

std::string entryJson(const VectorSystem::Element& element) {
    return Members().add("id", jsonString(element.id)).addStates(element.states).object();
}

template <typename Item>
std::string joinedJson(const std::vector<Item>& items, const char* separator) {
    std::string json;
    for (const Item& item : items) json += (json.empty() ? "" : separator) + entryJson(item);
    return json;
}

Members& Members::addStates(const Distribution& states) {
    return addIf(!states.empty(), "states", '[' + joinedJson(states, ", ") + ']');
}

template <typename Item>
Members& Members::addList(const char* key, const std::vector<Item>& items, bool evenIfEmpty) {
    if (items.empty()) return addIf(evenIfEmpty, key, "[]");
    return add(key, "[\n  " + joinedJson(items, ",\n  ") + "\n ]");
}

}  // namespace

std::string jsonString(const std::string& text) {
    std::string json = "\"";
    for (const char letter : text) {
        if (letter == '"' || letter == '\\') {
            json += {'\\', letter};
        } else if (letter == '\n') {
            json += "\\n";
        } else if (static_cast<unsigned char>(letter) < ' ') {
            json += toStd(QString::asprintf("\\u%04x", letter));
        } else {
            json += letter;
        }
    }
    return json + '"';
}

std::string jsonNumber(double value) {
    if (std::isnan(value)) return "\"undefined\"";
    if (std::isinf(value)) return value > 0 ? "\"unlimited\"" : "\"-unlimited\"";
    return toStd(plainNumber(value));
}

QByteArray toFlowrel(const Network& network) {
    const bool isGraph = !network.system;
    Members members(",\n ");
    members.addText("format", "flowrel")
        .add("version", std::to_string(flowrelFormatVersion))
        .addText("name", network.name)
        .addText("description", network.description)
        .addText("unit", network.unit)
        .addList("nodes", network.nodes, isGraph)
        .addList("arcs", network.arcs, isGraph)
        .addList("sources", network.sources, isGraph)
        .addList("sinks", network.sinks, isGraph);
    if (network.system) {
        const bool isLower = network.system->boundary == VectorSystem::Boundary::Lower;
        members.addList("components", network.system->components, true)
            .addList(isLower ? "lowerBoundary" : "upperBoundary", network.system->vectors, true);
    }
    members.addList("commodities", network.commodities)
        .addList("scenarios", network.scenarios)
        .addList("riskGroups", network.riskGroups)
        .addList("upgrades", network.upgrades)
        .addList("assumptions", network.assumptions);
    return QByteArray::fromStdString("{\n " + members.inside() + "\n}\n");
}

}  // namespace flowrel
