#include "app/report/result_map.h"

#include <algorithm>
#include <cmath>

#include "app/formats/maps/geojson.h"
#include "app/formats/native/flowrel_format.h"
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

using Members = FeatureResults::Members;

void addToFeature(const std::string& study, std::string_view key, const studies::Value& value, bool isExact,
                  Members& members) {
    const auto add = [&](const std::string& name, double number) {
        members.emplace_back(study + '_' + name, std::isfinite(number) ? jsonNumber(number) : "null");
    };
    const auto addRange = [&](const std::string& name, const Amount& amount) {
        add(name, amount.value);
        if (isExact) return;
        add(name + "Low", amount.low);
        add(name + "High", amount.high);
    };
    const std::string name(key);
    if (const auto* number = std::get_if<double>(&value)) add(name, *number);
    if (const auto* capacity = std::get_if<Capacity>(&value)) add(name, capacity->value);
    if (const auto* amount = std::get_if<std::optional<Amount>>(&value))
        addRange(name, amount->value_or(Amount::exact(std::nan(""))));
    if (const auto* figures = std::get_if<Figures>(&value)) {
        add("reliability", figures->reliability);
        addRange("unreliability", Amount::unreliabilityOf(*figures));
        add("hoursPerYear", figures->unreliability * hoursPerYear);
    }
}

void addRowsToFeatures(const std::string& study, Kind ofAll, const studies::Table& table,
                       FeatureResults& results) {
    const auto kinds =
        std::ranges::find(table.columns, "kind", [](const studies::Column& one) { return one.heading.key; });
    for (std::size_t row = 0; row < table.rows; ++row) {
        const studies::Value subject = table.columns.front().cell(row);
        const auto* place = std::get_if<studies::Place>(&subject);
        const auto* sink = std::get_if<NodeId>(&subject);
        if (place == nullptr && sink == nullptr) return;
        const studies::Value own = kinds != table.columns.end() ? kinds->cell(row) : studies::Value();
        const Kind kind = std::holds_alternative<Kind>(own) ? std::get<Kind>(own) : ofAll;
        Members& members = place != nullptr ? results.components[place->ref] : results.sinks[*sink];
        for (const studies::Column& column : table.columns) {
            if (!column.heading.key.empty())
                addToFeature(study, column.heading.key, column.cell(row), kind == Kind::Exact, members);
        }
        members.emplace_back(study + "_kind", jsonString(std::string(kindName(kind))));
    }
}

}  // namespace

QByteArray resultsAsGeoJson(const ReportFacts& facts) {
    FeatureResults results;
    for (const ReportSection& section : reportSections()) {
        const auto chapter = facts.chapters.find(section.name);
        if (chapter == facts.chapters.end()) continue;
        const std::optional<studies::StudyResult>& result = chapter->second.result;
        if (!result) continue;
        for (const studies::StudyResult::Block& block : result->blocks) {
            const auto* table = std::get_if<studies::Table>(&block);
            if (table != nullptr && (table->heading.key == "components" || table->heading.key == "sinks"))
                addRowsToFeatures(std::string(section.study->name), result->kind, *table, results);
        }
    }
    return toGeoJson(*facts.network, results);
}

}  // namespace flowrel
