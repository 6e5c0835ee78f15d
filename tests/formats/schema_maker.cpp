#include "tests/formats/schema_maker.h"

#include <QRegularExpression>
#include <QStringList>

#include "app/formats/native/flowrel_format.h"
#include "engine/model/attributes.h"

namespace flowrel::test {
namespace {

/// Its functions take a value only for its type.
class SchemaMaker {
public:
    QByteArray whole() {
        const QString root =
            objectOf<Network>("  ", {"format", "version"},
                              {R"("format": {"const": "flowrel"})",
                               QString(R"("version": {"type": "integer", "minimum": 1, "maximum": %1})")
                                   .arg(flowrelFormatVersion)});
        return QString(R"({
  "$schema": "https://json-schema.org/draft/2020-12/schema",
  "title": "Flowrel network",
%1,
  "dependentSchemas": {
    "components": {"oneOf": [{"required": ["lowerBoundary"]}, {"required": ["upperBoundary"]}]}
  },
  "$defs": {
    "id": {"type": ["string", "integer"]},
    "amount": {"anyOf": [{"type": "number", "minimum": 0}, {"const": "unlimited"}]},
    "probability": {"type": "number", "minimum": 0, "maximum": 1},
    "state": {
      "type": "array",
      "prefixItems": [{"$ref": "#/$defs/amount"}, {"$ref": "#/$defs/probability"}],
      "minItems": 2,
      "maxItems": 2
    },
    "transition": {
      "type": "array",
      "prefixItems": [{"$ref": "#/$defs/amount"}, {"$ref": "#/$defs/amount"}, {"type": "number", "minimum": 0}],
      "minItems": 3,
      "maxItems": 3
    },
    "reference": {
      "type": "object",
      "minProperties": 1,
      "maxProperties": 1,
      "propertyNames": {"enum": ["arc", "node", "source", "component"]},
      "additionalProperties": {"$ref": "#/$defs/id"}
    },
%2
  }
}
)")
            .arg(root, definitions_.join(",\n"))
            .toUtf8();
    }

private:
    static QString named(const QString& name) { return R"({"$ref": "#/$defs/)" + name + R"("})"; }

    static QString of(const Attribute& row, const std::string&) {
        return row.key == QString("id") ? named("id") : R"({"type": "string"})";
    }
    static QString of(const Attribute&, bool) { return R"({"type": "boolean"})"; }
    static QString of(const Attribute&, Capacity) { return named("amount"); }
    static QString of(const Attribute&, const State&) { return named("state"); }
    static QString of(const Attribute&, const Transition&) { return named("transition"); }
    static QString of(const Attribute&, Kind) { return R"({"enum": ["exact", "bounds", "estimate"]})"; }
    static QString of(const Attribute&, Location) {
        return R"({"type": "array", "items": {"type": "number"}, "minItems": 2, "maxItems": 2})";
    }
    static QString of(const Attribute&, const Properties&) {
        return R"({"type": "object", "additionalProperties": {"type": "string"}})";
    }
    static QString amounts(int count) {
        return QString(R"({"type": "array", "items": %1, "minItems": %2, "maxItems": %2})")
            .arg(named("amount"))
            .arg(count);
    }
    static QString of(const Attribute&, const Figures&) { return amounts(4); }
    static QString of(const Attribute&, const CurvePoint&) { return amounts(5); }
    static QString of(const Attribute&, const ComponentRef&) { return named("reference"); }
    static QString of(const Attribute& row, double) {
        if (row.is(Trait::Share)) return named("probability");
        if (row.is(Trait::Signed)) return R"({"type": "number"})";
        return QString(R"({"type": "number", "%1": 0})")
            .arg(row.is(Trait::Positive) ? "exclusiveMinimum" : "minimum");
    }
    static QString of(const Attribute& row, std::signed_integral auto) {
        return QString(R"({"type": "integer", "minimum": %1})").arg(row.is(Trait::Positive) ? 1 : 0);
    }
    static QString of(const Attribute&, Upgrade::Action) {
        const QStringList names(attributes::actionNames.begin(), attributes::actionNames.end());
        return R"({"enum": [")" + names.join(R"(", ")") + R"("]})";
    }
    static QString of(const Attribute&, const std::map<NodeId, Capacity>&) {
        return R"({"type": "object", "additionalProperties": )" + named("amount") + u'}';
    }
    static QString of(const Attribute&, const Profiles&) {
        return R"({"type": "object", "additionalProperties": {"type": "array", "items": {"type": "number", "minimum": 0}}})";
    }
    template <typename Tag>
    static QString of(const Attribute&, const Id<Tag>&) {
        return named("id");
    }
    template <typename Value>
    QString of(const Attribute& row, const std::optional<Value>&) {
        return of(row, Value());
    }
    template <typename Item>
    QString of(const Attribute& row, const std::vector<Item>&) {
        return R"({"type": "array", "items": )" + of(row, Item()) + u'}';
    }
    /// An entry of the list "commodities" is a "commodity".
    template <HasAttributes Owner>
    QString of(const Attribute& row, const Owner&) {
        const QString name = QString(row.key).replace("ies", "ys").remove(QRegularExpression("s$"));
        definitions_ << "    \"" + name + "\": {\n" + objectOf<Owner>("      ") + "\n    }";
        return named(name);
    }

    template <typename Value>
    QStringList propertiesOf(const Attribute& row, const Value& value) {
        return {QString(R"("%1": %2)").arg(row.key, of(row, value))};
    }
    static QStringList propertiesOf(const Attribute&, const std::optional<Point>&) {
        return {R"("x": {"type": "number"})", R"("y": {"type": "number"})"};
    }
    QStringList propertiesOf(const Attribute& row, const std::optional<VectorSystem>&) {
        const VectorSystem system;
        return propertiesOf(row, system.components) + propertiesOf({"lowerBoundary"}, system.vectors) +
               propertiesOf({"upperBoundary"}, system.vectors);
    }

    template <typename Owner>
    QString objectOf(const QString& indent, QStringList required = {}, QStringList properties = {}) {
        forEachAttribute<Owner>([&](const Attribute& row, auto member) {
            if (row.is(Trait::Required)) required << row.key;
            properties << propertiesOf(row, Owner().*member);
        });
        QStringList lines{
            R"("type": "object")", R"("required": [")" + required.join(R"(", ")") + R"("])",
            R"("additionalProperties": false)",
            "\"properties\": {\n  " + indent + properties.join(",\n  " + indent) + u'\n' + indent + u'}'};
        if (std::is_same_v<Owner, Node>) lines << R"("dependentRequired": {"x": ["y"], "y": ["x"]})";
        return indent + lines.join(",\n" + indent);
    }

    QStringList definitions_;
};

}  // namespace

QByteArray schemaOfAttributes() {
    return SchemaMaker().whole();
}

}  // namespace flowrel::test
