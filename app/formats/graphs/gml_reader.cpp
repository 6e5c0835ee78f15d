#include <QSet>

#include "app/formats/graphs/graph_parts.h"
#include "app/formats/text/markup_text.h"
#include "app/formats/text/survey.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

class GmlReader {
public:
    GmlReader(const TextFile& file, RawNetwork& raw) : file_(file.name), in_(file), raw_(raw) {}

    void read() {
        bool hasGraph = false;
        while (const auto pair = next()) {
            if (!pair->opens("graph")) {
                readGraphValue(*pair);
            } else if (std::exchange(hasGraph, true)) {
                raw_.notes.doubt(Text::tr("The file holds several graphs, and only the first was read."));
                skip(*pair);
            } else {
                readGraph();
            }
        }
        addGroupsThatHaveArcs(std::move(groups_), raw_);
    }

private:
    struct Pair {
        QString key;
        QString value;
        bool isList = false;
        bool isQuoted = false;
        qint64 line = 0;

        [[nodiscard]] bool is(const char* name) const { return key.compare(name, Qt::CaseInsensitive) == 0; }
        [[nodiscard]] bool opens(const char* name) const { return isList && is(name); }
    };

    struct DrawnEdge {
        QString source;
        QString target;
        bool atSource = false;
        bool atTarget = false;
        bool namesArrows = false;
    };

    void skipBlanks() {
        for (in_.skipSpace(); in_.peek() == u'#'; in_.skipSpace()) in_.takeLine();
    }

    QString word() {
        return in_.takeWhile([](QChar c) { return !c.isSpace() && !QStringView(u"[]\"").contains(c); })
            .toString();
    }

    /// The next key and value of the open list; none at its end.
    std::optional<Pair> next() {
        skipBlanks();
        if (in_.atEnd() && openLines_.empty()) return {};
        if (in_.atEnd()) throw errorAt(file_, openLines_.back(), Text::tr("This bracket is never closed."));
        if (!openLines_.empty() && in_.skip(u"]")) {
            openLines_.pop_back();
            return {};
        }
        Pair pair{.key = word(), .line = in_.line()};
        if (pair.key.isEmpty() || !(pair.key[0].isLetter() || pair.key[0] == u'_')) {
            throw in_.error(
                Text::tr("A key is needed here, not “%1”.", excerpt(pair.key + in_.takeLine().toString())));
        }
        skipBlanks();
        if (in_.skip(u"[")) {
            pair.isList = true;
            openLines_.push_back(pair.line);
            requireDepth(std::ssize(openLines_), file_, pair.line);
        } else if (in_.skip(u"\"")) {
            pair.isQuoted = true;
            pair.value = withoutEntities(in_.takeQuoted(u'"'));
        } else if (pair.value = word(); pair.value.isEmpty()) {
            throw errorAt(file_, pair.line, Text::tr("“%1” has no value.", excerpt(pair.key)));
        }
        return pair;
    }

    void skip(const Pair& pair) {
        if (!pair.isList) return;
        while (const auto inner = next()) skip(*inner);
    }

    void readGraph() {
        while (const auto pair = next()) {
            if (pair->opens("node")) {
                readItem(Part::Nodes, pair->line);
            } else if (pair->opens("edge")) {
                readItem(Part::Arcs, pair->line);
            } else {
                readGraphValue(*pair);
            }
        }
    }

    void readGraphValue(const Pair& pair) {
        skip(pair);
        if (pair.is("directed")) raw_.directed = isDirected(pair);
        if (pair.is("unit")) raw_.unit = pair.value;
        if (pair.is("creator")) isYed_ = pair.value.contains("yFiles");
        if (pair.is("creator") && pair.value.contains("Gephi")) raw_.axes = Axes::YUpwards;
        if ((pair.is("name") || pair.is("network")) && !pair.value.isEmpty()) raw_.name = pair.value;
    }

    [[nodiscard]] bool isDirected(const Pair& pair) const {
        const auto flag = parseFlag(pair.value);
        if (!flag) throw errorAt(file_, pair.line, Text::tr("“directed” must be 0 or 1."));
        return *flag;
    }

    void readItem(Part part, qint64 line) {
        RawTable& table = raw_[part];
        const bool isArc = part == Part::Arcs;
        RawRow row{line};
        QSet<QString> keys;
        bool isGroup = false;
        DrawnEdge edge;
        while (const auto pair = next()) {
            if (keys.contains(pair->key) && !pair->isList) {
                raw_.notes.doubt(
                    Text::tr(
                        "These keys repeat in a node or an edge, and only their first value was read: %1."),
                    pair->key);
            } else if (pair->opens("graphics") || pair->opens("labelgraphics")) {
                readDrawing(table, row, !isArc && pair->is("graphics"), edge);
            } else if (pair->is("id")) {
                table.set(row, {isArc ? Field::Id : Field::Node, pair->value});
            } else if (isArc && (pair->is("source") || pair->is("target"))) {
                (pair->is("source") ? edge.source : edge.target) = pair->value;
            } else if (isArc && pair->is("directed")) {
                table.set(row, {Field::Direction, isDirected(*pair) ? "directed" : "undirected"});
            } else if (pair->is("isgroup")) {
                isGroup = pair->value == "1";
            } else {
                table.set(row, {pair->key, pair->isList ? "[…]" : pair->value,
                                !pair->isQuoted && !pair->value.contains(u',')});
            }
            if (openLines_.size() > itemDepth) skip(*pair);
            keys.insert(pair->key);
        }
        if (!isArc) return addGraphNode(std::move(row), isGroup, table, groups_);
        // yEd names only the arrowheads that are there.
        if ((edge.namesArrows || isYed_) && raw_.directed == true &&
            table.text(row, Field::Direction).isEmpty()) {
            setDrawnEnds(row, edge.source, edge.target, edge.atSource, edge.atTarget, raw_);
        } else {
            table.set(row, {Field::From, edge.source});
            table.set(row, {Field::To, edge.target});
        }
        table.add(std::move(row));
    }

    void readDrawing(RawTable& table, RawRow& row, bool holdsPlace, DrawnEdge& edge) {
        while (const auto pair = next()) {
            skip(*pair);
            const QString& value = pair->value;
            if (pair->is("sourcearrow") || (pair->is("arrow") && (value == "first" || value == "both")))
                edge.atSource = value != "none";
            if (pair->is("targetarrow") || (pair->is("arrow") && (value == "last" || value == "both")))
                edge.atTarget = value != "none";
            edge.namesArrows = edge.namesArrows || pair->is("arrow");
            if (pair->is("text")) table.set(row, {"label", pair->value});
            if (holdsPlace && (pair->is("x") || pair->is("y")))
                table.set(row, {pair->key.toLower(), pair->value, true});
        }
    }

    static constexpr std::size_t itemDepth = 2;  ///< graph [ node [

    QString file_;
    Scanner in_;
    RawNetwork& raw_;
    bool isYed_ = false;
    std::vector<qint64> openLines_;
    std::vector<RawRow> groups_;
};

}  // namespace

FormatSpec gmlFormat() {
    return {Text::verbatim("GML"),
            {"gml"},
            markedBy(R"((?:^|["\d]\h)\h*+graph\s*+\[)"),
            [](InputFile& file, RawNetwork& raw) {
                surveyGml(file.text());
                GmlReader(file.text(), raw).read();
            }};
}

}  // namespace flowrel
