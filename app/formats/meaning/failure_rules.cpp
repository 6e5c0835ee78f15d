#include "app/formats/meaning/failure_rules.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <set>

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/text/units.h"
#include "app/formats/text/written_number.h"
#include "engine/model/distribution.h"
#include "engine/model/scale.h"

namespace flowrel {
namespace {

/// With a decimal point. A rule is the same in every locale.
std::optional<double> numberInRule(const QString& text) {
    return isPlainNumber(text.trimmed()) && std::isfinite(text.toDouble()) ? std::optional(text.toDouble())
                                                                           : std::nullopt;
}

class Condition {
public:
    Condition(const QString& text, const std::set<std::string>& attributes) {
        static const QRegularExpression form(R"(^([^<>=!]+?)\s*(<=|>=|!=|==?|<|>)\s*([^<>=]*)$)");
        const auto parts = form.match(text.trimmed());
        if (!parts.hasMatch())
            throw InputError(
                Text::tr("“%1” is no condition such as material=PVC or diameter<200.", excerpt(text)));
        const auto known = std::ranges::find_if(attributes, [&](const std::string& name) {
            return toQt(name).compare(parts.captured(1), Qt::CaseInsensitive) == 0;
        });
        if (known == attributes.end()) {
            QStringList names;
            for (const std::string& name : attributes) names << toQt(name);
            throw InputError(Text::tr("There is no column or attribute “%1”. There are: %2.",
                                      excerpt(parts.captured(1)), toStd(names.mid(0, 40).join(", "))));
        }
        attribute_ = attributes.contains(toStd(parts.captured(1))) ? toStd(parts.captured(1)) : *known;
        relation_ = parts.captured(2);
        for (const QString& value : parts.captured(3).split(u'|'))
            values_.emplace_back(value.trimmed(), parseWrittenNumber(value.trimmed()));
        if (isOrder() &&
            (values_.size() > 1 || !values_.front().second || values_.front().second->decimalMark == u','))
            throw InputError(Text::tr("“%1” is not a number.", excerpt(parts.captured(3))));
    }

    [[nodiscard]] bool holdsFor(const Arc& arc) const {
        const QString text = valueOf(arc);
        const std::optional<WrittenNumber> own = parseWrittenNumber(text);
        // 8 in is not below 200.
        const auto isComparable = [&](const Value& value) {
            if (own && value.second && own->unit.compare(value.second->unit, Qt::CaseInsensitive) != 0 &&
                (isOrder() || own->value == value.second->value))
                throw InputError(Text::tr("Arc %1 has “%2”, which is not in the unit of “%3”.", arc.id,
                                          excerpt(text), excerpt(value.first)));
            return own && value.second;
        };
        if (!isOrder()) {
            const auto isSame = [&](const Value& value) {
                return value.first.compare(text, Qt::CaseInsensitive) == 0 ||
                       (own && value.second && (own->unit.isEmpty() || value.second->unit.isEmpty()) &&
                        isComparable(value) && own->value == value.second->value);
            };
            return std::ranges::any_of(values_, isSame) != (relation_ == "!=");
        }
        if (!own || !isComparable(values_.front())) return false;
        const double limit = values_.front().second.value_or(WrittenNumber()).value;
        return own->value == limit ? relation_.endsWith(u'=')
                                   : (own->value < limit) == relation_.startsWith(u'<');
    }

private:
    using Value = std::pair<QString, std::optional<WrittenNumber>>;

    [[nodiscard]] bool isOrder() const { return relation_.startsWith(u'<') || relation_.startsWith(u'>'); }

    [[nodiscard]] QString valueOf(const Arc& arc) const {
        if (attribute_ == "length") return arc.length ? plainNumber(*arc.length) : QString();
        if (attribute_ == "rating") return arc.rating ? plainNumber(arc.rating->value) : QString();
        const auto found = arc.properties.find(attribute_);
        return toQt(found != arc.properties.end() ? found->second
                                                  : (attribute_ == "id" ? arc.id.value : std::string()));
    }

    std::string attribute_;
    QString relation_;
    std::vector<Value> values_;
};

class FailureRule {
public:
    FailureRule(const RuleText& text, const std::set<std::string>& attributes, const Network& network) {
        static const QRegularExpression conjunction(R"(\s+and\s+|&)",
                                                    QRegularExpression::CaseInsensitiveOption);
        for (const QString& condition : text.where.split(conjunction, Qt::SkipEmptyParts))
            conditions_.emplace_back(condition, attributes);
        readAmount(text.amount);
        const std::optional<double> km = inKm(network, 1);
        if (lengthEach_ && !km)
            throw InputError(Text::tr("The arcs' lengths are in “%1”, which is no known unit of length.",
                                      network.lengthUnit));
        if (lengthEach_) *lengthEach_ /= km.value_or(1);
        static const QRegularExpression time(R"(^([\d.eE+-]+)\s*(\p{L}*)$)");
        const auto repair = time.match(text.repair);
        const auto span = repair.captured(2).isEmpty() ? 1 : hoursIn(repair.captured(2));
        if (const auto count = numberInRule(repair.captured(1)); count > 0 && span) hours_ = *count * *span;
        if (!hours_ && (!isAvailability_ || !text.repair.isEmpty()))
            throw InputError(Text::tr("It needs a repair time above 0, such as 12 h."));
    }

    [[nodiscard]] bool isByLength() const { return lengthEach_.has_value(); }
    [[nodiscard]] bool fits(const Arc& arc) const {
        return (arc.length || !lengthEach_) &&
               std::ranges::all_of(conditions_, [&](const Condition& one) { return one.holdsFor(arc); });
    }

    void giveTo(Arc& arc, Capacity rating) const {
        // Breaks are counted by the calendar, as an owner's records have them.
        const double breaks = lengthEach_ ? amount_ * arc.length.value_or(0) / *lengthEach_ : amount_;
        const Probability down = isAvailability_
                                     ? complement(amount_)
                                     : withoutBinaryNoise(breaks * hours_.value_or(0) / hoursPerYear);
        if (down >= 1) throw InputError(Text::tr("Arc %1 would be out of service all year.", arc.id));
        arc.states =
            down > 0 ? Distribution{{{0}, down}, {rating, complement(down)}} : Distribution{{rating, 1}};
        arc.rating = rating;
        if (hours_) arc.repairHours = hours_;
        arc.transitions.clear();
    }

private:
    void readAmount(const QString& text) {
        static const QRegularExpression form(
            R"(^([\d.eE+-]+)\s*(?:(%)|/\s*(?:(\d*)\s*(km|mi|ft|m)(?:\s*/\s*(?:year|a))?|(year|yr|a)))?$)");
        const auto parts = form.match(text);
        amount_ = numberInRule(parts.captured(1)).value_or(-1);
        if (parts.hasCaptured(2)) amount_ = withoutBinaryNoise(amount_ / 100);
        if (parts.hasCaptured(4))
            lengthEach_ = unitRatio(parts.captured(4), "km").value_or(1) *
                          (parts.captured(3).isEmpty() ? 1 : parts.captured(3).toDouble());
        isAvailability_ = !lengthEach_ && !parts.hasCaptured(5);
        // "0.3, 12 h" is far more likely a rate that lacks its unit.
        const double least = isAvailability_ && !parts.hasCaptured(2) ? 0.5 : 0;
        if (amount_ < least || (isAvailability_ && amount_ > 1) || lengthEach_ == 0)
            throw InputError(
                Text::tr("“%1” must be breaks such as 0.3/km or 2/year, or an availability such as 99.8%.",
                         excerpt(text)));
    }

    std::vector<Condition> conditions_;
    double amount_ = 0;
    std::optional<double> lengthEach_;  ///< That has so many breaks, in the network's unit.
    bool isAvailability_ = false;
    std::optional<double> hours_;
};

template <typename Work>
void blamingRule(const QString& rule, const Work& work) {
    try {
        work();
    } catch (const InputError& error) {
        throw InputError(Text::tr("The failure rule “%1”: %2", toStd(rule.left(200)), error.message()));
    }
}

}  // namespace

std::optional<double> inKm(const Network& network, double length) {
    const std::optional<double> ratio =
        network.lengthUnit.empty() ? 1 : unitRatio(toQt(network.lengthUnit), "km");
    return ratio ? std::optional(length * *ratio) : std::nullopt;
}

RuleText RuleText::of(const QString& rule) {
    const QString data = rule.section(u':', -1);
    return {rule.section(u':', 0, -2).trimmed(), data.section(u',', 0, 0).trimmed(),
            data.section(u',', 1).trimmed()};
}

QString RuleText::whole() const {
    return (where.isEmpty() ? QString() : where + ": ") + amount +
           (repair.isEmpty() ? QString() : ", " + repair);
}

std::vector<int> applyFailureRules(Network& network, const QStringList& rules, Notes& notes,
                                   std::optional<Capacity> usualRating) {
    std::set<std::string> attributes{"id", "length", "rating"};
    for (const Arc& arc : network.arcs) {
        for (const auto& [name, value] : arc.properties) attributes.insert(name);
    }
    std::vector<FailureRule> parsed;
    const std::vector<std::string> earlier = std::exchange(network.failureRules, {});
    for (const QString& rule : rules) {
        blamingRule(rule, [&] { parsed.emplace_back(RuleText::of(rule), attributes, network); });
        network.failureRules.push_back(toStd(RuleText::of(rule).whole()));
    }
    std::vector<int> counts(parsed.size());
    int ample = 0;
    int replaced = 0;
    int bared = 0;
    for (Arc& arc : network.arcs) {
        const std::optional<Capacity> rating = arc.states.empty() ? arc.rating : highestCapacity(arc.states);
        const bool wasAssumed = !std::exchange(arc.assumedBy, {}).empty();
        if (wasAssumed) std::tie(arc.states, arc.repairHours) = std::pair(Distribution(), std::nullopt);
        qsizetype number = 0;
        for (bool fits = false; number < rules.size(); ++number) {
            blamingRule(rules[number], [&] { fits = parsed[number].fits(arc); });
            if (fits) break;
        }
        bared += wasAssumed && number == rules.size() ? 1 : 0;
        if (number == rules.size() || rating == Capacity{0}) continue;
        if (arc.states.size() > 1 && std::ranges::count(earlier, network.failureRules[number]) > 0) continue;
        ample += !rating && !usualRating ? 1 : 0;
        replaced += arc.states.size() > 1 ? 1 : 0;
        blamingRule(rules[number], [&] {
            parsed[number].giveTo(arc, rating.value_or(usualRating.value_or(Capacity::unlimited())));
        });
        arc.assumedBy = network.failureRules[number];
        ++counts[number];
    }
    for (qsizetype i = 0; i < rules.size(); ++i) {
        if (counts[i] == 0)
            notes.doubt(Text::tr(
                "The failure rule “%1” applies to no arc, or only to those that an earlier one took.",
                network.failureRules[i]));
        if (counts[i] > 0 && parsed[i].isByLength() && network.lengthUnit.empty())
            notes.doubt(Text::tr("Failure rules take the arcs' lengths to be in km."));
    }
    if (ample > 0)
        notes.add(Text::tr(
            "Arcs with no rating (%1 of them) were taken to be ample (--capacity changes this).", ample));
    if (replaced > 0)
        notes.add(Text::tr("Failure rules replaced the data that some arcs had (%1 of them).", replaced));
    if (bared > 0)
        notes.add(
            Text::tr("Arcs that only an earlier rule fitted (%1 of them) have no failure data now.", bared));
    return counts;
}

}  // namespace flowrel
