// What a row of the table in attributes.h says about a member of the model, and how to go through the rows.
#pragma once

#include <initializer_list>
#include <tuple>
#include <utility>

#include "flowrel/message.h"

namespace flowrel {

enum class Trait {
    Required,         ///< A file must give it.
    KeptEmpty,        ///< A list that is written even while it is empty.
    Version2,         ///< A file that gives it is in format version 2.
    Inert,            ///< No result depends on it.
    Rare,             ///< The window keeps it out of sight until it is used or asked for.
    NamesNode,        ///< Shown, and may be typed, as the node's label.
    NoneIsUnlimited,  ///< Of states.
    Positive,         ///< A number above 0. With no such trait, a number is 0 or more.
    Signed,           ///< A number that may be negative.
    Share,            ///< A number from 0 to 1.
};
using Traits = std::initializer_list<Trait>;

struct Attribute {
    const char* key = nullptr;  ///< In files.
    unsigned traits = 0;        ///< A bit for each.
    Message title;              ///< Without one, it has no column and no line in the inspector.
    Message help;

    [[nodiscard]] bool is(Trait trait) const { return (traits >> static_cast<int>(trait) & 1U) != 0; }
    [[nodiscard]] bool isShown() const { return !title.pattern.empty(); }
};

namespace attributes {

/// Picks a struct's overload of rowsOf().
template <typename Owner>
struct Of {};

template <typename Owner, typename Value>
auto row(const char* key, Value Owner::*member, Traits traits = {}, Message title = {}, Message help = {}) {
    Attribute attribute{key, 0, std::move(title), std::move(help)};
    for (const Trait trait : traits) attribute.traits |= 1U << static_cast<int>(trait);
    return std::pair(attribute, member);
}

template <typename Owner>
const auto& tableOf() {
    static const auto rows = rowsOf(Of<Owner>());
    return rows;
}

}  // namespace attributes

template <typename Owner>
concept HasAttributes = requires {
    rowsOf(attributes::Of<Owner>());
};

/// Calls `visit(attribute, member pointer)` for each row of the struct. The attributes live for ever.
template <HasAttributes Owner, typename Visit>
void forEachAttribute(const Visit& visit) {
    std::apply([&](const auto&... rows) { (visit(rows.first, rows.second), ...); },
               attributes::tableOf<Owner>());
}

}  // namespace flowrel
