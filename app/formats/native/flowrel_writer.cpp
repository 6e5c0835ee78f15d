#include <cmath>

#include "app/formats/io/file_io.h"
#include "app/formats/native/flowrel_format.h"
#include "app/formats/text/written_number.h"
#include "engine/model/attributes.h"
#include "engine/model/components.h"
#include "flowrel/analysis.h"

namespace flowrel {
namespace {

/// Writes each type of value, and keeps the format version that what it wrote needs.
class NativeWriter {
public:
    std::string file(const Network& network) {
        const std::string body = membersOf(network, !network.system);
        return "{\n \"format\": \"flowrel\",\n \"version\": " + std::to_string(version_) + ",\n " + body +
               "\n}\n";
    }

private:
    /// The inside of an object. The root's has a line for each key, and for each entry of a list.
    struct Members {
        bool isRoot = false;
        std::string text;

        void add(const std::string& key, const std::string& json) {
            if (!text.empty()) text += isRoot ? ",\n " : ", ";
            text += jsonString(key) + ": " + json;
        }
    };

    static std::string json(const std::string& text) { return jsonString(text); }
    static std::string json(bool flag) { return flag ? "true" : "false"; }
    static std::string json(double number) { return jsonNumber(number); }
    static std::string json(std::signed_integral auto count) { return std::to_string(count); }
    static std::string json(Capacity capacity) { return jsonNumber(capacity.value); }
    static std::string json(const State& state) {
        return '[' + json(state.capacity) + ", " + json(state.probability) + ']';
    }
    static std::string json(const Transition& step) {
        return '[' + json(step.from) + ", " + json(step.to) + ", " + json(step.timesAYear) + ']';
    }
    static std::string json(Location place) {
        return '[' + json(place.east) + ", " + json(place.north) + ']';
    }
    static std::string json(const Properties& properties) {
        Members members;
        for (const auto& [name, value] : properties) members.add(name, json(value));
        return '{' + members.text + '}';
    }
    static std::string numbersOf(const Figures& figures) {
        return json(figures.reliability) + ", " + json(figures.unreliability) + ", " +
               json(figures.unreliabilityLow) + ", " + json(figures.unreliabilityHigh);
    }
    static std::string json(const Figures& figures) { return '[' + numbersOf(figures) + ']'; }
    static std::string json(const CurvePoint& point) {
        return '[' + json(point.demand) + ", " + numbersOf(point.figures) + ']';
    }
    static std::string json(Kind kind) { return jsonString(std::string(kindName(kind))); }
    static std::string json(Upgrade::Action action) {
        return jsonString(attributes::actionNames.at(static_cast<std::size_t>(action)));
    }
    static std::string json(const ComponentRef& ref) {
        return '{' + jsonString(std::string(componentKindName(ref.kind))) + ": " + json(ref.id) + '}';
    }
    static std::string json(const std::map<NodeId, Capacity>& demands) {
        Members members;
        for (const auto& [node, demand] : demands) members.add(node.value, json(demand));
        return '{' + members.text + '}';
    }
    static std::string json(const Profiles& profiles) {
        std::string text;
        for (const auto& [name, series] : profiles) {
            text += (text.empty() ? "\n  " : ",\n  ") + jsonString(name.value) + ": [";
            for (const double factor : series.factors())
                text.append(text.back() == '[' ? "" : ", ").append(json(factor));
            text += ']';
        }
        return '{' + text + "\n }";
    }
    template <typename Tag>
    static std::string json(const Id<Tag>& id) {
        return jsonString(id.value);
    }
    template <typename Value>
    std::string json(const std::optional<Value>& value) {
        return json(value.value());
    }
    template <HasAttributes Owner>
    std::string json(const Owner& owner) {
        return '{' + membersOf(owner, true) + '}';
    }
    template <typename Item>
    std::string json(const std::vector<Item>& items, bool lineByLine = false) {
        std::string text;
        for (const Item& item : items)
            text += (text.empty() ? "" : (lineByLine ? ",\n  " : ", ")) + json(item);
        return lineByLine && !items.empty() ? "[\n  " + text + "\n ]" : '[' + text + ']';
    }

    template <typename Value>
    void add(Members& members, const char* key, const Value& value) {
        members.add(key, json(value));
    }
    template <typename Item>
    void add(Members& members, const char* key, const std::vector<Item>& items) {
        members.add(key, json(items, members.isRoot));
    }
    static void add(Members& members, const char* /*key*/, const std::optional<Point>& position) {
        members.add("x", json(position->x));
        members.add("y", json(position->y));
    }
    void add(Members& members, const char* key, const std::optional<VectorSystem>& system) {
        const bool isLower = system->boundary == VectorSystem::Boundary::Lower;
        add(members, key, system->components);
        add(members, isLower ? "lowerBoundary" : "upperBoundary", system->vectors);
    }

    /// Leaves out what a reader would assume.
    template <HasAttributes Owner>
    std::string membersOf(const Owner& owner, bool keepsEmptyLists) {
        static const Owner usual;
        Members members{std::is_same_v<Owner, Network>};
        forEachAttribute<Owner>([&](const Attribute& attribute, auto member) {
            const bool isKept =
                attribute.is(Trait::Required) || (keepsEmptyLists && attribute.is(Trait::KeptEmpty));
            if (!isKept && owner.*member == usual.*member) return;
            if (attribute.is(Trait::Version2)) version_ = 2;
            add(members, attribute.key, owner.*member);
        });
        return members.text;
    }

    int version_ = 1;
};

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
    // Readers drop byte-order marks wherever they stand.
    static const std::string mark = "\xEF\xBB\xBF";
    for (std::size_t place = 0; (place = json.find(mark, place)) != std::string::npos;)
        json.replace(place, mark.size(), "\\ufeff");
    return json + '"';
}

std::string jsonNumber(double value) {
    if (std::isnan(value)) return "\"undefined\"";
    if (std::isinf(value)) return value > 0 ? "\"unlimited\"" : "\"-unlimited\"";
    return toStd(plainNumber(value));
}

QByteArray toFlowrel(const Network& network) {
    return QByteArray::fromStdString(NativeWriter().file(network));
}

}  // namespace flowrel
