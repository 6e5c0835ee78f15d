// Written as text, a row at a time: Qt's tree of a large table takes many times the memory of the study.
#include <QJsonDocument>
#include <array>
#include <charconv>
#include <cmath>
#include <map>

#include "app/cli/output.h"
#include "app/cli/study_output.h"
#include "app/common/text.h"

namespace flowrel {
namespace {

/// Each value as JSON, by its key.
using Members = std::map<std::string, std::string>;

std::string jsonOf(const QJsonValue& value) {
    const QByteArray list = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return list.sliced(1, list.size() - 2).toStdString();
}

std::string jsonOf(double number) {
    std::array<char, 32> text{};
    const bool isWhole = number == std::floor(number) && std::abs(number) < 1e15;
    char* end = (isWhole ? std::to_chars(text.begin(), text.end(), std::llround(number))
                         : std::to_chars(text.begin(), text.end(), number))
                    .ptr;
    return std::isfinite(number) ? std::string(text.data(), end) : "null";
}

std::string jsonOf(const std::string& text) {
    return jsonOf(QJsonValue(toQt(text)));
}

std::string jsonOf(const Members& members) {
    std::string text;
    for (const auto& [key, value] : members)
        text.append(text.empty() ? "\"" : ", \"").append(key).append("\": ").append(value);
    return '{' + text + '}';
}

template <typename Item>
std::string jsonList(std::size_t count, const Item& item) {
    std::string text;
    for (std::size_t i = 0; i < count; ++i) text.append(i == 0 ? "" : ", ").append(item(i));
    return '[' + text + ']';
}

void addAll(Members& members, const QJsonObject& object) {
    for (auto member = object.begin(); member != object.end(); ++member)
        members[member.key().toStdString()] = jsonOf(QJsonValue(*member));
}

std::string jsonOfRow(const studies::Table& table, std::size_t row);

std::string jsonOf(const studies::Value& value) {
    if (const auto* truth = std::get_if<bool>(&value)) return *truth ? "true" : "false";
    if (const auto* number = std::get_if<double>(&value)) return jsonOf(*number);
    if (const auto* capacity = std::get_if<Capacity>(&value)) return jsonOf(capacity->value);
    if (const auto* figures = std::get_if<Figures>(&value)) return jsonOf(QJsonValue(figuresJson(*figures)));
    if (const auto* kind = std::get_if<Kind>(&value)) return jsonOf(std::string(kindName(*kind)));
    if (const auto* message = std::get_if<Message>(&value)) return jsonOf(message->english());
    if (const auto* place = std::get_if<studies::Place>(&value)) return jsonOf(place->id);
    if (const auto* node = std::get_if<NodeId>(&value)) return jsonOf(node->value);
    if (const auto* table = std::get_if<std::shared_ptr<const studies::Table>>(&value))
        return jsonList((*table)->rows, [&](std::size_t row) { return jsonOfRow(**table, row); });
    const auto* list = std::get_if<studies::List>(&value);
    return list == nullptr ? "null"
                           : jsonList(list->size(), [&](std::size_t i) { return jsonOf((*list)[i]); });
}

void addMember(Members& members, std::string_view name, const studies::Value& value) {
    const std::string key(name);
    if (key.empty() || std::holds_alternative<std::monostate>(value)) return;
    if (const auto* amount = std::get_if<std::optional<Amount>>(&value)) {
        const Amount known = amount->value_or(Amount::exact(std::nan("")));
        members[key] = jsonOf(known.value);
        members[key + "Low"] = jsonOf(known.low);
        members[key + "High"] = jsonOf(known.high);
    } else if (const auto* provenance = std::get_if<Provenance>(&value)) {
        QJsonObject object;
        addProvenance(object, *provenance, {});
        addAll(members, object);
    } else if (name == studies::merged) {
        addAll(members, figuresJson(std::get<Figures>(value)));
    } else {
        members[key] = jsonOf(value);
    }
}

std::string jsonOfRow(const studies::Table& table, std::size_t row) {
    Members members;
    for (const auto& [heading, cell] : table.columns) {
        if (!heading.key.empty()) addMember(members, heading.key, cell(row));
    }
    return jsonOf(members);
}

void printRows(const studies::Table& table) {
    if (table.isRecord) return printText(jsonOfRow(table, 0));
    printText("[");
    for (std::size_t row = 0; row < table.rows; ++row)
        printText((row == 0 ? "\n        " : ",\n        ") + jsonOfRow(table, row));
    printText("\n    ]");
}

}  // namespace

void printStudyJson(const studies::StudyResult& result, std::vector<Message> fileWarnings) {
    Members members;
    std::map<std::string, const studies::Table*> tables;
    for (const studies::StudyResult::Block& block : result.blocks) {
        if (const auto* figure = std::get_if<studies::Figure>(&block))
            addMember(members, figure->heading.key, figure->value);
        if (const auto* table = std::get_if<studies::Table>(&block);
            table != nullptr && !table->heading.key.empty())
            tables[members.try_emplace(std::string(table->heading.key)).first->first] = table;
    }
    if (result.method != Method::Auto) addMember(members, studies::merged, Provenance(result));
    fileWarnings.insert(fileWarnings.end(), result.warnings.begin(), result.warnings.end());
    members["warnings"] = jsonOf(QJsonValue(messagesJson(fileWarnings)));
    for (const auto& [key, value] : members) {
        printText(std::string(key == members.begin()->first ? "{" : ",")
                      .append("\n    \"")
                      .append(key)
                      .append("\": ")
                      .append(value));
        if (tables.contains(key)) printRows(*tables.at(key));
    }
    printText("\n}\n");
}

}  // namespace flowrel
