#include <cmath>

#include "app/formats/io/file_io.h"
#include "app/formats/power/matpower_case.h"
#include "app/formats/raw/format_spec.h"
#include "app/formats/text/survey.h"
#include "app/formats/text/written_number.h"
#include "engine/model/scale.h"

namespace flowrel {
namespace {

/// One row of a table. Its columns count from 1, as in MATPOWER's manual.
struct CaseRow {
    const QString& file;
    const MatlabMatrix& table;
    qsizetype index = 0;

    [[nodiscard]] qint64 line() const { return table.lines[index]; }
    /// 0 past the last column.
    [[nodiscard]] double operator[](int column) const {
        const double value = column <= table.width() ? table.at(index, column - 1) : 0;
        if (std::isnan(value))
            throw errorAt(file, line(), Text::tr("The value in column %1 is not a number.", column));
        return value;
    }
    [[nodiscard]] QString bus(int column) const { return plainNumber((*this)[column]); }
};

/// 300 / 1e3 is 0.3, as whoever wrote it meant.
RawEntry caseNumber(const std::variant<Field, QString>& column, double value) {
    return {column, plainNumber(std::isfinite(value) ? withoutBinaryNoise(value) : value), true};
}

class MatpowerReader {
public:
    MatpowerReader(const TextFile& file, RawNetwork& raw)
        : file_(file.name), raw_(raw), case_(runMatpowerCase(file, raw.notes)) {}

    void read() {
        raw_.unit = "MW";
        raw_.directed = false;
        raw_.notes.add(Text::tr(
            "This is a transport model, with no power-flow physics: power takes any route that has room, "
            "whatever the impedances and voltages. Ratings in MVA count as MW, each generator is a source "
            "of up to its Pmax, and each load is a sink."));
        readTable("gen", 9, false, &MatpowerReader::addGenerator);
        readTable("bus", 3, true, &MatpowerReader::addBus);
        readTable("branch", 11, true, &MatpowerReader::addBranch);
        readTable("dcline", 11, false, &MatpowerReader::addDcLine);
        for (const auto& [name, table] : case_.tables) {
            if (table.height() > 0)
                raw_.notes.list(Text::tr("These tables were not read: %1."), name,
                                name == "if.lims" ? NoteKind::Doubt : NoteKind::Unread);
        }
    }

private:
    void readTable(const QString& name, qsizetype leastWidth, bool isRequired,
                   void (MatpowerReader::*add)(const CaseRow&)) {
        const auto found = case_.tables.extract(name);
        if (!found && isRequired) throw errorIn(file_, Text::tr("The table mpc.%1 is missing.", toStd(name)));
        if (!found) return;
        const MatlabMatrix& table = found.mapped();
        if (table.height() > 0 && table.width() < leastWidth) {
            throw errorAt(file_, table.lines[0],
                          Text::tr("This row has %1 values, not %2.", table.width(), leastWidth));
        }
        for (qsizetype row = 0; row < table.height(); ++row) (this->*add)({file_, table, row});
    }

    void addGenerator(const CaseRow& generator) {
        enum Column { Bus = 1, Status = 8, Greatest, Least };
        const QString id = u'g' + QString::number(generator.index + 1);
        const bool isInService = generator[Status] > 0;
        if (generator[Greatest] <= 0 && generator[Least] < 0) {
            if (!isInService) return;
            dispatchable_[generator.bus(Bus)] -= generator[Least];
            return raw_.notes.doubt(
                Text::tr("These generators are dispatchable loads, which may be cut off, and were not "
                         "counted as demand (--column nodes.demand=full-load counts them): %1."),
                id);
        }
        if (generator[Greatest] < 0)
            raw_.notes.list(Text::tr("These generators have a negative Pmax, which was read as 0: %1."), id);
        raw_[Part::Supplies].add(generator.line(), {{Field::Id, id},
                                                    {Field::Node, generator.bus(Bus)},
                                                    {Field::InService, isInService ? "yes" : "no"},
                                                    caseNumber("Pmax", std::max(0.0, generator[Greatest]))});
    }

    void addBus(const CaseRow& bus) {
        enum Column { Number = 1, Type, Load, Shunt = 5 };
        constexpr int isolated = 4;
        const QString id = bus.bus(Number);
        const double load = bus[Load] + bus[Shunt];
        if (bus[Shunt] != 0)
            raw_.notes.list(Text::tr("The power that a shunt draws at normal voltage was added to the loads "
                                     "of these buses: %1."),
                            id);
        const QString name = case_.busNames.value(bus.index).simplified();
        std::vector<RawEntry> cells{{Field::Node, id},
                                    {"label", name.isEmpty() ? "Bus " + id : name},
                                    {Field::InService, bus[Type] == isolated ? "no" : ""},
                                    caseNumber("Pd", load)};
        if (!dispatchable_.isEmpty())
            cells.push_back(caseNumber("full-load", load + dispatchable_.value(id)));
        raw_[Part::Nodes].add(bus.line(), cells);
    }

    void addBranch(const CaseRow& branch) {
        enum Column { From = 1, To, Reactance = 4, FirstRating = 6, Tap = 9, Status = 11 };
        std::vector<RawEntry> cells{
            {Field::From, branch.bus(From)},
            {Field::To, branch.bus(To)},
            {Field::InService, branch[Status] != 0 ? "yes" : "no"},
            caseNumber(Field::Reactance, branch[Reactance] * (branch[Tap] == 0 ? 1 : branch[Tap]))};
        int column = FirstRating;
        for (const char* name : ratingNames) {
            const double rating = branch[column++];
            cells.push_back(caseNumber(name, rating == 0 ? HUGE_VAL : rating));
        }
        if (branch[FirstRating] == 0) raw_.notes.add(Text::tr("A rating of 0 was read as unlimited."));
        raw_[Part::Arcs].add(branch.line(), cells);
    }

    void addDcLine(const CaseRow& line) {
        enum Column { From = 1, To, Status, Least = 10, Greatest, FixedLoss = 16, LossShare };
        const QString id = "dc" + QString::number(line.index + 1);
        std::vector<RawEntry> cells{{Field::Id, id},
                                    {Field::From, line.bus(From)},
                                    {Field::To, line.bus(To)},
                                    {Field::InService, line[Status] > 0 ? "yes" : "no"},
                                    caseNumber(Field::ReverseCapacity, std::max(0.0, -line[Least]))};
        for (const char* name : ratingNames) cells.push_back(caseNumber(name, std::max(0.0, line[Greatest])));
        raw_[Part::Arcs].add(line.line(), cells);
        raw_.notes.add(
            Text::tr("A DC line carries up to its PMAX forwards, and up to minus its PMIN backwards."));
        if (line[Status] > 0 &&
            (line[FixedLoss] != 0 || line[LossShare] != 0 || line[Least] > 0 || line[Greatest] < 0)) {
            raw_.notes.doubt(Text::tr("The losses or the least flows of these DC lines were not read: %1."),
                             id);
        }
    }

    static constexpr std::array ratingNames{"rateA", "rateB", "rateC"};

    QString file_;
    RawNetwork& raw_;
    MatpowerCase case_;
    QHash<QString, double> dispatchable_;  ///< By bus.
};

}  // namespace

FormatSpec matpowerFormat() {
    return {Text::verbatim("MATPOWER"),
            {"m"},
            markedBy(R"((?:^|;)\h*+(?:\w++\.)?(?:bus|branch)\h*+=\h*+(?:\.\.\.\s*+)?\[)"),
            [](InputFile& file, RawNetwork& raw) {
                surveyMatlab(file.text());
                MatpowerReader(file.text(), raw).read();
            }};
}

}  // namespace flowrel
