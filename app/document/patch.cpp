#include "app/document/patch.h"

#include <algorithm>
#include <iterator>

#include "engine/model/attributes.h"

namespace flowrel {
namespace {

template <typename Value>
bool givesSameResults(const Value& first, const Value& second) {
    if constexpr (HasAttributes<Value>) {
        bool isSame = true;
        forEachAttribute<Value>([&](const Attribute& attribute, auto member) {
            isSame =
                isSame && (attribute.is(Trait::Inert) || givesSameResults(first.*member, second.*member));
        });
        return isSame;
    } else if constexpr (std::ranges::range<Value> &&
                         requires { requires HasAttributes<typename Value::value_type>; }) {
        return std::ranges::equal(first, second, givesSameResults<typename Value::value_type>);
    } else {
        return first == second;
    }
}

/// `items` take the place of `length` items at `start`.
template <typename Item>
struct Splice {
    std::size_t start;
    std::size_t length;
    std::vector<Item> items;

    void swapWith(std::vector<Item>& list) {
        const auto first = list.begin() + start;
        const auto last = first + length;
        if (length == items.size()) {
            std::swap_ranges(first, last, items.begin());
            return;
        }
        std::vector<Item> removed(std::make_move_iterator(first), std::make_move_iterator(last));
        list.insert(list.erase(first, last), std::make_move_iterator(items.begin()),
                    std::make_move_iterator(items.end()));
        length = std::exchange(items, std::move(removed)).size();
    }
};

template <typename Item>
std::vector<Splice<Item>> splicesBetween(const std::vector<Item>& before, std::vector<Item> after) {
    std::vector<Splice<Item>> splices;
    if (before.size() == after.size()) {
        for (std::size_t i = 0; i < before.size(); ++i) {
            if (before[i] != after[i]) splices.push_back({i, 1, {std::move(after[i])}});
        }
        return splices;
    }
    const std::size_t common = std::min(before.size(), after.size());
    std::size_t head = 0;
    std::size_t tail = 0;
    while (head < common && before[head] == after[head]) ++head;
    while (head + tail < common && before.rbegin()[tail] == after.rbegin()[tail]) ++tail;
    std::vector<Item> middle(std::make_move_iterator(after.begin() + head),
                             std::make_move_iterator(after.end() - tail));
    splices.push_back({head, before.size() - head - tail, std::move(middle)});
    return splices;
}

template <typename Value>
auto swapper(Value Network::*member, const Value& /*before*/, Value after) {
    return [member, kept = std::move(after)](Network& network) mutable { std::swap(network.*member, kept); };
}

template <typename Item>
auto swapper(std::vector<Item> Network::*member, const std::vector<Item>& before, std::vector<Item> after) {
    return [member, splices = splicesBetween(before, std::move(after))](Network& network) mutable {
        for (Splice<Item>& splice : splices) splice.swapWith(network.*member);
    };
}

}  // namespace

Patch::Patch(const Network& before, Network after) : affectsResults_(!givesSameResults(before, after)) {
    forEachAttribute<Network>([&](const Attribute&, auto member) {
        if (before.*member != after.*member)
            swaps_.emplace_back(swapper(member, before.*member, std::move(after.*member)));
    });
}

void Patch::apply(Network& network) {
    for (const auto& swap : swaps_) swap(network);
}

}  // namespace flowrel
