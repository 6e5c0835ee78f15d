#include <QRegularExpression>
#include <cmath>

#include "app/formats/raw/format_spec.h"
#include "app/formats/text/scanner.h"
#include "app/formats/text/survey.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

struct MatrixRow {
    qint64 line = 0;
    QStringList cells;
};
using Matrix = std::vector<MatrixRow>;

/// The matrices that a MATLAB file spells out, by name. Nothing in it is run.
class MatlabMatrices {
public:
    MatlabMatrices(const TextFile& file, Notes& notes) : file_(file.name), in_(file), notes_(notes) {}

    std::map<QString, Matrix> read() {
        static const QRegularExpression literal(R"(^(?:\w+\.)*(\w+) ?= ?$)");
        static const QRegularExpression change(R"(^(?:\w+\.)?(?:bus|gen|branch) ?[(=])");
        std::map<QString, Matrix> matrices;
        for (in_.skipSpace(); !in_.atEnd(); in_.skipSpace()) {
            if (skipComment() || in_.skip(u";")) continue;
            const qint64 line = in_.line();
            const QString head = in_.takeWhile([](QChar c) { return !QStringView(u"[{;%\n").contains(c); })
                                     .left(200)
                                     .toString()
                                     .simplified()
                                     .toLower();
            const QString name = literal.match(head).captured(1);
            if (!name.isEmpty() && (in_.skip(u"[") || in_.skip(u"{"))) {
                matrices[name] = readMatrix(line);
                continue;
            }
            if (change.match(head).hasMatch()) {
                notes_.list(Text::tr("These lines change the tables by MATLAB code, which was not run, so "
                                     "check the amounts: %1."),
                            QString::number(line));
            }
            in_.takeWhile([](QChar c) { return !QStringView(u";%\n").contains(c); });
        }
        return matrices;
    }

private:
    bool skipComment() {
        if (in_.peek() != u'%' && in_.peek() != u'#') return false;
        if (in_.takeLine().trimmed() != u"%{") return true;
        while (!in_.atEnd() && in_.takeLine().trimmed() != u"%}") in_.take();
        return true;
    }

    Matrix readMatrix(qint64 opening) {
        Matrix rows;
        MatrixRow row;
        for (;;) {
            if (in_.atEnd()) throw errorAt(file_, opening, Text::tr("This bracket is never closed."));
            const QChar next = in_.peek();
            if (QStringView(u"]};\n").contains(next)) {
                in_.take();
                if (!row.cells.isEmpty()) rows.push_back(std::exchange(row, {}));
                if (next == u']' || next == u'}') return rows;
            } else if (in_.skip(u"...")) {
                in_.takeLine();
                in_.take();
            } else if (next.isSpace() || next == u',') {
                in_.take();
            } else if (!skipComment()) {
                if (row.cells.isEmpty()) row.line = in_.line();
                row.cells << readCell();
            }
        }
    }

    QString readCell() {
        if (in_.peek() != u'\'') {
            return in_
                .takeWhile([this](QChar c) {
                    return !c.isSpace() && !QStringView(u"]};,%").contains(c) &&
                           !(c == u'.' && in_.peek(1) == u'.' && in_.peek(2) == u'.');
                })
                .toString();
        }
        QStringList pieces;
        while (in_.skip(u"'")) {
            pieces << in_.takeWhile([](QChar c) { return c != u'\'' && c != u'\n'; }).toString();
            if (!in_.skip(u"'")) throw in_.error(Text::tr("This quotation mark is never closed."));
        }
        return pieces.join(u'\'');
    }

    QString file_;
    Scanner in_;
    Notes& notes_;
};

class MatpowerReader {
public:
    MatpowerReader(const TextFile& file, RawNetwork& raw)
        : file_(file.name), raw_(raw), matrices_(MatlabMatrices(file, raw.notes).read()) {}

    void read() {
        raw_.unit = "MW";
        raw_.directed = false;
        raw_.notes.add(Text::tr(
            "This is a transport model, with no power-flow physics: power takes any route that has room, "
            "whatever the impedances and voltages. Ratings in MVA count as MW, each generator is a source "
            "of up to its Pmax, and each load is a sink."));
        const Matrix names = take("bus_name", 1, false);
        const Matrix buses = take("bus", 3, true);
        for (std::size_t i = 0; i < buses.size(); ++i)
            addBus(buses[i], i < names.size() ? names[i].cells[0] : QString());
        for (const MatrixRow& generator : take("gen", 9, false)) addGenerator(generator);
        for (const MatrixRow& branch : take("branch", 11, true)) addBranch(branch);
        for (const auto& [name, rows] : matrices_) {
            if (!rows.empty()) raw_.notes.list(Text::tr("These tables were not read: %1."), name);
        }
    }

private:
    Matrix take(const QString& name, qsizetype leastWidth, bool isRequired) {
        auto found = matrices_.extract(name);
        if (!found && isRequired) throw errorIn(file_, Text::tr("The table mpc.%1 is missing.", toStd(name)));
        Matrix rows = found ? std::move(found.mapped()) : Matrix();
        for (const MatrixRow& row : rows) {
            // A row of another length has its values in the wrong columns.
            const qsizetype width = std::max(leastWidth, rows[0].cells.size());
            if (row.cells.size() == width) continue;
            throw errorAt(
                file_, row.line,
                Text::tr("This row of mpc.%1 has %2 values, not %3.", toStd(name), row.cells.size(), width));
        }
        return rows;
    }

    /// Columns count from 1, as in MATPOWER's manual.
    [[nodiscard]] double number(const MatrixRow& row, int column) const {
        bool ok = false;
        const double value = row.cells[column - 1].toDouble(&ok);
        if (ok && !std::isnan(value)) return value;
        throw errorAt(file_, row.line,
                      Text::tr("“%1” in column %2 is not a number.", excerpt(row.cells[column - 1]), column));
    }

    void addBus(const MatrixRow& bus, const QString& name) {
        constexpr int isolated = 4;
        const QString id = plainNumber(number(bus, 1));
        RawEntry load{Field::States, "0:1"};
        if (number(bus, 2) == isolated) {
            raw_.notes.list(Text::tr("These buses are marked as isolated: they have a capacity of 0, and "
                                     "their loads were left out: %1."),
                            id);
        } else {
            load = {"Pd", plainNumber(number(bus, 3)), true};
        }
        raw_[Part::Nodes].add(bus.line, {{Field::Node, id}, {"label", name.simplified()}, load});
    }

    void addGenerator(const MatrixRow& generator) {
        RawTable& supplies = raw_[Part::Supplies];
        const QString id = u'g' + QString::number(supplies.rows().size() + 1);
        const double greatest = number(generator, 9);
        if (greatest < 0)
            raw_.notes.list(Text::tr("These generators have a negative Pmax, which was read as 0: %1."), id);
        supplies.add(generator.line, {{Field::Id, id},
                                      {Field::Node, plainNumber(number(generator, 1))},
                                      {Field::InService, number(generator, 8) > 0 ? "yes" : "no"},
                                      {"Pmax", plainNumber(std::max(0.0, greatest)), true}});
    }

    void addBranch(const MatrixRow& branch) {
        constexpr int firstRating = 6;
        std::vector<RawEntry> cells{{Field::From, plainNumber(number(branch, 1))},
                                    {Field::To, plainNumber(number(branch, 2))},
                                    {Field::InService, number(branch, 11) != 0 ? "yes" : "no"}};
        int column = firstRating;
        for (const char* name : {"rateA", "rateB", "rateC"}) {
            const double rating = number(branch, column++);
            cells.push_back({name, rating == 0 ? "unlimited" : plainNumber(rating), true});
        }
        if (number(branch, firstRating) == 0)
            raw_.notes.add(Text::tr("A rating of 0 was read as unlimited."));
        raw_[Part::Arcs].add(branch.line, cells);
    }

    QString file_;
    RawNetwork& raw_;
    std::map<QString, Matrix> matrices_;
};

}  // namespace

FormatSpec matpowerFormat() {
    return {Text::verbatim("MATPOWER"),
            {"m"},
            markedBy(R"((?:^|;)\h*+(?:\w++\.)?(?:bus|branch)\h*+=\h*+\[)"),
            [](InputFile& file, RawNetwork& raw) {
                surveyMatlab(file.text());
                MatpowerReader(file.text(), raw).read();
            }};
}

}  // namespace flowrel
