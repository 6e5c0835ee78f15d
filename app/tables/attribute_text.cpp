#include "app/tables/attribute_text.h"

#include <QRegularExpression>

#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/number_input.h"
#include "app/formats/geo/map_text.h"
#include "engine/model/components.h"

namespace flowrel {

TableCell AttributeText::cell(double number) {
    return {exactText(number), number};
}

TableCell AttributeText::cell(Capacity capacity) {
    return {capacityText(capacity), capacity.value};
}

TableCell AttributeText::cell(const Transitions& transitions) {
    QStringList steps;
    for (const auto& [from, to, timesAYear] : transitions)
        steps << capacityText(from) + " > " + capacityText(to) + ": " + exactText(timesAYear);
    return {steps.join("; ")};
}

TableCell AttributeText::cell(const NodeId& node) const {
    return cell(attribute_.is(Trait::NamesNode) ? document_.nameOf(node) : node.value);
}

TableCell AttributeText::cell(const Distribution& states) const {
    const bool isUnlimited = states.empty() && attribute_.is(Trait::NoneIsUnlimited);
    return {isUnlimited ? capacityText(Capacity::unlimited()) : statesText(states)};
}

TableCell AttributeText::cell(const std::vector<ComponentRef>& members) const {
    const bool areAllArcs = std::ranges::all_of(
        members, [](const ComponentRef& member) { return member.kind == ComponentKind::Arc; });
    const std::vector<NamedComponent> components =
        areAllArcs ? std::vector<NamedComponent>() : componentsOf(document_.network());
    QStringList ids;
    for (const ComponentRef& member : members) {
        const auto found = std::ranges::find(components, member, &NamedComponent::ref);
        ids << toQt(found == components.end() ? member.id : found->id);
    }
    return {ids.join("; ")};
}

void AttributeText::parse(const QString& text, Capacity& capacity) {
    capacity = parseCapacity(text);
}

void AttributeText::parse(const QString& text, Transitions& transitions) {
    static const QRegularExpression form("^([^>→:]+?)(?:-?>|→)([^>→:]+):([^>→:]+)$");
    transitions.clear();
    for (const QString& step : text.split(u';', Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch parts = form.match(step);
        if (!parts.hasMatch()) {
            throw InputError(
                Text::tr("“%1” is not a transition, such as 100 > 0: 4.", step.trimmed().toStdString()));
        }
        transitions.push_back({parseCapacity(parts.captured(1)), parseCapacity(parts.captured(2)),
                               parseAmount(parts.captured(3))});
    }
}

void AttributeText::parse(const QString& text, double& number) const {
    const bool isNegative = attribute_.is(Trait::Signed) && (text.startsWith(u'-') || text.startsWith(u'−'));
    number = attribute_.is(Trait::Share) ? parseProbability(text) : parseAmount(text.mid(isNegative ? 1 : 0));
    if (isNegative) number = 0 - number;
    requireRange(number, text);
}

std::int64_t AttributeText::parseWhole(const QString& text) const {
    requireRange(parseAmount(text), text);
    return parseCount(text);
}

void AttributeText::requireRange(double number, const QString& text) const {
    if (number == 0 && attribute_.is(Trait::Positive))
        throw InputError(Text::tr("“%1” is not a number above 0.", text.toStdString()));
}

void AttributeText::parse(const QString& text, NodeId& node) const {
    node = {text.toStdString()};
    if (attribute_.is(Trait::NamesNode)) node = resolveNode(document_.network(), node.value);
}

void AttributeText::parse(const QString& text, Distribution& states) const {
    states = text == cell(Distribution()).text ? Distribution() : parseDistribution(text);
}

void AttributeText::parse(const QString& text, std::vector<ComponentRef>& members) const {
    const std::vector<NamedComponent> components = componentsOf(document_.network());
    members.clear();
    for (const QString& word : text.split(u';')) {
        const std::string id = word.trimmed().toStdString();
        if (id.empty()) continue;
        const auto found = std::ranges::find(components, id, &NamedComponent::id);
        if (found == components.end()) {
            throw InputError(Text::tr(
                "“%1” is no arc, and no node or source with a distribution. Put semicolons between the ids.",
                id));
        }
        if (std::ranges::count(members, found->ref) == 0) members.push_back(found->ref);
    }
}

TableCell AttributeText::cell(Location location) {
    return {courseText({location})};
}

TableCell AttributeText::cell(const Properties& properties) {
    return {propertiesText(properties)};
}

void AttributeText::parse(const QString& text, Location& location) {
    const std::optional<Course> course = parseCourse(text);
    if (!course || course->size() != 1)
        throw InputError(Text::tr("A location is written like 8.5 47.4, with east before north."));
    location = course->front();
}

void AttributeText::parse(const QString& text, Properties& properties) {
    const std::optional<Properties> parsed = parseProperties(text);
    if (!parsed) throw InputError(Text::tr("Attributes are written like material=PVC; diameter=150."));
    properties = *parsed;
}

}  // namespace flowrel
