#include "app/formats/writers/round_trip.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "engine/model/attributes.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

void normalise(Network& network) {
    const auto sortStates = [](auto& items) {
        for (auto& item : items)
            std::ranges::stable_sort(item.states, {}, [](State state) {
                return std::bit_cast<std::uint64_t>(state.capacity.value + 0.0);
            });
    };
    sortStates(network.arcs);
    sortStates(network.nodes);
    sortStates(network.sources);
    for (Node& node : network.nodes) node.label.clear();
    std::ranges::stable_sort(network.sources, {}, &Source::node);
    std::ranges::stable_sort(network.sinks, {}, &Sink::node);
}

template <typename Value>
bool isKept(const Value& written, const Value& read) {
    if constexpr (std::is_same_v<Value, double>) {
        constexpr double lastDigit = 1e-14;
        return written == read || std::abs(written - read) < lastDigit * std::abs(written);
    } else if constexpr (std::is_same_v<Value, Capacity>) {
        return isKept(written.value, read.value);
    } else if constexpr (std::is_same_v<Value, State>) {
        return isKept(written.capacity, read.capacity) && isKept(written.probability, read.probability);
    } else if constexpr (HasAttributes<Value>) {
        bool isWhole = true;
        forEachAttribute<Value>([&](const Attribute& attribute, auto member) {
            isWhole = isWhole && (attribute.is(Trait::Inert) || isKept(written.*member, read.*member));
        });
        return isWhole;
    } else if constexpr (requires { written.has_value(); }) {
        return written && read ? isKept(*written, *read) : !written && !read;
    } else if constexpr (std::is_same_v<Value, Distribution> ||
                         requires { requires HasAttributes<typename Value::value_type>; }) {
        return std::ranges::equal(written, read, isKept<typename Value::value_type>);
    } else {
        return written == read;
    }
}

/// The first that is changed, missing or new.
template <typename Item>
const Item* firstNotKept(const std::vector<Item>& written, const std::vector<Item>& read) {
    const auto [ours, theirs] = std::ranges::mismatch(written, read, isKept<Item>);
    return ours != written.end() ? &*ours : (theirs != read.end() ? &*theirs : nullptr);
}

}  // namespace

std::optional<Message> partNotKept(Network written, Network read) {
    normalise(written);
    normalise(read);
    using Kind = ComponentKind;
    if (const Node* node = firstNotKept(written.nodes, read.nodes))
        return describe({Kind::Node, node->id.value});
    if (const Arc* arc = firstNotKept(written.arcs, read.arcs)) return describe({Kind::Arc, arc->id.value});
    if (const Source* source = firstNotKept(written.sources, read.sources))
        return describe({Kind::Source, source->node.value});
    if (const Sink* sink = firstNotKept(written.sinks, read.sinks))
        return describe({Kind::Demand, sink->node.value});
    if (!isKept(written, read)) return Text::tr("The rest of the network");
    return {};
}

}  // namespace flowrel
