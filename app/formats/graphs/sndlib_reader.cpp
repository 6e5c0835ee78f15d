#include <cmath>

#include "app/formats/raw/format_spec.h"
#include "app/formats/text/scanner.h"
#include "app/formats/text/survey.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

InputError notOfForm(const TextLine& line, const char* form) {
    return line.error(Text::tr("This line must have the form “%1”.", form));
}

void readSndlibMeta(const QStringList& words, RawNetwork& raw) {
    static const QHash<QString, QString> rates{
        {"KBITPERSEC", "kbit/s"}, {"MBITPERSEC", "Mbit/s"}, {"GBITPERSEC", "Gbit/s"}};
    if (words[0].toLower() == "unit" && words.size() == 3)
        raw.unit = rates.value(words[2].toUpper(), words[2]);
}

void addSndlibNode(const TextLine& line, const QStringList& words, RawNetwork& raw) {
    if (words.size() != 1 && (words.size() != 5 || words[1] != "(" || words[4] != ")"))
        throw notOfForm(line, "NAME ( X Y )");
    const QString x = words.value(2);
    const QString y = words.value(3);
    raw[Part::Nodes].add(line.number, {{Field::Node, words[0]}, {Field::X, x}, {Field::Y, y}});
    if (std::abs(x.toDouble()) > 180 || std::abs(y.toDouble()) > 90) raw.axes = Axes::YUpwards;
}

/// Gives whether it is built: in these design problems 0 means not yet, not that the link carries nothing.
bool addSndlibLink(const TextLine& line, const QStringList& words, RawTable& arcs) {
    constexpr qsizetype firstModule = 10;
    if (words.size() <= firstModule || words.size() % 2 == 0 || words[1] != "(" || words[4] != ")" ||
        words[firstModule - 1] != "(" || words.back() != ")") {
        throw notOfForm(line, "NAME ( FROM TO ) CAPACITY COST COST COST ( CAPACITY COST … )");
    }
    const auto capacityIn = [&](const QString& word) {
        bool ok = false;
        const double capacity = word.toDouble(&ok);
        if (ok && !word.contains(u',') && !std::isnan(capacity)) return capacity;
        throw line.error(Text::tr("“%1” is not a number.", excerpt(word)));
    };
    const bool isBuilt = capacityIn(words[5]) != 0;
    std::vector<RawEntry> cells{{Field::Id, words[0]}, {Field::From, words[2]}, {Field::To, words[3]}};
    arcs.column("capacity");
    cells.push_back({Field::Cost, words[7], true});
    if (isBuilt) cells.push_back({"capacity", words[5], true});
    std::vector<double> modules;
    for (qsizetype i = firstModule; i + 1 < words.size(); i += 2) modules.push_back(capacityIn(words[i]));
    if (!modules.empty()) {
        cells.push_back({"smallest-module", plainNumber(std::ranges::min(modules)), true});
        cells.push_back({"largest-module", plainNumber(std::ranges::max(modules)), true});
    }
    arcs.add(line.number, cells);
    return isBuilt;
}

void addSndlibDemand(const TextLine& line, const QStringList& words, RawTable& traffic) {
    if (words.size() != 8 || words[1] != "(" || words[4] != ")")
        throw notOfForm(line, "NAME ( FROM TO ) UNIT DEMAND HOPS");
    const QString hops = words[7].toUpper() == "UNLIMITED" ? QString() : words[7];
    traffic.add(line.number, {{Field::Id, words[0]},
                              {Field::From, words[2]},
                              {Field::To, words[3]},
                              {Field::Demand, words[6], true},
                              {Field::MaxLength, hops, true}});
}

void readSndlib(InputFile& file, RawNetwork& raw) {
    surveyLines(file.text(), u' ', u"#?");
    raw.directed = false;
    raw.axes = Axes::Geographic;
    TextLine section;
    qsizetype depth = 0;

    int unbuiltCount = 0;
    forEachLine(file.text(), [&](const TextLine& line) {
        if (line.text.startsWith(u'#') || line.text.startsWith(u'?')) return;
        const QStringList words =
            wordsOf(line.text.section(" #", 0, 0).replace(u'(', " ( ").replace(u')', " ) "));
        if (depth == 0) {
            if (words.size() < 2 || words[1] != "(" || (words.size() > 2 && words.mid(2) != QStringList{")"}))
                throw notOfForm(line, "SECTION (");
            section = {line.file, line.number, words[0].toUpper()};
        } else if (words != QStringList{")"}) {
            if (section.text == "NODES") addSndlibNode(line, words, raw);
            if (section.text == "LINKS" && !addSndlibLink(line, words, raw[Part::Arcs])) ++unbuiltCount;
            if (section.text == "DEMANDS") addSndlibDemand(line, words, raw[Part::Traffic]);
            if (section.text == "META") return readSndlibMeta(words, raw);
        }
        depth += words.count("(") - words.count(")");
        if (depth < 0) throw line.error(Text::tr("This bracket closes nothing."));
    });
    if (depth > 0) throw section.error(Text::tr("This bracket is never closed."));
    raw.notes.add(Text::tr("SNDlib's links were taken to be undirected (--directed changes this)."));

    if (unbuiltCount > 0) {
        raw.notes.add(Text::tr(
            "Links with no installed capacity (%1 of them) have no rating. Give one (--capacity), or "
            "rate all links by a module (--column capacity=largest-module).",
            unbuiltCount));
    }
}

}  // namespace

FormatSpec sndlibFormat() {
    constexpr auto mark = R"(\A\s*+\?SNDlib|^\h*+(?:NODES|LINKS)\h*+\(\h*+$)";
    return {Text::verbatim("SNDlib"), {"txt"}, markedBy(mark), readSndlib};
}

}  // namespace flowrel
