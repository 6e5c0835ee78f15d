#include <cmath>

#include "app/formats/raw/readers.h"
#include "app/formats/text/scanner.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

class SndlibReader {
public:
    SndlibReader(const TextFile& file, RawNetwork& raw) : file_(file), raw_(raw) {}

    void read() {
        raw_.directed = false;
        raw_.axes = Axes::Geographic;
        forEachLine(file_, [this](qint64 line, const QString& text) {
            line_ = line;
            if (!text.startsWith(u'#') && !text.startsWith(u'?')) readLine(text.section(" #", 0, 0));
        });
        if (depth_ > 0) throw errorAt(file_.name, sectionLine_, Text::tr("This bracket is never closed."));
        raw_.notes.add(Text::tr("SNDlib's links were taken to be undirected (--directed changes this)."));
        if (demandCount_ > 0) {
            raw_.notes.add(
                Text::tr("The demands between pairs of nodes (%1 of them) were not read. Choose the sources "
                         "and sinks.",
                         demandCount_));
        }
        if (unbuiltCount_ > 0) {
            raw_.notes.add(Text::tr(
                "Links with no installed capacity (%1 of them) have no rating. Give one (--capacity), or "
                "rate all links by a module (--column capacity=largest-module).",
                unbuiltCount_));
        }
    }

private:
    [[nodiscard]] InputError malformed(const char* form) const {
        return errorAt(file_.name, line_, Text::tr("This line must have the form “%1”.", form));
    }

    void readLine(QString text) {
        const QStringList words = wordsOf(text.replace(u'(', " ( ").replace(u')', " ) "));
        if (depth_ == 0) {
            if (words.size() < 2 || words[1] != "(" || (words.size() > 2 && words.mid(2) != QStringList{")"}))
                throw malformed("SECTION (");
            section_ = words[0].toUpper();
            sectionLine_ = line_;
        } else if (words != QStringList{")"}) {
            if (section_ == "NODES") readNode(words);
            if (section_ == "LINKS") readLink(words);
            if (section_ == "DEMANDS") ++demandCount_;
            if (section_ == "META") return readMeta(words);
        }
        depth_ += words.count("(") - words.count(")");
        if (depth_ < 0) throw errorAt(file_.name, line_, Text::tr("This bracket closes nothing."));
    }

    void readMeta(const QStringList& words) {
        static const QHash<QString, QString> rates{
            {"KBITPERSEC", "kbit/s"}, {"MBITPERSEC", "Mbit/s"}, {"GBITPERSEC", "Gbit/s"}};
        if (words[0].toLower() == "unit" && words.size() == 3)
            raw_.unit = rates.value(words[2].toUpper(), words[2]);
    }

    void readNode(const QStringList& words) {
        const bool isPlaced = words.size() == 5 && words[1] == "(" && words[4] == ")";
        if (!isPlaced && words.size() != 1) throw malformed("NAME ( X Y )");
        RawTable& nodes = raw_[Part::Nodes];
        RawRow row{line_};
        nodes.set(row, Field::Node, words[0]);
        if (isPlaced) {
            nodes.set(row, Field::X, words[2]);
            nodes.set(row, Field::Y, words[3]);
            if (std::abs(words[2].toDouble()) > 180 || std::abs(words[3].toDouble()) > 90)
                raw_.axes = Axes::YUpwards;
        }
        nodes.add(std::move(row));
    }

    void readLink(const QStringList& words) {
        constexpr qsizetype firstModule = 10;
        if (words.size() <= firstModule || words.size() % 2 == 0 || words[1] != "(" || words[4] != ")" ||
            words[firstModule - 1] != "(" || words.back() != ")") {
            throw malformed("NAME ( FROM TO ) CAPACITY COST COST COST ( CAPACITY COST … )");
        }
        RawTable& arcs = raw_[Part::Arcs];
        RawRow row{line_};
        arcs.set(row, Field::Id, words[0]);
        arcs.set(row, Field::From, words[2]);
        arcs.set(row, Field::To, words[3]);
        // In these design problems 0 means that nothing is built yet, not that the link carries nothing.
        if (capacityIn(words[5]) == 0) {
            ++unbuiltCount_;
            arcs.column("capacity");
        } else {
            arcs.set(row, "capacity", words[5], true);
        }
        std::vector<double> modules;
        for (qsizetype i = firstModule; i + 1 < words.size(); i += 2) modules.push_back(capacityIn(words[i]));
        if (!modules.empty()) {
            arcs.set(row, "smallest-module", plainNumber(std::ranges::min(modules)), true);
            arcs.set(row, "largest-module", plainNumber(std::ranges::max(modules)), true);
        }
        arcs.add(std::move(row));
    }

    [[nodiscard]] double capacityIn(const QString& word) const {
        bool ok = false;
        const double capacity = word.toDouble(&ok);
        if (!ok || word.contains(u',') || std::isnan(capacity))
            throw errorAt(file_.name, line_, Text::tr("“%1” is not a number.", excerpt(word)));
        return capacity;
    }

    const TextFile& file_;
    RawNetwork& raw_;
    QString section_;
    qint64 line_ = 0;
    qint64 sectionLine_ = 0;
    qsizetype depth_ = 0;
    int demandCount_ = 0;
    int unbuiltCount_ = 0;
};

}  // namespace

void readSndlib(const TextFile& file, RawNetwork& raw) {
    SndlibReader(file, raw).read();
}

}  // namespace flowrel
