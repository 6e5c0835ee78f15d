#pragma once

#include "app/formats/raw/import_options.h"
#include "app/formats/text/written_number.h"
#include "flowrel/message.h"

namespace flowrel {

/// Two readings of a file are likely. Its message names the flag that settles it, and the dialog offers the
/// answers.
class Question : public InputError {
public:
    struct Answer {
        Message title;
        ImportOptions settles;  ///< Only the choice that it makes.
    };

    Question(const InputError& error, std::vector<Answer> answers)
        : InputError(error), answers_(std::move(answers)) {}

    [[nodiscard]] const std::vector<Answer>& answers() const { return answers_; }

private:
    std::vector<Answer> answers_;
};

/// For a number such as 1,500. `placed` makes an error of a cause.
inline Question whichDecimalMark(const WrittenNumber& number,
                                 const std::function<InputError(const Message&)>& placed) {
    const auto reading = [](double value, bool isPoint) {
        return Question::Answer{Text::tr("It is %1", value), {.decimalMark = isPoint ? u'.' : u','}};
    };
    const bool isPoint = number.decimalMark == u'.';
    const double grouped = number.grouped.value_or(number.value);
    return {placed(Text::tr("This may be %1 or %2. Choose the decimal mark (--decimal-mark point or "
                            "--decimal-mark comma).",
                            number.value, grouped)),
            {reading(number.value, isPoint), reading(grouped, !isPoint)}};
}

}  // namespace flowrel
