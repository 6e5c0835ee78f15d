#include <utility>

#include "app/formats/graphs/graph_parts.h"
#include "app/formats/native/flowrel_format.h"
#include "app/formats/text/written_number.h"
#include "app/formats/text/xml_reader.h"
#include "app/formats/writers/writers.h"

namespace flowrel {
namespace {

class GraphmlReader {
public:
    GraphmlReader(const TextFile& file, RawNetwork& raw) : file_(file.name), xml_(file), raw_(raw) {}

    void read() {
        if (!xml_.nextChild(0) || !xml_.is(u"graphml")) {
            throw errorIn(
                file_, Text::tr("This is XML, but not GraphML: it begins with <%1>.", excerpt(xml_.name())));
        }
        bool hasGraph = false;
        while (xml_.nextChild(1)) {
            if (xml_.is(u"key")) {
                readKey();
            } else if (xml_.is(u"graph") && hasGraph) {
                raw_.notes.doubt(Text::tr("The file holds several graphs, and only the first was read."));
            } else if (xml_.is(u"graph")) {
                hasGraph = true;
                readGraph();
            }
        }
        // Whatever follows the root element is a fault too.
        xml_.nextChild(0);
        addGroupsThatHaveArcs(std::move(groups_), raw_);
    }

private:
    struct Key {
        QString name;
        bool isNumeric = false;

        /// A declared number has a decimal point, whatever other attributes hold.
        [[nodiscard]] RawEntry entry(const QString& text) const {
            return {name, text, isNumeric && isPlainNumber(text)};
        }
    };
    struct Arrowheads {
        bool atSource = false;
        bool atTarget = false;
    };

    void readKey() {
        static const QStringList numeric{"double", "float", "int", "long"};
        const QString id = xml_.attribute(u"id");
        const QString domain = xml_.attribute(u"for");
        const QString name = xml_.attribute(u"attr.name");
        const Key key{name.isEmpty() ? id : name, numeric.contains(xml_.attribute(u"attr.type"))};
        // Some programs use one id for a key of nodes and a key of edges.
        keys_[{domain, id}] = keys_[{{}, id}] = key;
        // Gephi's y axis points upwards, and only it writes colours like this.
        if (id == "r" && name == "r") raw_.axes = Axes::YUpwards;
        for (const int depth = xml_.depth(); xml_.nextChild(depth);) {
            const QString text = xml_.is(u"default") ? xml_.text().trimmed() : QString();
            for (const auto& [part, element] :
                 {std::pair(Part::Nodes, "node"), std::pair(Part::Arcs, "edge")}) {
                if (text.isEmpty() || !(domain == element || domain == "all" || domain.isEmpty())) continue;
                const int column = raw_[part].column(key.name);
                raw_[part].defaults[column] = {column, text, key.entry(text).plain};
            }
        }
    }

    [[nodiscard]] Key keyIn(const QString& domain) const {
        const QString id = xml_.attribute(u"key");
        return keys_.value({domain, id}, keys_.value({{}, id}, {id}));
    }

    void readGraph() {
        const bool isOutermost = xml_.depth() == 2;
        const QString direction = xml_.attribute(u"edgedefault");
        for (const int depth = xml_.depth(); xml_.nextChild(depth);) {
            if (xml_.is(u"node")) {
                readNode();
            } else if (xml_.is(u"edge")) {
                readEdge(direction);
            } else if (xml_.is(u"hyperedge")) {
                throw errorAt(file_, xml_.line(), Text::tr("A hyperedge has no meaning in a flow network."));
            } else if (xml_.is(u"data") && isOutermost) {
                readGraphData();
            }
        }
    }

    void readGraphData() {
        const QString key = keyIn("graph").name.toLower();
        const QString text = xml_.text().trimmed();
        if (key == "name" || key == "network" || (key == "label" && raw_.name.isEmpty())) raw_.name = text;
        if (key == "unit") raw_.unit = text;
        if (key == "flowrel") raw_.document = embeddedFlowrel(text, file_);
        if (key == "crs") raw_.axes = text.contains("4326") ? Axes::Geographic : Axes::YUpwards;
    }

    void readNode() {
        RawTable& nodes = raw_[Part::Nodes];
        RawRow row{xml_.line()};
        nodes.set(row, {Field::Node, xml_.attribute(u"id")});
        bool isGroup = false;
        for (const int depth = xml_.depth(); xml_.nextChild(depth);) {
            if (xml_.is(u"data")) {
                readData(keyIn("node"), nodes, row);
            } else if (xml_.is(u"graph")) {
                isGroup = true;
                readGraph();
            }
        }
        addGraphNode(std::move(row), isGroup, nodes, groups_);
    }

    void readEdge(const QString& usualDirection) {
        RawTable& arcs = raw_[Part::Arcs];
        RawRow row{xml_.line()};
        arcs.set(row, {Field::Id, xml_.attribute(u"id")});
        const QString source = xml_.attribute(u"source");
        const QString target = xml_.attribute(u"target");
        const QString own = xml_.attribute(u"directed");
        std::optional<Arrowheads> heads;
        for (const int depth = xml_.depth(); xml_.nextChild(depth);) {
            if (!xml_.is(u"data")) continue;
            if (const auto drawn = readData(keyIn("edge"), arcs, row)) heads = drawn;
        }
        // yEd calls every graph directed, and leaves the truth to the arrowheads.
        if (heads && own.isEmpty() && usualDirection != "undirected") {
            setDrawnEnds(row, source, target, heads->atSource, heads->atTarget, raw_);
        } else {
            arcs.set(row, {Field::From, source});
            arcs.set(row, {Field::To, target});
            arcs.set(row, {Field::Direction, own.isEmpty() ? usualDirection : own});
        }
        arcs.add(std::move(row));
    }

    /// A plain value, or one of yEd's drawings with a label, a place or arrowheads inside it.
    std::optional<Arrowheads> readData(const Key& key, RawTable& table, RawRow& row) {
        std::optional<Arrowheads> heads;
        bool isDrawing = false;
        bool isPlaced = false;
        QString label;
        for (const int depth = xml_.depth(); xml_.nextDescendant(depth);) {
            isDrawing = true;
            if (xml_.is(u"Geometry") && !std::exchange(isPlaced, true)) {
                const auto centre = [this](QStringView start, QStringView size) {
                    return plainNumber(xml_.attribute(start).toDouble() +
                                       xml_.attribute(size).toDouble() / 2);
                };
                table.set(row, {"x", centre(u"x", u"width")});
                table.set(row, {"y", centre(u"y", u"height")});
            } else if (xml_.is(u"Arrows")) {
                const auto isDrawn = [this](QStringView end) {
                    return xml_.attribute(end) != "none" && !xml_.attribute(end).isEmpty();
                };
                heads = {isDrawn(u"source"), isDrawn(u"target")};
            } else if (label.isEmpty() && (xml_.is(u"NodeLabel") || xml_.is(u"EdgeLabel"))) {
                label = xml_.text().simplified();
            }
        }
        table.set(row, isDrawing ? RawEntry{"label", label} : key.entry(xml_.textSoFar()));
        return heads;
    }

    QString file_;
    XmlReader xml_;
    RawNetwork& raw_;
    QHash<std::pair<QString, QString>, Key> keys_;  ///< By domain and id.
    std::vector<RawRow> groups_;
};

}  // namespace

FormatSpec graphmlFormat() {
    // Other XML is taken too, to be refused by its name.
    constexpr auto mark = R"(\A\s*+<(?:[?!]|(?:\w+:)?graphml|(?:html|gexf|network|workbook|svg)\b))";
    return {Text::verbatim("GraphML"),
            {"graphml", "xml"},
            markedBy(mark),
            [](InputFile& file, RawNetwork& raw) { GraphmlReader(file.text(), raw).read(); },
            toGraphml};
}

}  // namespace flowrel
