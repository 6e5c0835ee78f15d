// The list of studies. To add one, write its StudySpec in a file of its own and name it in studies.cpp.
#pragma once

#include <map>

#include "engine/model/rule.h"
#include "engine/studies/result.h"

namespace flowrel::studies {

class Study;

struct Parameter {
    enum class Type {
        Switch,       ///< A flag with no value: 1 if it is given.
        Amount,       ///< A double of 0 or more.
        Count,        ///< A whole double of 1 or more.
        Probability,  ///< A double.
        Numbers,      ///< Doubles, written with commas between them.
        Name,         ///< A string.
        Names,        ///< Strings, written with commas between them.
        Repeated,     ///< Strings, each with a flag of its own.
        Network,      ///< A second file.
        Proposal,     ///< Where to save the result's proposal.
    };
    /// A value for a Name, and what to show for it.
    using Choices = std::vector<std::pair<std::string, std::string>>;

    std::string_view name;
    Type type = Type::Amount;
    std::string_view placeholder;  ///< What the help calls its value.
    /// The help of its flag, that of the report's flag, and its label in the window. A view with none lacks
    /// it.
    Words words;
    /// What the window starts with, even if it has no label there. For a Name, the number of a choice.
    std::optional<double> initial;
    Choices (*choices)(const Network&) = nullptr;
    Message explanation;  ///< In the window.
};

/// The values that were given, by the parameters' names.
struct Parameters {
    template <typename Type>
    [[nodiscard]] std::optional<Type> get(const std::string& name) const {
        const auto found = values.find(name);
        return found == values.end() ? std::nullopt : std::optional(std::get<Type>(found->second));
    }
    bool operator==(const Parameters&) const = default;
    [[nodiscard]] std::optional<double> number(const std::string& name) const { return get<double>(name); }
    [[nodiscard]] std::vector<std::string> names(const std::string& name) const {
        return get<std::vector<std::string>>(name).value_or(std::vector<std::string>());
    }

    std::map<std::string,
             std::variant<double, std::vector<double>, std::string, std::vector<std::string>, Network>>
        values;
};

/// The entries of the window's navigator that studies share.
namespace topics {
inline const Message weakPoints = Text::tr("Weak points");
inline const Message outages = Text::tr("Outages");
inline const Message loadPoints = Text::tr("Load points");
inline const Message headroom = Text::tr("Headroom");
inline const Message overTime = Text::tr("Over time");
inline const Message traffic = Text::tr("Traffic");
inline const Message upgrades = Text::tr("Upgrades");
inline const Message expert = Text::tr("Expert");
}  // namespace topics

struct StudySpec {
    struct Chapter {
        std::string_view name;  ///< For --sections, if not the study's own.
        int place = 50;         ///< Among the report's chapters and the window's pages, from 0 to 100.
        double weight = 5;      ///< Its share of the report's time, beside 16 for the reliability.
    };

    std::string_view name;  ///< Of its command.
    /// The summary of its command, the title of its chapter and that of its page. A view with none lacks it.
    Words title;
    std::vector<std::string_view> examples;  ///< Of its command, without the program's name.
    std::vector<Parameter> parameters;
    Abilities needs;
    /// The provenance is filled in afterwards, from what the study solved.
    StudyResult (*run)(Study& study, const Parameters& parameters) = nullptr;
    Chapter chapter;
    Message topic;      ///< Its entry in the navigator. None: one of its own.
    Message gistTitle;  ///< With one, its result's gist stands in the overview of the window and the report.
    /// What the drawing can be coloured and labelled by: the `fullTitle` of a column in a ranking, and what
    /// to call it.
    std::vector<std::pair<Message, Message>> colours;
    /// Whether a network has the data that make it worth a chapter unasked. Null: any has.
    bool (*suits)(const Network&) = nullptr;
    bool readsGoals = false;  ///< The target or the candidate upgrades, on which most results do not depend.
    bool countsStores = false;
    bool takesMethod = true;
    bool canStopEarly = false;  ///< Stopping it gives what it has found so far.

    std::string_view flagsTitle = "Study";
    std::string_view operand = "FILE";
};

std::vector<StudySpec>& all();
/// Throws std::out_of_range.
const StudySpec& named(std::string_view name);

/// What the window and the report start with.
Parameters initialParameters(const StudySpec& spec);

/// Throws InputError, Unsupported, BudgetExceeded or Cancelled.
StudyResult run(const StudySpec& spec, const Network& network, const Parameters& parameters,
                const Options& options);

/// The same, but a long study is first run briefly, and then for longer, to give `onResult` something to
/// show. Stopping it gives the last such result.
StudyResult runInPasses(const StudySpec& spec, const Network& network, const Parameters& parameters,
                        const Options& options, const std::function<void(const StudyResult&)>& onResult);

}  // namespace flowrel::studies
