// What a command of flowrel-cli is, and what it is given.
#pragma once

#include <QCommandLineParser>
#include <QStringList>
#include <optional>
#include <vector>

#include <functional>
#include "flowrel/message.h"

namespace flowrel {

struct Flag {
    QString name;
    QString value;  ///< What the help calls its value; empty for a switch.
    QString help;
    QString letter;  ///< A short name, if it has one.
};

struct FlagGroup {
    QString title;
    std::vector<Flag> flags;
};

class Arguments;

struct Command {
    QString name;
    QStringList operands;  ///< Their names in the help: {"IN", "OUT"}.
    QString summary;
    std::vector<FlagGroup> flags;  ///< --json and --help come by themselves.
    QStringList examples;          ///< Each without the program's name.
    /// Prints the answer. An InputError ends the program with code 2, and BudgetExceeded with 3.
    std::function<void(const Arguments&)> run;
};

/// A parsed command line. Its functions throw InputError, naming the option.
class Arguments {
public:
    Arguments(const Command& command, const QStringList& words);

    [[nodiscard]] QString operand(qsizetype index) const { return parser_.positionalArguments().at(index); }
    /// False also for a flag that the command does not have.
    [[nodiscard]] bool has(const QString& flag) const { return known_.contains(flag) && parser_.isSet(flag); }
    [[nodiscard]] QStringList values(const QString& flag) const;
    /// Empty if it is not given.
    [[nodiscard]] QString value(const QString& flag) const;
    /// A number from `least` to `most`, with a decimal point.
    [[nodiscard]] std::optional<double> number(const QString& flag, double least = 0,
                                               double most = 1e300) const;
    [[nodiscard]] std::optional<quint64> wholeNumber(const QString& flag, quint64 least = 0) const;
    /// A fraction, or a percentage with its sign.
    [[nodiscard]] std::optional<double> probability(const QString& flag) const;
    [[nodiscard]] bool wantsJson() const { return has("json"); }

    [[nodiscard]] static InputError badValue(const QString& flag, const QString& value,
                                             const Message& wanted);

private:
    QCommandLineParser parser_;
    QStringList known_;
};

QString helpText(const Command& command);
QString helpText(const std::vector<Command>& commands);

}  // namespace flowrel
