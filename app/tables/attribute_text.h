// Each type of attribute as the window shows it and as people type it. The parsers throw InputError.
#pragma once

#include "app/document/document.h"
#include "app/widgets/table_model.h"
#include "engine/model/attribute.h"

namespace flowrel {

class AttributeText {
public:
    AttributeText(const Document& document, const Attribute& attribute)
        : document_(document), attribute_(attribute) {}

    static TableCell cell(const std::string& text) { return {QString::fromStdString(text)}; }
    static TableCell cell(double number);
    static TableCell cell(Capacity capacity);
    static TableCell cell(Location location);
    static TableCell cell(const Properties& properties);
    static TableCell cell(const Transitions& transitions);
    [[nodiscard]] TableCell cell(const NodeId& node) const;
    [[nodiscard]] TableCell cell(const Distribution& states) const;
    [[nodiscard]] TableCell cell(const std::vector<ComponentRef>& members) const;
    template <typename Tag>
    static TableCell cell(const Id<Tag>& id) {
        return cell(id.value);
    }
    template <typename Value>
    static TableCell cell(const std::optional<Value>& value) {
        return value ? cell(*value) : TableCell();
    }

    static void parse(const QString& text, std::string& value) { value = text.toStdString(); }
    static void parse(const QString& text, Capacity& capacity);
    static void parse(const QString& text, Location& location);
    static void parse(const QString& text, Properties& properties);
    static void parse(const QString& text, Transitions& transitions);
    void parse(const QString& text, double& number) const;
    void parse(const QString& text, NodeId& node) const;
    void parse(const QString& text, Distribution& states) const;
    void parse(const QString& text, std::vector<ComponentRef>& members) const;
    template <std::signed_integral Whole>
    void parse(const QString& text, Whole& count) const {
        count = static_cast<Whole>(parseWhole(text));
    }
    template <typename Tag>
    static void parse(const QString& text, Id<Tag>& id) {
        parse(text, id.value);
    }
    template <typename Value>
    auto parse(const QString& text, std::optional<Value>& value) const -> decltype(parse(text, *value)) {
        value.reset();
        if (!text.isEmpty()) parse(text, value.emplace());
    }

private:
    [[nodiscard]] std::int64_t parseWhole(const QString& text) const;
    void requireRange(double number, const QString& text) const;

    const Document& document_;
    const Attribute& attribute_;
};

template <typename Value>
concept Typeable = requires(AttributeText text, Value value) {
    text.parse(QString(), value);
};

}  // namespace flowrel
