// NetworkX's write_edgelist(): two names and a Python dictionary on each line.
#include <QRegularExpression>

#include "app/formats/graphs/graph_parts.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

void addListedEdge(const TextLine& line, RawTable& arcs) {
    static const QRegularExpression form(R"(^([^\s,{]+)[\s,]([^\s,{]+)[\s,]\{(.*)\}$)");
    static const QRegularExpression item(
        R"(\s*'([^']*)': (?:'([^']*)'|np\.\w+\(([^()]*)\)|(\[[^\]]*\]|\([^)]*\)|[^,]*))(?:,|$))");
    const char* const example = "FROM TO {'capacity': 5}";
    const auto edge = form.match(line.text);
    const QString items = edge.captured(3);
    std::vector<RawEntry> cells{{Field::From, edge.captured(1)}, {Field::To, edge.captured(2)}};
    qsizetype done = 0;
    for (const auto& match : item.globalMatch(items, 0, QRegularExpression::NormalMatch,
                                              QRegularExpression::AnchorAtOffsetMatchOption)) {
        const QString value = match.captured(match.lastCapturedIndex());
        cells.push_back({match.captured(1), value, isPlainNumber(value)});
        done = match.capturedEnd();
    }
    if (!edge.hasMatch() || done < items.size())
        throw line.error(Text::tr("This line must have the form “%1”.", example));
    arcs.add(line.number, cells);
}

}  // namespace

FormatSpec networkxFormat() {
    const auto read = [](InputFile& file, RawNetwork& raw) {
        forEachLine(file.text(), [&](const TextLine& line) {
            if (!line.text.startsWith(u'#')) addListedEdge(line, raw[Part::Arcs]);
        });
    };
    return {Text::tr("NetworkX edge list"),
            {"edgelist"},
            markedBy(R"(\A(?:\s*+#.*+)*+\s*+[^\s,{]++[\h,][^\s,{]++[\h,]\{(?:'.*)?\}\h*+$)"),
            read};
}

}  // namespace flowrel
