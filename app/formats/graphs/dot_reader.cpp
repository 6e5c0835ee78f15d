// Graphviz's own parser is not used: its licence forbids linking, and its programs do not tell the line of an
// arc, which an error about that arc needs.
#include <QMap>
#include <QRegularExpression>

#include "app/formats/graphs/dot_lexer.h"
#include "app/formats/graphs/graph_parts.h"
#include "app/formats/io/file_limits.h"
#include "app/formats/native/flowrel_format.h"
#include "app/formats/text/markup_text.h"
#include "app/formats/text/survey.h"
#include "app/formats/writers/writers.h"

namespace flowrel {
namespace {

/// Backslashes are doubled; in a label they also break lines and stand for the node's name.
QString dotUnescaped(const QString& text, bool isLabel) {
    QString plain;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QChar next = text[i] == u'\\' && i + 1 < text.size() ? text[i + 1] : QChar();
        if (next == u'\\') {
            plain += text[++i];
        } else if (isLabel && QStringView(u"nlr").contains(next)) {
            plain += u' ';
            ++i;
        } else {
            plain += text[i];
        }
    }
    return plain;
}

class DotReader {
public:
    DotReader(const TextFile& file, RawNetwork& raw) : file_(file.name), in_(file), raw_(raw) {}

    void read() {
        isStrict_ = in_.skip(u"strict");
        isDirected_ = in_.take().is(u"digraph");
        if (in_.peek().isName()) {
            if (const QString title = name(); title.size() > 1) raw_.name = title;
        }
        Scope root;
        readBody({}, root, 1);
        if (in_.peek().is(u"graph") || in_.peek().is(u"digraph") || in_.peek().is(u"strict")) {
            raw_.notes.doubt(Text::tr("The file holds several graphs, and only the first was read."));
        } else if (in_.skip(u";"); in_.peek().kind != DotToken::Kind::End) {
            throw unexpected(Text::tr("The end of the file"));
        }
        raw_.directed = isDirected_;
        raw_.axes = Axes::YUpwards;
        for (const Item& node : nodes_) addNode(node);
        for (const Item& edge : edges_) addEdge(edge);
    }

private:
    using Attributes = QMap<QString, QString>;
    using NodeList = std::vector<qsizetype>;
    struct Item {
        qint64 line = 0;
        QString name;  ///< Of a node, or of an edge's tail.
        QString head;
        Attributes attributes;
    };
    struct Defaults {
        Attributes node;
        Attributes edge;
    };
    /// A graph or a subgraph. One that is opened again has the defaults that it set, and its members.
    struct Scope {
        Defaults own;
        NodeList members;
        std::map<QString, Scope> named;
    };

    [[nodiscard]] InputError unexpected(const Message& wanted) const {
        const DotToken& token = in_.peek();
        return errorAt(file_, token.line,
                       token.kind == DotToken::Kind::End
                           ? Text::tr("The file ends too soon.")
                           : Text::tr("%1 is needed here, not “%2”.", wanted, excerpt(token.text)));
    }

    void expect(QStringView symbol) {
        if (!in_.skip(symbol)) throw unexpected(Text::tr("“%1”", toStd(symbol.toString())));
    }

    QString name(bool isLabel = false) {
        static const QRegularExpression tag("<[^<>]*>");
        if (!in_.peek().isName()) throw unexpected(Text::tr("A name"));
        DotToken token = in_.take();
        if (token.kind == DotToken::Kind::Html)
            return withoutEntities(token.text.replace(tag, " ")).simplified();
        while (token.kind == DotToken::Kind::Quoted && in_.skip(u"+")) {
            if (in_.peek().kind != DotToken::Kind::Quoted) throw unexpected(Text::tr("A quoted text"));
            token.text += in_.take().text;
        }
        if (!isLabel) return dotUnescaped(token.text, false);
        return token.text == "\\N" ? QString() : withoutEntities(dotUnescaped(token.text, true));
    }

    Attributes attributeLists() {
        Attributes attributes;
        while (in_.skip(u"[")) {
            while (!in_.skip(u"]")) {
                const QString key = name();
                expect(u"=");
                attributes[key] = name(key == "label");
                if (!in_.skip(u",")) in_.skip(u";");
            }
        }
        return attributes;
    }

    /// Defaults and sets of nodes multiply what a short text stands for, so the work is counted.
    void spend(qsizetype values) {
        values_ += values;
        if (values_ > limits::cells || std::ssize(edges_) > limits::rows ||
            std::ssize(nodes_) > limits::nodes) {
            throw errorAt(file_, in_.peek().line,
                          Text::tr("The graph is past the limit of %1 nodes, %2 arcs or %3 values.",
                                   limits::nodes, limits::rows, limits::cells));
        }
    }

    void merge(Attributes& attributes, const Attributes& more) {
        if (more.isEmpty()) return;
        spend(attributes.size() + more.size());
        attributes.insert(more);
    }

    qsizetype nodeNamed(const QString& id, const Defaults& defaults, qint64 line) {
        // A port is only a place on the node's shape.
        while (in_.skip(u":")) name();
        if (const auto known = nodeIndices_.constFind(id); known != nodeIndices_.cend()) return *known;
        nodes_.push_back({line, id, {}, defaults.node});
        spend(defaults.node.size());
        return nodeIndices_[id] = std::ssize(nodes_) - 1;
    }

    void readBody(Defaults defaults, Scope& scope, int depth) {
        requireDepth(depth, file_, in_.peek().line);
        expect(u"{");
        merge(defaults.node, scope.own.node);
        merge(defaults.edge, scope.own.edge);
        while (!in_.skip(u"}")) {
            if (in_.skip(u";") || in_.skip(u",")) continue;
            if (const bool isNode = in_.skip(u"node"); isNode || in_.skip(u"edge")) {
                const auto kind = isNode ? &Defaults::node : &Defaults::edge;
                const Attributes attributes = attributeLists();
                merge(defaults.*kind, attributes);
                merge(scope.own.*kind, attributes);
            } else if (in_.skip(u"graph")) {
                setGraphAttributes(attributeLists(), depth);
            } else {
                readStatement(defaults, scope, depth);
            }
        }
    }

    [[nodiscard]] bool atSubgraph() const { return in_.peek().is(u"subgraph") || in_.peek().is(u"{"); }

    NodeList readSubgraph(const Defaults& defaults, Scope& parent, int depth) {
        const QString title = in_.skip(u"subgraph") && in_.peek().isName() ? name() : QString();
        if (title.startsWith("cluster")) {
            raw_.notes.list(Text::tr("These groups were left out, and their members kept: %1."), title);
        }
        Scope unnamed;
        Scope& scope = title.isEmpty() ? unnamed : parent.named[title];
        if (in_.peek().is(u"{") || title.isEmpty()) readBody(defaults, scope, depth + 1);
        NodeList& members = scope.members;
        spend(std::ssize(members));
        std::ranges::sort(members);
        members.erase(std::unique(members.begin(), members.end()), members.end());
        return members;
    }

    NodeList readNodeList(const QString& first, const Defaults& defaults, qint64 line) {
        NodeList list{nodeNamed(first, defaults, line)};
        while (in_.skip(u",") && in_.peek().isName()) list.push_back(nodeNamed(name(), defaults, line));
        return list;
    }

    void readStatement(const Defaults& defaults, Scope& scope, int depth) {
        const qint64 line = in_.peek().line;
        const bool opensWithSubgraph = atSubgraph();
        const QString first = opensWithSubgraph ? QString() : name();
        if (!opensWithSubgraph && in_.skip(u"=")) return setGraphAttributes({{first, name()}}, depth);

        std::vector<NodeList> chain{opensWithSubgraph ? readSubgraph(defaults, scope, depth)
                                                      : readNodeList(first, defaults, line)};
        while (in_.peek().is(u"->") || in_.peek().is(u"--")) {
            expect(isDirected_ ? u"->" : u"--");
            chain.push_back(atSubgraph() ? readSubgraph(defaults, scope, depth)
                                         : readNodeList(name(), defaults, line));
        }
        const Attributes own = attributeLists();
        for (const NodeList& list : chain)
            scope.members.insert(scope.members.end(), list.begin(), list.end());
        if (chain.size() == 1 && !opensWithSubgraph) {
            for (const qsizetype node : chain[0]) merge(nodes_[node].attributes, own);
        }
        // The edges between two sets share one copy, as there may be millions.
        Attributes ofNewEdges = defaults.edge;
        if (chain.size() > 1 && !own.isEmpty()) ofNewEdges.insert(own);
        const QString key = own.value("key");
        for (std::size_t i = 1; i < chain.size(); ++i) {
            for (const qsizetype tail : chain[i - 1]) {
                for (const qsizetype head : chain[i]) {
                    Attributes& attributes = edgeBetween(tail, head, key, defaults, line).attributes;
                    if (attributes == defaults.edge) {
                        spend(own.size());
                        attributes = ofNewEdges;
                    } else {
                        merge(attributes, own);
                    }
                }
            }
        }
    }

    /// Statements with the same ends and key are about one edge; in a strict graph the key does not count.
    Item& edgeBetween(qsizetype tail, qsizetype head, const QString& key, const Defaults& defaults,
                      qint64 line) {
        spend(1 + defaults.edge.size());
        if (isStrict_ || !key.isEmpty()) {
            const auto ends = isDirected_ || tail < head ? std::pair(tail, head) : std::pair(head, tail);
            if (const auto [known, isNew] =
                    namedEdges_.try_emplace({ends, isStrict_ ? QString() : key}, edges_.size());
                !isNew) {
                raw_.notes.list(
                    isStrict_
                        ? Text::tr(
                              "The graph is strict, so repeated arcs between these nodes were merged: %1.")
                        : Text::tr("Arcs with the same key between these nodes were merged: %1."),
                    nodes_[tail].name + " – " + nodes_[head].name);
                return edges_[known->second];
            }
        }
        edges_.push_back({line, nodes_[tail].name, nodes_[head].name, defaults.edge});
        return edges_.back();
    }

    void setGraphAttributes(const Attributes& attributes, int depth) {
        if (depth > 1) return;
        raw_.unit = attributes.value("unit", raw_.unit);
        if (attributes.contains("flowrel")) raw_.document = embeddedFlowrel(attributes["flowrel"], file_);
    }

    void addNode(const Item& node) {
        RawTable& table = raw_[Part::Nodes];
        RawRow row{node.line};
        table.set(row, {Field::Node, node.name});
        for (auto attribute = node.attributes.begin(); attribute != node.attributes.end(); ++attribute) {
            if (attribute.key() == "pos") {
                table.set(row, {"x", attribute->section(u',', 0, 0), true});
                table.set(row, {"y", attribute->section(u',', 1, 1).remove(u'!'), true});
            } else {
                table.set(row, {attribute.key(), *attribute});
            }
        }
        table.add(std::move(row));
    }

    void addEdge(const Item& edge) {
        RawTable& table = raw_[Part::Arcs];
        RawRow row{edge.line};
        const QString ends = edge.name + " – " + edge.head;
        if (edge.attributes.value("style").contains("invis")) {
            return raw_.notes.doubt(
                Text::tr("These edges are invisible, and were left out as mere aids to the layout: %1."),
                ends);
        }
        const QString dir = edge.attributes.value("dir", isDirected_ ? "forward" : "none").toLower();
        if (!QStringList{"forward", "back", "both", "none", ""}.contains(dir)) {
            throw table.error(row,
                              Text::tr("“dir” must be forward, back, both or none, not “%1”.", excerpt(dir)));
        }
        const bool atHead = dir == "forward" || dir == "both" || (dir.isEmpty() && isDirected_);
        const bool atTail = dir == "back" || dir == "both";
        if (atHead != atTail && edge.attributes.value(atHead ? "arrowhead" : "arrowtail") == "none") {
            raw_.notes.doubt(Text::tr("These arcs are drawn with no arrowhead, and were kept directed; "
                                      "dir=none would make them undirected: %1."),
                             ends);
        }
        if (atHead != atTail) {
            setDrawnEnds(row, edge.name, edge.head, atTail, atHead, raw_);
        } else {
            for (const RawEntry& entry :
                 {RawEntry{Field::From, edge.name}, {Field::To, edge.head}, {Field::Direction, "undirected"}})
                table.set(row, entry);
        }
        for (auto attribute = edge.attributes.begin(); attribute != edge.attributes.end(); ++attribute) {
            if (attribute.key() != "dir" && attribute.key() != "key")
                table.set(row, {attribute.key(), *attribute});
        }
        table.add(std::move(row));
    }

    QString file_;
    DotLexer in_;
    RawNetwork& raw_;
    bool isStrict_ = false;
    bool isDirected_ = false;
    qsizetype values_ = 0;
    std::vector<Item> nodes_;
    std::vector<Item> edges_;
    QHash<QString, qsizetype> nodeIndices_;
    std::map<std::pair<std::pair<qsizetype, qsizetype>, QString>, std::size_t> namedEdges_;
};

/// Whether the text opens a graph, after any comments.
Match sniffDot(InputFile& file) {
    if (!file.holds("graph")) return Match::No;
    try {
        DotLexer in(file.text());
        in.skip(u"strict");
        if (!in.skip(u"graph") && !in.skip(u"digraph")) return Match::No;
        if (in.peek().isName()) in.take();
        return in.peek().is(u"{") ? Match::Sure : Match::No;
    } catch (const InputError&) {
        return Match::No;
    }
}

}  // namespace

FormatSpec dotFormat() {
    return {Text::verbatim("Graphviz DOT"),
            {"dot", "gv"},
            sniffDot,
            [](InputFile& file, RawNetwork& raw) {
                surveyDot(file.text());
                DotReader(file.text(), raw).read();
            },
            toDot,
            "gv"};
}

}  // namespace flowrel
