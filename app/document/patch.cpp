#include "app/document/patch.h"

#include <algorithm>
#include <iterator>

namespace flowrel {
namespace {

Network withoutGraph(Network network) {
    network.nodes = std::vector<Node>();
    network.arcs = std::vector<Arc>();
    return network;
}

Network withoutNotes(Network network) {
    network.name.clear();
    network.description.clear();
    network.assumptions.clear();
    network.upgrades.clear();
    return network;
}

bool sameButForPosition(const Node& first, Node second) {
    second.position = first.position;
    return first == second;
}

}  // namespace

template <typename Item>
std::vector<Patch::Splice<Item>> Patch::difference(const std::vector<Item>& before, std::vector<Item> after) {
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

template <typename Item>
void Patch::splice(std::vector<Splice<Item>>& splices, std::vector<Item>& items) {
    for (Splice<Item>& part : splices) {
        const auto first = items.begin() + part.start;
        const auto last = first + part.length;
        if (part.length == part.items.size()) {
            std::swap_ranges(first, last, part.items.begin());
            continue;
        }
        std::vector<Item> removed(std::make_move_iterator(first), std::make_move_iterator(last));
        items.insert(items.erase(first, last), std::make_move_iterator(part.items.begin()),
                     std::make_move_iterator(part.items.end()));
        part.length = part.items.size();
        part.items = std::move(removed);
    }
}

Patch::Patch(const Network& before, Network after) {
    affectsResults_ = !std::ranges::equal(before.nodes, after.nodes, sameButForPosition);
    nodes_ = difference(before.nodes, std::exchange(after.nodes, {}));
    arcs_ = difference(before.arcs, std::exchange(after.arcs, {}));
    const Network restBefore = withoutGraph(before);
    affectsResults_ = affectsResults_ || !arcs_.empty() || withoutNotes(restBefore) != withoutNotes(after);
    if (restBefore != after) rest_ = std::move(after);
}

void Patch::apply(Network& network) {
    splice(nodes_, network.nodes);
    splice(arcs_, network.arcs);
    if (!rest_) return;
    std::swap(network, *rest_);
    network.nodes.swap(rest_->nodes);
    network.arcs.swap(rest_->arcs);
}

bool Patch::empty() const {
    return nodes_.empty() && arcs_.empty() && !rest_;
}

}  // namespace flowrel
