// The editable table of any list in a network, with columns from the table of attributes.
#pragma once

#include "app/common/text.h"
#include "app/document/edits.h"
#include "app/tables/attribute_text.h"
#include "app/tables/table_page.h"
#include "engine/model/attributes.h"

namespace flowrel {

/// The name of the undo step.
inline QString stepOfChanging(const Attribute& attribute) {
    return translated(Text::tr("Change “%1”", attribute.title));
}

template <typename Item, typename Value>
TableColumn columnOf(Document& document, const Attribute& attribute, Value Item::*member) {
    const auto valueOf = [&document, member](int i) -> const Value& {
        return attributes::listOf<Item>(document.network())[i].*member;
    };
    const auto change = [&document, &attribute](int i, const std::function<void(Item&)>& set) {
        document.edit(stepOfChanging(attribute), [&](Network& network) {
            Item item = attributes::listOf<Item>(network)[i];
            set(item);
            if constexpr (requires { replaceItem(network, i, item); }) {
                replaceItem(network, i, item);
            } else {
                attributes::listOf<Item>(network)[i] = item;
            }
        });
    };
    TableColumn column{.title = translated(attribute.title), .explanation = translated(attribute.help)};
    column.isRare = attribute.is(Trait::Rare);
    if constexpr (std::is_same_v<Value, bool>) {
        column.cell = [=](int i) { return TableCell{.number = valueOf(i)}; };
        column.tick = [=](int i, bool ticked) { change(i, [&](Item& item) { item.*member = ticked; }); };
    } else if constexpr (Typeable<Value>) {
        const AttributeText text(document, attribute);
        column.cell = [=](int i) { return text.cell(valueOf(i)); };
        column.edit = [=](int i, const QString& typed) {
            change(i, [&](Item& item) { text.parse(typed, item.*member); });
        };
    }
    return column;
}

template <typename Item>
std::vector<TableColumn> columnsOf(Document& document) {
    std::vector<TableColumn> columns;
    forEachAttribute<Item>([&](const Attribute& attribute, auto member) {
        if (attribute.isShown()) columns.push_back(columnOf(document, attribute, member));
    });
    return columns;
}

template <typename Item>
class ListPage : public TablePage {
public:
    /// Where the drawing shows the items, or their nodes, the two selections follow each other.
    ListPage(Document& document, const QString& title, const QString& emptyText)
        : TablePage(
              document,
              new Table(title, [&document] { return attributes::listOf<Item>(document.network()).size(); },
                        {})) {
        setColumns(columnsOf<Item>(document));
        table().setEmptyText(emptyText);
        if constexpr (std::is_same_v<Item, Arc>) link(&Selection::arcs, [this](int i) { return item(i).id; });
        if constexpr (std::is_same_v<Item, Node>)
            link(&Selection::nodes, [this](int i) { return item(i).id; });
        if constexpr (requires { &Item::node; })
            link(&Selection::nodes, [this](int i) { return item(i).node; });
    }

    [[nodiscard]] const Item& item(int record) const {
        return attributes::listOf<Item>(document_.network())[record];
    }
    /// For items that nothing else names.
    static void erase(Network& network, const std::set<int>& records) {
        eraseRecords(attributes::listOf<Item>(network), records);
    }
};

}  // namespace flowrel
