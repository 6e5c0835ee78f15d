#include "app/formats/graphs/numbered_nodes.h"
#include "app/formats/io/file_limits.h"
#include "app/formats/raw/fields.h"
#include "app/formats/raw/readers.h"
#include "app/formats/text/scanner.h"

namespace flowrel {
namespace {

class TntpReader {
public:
    TntpReader(const TextFile& file, RawNetwork& raw) : file_(file), raw_(raw) {}

    void read() {
        forEachLine(file_, [this](qint64 line, const QString& text) {
            if (text.startsWith(u'<')) return readMetadata(line, text);
            if (text.startsWith(u'~')) return readComment(text.mid(1));
            for (const QString& link : text.section(u'~', 0, 0).split(u';')) {
                if (!link.trimmed().isEmpty()) readLink(line, wordsOf(link));
            }
        });
        if (linkCountLine_ > 0) requireDeclaredArcs(raw_[Part::Arcs], linkCount_, linkCountLine_);
        raw_.directed = true;
        raw_.axes = Axes::YUpwards;
        addNodes();
    }

private:
    void readMetadata(qint64 line, const QString& text) {
        const QString key = keyOf(text.section(u'>', 0, 0));
        const auto count = [&](int limit) {
            return declaredCount(wordsOf(text.section(u'>', 1)).value(0), limit, file_.name, line);
        };
        if (key == "numberofnodes") nodeCount_ = count(limits::nodes);
        if (key == "firstthrunode") firstThroughNode_ = count(limits::nodes);
        if (key == "numberoflinks") {
            linkCount_ = count(limits::rows);
            linkCountLine_ = line;
        }
    }

    /// The last comment before the links heads their columns.
    void readComment(QString text) {
        if (!raw_[Part::Arcs].rows().empty()) return;
        text.remove(u';');
        headings_ =
            text.trimmed().contains(u'\t') ? text.trimmed().split(u'\t', Qt::SkipEmptyParts) : wordsOf(text);
    }

    void readLink(qint64 line, const QStringList& words) {
        if (nodeCount_ == 0) {
            throw errorAt(file_.name, line,
                          Text::tr("<NUMBER OF NODES> is missing. Of TNTP's files, open the one whose name "
                                   "ends in _net.tntp."));
        }
        RawTable& arcs = raw_[Part::Arcs];
        RawRow row{line};
        if (words.size() < 3) throw arcs.error(row, Text::tr("A link needs two nodes and a capacity."));
        arcs.set(row, Field::From, numberedNode(words[0], nodeCount_, file_.name, line));
        arcs.set(row, Field::To, numberedNode(words[1], nodeCount_, file_.name, line));
        arcs.set(row, "capacity", words[2]);
        for (qsizetype i = 3; i < words.size(); ++i) {
            arcs.set(
                row,
                headings_.size() == words.size() ? headings_[i].trimmed() : u'#' + QString::number(i + 1),
                words[i]);
        }
        arcs.add(std::move(row));
    }

    void addNodes() {
        RawTable& nodes = raw_[Part::Nodes];
        for (int number = 1; number <= nodeCount_; ++number) {
            RawRow row;
            nodes.set(row, Field::Node, QString::number(number));
            if (number < firstThroughNode_) nodes.set(row, Field::Transit, "no");
            nodes.add(std::move(row));
        }
        if (firstThroughNode_ > 1) {
            raw_.notes.add(
                Text::tr("Nodes below %1 are zones: they may send or receive, and pass nothing on.",
                         firstThroughNode_));
        }
    }

    const TextFile& file_;
    RawNetwork& raw_;
    QStringList headings_;
    int nodeCount_ = 0;
    int firstThroughNode_ = 1;
    int linkCount_ = 0;
    qint64 linkCountLine_ = 0;
};

}  // namespace

void readTntp(const TextFile& file, RawNetwork& raw) {
    TntpReader(file, raw).read();
}

}  // namespace flowrel
