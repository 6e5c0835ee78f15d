#pragma once

#include <QWidget>
#include <functional>

#include "app/tables/list_page.h"

class QFormLayout;
class QLineEdit;
class QToolButton;

namespace flowrel {

/// The rare attributes of some items, folded away until they are asked for. An edit goes to all the items.
class DetailsForm : public QWidget {
    Q_OBJECT

public:
    explicit DetailsForm(Document& document);

    template <typename Item>
    void showItems(const std::vector<int>& records) {
        std::vector<Line> lines;
        forEachAttribute<Item>([&]<typename Value>(const Attribute& attribute, Value Item::*member) {
            if constexpr (Typeable<Value>) {
                // The repair time stands with the outage data.
                if (!attribute.is(Trait::Rare) || attribute.key == std::string_view("repairHours")) return;
                const AttributeText text(document_, attribute);
                const auto parse = [text, member](Network& network, int i, const QString& typed) {
                    text.parse(typed, attributes::listOf<Item>(network)[i].*member);
                };
                lines.push_back({&attribute, columnOf(document_, attribute, member).cell, parse});
            }
        });
        setLines(std::move(lines), records);
    }

private:
    struct Line {
        const Attribute* attribute;
        std::function<TableCell(int record)> cell;
        std::function<void(Network&, int record, const QString& text)> parse;
    };

    void setLines(std::vector<Line> lines, const std::vector<int>& records);
    void showValues();
    /// Takes what has been typed in the field of that line.
    void commit(int line);
    [[nodiscard]] QLineEdit* fieldAt(int line) const;

    Document& document_;
    QToolButton* fold_;
    QFormLayout* form_;
    std::vector<Line> lines_;
    std::vector<int> records_;
};

}  // namespace flowrel
