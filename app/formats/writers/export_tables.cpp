#include "app/formats/writers/export_tables.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <unordered_map>

#include "app/common/text.h"
#include "app/formats/geo/map_text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/native/flowrel_format.h"
#include "app/formats/text/written_number.h"
#include "engine/model/attributes.h"
#include "engine/model/scale.h"

namespace flowrel {
namespace {

SheetCell exportedNumber(std::optional<double> value) {
    if (!value) return {};
    return {unmistakableNumber(*value), std::isfinite(*value) ? value : std::nullopt};
}

SheetCell exportedAmount(std::optional<Capacity> amount) {
    if (!amount) return {};
    // A spreadsheet's number has 15 digits, and one more could decide whether a demand is met.
    return withoutBinaryNoise(amount->value) == amount->value ? exportedNumber(amount->value)
                                                              : SheetCell{unmistakableNumber(amount->value)};
}

bool isControl(QChar letter) {
    return letter.category() == QChar::Other_Control || letter.isNonCharacter() ||
           letter == QChar::ByteOrderMark;
}

/// Readers trim names, so " a" and "a" would become one node.
SheetCell exportedId(const std::string& id) {
    const QString text = toQt(id);
    if (text != text.trimmed() || std::ranges::any_of(text, isControl)) {
        throw InputError(Text::tr(
            "The id %1 has a control character, or a space at one end, which only .flowrel can keep.",
            jsonString(id)));
    }
    return {text};
}

SheetCell exportedLabel(const std::string& label) {
    QString text = toQt(label);
    std::replace_if(text.begin(), text.end(), isControl, u' ');
    return {text};
}

/// With JSON's escapes for what XML or a workbook cannot hold.
QString exportedDocument(const Network& network) {
    QString text;
    for (const QChar letter : QString::fromUtf8(toFlowrel(network)).trimmed())
        text += isControl(letter) && letter != u'\n' ? QString::asprintf("\\u%04x", letter.unicode())
                                                     : QString(letter);
    return text;
}

SheetCell laterCell(const std::optional<double>& number) {
    return exportedNumber(number);
}

SheetCell laterCell(const Transitions& transitions) {
    return {plainTransitions(transitions)};
}

SheetCell laterCell(const ProfileId& profile) {
    return exportedId(profile.value);
}

SheetCell laterCell(const std::string& text) {
    return exportedLabel(text);
}

SheetCell laterCell(const Course& course) {
    return {courseText(course)};
}

SheetCell laterCell(const std::optional<Location>& location) {
    return location ? laterCell(Course{*location}) : SheetCell();
}

SheetCell laterCell(const Properties& properties) {
    return exportedLabel(toStd(propertiesText(properties)));
}

SheetCell laterCell(std::same_as<bool> auto flag) {
    return {flag ? "yes" : "no"};
}

/// A column, headed by its key, for each attribute of format version 2 that some item has.
template <typename Item>
void addLaterColumns(const std::vector<Item>& items, Sheet& sheet) {
    forEachAttribute<Item>([&]<typename Value>(const Attribute& attribute, Value Item::*member) {
        if constexpr (requires { laterCell(Value()); }) {
            if (!attribute.is(Trait::Version2) ||
                std::ranges::count(items, Value(), member) == std::ssize(items))
                return;
            sheet.headings << attribute.key;
            for (std::size_t i = 0; i < items.size(); ++i)
                sheet.rows[i].push_back(laterCell(items[i].*member));
        }
    });
}

/// Empty unless a column for each is handy and loses nothing.
std::set<Capacity> stateColumns(const Network& network) {
    constexpr std::size_t most = 12;
    std::set<Capacity> all;
    for (const Arc& arc : network.arcs) {
        std::set<Capacity> own;
        for (const State& state : arc.states) own.insert(state.capacity);
        all.insert(own.begin(), own.end());
        if (own.size() < arc.states.size() || all.size() > most || all.contains(Capacity::unlimited()))
            return {};
    }
    return all.size() < 2 ? std::set<Capacity>() : all;
}

Sheet arcSheet(const Network& network, const std::set<Capacity>& capacities) {
    Sheet sheet{"Arcs", {"id", "from", "to", "direction", "rating"}};
    for (const Capacity capacity : capacities)
        sheet.headings << "P(" + unmistakableNumber(capacity.value) + u')';
    if (capacities.empty()) sheet.headings << "states";
    for (const Arc& arc : network.arcs) {
        SheetRow row{exportedId(arc.id.value),
                     exportedId(arc.from.value),
                     exportedId(arc.to.value),
                     {arc.undirected ? "undirected" : "directed"},
                     exportedAmount(arc.rating)};
        for (const Capacity capacity : capacities) {
            const auto state = std::ranges::find(arc.states, capacity, &State::capacity);
            row.push_back(state != arc.states.end() ? exportedNumber(state->probability) : SheetCell());
        }
        if (capacities.empty()) row.push_back({plainStates(arc.states)});
        sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

Sheet nodeSheet(const Network& network) {
    Sheet sheet{"Nodes", {"id", "x", "y", "label", "states", "transit"}};
    for (const Node& node : network.nodes) {
        const auto place = [&](double Point::*axis) {
            return node.position ? exportedNumber(*node.position.*axis) : SheetCell();
        };
        sheet.rows.push_back({exportedId(node.id.value),
                              place(&Point::x),
                              place(&Point::y),
                              exportedLabel(node.label),
                              {plainStates(node.states)},
                              {node.transit ? "yes" : "no"}});
    }
    return sheet;
}

/// Moves the sinks, and the sources if they are all unnamed and unlimited, from `rest` to the nodes' columns.
void addRoleColumns(const Network& network, Sheet& nodes, Network& rest) {
    const bool arePlain = std::ranges::all_of(network.sources, [](const Source& source) {
        return source == Source{{}, source.node};
    });
    std::set<NodeId> sources;
    for (const Source& source : network.sources) sources.insert(source.node);
    if (!arePlain || sources.size() < network.sources.size()) {
        rest.sources = network.sources;
        sources.clear();
    }
    std::unordered_map<NodeId, Sink> sinks;
    const auto isPlain = [](const Sink& sink) { return sink == Sink{sink.node, sink.demand, sink.priority}; };
    for (const Sink& sink : network.sinks) {
        if (!isPlain(sink) || !sinks.emplace(sink.node, sink).second) rest.sinks.push_back(sink);
    }
    nodes.headings << "role"
                   << "demand"
                   << "priority";
    for (std::size_t i = 0; i < network.nodes.size(); ++i) {
        const NodeId& id = network.nodes[i].id;
        const bool isSink = sinks.contains(id);
        const Sink sink = isSink ? sinks.at(id) : Sink();
        const QString role = QString(sources.contains(id) ? "source " : "") + (isSink ? "sink" : "");
        nodes.rows[i].insert(nodes.rows[i].end(),
                             {{role.trimmed()}, exportedAmount(sink.demand), exportedNumber(sink.priority)});
    }
}

}  // namespace

ExportTables::ExportTables(const Network& network, Layout layout)
    : arcs(arcSheet(network, layout == Layout::Sheets ? stateColumns(network) : std::set<Capacity>())),
      nodes(nodeSheet(network)),
      supplies{"Supplies", {"node", "id", "capacity", "states"}},
      demands{"Demands", {"node", "demand", "priority"}} {
    Network rest = network;
    rest.nodes.clear();
    rest.arcs.clear();
    rest.sources.clear();
    rest.sinks.clear();
    if (layout == Layout::Attributes) {
        addRoleColumns(network, nodes, rest);
    } else {
        for (const Source& source : network.sources) {
            supplies.rows.push_back({exportedId(source.node.value),
                                     exportedId(source.id.value),
                                     {source.states.empty() ? "unlimited" : ""},
                                     {plainStates(source.states)}});
        }
        addLaterColumns(network.sources, supplies);
        for (const Sink& sink : network.sinks) {
            demands.rows.push_back(
                {exportedId(sink.node.value), exportedAmount(sink.demand), exportedNumber(sink.priority)});
        }
        addLaterColumns(network.sinks, demands);
    }
    addLaterColumns(network.arcs, arcs);
    addLaterColumns(network.nodes, nodes);
    extras = exportedDocument(rest);
}

}  // namespace flowrel
