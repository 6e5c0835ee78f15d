#include "engine/studies/records.h"

#include <algorithm>
#include <cmath>

namespace flowrel::studies {
namespace {

Record recordOf(const Figures& figures) {
    return {{"reliability", figures.reliability},
            {"unreliability", figures.unreliability},
            {"unreliabilityLow", figures.unreliabilityLow},
            {"unreliabilityHigh", figures.unreliabilityHigh}};
}

Record recordOf(const Provenance& provenance) {
    Data warnings;
    for (const Message& warning : provenance.warnings) warnings.emplace_back(warning.english());
    Record record{{"method", std::string(methodName(provenance.method))},
                  {"kind", std::string(kindName(provenance.kind))},
                  {"seconds", provenance.seconds},
                  {"size", static_cast<double>(provenance.size)},
                  {"sizeUnit", provenance.sizeUnit.english()},
                  {"warnings", warnings}};
    if (std::ranges::count(provenance.shares, provenance.method, &MethodShare::method) ==
        std::ssize(provenance.shares))
        return record;
    Data parts;
    for (const MethodShare& share : provenance.shares)
        parts.emplace_back(Record{{"method", std::string(methodName(share.method))},
                                  {"count", static_cast<double>(share.parts)},
                                  {"size", static_cast<double>(share.size)},
                                  {"sizeUnit", share.sizeUnit.english()}});
    record["parts"] = parts;
    return record;
}

Datum datumOf(const Value& value) {
    if (const auto* truth = std::get_if<bool>(&value)) return *truth;
    if (const auto* number = std::get_if<double>(&value)) return *number;
    if (const auto* capacity = std::get_if<Capacity>(&value)) return capacity->value;
    if (const auto* figures = std::get_if<Figures>(&value)) return recordOf(*figures);
    if (const auto* provenance = std::get_if<Provenance>(&value)) return recordOf(*provenance);
    if (const auto* kind = std::get_if<Kind>(&value)) return std::string(kindName(*kind));
    if (const auto* message = std::get_if<Message>(&value)) return message->english();
    if (const auto* place = std::get_if<Place>(&value)) return place->id;
    if (const auto* node = std::get_if<NodeId>(&value)) return node->value;
    Data items;
    if (const auto* table = std::get_if<std::shared_ptr<const Table>>(&value)) {
        for (std::size_t row = 0; row < (*table)->rows; ++row)
            items.emplace_back(studies::recordOf(**table, row));
        return items;
    }
    const auto* list = std::get_if<List>(&value);
    if (list == nullptr) return {};
    std::ranges::transform(*list, std::back_inserter(items), datumOf);
    return items;
}

}  // namespace

void addTo(Record& record, std::string_view key, const Value& value) {
    const std::string name(key);
    if (name.empty() || std::holds_alternative<std::monostate>(value)) return;
    if (const auto* amount = std::get_if<std::optional<Amount>>(&value)) {
        const Amount known = amount->value_or(Amount::exact(std::nan("")));
        record[name] = known.value;
        record[name + "Low"] = known.low;
        record[name + "High"] = known.high;
    } else if (key == merged || std::holds_alternative<Provenance>(value)) {
        Datum members = datumOf(value);
        for (auto& [own, datum] : std::get<Record>(members)) record[own] = std::move(datum);
    } else {
        record[name] = datumOf(value);
    }
}

Record recordOf(const Table& table, std::size_t row) {
    Record record;
    for (const auto& [heading, cell] : table.columns) {
        if (!heading.key.empty()) addTo(record, heading.key, cell(row));
    }
    return record;
}

Record figuresOf(const StudyResult& result) {
    Record record;
    for (const StudyResult::Block& block : result.blocks) {
        if (const auto* figure = std::get_if<Figure>(&block))
            addTo(record, figure->heading.key, figure->value);
    }
    if (result.method != Method::Auto) addTo(record, merged, Provenance(result));
    return record;
}

}  // namespace flowrel::studies
