#include "app/formats/power/matpower_case.h"

#include <QRegularExpression>

#include "app/formats/io/file_io.h"

namespace flowrel {
namespace {

/// MATPOWER's names for the columns of each table, and for the types of bus, all counted from 1.
void defineColumnNames(MatlabWorkspace& workspace) {
    for (const QString names :
         {"PQ PV REF NONE", "BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN",
          "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN",
          "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS ANGMIN ANGMAX"}) {
        double number = 0;
        for (const QString& name : names.split(u' '))
            workspace.variables[name] = {MatlabMatrix::scalar(++number, 0)};
    }
}

QStringList textsIn(const QString& cellArray) {
    static const QRegularExpression quoted(R"re('((?:[^']|'')*+)'|"([^"]*+)")re");
    QStringList texts;
    for (const auto& match : quoted.globalMatch(cellArray))
        texts << match.captured(match.lastCapturedIndex()).replace("''", "'");
    return texts;
}

class MatpowerProgram {
public:
    explicit MatpowerProgram(const TextFile& file) : file_(file.name) {
        defineColumnNames(workspace_);
        for (const MatlabStatement& statement : matlabStatements(file)) {
            if (!run(statement)) break;
        }
    }

    MatpowerCase result(Notes& notes) {
        const QString prefix = casePrefix();
        for (const Skipped& skipped : skipped_) report(skipped, prefix, notes);
        MatpowerCase found{.busNames = texts_.value(prefix + "bus_name")};
        for (auto variable = workspace_.variables.begin(); variable != workspace_.variables.end();
             ++variable) {
            if (variable.key().startsWith(prefix) && !variable->matrix.isScalar())
                found.tables[variable.key().mid(prefix.size())] = std::move(variable->matrix);
        }
        return found;
    }

private:
    struct Skipped {
        QString target;  ///< Empty if it could change anything.
        qint64 line = 0;
        QString text;
        NotCarriedOut why;
    };

    /// False where the case's function ends.
    bool run(const MatlabStatement& statement) {
        static const QRegularExpression firstName(R"(^[\w.]*)");
        static const QRegularExpression output(R"(^function\s+\[?\s*(\w+)\s*\]?\s*=)");
        static const QStringList opening{"if", "for", "parfor", "while", "switch", "try"};
        static const QStringList idle{
            "else", "elseif",  "case",    "otherwise", "catch", "break", "continue", "define_constants",
            "disp", "fprintf", "warning", "error",     "clc",   "format"};
        const QString word = firstName.match(statement.text.left(200)).captured();
        if (word == "function") {
            if (hasBegun_) return false;
            output_ = output.match(statement.text.left(200)).captured(1);
        } else if (opening.contains(word)) {
            ++blocks_;
            // The loop's variable, or a statement on the same line with no comma before it.
            if (statement.equals >= 0) skipAssignment(statement, NotCarriedOut());
        } else if (word == "end" || word == "endif" || word == "endfor" || word == "endwhile" ||
                   word == "endfunction") {
            return blocks_-- > 0;
        } else if (word == "return" && blocks_ == 0) {
            return false;
        } else if (statement.equals >= 0) {
            assign(statement, word);
        } else if (!idle.contains(word) && !(word == "clear" && workspace_.work == 0)) {
            skipped_.push_back({{}, statement.line, statement.text.left(100), NotCarriedOut()});
        }
        hasBegun_ = true;
        return true;
    }

    void assign(const MatlabStatement& statement, const QString& target) {
        const QStringView value = QStringView(statement.text).mid(statement.equals + 1).trimmed();
        if (value.startsWith(u"idx_")) return;
        // Whether, and how often, a block runs is not worked out.
        if (blocks_ > 0) return skipAssignment(statement, NotCarriedOut());
        if (value.startsWith(u'{') && statement.text.left(statement.equals).trimmed() == target) {
            texts_[target] = textsIn(value.toString());
            return;
        }
        try {
            carryOutAssignment(statement, workspace_);
        } catch (const NotCarriedOut& why) {
            skipAssignment(statement, why);
        }
    }

    void skipAssignment(const MatlabStatement& statement, const NotCarriedOut& why) {
        static const QRegularExpression names(R"(\((?:[^()]++|(?R))*+\)|([A-Za-z][\w.]*+))");
        for (const auto& match :
             names.globalMatch(statement.text.left(std::min<qsizetype>(statement.equals, 2000)))) {
            QString target = match.captured(1);
            if (target.endsWith(u'.')) target.chop(1);
            if (target.isEmpty()) continue;
            skipped_.push_back({target, statement.line, statement.text.left(100), why});
            // What is computed from it would be wrong. A table of the case is kept, with a doubt.
            if (!isCaseTable(target.section(u'.', -1))) workspace_.variables.remove(target);
        }
    }

    static bool isCaseTable(const QString& name) {
        return name == "bus" || name == "gen" || name == "branch" || name == "dcline";
    }

    /// "mpc.", or nothing in the old files whose tables are variables of their own.
    [[nodiscard]] QString casePrefix() const {
        QStringList names = workspace_.variables.keys();
        for (const Skipped& skipped : skipped_) names << skipped.target;
        names.sort();
        for (const QString& usual : {QString(output_ + u'.'), QString("mpc."), QString()}) {
            if (names.contains(usual + "bus")) return usual;
        }
        names.removeIf([](const QString& name) { return !name.endsWith(".bus"); });
        return names.isEmpty() ? "mpc." : names.front().chopped(3);
    }

    void report(const Skipped& skipped, const QString& prefix, Notes& notes) {
        const bool isTable =
            skipped.target.startsWith(prefix) && isCaseTable(skipped.target.mid(prefix.size()));
        if (isTable && !workspace_.variables.contains(skipped.target)) {
            throw errorAt(
                file_, skipped.why.line > 0 ? skipped.why.line : skipped.line,
                skipped.why.line > 0
                    ? skipped.why.message()
                    : Text::tr(
                          "%1 is made by code that Flowrel cannot carry out. Save the case with savecase.",
                          toStd(skipped.target)));
        }
        const bool isCase =
            skipped.target + u'.' == prefix || (!output_.isEmpty() && skipped.target == output_);
        if (!isTable && !isCase && !skipped.target.isEmpty()) return;
        // The empty structure that some files begin with.
        if (isCase && skipped.text.simplified().remove(u' ').section(u'=', 1).remove("()") == "struct")
            return;
        constexpr int doubtsSpeltOut = 12;
        if (++doubts_ > doubtsSpeltOut)
            return notes.doubt(Text::tr("Nor were the statements in these lines carried out: %1."),
                               QString::number(skipped.line));
        notes.doubt(Text::tr("%1, line %2: “%3” was not carried out, and may change the tables.",
                             toStd(file_), skipped.line, excerpt(skipped.text)));
    }

    QString file_;
    MatlabWorkspace workspace_;
    QHash<QString, QStringList> texts_;
    std::vector<Skipped> skipped_;
    QString output_;
    bool hasBegun_ = false;
    int blocks_ = 0;
    int doubts_ = 0;
};

}  // namespace

MatpowerCase runMatpowerCase(const TextFile& file, Notes& notes) {
    return MatpowerProgram(file).result(notes);
}

}  // namespace flowrel
