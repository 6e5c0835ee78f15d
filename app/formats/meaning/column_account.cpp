#include "app/formats/meaning/column_account.h"

#include <QRegularExpression>
#include <QSet>
#include <algorithm>
#include <set>

#include "app/formats/io/file_io.h"
#include "app/formats/meaning/words.h"
#include "app/formats/raw/fields.h"
#include "app/formats/raw/question.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

/// A kind of column that could change the answer, known by a word in its heading.
struct Concern {
    Field field;  ///< That as which it could be read.
    Message subject;
    QRegularExpression words;
    bool (*matters)(const QString& cell);
};

bool isAnyText(const QString& /*cell*/) {
    return true;
}

bool isAnyNumber(const QString& cell) {
    return parseWrittenNumber(cell).has_value();
}

/// OSMnx writes lists such as "['2', '3']".
bool isOtherThanOne(const QString& cell) {
    const auto number = parseWrittenNumber(cell);
    return number ? number->value != 1
                  : std::ranges::any_of(cell, [](QChar letter) { return letter.isDigit(); });
}

const std::vector<Concern>& concerns() {
    using Words = QRegularExpression;
    static const std::vector<Concern> all{
        {Field::Direction, Text::tr("a direction"),
         Words(R"(direct|\bdir\b|one.?way|two.?way|revers|backward|valve|\bcv\b|richtung|\bsens\b|)"
               R"(sentido|direcci|方向)"),
         isAnyText},
        {Field::InService, Text::tr("a status"),
         Words(R"(statu[st]|servic|\b(in)?a[ck]tiv|abled|\bclosed\b|\bopen\b|planned|)"
               R"(commission|retire|energi[sz]ed|operat(ing|ional)|construction|\bbuilt\b|exist|\bonline|)"
               R"(\boffline|\bused\b|timeset|zustand|betrieb|estado|\betat\b|状态)"),
         isAnyText},
        {Field::Circuits, Text::tr("a count of circuits, lanes or units"),
         Words(R"(lanes|\blane\b|circuits|parallel|\bcount\b|(number|no|nr).of|\bnum\b|\bn\b|\bunits\b|)"
               R"(\bqty\b|quantity|cables|fibres|fibers|\btracks|multiplicity|anzahl|systeme|spuren|)"
               R"(\bvoies|carriles|回路|车道)"),
         isOtherThanOne},
        {Field::Scale, Text::tr("a factor"),
         Words(R"(scal(e|ing)|fa[ck]tor|derat|multiplier|efficiency|\bloss|\bdf\b|loading|utili[sz]ation|)"
               R"(\bsign\b|coeff|growth)"),
         isOtherThanOne},
        {Field::Unit, Text::tr("a unit"), Words(R"(\bunits?$|\buom\b|einheit)"),
         [](const QString& cell) { return !isAnyNumber(cell); }},
        {Field::Availability, Text::tr("failure data"),
         Words(R"(avail|fail|outage|out.?rate|\bmt[bt][fr]\b|repair|reliab|\bprob|downtime|uptime|fault|)"
               R"(ausfall|dispon)"),
         isAnyText},
        {Field::Capacity, Text::tr("a limit or an amount"),
         Words(R"([ck]apa[cz]|\bcap\b|rating|\brate.?[abc]?$|limit|\bmax|\b[psi].?(max|nom)|ampacity|)"
               R"(bandwidth|throughput|demand|\bload\b|supply|\b[kmg](w|va|bps)\b|\bbus.?[2-9]|容量|)"
               R"(^\W*\d)"),
         isAnyNumber},
        {Field::Capacity, Text::tr("a limit or an amount"), Words("extendable"),
         [](const QString& cell) { return parseFlag(cell).value_or(true); }},
    };
    return all;
}

/// "maxLoad_pct" as "max load pct".
QString wordsIn(const QString& heading) {
    static const QRegularExpression hump(R"((\p{Ll})(\p{Lu}))");
    static const QRegularExpression gaps(R"([_.\s-]+)");
    static const QRegularExpression accents(R"(\p{Mn})");
    return heading.left(200)
        .normalized(QString::NormalizationForm_KD)
        .remove(accents)
        .replace(hump, "\\1 \\2")
        .replace(gaps, " ")
        .toLower();
}

/// Null for such as a colour, or a count that is 1 throughout.
const Concern* concernOf(const QString& heading, const QStringList& cells, const ColumnMap& map, Part part,
                         const ImportOptions& options) {
    static const QRegularExpression aside(
        R"(speed|cost|price|inertia|base mva|\binj\b|)"
        R"(mvar|\bq ?max|\bvm?\b|volt|ramp|heat|\bmin\b|\bpmin|\bid$|\bname$|^#\d+$|font|colou?r)");
    const QString words = wordsIn(heading);
    if (aside.match(words).hasMatch() || (map.tool && keysOf(map.tool->harmless).contains(keyOf(heading))))
        return nullptr;
    // With no capacities, the numbers that a drawing or a graph library shows may be meant as such.
    const bool lacksCapacity = part == Part::Arcs && !map.has(Field::Capacity) && !map.has(Field::States) &&
                               map.states.empty() && !options.capacity && options.states.empty();
    const bool mayStandIn = lacksCapacity && (words == "weight" || words == "label" || words == "value");
    for (const Concern& concern : concerns()) {
        if (concern.field == Field::Direction && part != Part::Arcs) continue;
        // Under a heading in an unknown language, the cells may still tell.
        const auto tells = [&](const QString& cell) {
            if (concern.field == Field::Direction) return wayOfWord(cell).has_value();
            return concern.field == Field::InService && !parseFlag(cell) &&
                   (parseInService(cell) == false || parseOpen(cell) == false);
        };
        if (std::ranges::any_of(cells, tells)) return &concern;
        if (concern.words.match(mayStandIn ? "capacity" : words).hasMatch() &&
            std::ranges::any_of(cells, concern.matters))
            return &concern;
    }
    return nullptr;
}

/// Up to a few hundred different texts of each column that has any.
std::map<int, QSet<QString>> textsByColumn(const RawTable& table) {
    constexpr qsizetype enough = 200;
    std::map<int, QSet<QString>> texts;
    for (const auto& [column, cell] : table.defaults) texts[column] << cell.text;
    for (const RawRow& row : table.rows()) {
        for (const RawCell& cell : row.cells) {
            if (QSet<QString>& known = texts[cell.column]; known.size() < enough) known << cell.text;
        }
    }
    return texts;
}

/// "Capacity (summer)" beside "Capacity (winter)".
std::vector<int> rivalsOf(const RawTable& table, int column, const std::set<int>& unread) {
    static const QRegularExpression repeat(R"( #\d+$)");
    const auto headingOf = [&](int each) { return Heading(QString(table.columns()[each]).remove(repeat)); };
    const QString key = headingOf(column).key;
    std::vector<int> rivals;
    for (const int rival : unread) {
        const auto differ = [&](const RawRow& row) {
            return table.text(row, rival) != table.text(row, column);
        };
        const Heading heading = headingOf(rival);
        if (heading.key == key && mayBeAmount(heading) && std::ranges::any_of(table.rows(), differ))
            rivals.push_back(rival);
    }
    return rivals;
}

Question whichOfBoth(const RawTable& table, Part part, Field field, int column, int rival) {
    const QStringList& names = table.columns();
    const auto reading = [&](int each) {
        return Question::Answer{Text::tr("Read “%1”", excerpt(names[each])),
                                {.columns = {{part, {{field, names[each]}}}}}};
    };
    const Message cause =
        Text::tr("Both “%1” and “%2” could be meant. Choose one (--column %3=NAME).", excerpt(names[column]),
                 excerpt(names[rival]), toStd(columnFlag(part, field)));
    return {errorIn(table.origin, cause), {reading(column), reading(rival)}};
}

void noteConcern(const RawTable& table, Part part, const QString& name, const Concern& concern,
                 Notes& notes) {
    Field field = concern.field == Field::Capacity && part >= Part::Demands ? Field::Demand : concern.field;
    if (field == Field::Circuits && wordsIn(name).contains("lane")) field = Field::Scale;
    const std::string origin = toStd(table.origin);
    notes.doubt(std::ranges::count(factsOf(part).fields, field) > 0
                    ? Text::tr("“%1” in %2 was not read. It looks like %3, which could change the answer "
                               "(--column %4=NAME reads it).",
                               excerpt(name), origin, concern.subject, toStd(columnFlag(part, field)))
                    : Text::tr("“%1” in %2 was not read. It looks like %3, which could change the answer.",
                               excerpt(name), origin, concern.subject));
}

}  // namespace

void accountForColumns(const RawTable& table, Part part, const ColumnMap& map, const ImportOptions& options,
                       Notes& notes) {
    const QStringList& names = table.columns();
    if (map.tool && (table.structure().empty() || table.isLayer))
        notes.add(Text::tr("%1 has the columns of %2.", toStd(table.origin), toStd(map.tool->tool)),
                  NoteKind::Used);
    std::set<int> used;
    const auto use = [&](int column, const QString& name) {
        const bool isNew = used.insert(column).second;
        if (isNew) notes.list(factsOf(part).used, name, NoteKind::Used);
        return isNew;
    };
    for (const auto& [field, column] : table.structure()) use(column, factsOf(field).name);
    for (const auto& [field, column] : map.fields) {
        const QString key = Heading(names[column]).key;
        if (use(column, names[column]) && key != keyOf(factsOf(field).name) && key != "id")
            notes.list(Text::tr("Headings were understood as follows: %1."),
                       names[column] + " = " + factsOf(field).name);
    }
    for (const int column : map.scales) {
        use(column, names[column]);
        notes.list(Text::tr("Amounts were multiplied by these columns: %1."), names[column]);
    }
    for (const auto& [column, capacity] : map.states) {
        use(column, names[column]);
        notes.list(
            Text::tr("These columns were read as the probabilities of the capacities that head them: %1."),
            names[column]);
    }

    if (map.tap) use(*map.tap, names[*map.tap]);
    for (const auto& [column, attribute] : map.attributes) use(column, names[column]);

    const auto texts = textsByColumn(table);
    std::set<int> unread;
    for (const auto& [column, cells] : texts) {
        if (!used.contains(column)) unread.insert(column);
    }
    std::set<int> passedOver;
    for (const Field field : {Field::Capacity, Field::Demand, Field::Supply}) {
        if (!map.has(field) || table.structure().contains(field)) continue;
        const bool isChosen = options.columns.contains(part) && options.columns.at(part).contains(field);
        for (const int rival : rivalsOf(table, map.fields.at(field), unread)) {
            if (!isChosen) throw whichOfBoth(table, part, field, map.fields.at(field), rival);
            passedOver.insert(rival);
        }
    }
    int doubts = 0;
    for (const int column : unread) {
        constexpr int doubtsSpeltOut = 12;
        QStringList cells = texts.at(column).values();
        cells.removeIf(meansNothing);
        const Concern* concern =
            passedOver.contains(column) ? nullptr : concernOf(names[column], cells, map, part, options);
        if (!concern && part == Part::Arcs && options.keepsProperties) {
            notes.list(Text::tr("Kept as attributes, which only failure rules read: %1."), names[column],
                       NoteKind::Unread);
        } else if (!concern) {
            notes.list(factsOf(part).unread, names[column], NoteKind::Unread);
        } else if (++doubts <= doubtsSpeltOut) {
            noteConcern(table, part, names[column], *concern, notes);
        } else {
            notes.doubt(Text::tr("These columns were not read either, and could change the answer: %1."),
                        names[column]);
        }
    }
}

}  // namespace flowrel
