#include "app/document/heats.h"

#include "app/common/plain_words.h"
#include "app/common/text.h"
#include "app/common/wording.h"
#include "app/document/outage_data.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

std::map<ComponentRef, double> valuesOf(
    const Network& network, const std::function<std::optional<double>(const OutageData&)>& valueOf) {
    std::map<ComponentRef, double> values;
    const auto add = [&](const ComponentRef& ref, const OutageData& data) {
        if (const std::optional<double> value = valueOf(data)) values[ref] = *value;
    };
    for (const Arc& arc : network.arcs) add({ComponentKind::Arc, arc.id.value}, OutageData::of(arc));
    for (const NamedComponent& component : componentsOf(network)) {
        if (component.ref.kind != ComponentKind::Arc) add(component.ref, {*component.states});
    }
    return values;
}

}  // namespace

Heat capacityHeat(const Network& network) {
    const auto rating = [](const OutageData& data) {
        const std::optional<Capacity> top = data.rating();
        return top ? std::optional(top->value) : std::nullopt;
    };
    return {translated(Text::tr("Capacity")), valuesOf(network, rating),
            [unit = network.unit](double value) { return PlainWords::amount({value}, unit); }, false};
}

Heat availabilityHeat(const Network& network) {
    const auto unavailability = [](const OutageData& data) {
        const std::optional<Probability> up = data.availability();
        return up ? std::optional(1 - *up) : std::nullopt;
    };
    return {translated(Text::tr("Availability")), valuesOf(network, unavailability),
            [](double down) { return PlainWords::percent(1 - down, 7); }};
}

Heat heatOf(const studies::Table& table, const studies::Column& column, const std::string& unit) {
    const studies::Measure measure = column.heading.measure;
    return {translated(column.heading.fullTitle), valuesByPlace(table, column),
            [measure, unit](double value) { return plainNumberText(value, measure, unit); },
            measure != studies::Measure::Flow};
}

}  // namespace flowrel
