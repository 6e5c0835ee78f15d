#include "app/cli/command.h"

#include <cmath>

#include "app/formats/io/file_io.h"
#include "engine/analysis/prepare.h"
#include "engine/model/scale.h"

namespace flowrel {
namespace {

std::vector<FlagGroup> flagGroupsOf(const Command& command) {
    std::vector<FlagGroup> groups = command.flags;
    groups.push_back(
        {"General",
         {{"json", "", "print the answer as JSON, for scripts"}, {"help", "", "show this help", "h"}}});
    return groups;
}

/// A term and its explanation, wrapped in a column beside it.
QString helpLine(const QString& term, const QString& explanation, int indent) {
    constexpr int width = 100;
    QString text;
    QString line = QString("  " + term + u' ').leftJustified(indent - 1);
    for (const QString& word : explanation.split(u' ')) {
        if (line.size() + 1 + word.size() > width) {
            text += line + u'\n';
            line = QString(indent - 1, u' ');
        }
        line += u' ' + word;
    }
    return text + line + u'\n';
}

QString exampleLines(const QStringList& examples) {
    return "\nExamples:\n  flowrel-cli " + examples.join("\n  flowrel-cli ") + u'\n';
}

}  // namespace

Arguments::Arguments(const Command& command, const QStringList& words) {
    for (const FlagGroup& group : flagGroupsOf(command)) {
        for (const Flag& flag : group.flags) {
            QStringList names{flag.name};
            if (!flag.letter.isEmpty()) names << flag.letter;
            parser_.addOption({names, flag.help, flag.value});
            known_ << flag.name;
        }
    }
    const auto misuse = [&](const QString& cause) {
        return InputError(Text::tr("%1 See flowrel-cli %2 --help.", toStd(cause), toStd(command.name)));
    };
    if (!parser_.parse(QStringList(command.name) + words)) throw misuse(parser_.errorText());
    if (!has("help") && parser_.positionalArguments().size() != command.operands.size()) {
        throw misuse("Usage: flowrel-cli " + command.name + u' ' + command.operands.join(u' ') +
                     " [OPTIONS].");
    }
}

QStringList Arguments::values(const QString& flag) const {
    return has(flag) ? parser_.values(flag) : QStringList();
}

QString Arguments::value(const QString& flag) const {
    const QStringList given = values(flag);
    if (given.size() > 1) throw InputError(Text::tr("--%1 can be given only once.", toStd(flag)));
    return given.value(0);
}

InputError Arguments::badValue(const QString& flag, const QString& value, const Message& wanted) {
    return analysis::badValue(toStd(flag), toStd(value), wanted);
}

std::optional<double> Arguments::number(const QString& flag, double least, double most) const {
    if (!has(flag)) return {};
    bool ok = false;
    const double number = value(flag).toDouble(&ok);
    if (ok && number >= least && number <= most) return number;
    throw badValue(flag, value(flag),
                   most < 1e300 ? Text::tr("a number from %1 to %2", least, most)
                                : Text::tr("a number of at least %1", least));
}

std::optional<quint64> Arguments::wholeNumber(const QString& flag, quint64 least) const {
    if (!has(flag)) return {};
    bool ok = false;
    if (const quint64 number = value(flag).toULongLong(&ok); ok && number >= least) return number;
    // Counts are often written as 1e6.
    const double number = value(flag).toDouble(&ok);
    if (ok && number >= static_cast<double>(least) && number < 1e18 && number == std::floor(number)) {
        return static_cast<quint64>(number);
    }
    throw badValue(flag, value(flag), Text::tr("a whole number of at least %1", least));
}

std::optional<double> Arguments::probability(const QString& flag) const {
    const QString text = value(flag);
    if (!text.endsWith(u'%')) return number(flag, 0, 1);
    bool ok = false;
    const double percent = text.chopped(1).toDouble(&ok);
    if (ok && percent >= 0 && percent <= 100) return withoutBinaryNoise(percent / 100);
    throw badValue(flag, text, Text::tr("a percentage from 0% to 100%"));
}

QString helpText(const Command& command) {
    QString text = "Usage: flowrel-cli " + command.name + u' ' + command.operands.join(u' ') +
                   " [OPTIONS]\n\n" + command.summary + u'\n' + exampleLines(command.examples);
    for (const FlagGroup& group : flagGroupsOf(command)) {
        text += u'\n' + group.title + ":\n";
        for (const Flag& flag : group.flags) {
            const QString letter = flag.letter.isEmpty() ? QString() : u'-' + flag.letter + ", ";
            text += helpLine(letter + "--" + flag.name + u' ' + flag.value, flag.help, 30);
        }
    }
    return text;
}

QString helpText(const std::vector<Command>& commands) {
    QString text =
        "Usage: flowrel-cli COMMAND FILE [OPTIONS]\n\n"
        "How likely is a network to carry its demand, when each link's capacity is random?\n\nCommands:\n";
    QStringList examples;
    for (const Command& command : commands) {
        text += helpLine(command.name, command.summary, 15);
        examples << command.examples.value(0);
    }
    return text + exampleLines(examples) +
           "\nflowrel-cli COMMAND --help lists a command's options; --version gives the version.\n"
           "Exit codes: 0 answered, 2 bad input or usage, 3 an exact method ran out of its budget.\n";
}

}  // namespace flowrel
