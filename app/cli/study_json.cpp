#include "app/cli/output.h"
#include "app/cli/study_output.h"
#include "app/common/text.h"

namespace flowrel {
namespace {

QJsonValue jsonOf(const studies::Table& table);

QJsonValue jsonOf(const studies::Value& value) {
    if (const auto* truth = std::get_if<bool>(&value)) return *truth;
    if (const auto* number = std::get_if<double>(&value)) return *number;
    if (const auto* capacity = std::get_if<Capacity>(&value)) return capacity->value;
    if (const auto* figures = std::get_if<Figures>(&value)) return figuresJson(*figures);
    if (const auto* kind = std::get_if<Kind>(&value)) return toQt(std::string(kindName(*kind)));
    if (const auto* message = std::get_if<Message>(&value)) return toQt(message->english());
    if (const auto* place = std::get_if<studies::Place>(&value)) return toQt(place->id);
    if (const auto* node = std::get_if<NodeId>(&value)) return toQt(*node);
    if (const auto* table = std::get_if<std::shared_ptr<const studies::Table>>(&value))
        return jsonOf(**table);
    if (const auto* provenance = std::get_if<Provenance>(&value)) {
        QJsonObject object;
        addProvenance(object, *provenance, {});
        return object;
    }
    const auto* list = std::get_if<studies::List>(&value);
    if (list == nullptr) return QJsonValue::Undefined;
    QJsonArray items;
    for (const studies::Value& item : *list) items.append(jsonOf(item));
    return items;
}

void addMember(QJsonObject& object, std::string_view name, const studies::Value& value) {
    const QString key = toQt(std::string(name));
    if (const auto* amount = std::get_if<std::optional<Amount>>(&value)) {
        object[key] = *amount ? QJsonValue((*amount)->value) : QJsonValue();
        object[key + "Low"] = *amount ? QJsonValue((*amount)->low) : QJsonValue();
        object[key + "High"] = *amount ? QJsonValue((*amount)->high) : QJsonValue();
    } else if (name == studies::merged) {
        const QJsonObject members = jsonOf(value).toObject();
        for (const QString& member : members.keys()) object[member] = members[member];
    } else {
        object.insert(key, jsonOf(value));
    }
}

QJsonValue jsonOf(const studies::Table& table) {
    QJsonArray rows;
    for (std::size_t row = 0; row < table.rows; ++row) {
        QJsonObject record;
        for (const auto& [heading, cell] : table.columns) {
            if (!heading.key.empty()) addMember(record, heading.key, cell(row));
        }
        rows.append(record);
    }
    return table.isRecord ? rows.at(0) : rows;
}

}  // namespace

QJsonObject studyJson(const studies::StudyResult& result, std::vector<Message> fileWarnings) {
    QJsonObject json;
    for (const studies::StudyResult::Block& block : result.blocks) {
        if (const auto* figure = std::get_if<studies::Figure>(&block);
            figure != nullptr && !figure->heading.key.empty())
            addMember(json, figure->heading.key, figure->value);
        if (const auto* table = std::get_if<studies::Table>(&block);
            table != nullptr && !table->heading.key.empty())
            json[toQt(std::string(table->heading.key))] = jsonOf(*table);
    }
    if (result.method != Method::Auto) addProvenance(json, result, {});
    fileWarnings.insert(fileWarnings.end(), result.warnings.begin(), result.warnings.end());
    json["warnings"] = messagesJson(fileWarnings);
    return json;
}

}  // namespace flowrel
