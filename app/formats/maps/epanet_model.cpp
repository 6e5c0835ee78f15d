#include "app/formats/maps/epanet_model.h"

#include <QRegularExpression>
#include <QSet>
#include <algorithm>
#include <cmath>

#include "app/formats/text/written_number.h"

namespace flowrel::epanet {
namespace {

constexpr double gallon = 3.785411784;
constexpr double cubicFoot = 28.316846592;
constexpr double day = 86400;
constexpr FlowUnit flowUnits[] = {{"GPM", "gpm", gallon / 60, false},
                                  {"CFS", "cfs", cubicFoot, false},
                                  {"MGD", "MGD", 1e6 * gallon / day, false},
                                  {"IMGD", "IMGD", 4.54609e6 / day, false},
                                  {"AFD", "acre-ft/d", 43560 * cubicFoot / day, false},
                                  {"LPS", "L/s", 1, true},
                                  {"LPM", "L/min", 1.0 / 60, true},
                                  {"MLD", "ML/d", 1e6 / day, true},
                                  {"CMH", "m³/h", 1 / 3.6, true},
                                  {"CMD", "m³/d", 1000 / day, true},
                                  {"CMS", "m³/s", 1000, true},
                                  {"SI", "L/s", 1, true}};

/// One line of a section, without its remark.
class Entry {
public:
    explicit Entry(const TextLine& line) : line(line) {
        static const QRegularExpression word(R"re("([^"]*)"?|(\S+))re");
        const QString text = line.text.section(u';', 0, 0);
        if (!text.contains(u'"')) {
            words = wordsOf(text);
            return;
        }
        for (const auto& match : word.globalMatch(text)) words << match.captured(match.lastCapturedIndex());
    }

    void require(qsizetype count, const char* form) const {
        if (words.size() < count) throw line.error(Text::tr("This line must have the form “%1”.", form));
    }
    /// EPANET knows its keywords by their first letters.
    [[nodiscard]] bool is(qsizetype place, const char* start) const {
        return words.value(place).startsWith(QLatin1String(start), Qt::CaseInsensitive);
    }
    [[nodiscard]] double number(qsizetype place) const {
        const QString text = words.value(place);
        if (!isPlainNumber(text) || !(std::abs(text.toDouble()) < 1e30))
            throw line.error(Text::tr("“%1” is not a number.", excerpt(text)));
        return text.toDouble();
    }
    [[nodiscard]] double amount(qsizetype place) const {
        if (number(place) < 0) throw line.error(Text::tr("This cannot be negative."));
        return number(place);
    }
    /// "1:30", "1.5" or "90 MIN".
    [[nodiscard]] double hours(qsizetype place) const {
        double sum = 0;
        double unit = is(place + 1, "SEC")
                          ? 1 / 3600.0
                          : (is(place + 1, "MIN") ? 1 / 60.0 : (is(place + 1, "DAY") ? 24 : 1));
        for (const QString& part : words.value(place).split(u':')) {
            sum += Entry({line.file, line.number, part}).amount(0) * unit;
            unit /= 60;
        }
        return sum;
    }

    TextLine line;
    QStringList words;
};

class Parser {
public:
    Parser(Model& model, Notes& notes) : model_(model), notes_(notes) {}

    /// Sections may come in any order, so those that name nodes and links are read first.
    void read(const TextFile& file) {
        for (const bool isFirstPass : {true, false}) {
            QString section;
            forEachLine(file, [&](const TextLine& line) {
                if (section == "END" || line.text.startsWith(u';')) return;
                if (line.text.startsWith(u'[') &&
                    (section != "TITLE" || line.text.section(u';', 0, 0).trimmed().endsWith(u']'))) {
                    section = line.text.mid(1).section(u']', 0, 0).trimmed().toUpper();
                } else if (const Entry entry(line); !entry.words.empty()) {
                    take(section, entry, isFirstPass);
                }
            });
            if (section != "END")
                notes_.doubt(Text::tr("%1 has no [END], so it may have been cut short.", toStd(file.name)));
        }
        for (const Link& link : model_.links) {
            for (const QString& end : {link.from, link.to}) {
                if (!model_.nodeNumbers.contains(end))
                    throw errorAt(file.name, link.line,
                                  Text::tr("The network has no node “%1”.", excerpt(end)));
            }
        }
    }

private:
    void take(const QString& section, const Entry& entry, bool isFirstPass) {
        using Reader = void (Parser::*)(const Entry&);
        static const std::tuple<const char*, bool, Reader> readers[] = {
            {"JUNC", true, &Parser::junction},     {"RESE", true, &Parser::reservoir},
            {"TANK", true, &Parser::tank},         {"PIPE", true, &Parser::pipe},
            {"PUMP", true, &Parser::pump},         {"VALV", true, &Parser::valve},
            {"PATT", true, &Parser::pattern},      {"OPTI", true, &Parser::option},
            {"TIME", true, &Parser::time},         {"BACK", true, &Parser::backdrop},
            {"DEMA", false, &Parser::demand},      {"STAT", false, &Parser::status},
            {"CONT", false, &Parser::control},     {"RULE", false, &Parser::rule},
            {"COOR", false, &Parser::coordinates}, {"VERT", false, &Parser::vertex},
            {"TAGS", false, &Parser::tag}};
        for (const auto& [start, isFirst, reader] : readers) {
            if (section.startsWith(QLatin1String(start)))
                return isFirst == isFirstPass ? (this->*reader)(entry) : void();
        }
        if (!isFirstPass || section == "TITLE") return;
        if (section.isEmpty()) throw entry.line.error(Text::tr("This line is in no section."));
        static const QStringList harmless{"CURV", "ENER", "QUAL", "SOUR", "REAC",
                                          "MIXI", "REPO", "LABE", "ROUG"};
        if (unread_.contains(section)) return;
        unread_ << section;
        if (harmless.contains(section.left(4)))
            return notes_.list(Text::tr("These sections were not read: %1."), u'[' + section + u']',
                               NoteKind::Unread);
        notes_.doubt(Text::tr("These sections were not read, and may add demands or links: %1."),
                     u'[' + section.left(30) + u']');
    }

    Point& addNode(const Entry& entry, Point::Kind kind) {
        if (model_.nodeNumbers.contains(entry.words[0]))
            throw entry.line.error(Text::tr("The name “%1” is already taken.", excerpt(entry.words[0])));
        model_.nodeNumbers[entry.words[0]] = std::ssize(model_.nodes);
        return model_.nodes.emplace_back(Point{entry.words[0], kind, entry.line.number});
    }
    Link& addLink(const Entry& entry, const char* kind) {
        if (linkNumbers_.contains(entry.words[0]))
            throw entry.line.error(Text::tr("The name “%1” is already taken.", excerpt(entry.words[0])));
        linkNumbers_[entry.words[0]] = std::ssize(model_.links);
        return model_.links.emplace_back(
            Link{entry.words[0], entry.words[1], entry.words[2], kind, entry.line.number});
    }
    Link& link(const Entry& entry, qsizetype place) {
        const qsizetype number = linkNumbers_.value(entry.words.value(place), -1);
        if (number < 0)
            throw entry.line.error(
                Text::tr("There is no pipe, pump or valve “%1”.", excerpt(entry.words.value(place))));
        return model_.links[number];
    }

    void junction(const Entry& entry) {
        Point& node = addNode(entry, Point::Kind::Junction);
        if (entry.words.size() > 1) std::ignore = entry.number(1);
        if (entry.words.size() > 2)
            node.demands.push_back({entry.number(2), entry.words.value(3), entry.line.number});
    }
    void reservoir(const Entry& entry) { addNode(entry, Point::Kind::Reservoir); }
    /// A tank with only an elevation is a reservoir.
    void tank(const Entry& entry) {
        addNode(entry, entry.words.size() > 3 ? Point::Kind::Tank : Point::Kind::Reservoir);
    }

    void pipe(const Entry& entry) {
        entry.require(5, "ID NODE NODE LENGTH DIAMETER ROUGHNESS");
        Link& pipe = addLink(entry, "pipe");
        pipe.length = entry.amount(3);
        pipe.diameter = entry.amount(4);
        if (entry.words.size() > 5) pipe.roughness = entry.number(5);
        // The minor loss before the status may be left out.
        const qsizetype last = std::min<qsizetype>(entry.words.size(), 8) - 1;
        if (last < 6 || (last == 6 && isPlainNumber(entry.words[6]))) return;
        if (entry.is(last, "CV")) pipe.type = "CV";
        pipe.isClosed = entry.is(last, "CLOSED");
        if (!pipe.isClosed && pipe.type.isEmpty() && !entry.is(last, "OPEN"))
            throw entry.line.error(Text::tr("“%1” must be one of %2.", excerpt(entry.words[last]),
                                            std::string("OPEN, CLOSED, CV")));
    }
    void pump(const Entry& entry) {
        entry.require(3, "ID NODE NODE HEAD CURVE");
        Link& pump = addLink(entry, "pump");
        for (qsizetype i = 3; i + 1 < entry.words.size(); i += 2) {
            if (entry.is(i, "SPEE")) pump.isClosed = entry.amount(i + 1) == 0;
            if (entry.is(i, "PATT")) pump.isControlled = true;
        }
    }
    void valve(const Entry& entry) {
        entry.require(6, "ID NODE NODE DIAMETER TYPE SETTING");
        static const QStringList types{"PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV"};
        Link& valve = addLink(entry, "valve");
        valve.diameter = entry.amount(3);
        valve.type = entry.words[4].toUpper();
        if (!types.contains(valve.type))
            throw entry.line.error(
                Text::tr("“%1” must be one of %2.", excerpt(valve.type), toStd(types.join(", "))));
        if (valve.type == "FCV") valve.setting = entry.amount(5);
    }

    /// The first of a junction replaces that in [JUNCTIONS].
    void demand(const Entry& entry) {
        entry.require(2, "JUNCTION DEMAND PATTERN");
        const qsizetype number = model_.nodeNumbers.value(entry.words[0], -1);
        if (number < 0 && entry.is(0, "MULT")) {
            model_.multiplier = entry.amount(1);
            return;
        }
        if (number < 0 || model_.nodes[number].kind != Point::Kind::Junction)
            throw entry.line.error(Text::tr("There is no junction “%1”.", excerpt(entry.words[0])));
        Point& node = model_.nodes[number];
        if (!std::exchange(node.hasListedDemands, true)) node.demands.clear();
        node.demands.push_back({entry.number(1), entry.words.value(2), entry.line.number});
    }
    void status(const Entry& entry) {
        if (entry.words.size() != 2) entry.require(entry.words.size() + 1, "LINK STATUS");
        Link& changed = link(entry, 0);
        changed.isClosed = entry.is(1, "CLOSED");
        changed.isHeldOpen = entry.is(1, "OPEN");
        if (changed.isClosed || changed.isHeldOpen || entry.is(1, "ACTIVE")) return;
        const double setting = entry.amount(1);
        changed.isClosed = changed.kind != "valve" && setting == 0;
        if (changed.type == "FCV") changed.setting = setting;
    }
    void control(const Entry& entry) { link(entry, 1).isControlled = true; }
    void rule(const Entry& entry) {
        if (!entry.is(0, "AND")) isAction_ = entry.is(0, "THEN") || entry.is(0, "ELSE");
        if (isAction_) link(entry, 2).isControlled = true;
    }
    void pattern(const Entry& entry) {
        std::vector<double>& factors = model_.patterns[entry.words[0]];
        for (qsizetype i = 1; i < entry.words.size(); ++i) factors.push_back(entry.number(i));
    }
    void option(const Entry& entry) {
        if (entry.is(0, "PATT")) model_.usualPattern = entry.words.value(1);
        if (entry.is(0, "DEMA") && entry.is(1, "MULT")) model_.multiplier = entry.amount(2);
        if (!entry.is(0, "UNIT")) return;
        const auto* unit =
            std::ranges::find_if(flowUnits, [&](const FlowUnit& one) { return entry.is(1, one.keyword); });
        if (unit == std::end(flowUnits))
            throw entry.line.error(
                Text::tr("“%1” must be one of %2.", excerpt(entry.words.value(1)),
                         std::string("CFS, GPM, MGD, IMGD, AFD, LPS, LPM, MLD, CMH, CMD, CMS")));
        model_.unit = *unit;
    }
    void time(const Entry& entry) {
        if (entry.is(0, "DURA")) model_.durationHours = entry.hours(1);
        if (entry.is(0, "PATT") && entry.is(1, "STAR")) model_.startHours = entry.hours(2);
        if (entry.is(0, "PATT") && entry.is(1, "TIME") && entry.hours(2) >= 1 / 3600.0)
            model_.stepHours = entry.hours(2);
    }
    void backdrop(const Entry& entry) {
        if (entry.is(0, "UNIT")) model_.mapUnits = entry.words.value(1).toUpper();
    }

    /// EPANET passes over such lines too.
    void noteStray(const Entry& entry, qsizetype place) {
        notes_.list(Text::tr("The map or the tags name these, which the network lacks: %1."),
                    entry.words.value(place), NoteKind::Unread);
    }
    void coordinates(const Entry& entry) {
        entry.require(3, "NODE X Y");
        if (!model_.nodeNumbers.contains(entry.words[0])) return noteStray(entry, 0);
        model_.nodes[model_.nodeNumbers[entry.words[0]]].place = {{entry.number(1), entry.number(2)}};
    }
    void vertex(const Entry& entry) {
        entry.require(3, "LINK X Y");
        if (!linkNumbers_.contains(entry.words[0])) return noteStray(entry, 0);
        link(entry, 0).bends.push_back({entry.number(1), entry.number(2)});
    }
    void tag(const Entry& entry) {
        if (!entry.is(0, "LINK"))
            return notes_.add(Text::tr("The tags of nodes were not read."), NoteKind::Unread);
        if (!linkNumbers_.contains(entry.words.value(1))) return noteStray(entry, 1);
        link(entry, 1).tag = entry.words.mid(2).join(u' ');
    }

    Model& model_;
    Notes& notes_;
    QHash<QString, qsizetype> linkNumbers_;
    QSet<QString> unread_;
    bool isAction_ = false;
};

}  // namespace

Model::Model(const TextFile& file, Notes& notes) : unit(flowUnits[0]) {
    Parser(*this, notes).read(file);
}

}  // namespace flowrel::epanet
