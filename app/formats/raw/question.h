#pragma once

#include "app/formats/raw/import_options.h"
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

}  // namespace flowrel
