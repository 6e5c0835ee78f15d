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
                raw_.notes.add(Text::tr("The file holds several graphs, and only the first was read."));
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
    void readKey() {
        const QString id = xml_.attribute(u"id");
        const QString domain = xml_.attribute(u"for");
        const QString name = xml_.attribute(u"attr.name");
        keys_[id] = name.isEmpty() ? id : name;
        // Gephi's y axis points upwards, and only it writes colours like this.
        if (id == "r" && name == "r") raw_.axes = Axes::YUpwards;
        for (const int depth = xml_.depth(); xml_.nextChild(depth);) {
            const QString text = xml_.is(u"default") ? xml_.text().trimmed() : QString();
            for (const auto& [part, element] :
                 {std::pair(Part::Nodes, "node"), std::pair(Part::Arcs, "edge")}) {
                if (text.isEmpty() || !(domain == element || domain == "all" || domain.isEmpty())) continue;
                const int column = raw_[part].column(keys_[id]);
                raw_[part].defaults[column] = {column, text};
            }
        }
    }

    QString keyName() const {
        const QString key = xml_.attribute(u"key");
        return keys_.value(key, key);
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
        const QString key = keyName().toLower();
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
                readData(nodes, row);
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
        arcs.set(row, {Field::From, xml_.attribute(u"source")});
        arcs.set(row, {Field::To, xml_.attribute(u"target")});
        const QString own = xml_.attribute(u"directed");
        arcs.set(row, {Field::Direction, own.isEmpty() ? usualDirection : own});
        for (const int depth = xml_.depth(); xml_.nextChild(depth);) {
            if (xml_.is(u"data")) readData(arcs, row);
        }
        arcs.add(std::move(row));
    }

    /// A plain value, or one of yEd's drawings with a label and a place inside it.
    void readData(RawTable& table, RawRow& row) {
        const QString name = keyName();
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
            } else if (label.isEmpty() && (xml_.is(u"NodeLabel") || xml_.is(u"EdgeLabel"))) {
                label = xml_.text().simplified();
            }
        }
        table.set(row, {isDrawing ? "label" : name, isDrawing ? label : xml_.textSoFar()});
    }

    QString file_;
    XmlReader xml_;
    RawNetwork& raw_;
    QHash<QString, QString> keys_;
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
