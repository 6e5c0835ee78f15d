// Texts for people, and the errors that carry them.
#pragma once

#include <exception>
#include <memory>
#include <string>
#include <type_traits>
#include <variant>
#include <vector>

namespace flowrel {

/// An English pattern with %1 to %9, kept apart from its arguments so that a program can translate it.
struct Message {
    using Argument = std::variant<std::string, double, std::shared_ptr<const Message>>;

    std::string pattern;
    std::vector<Argument> arguments;

    [[nodiscard]] std::string english() const;
};

// Qt Linguist's scanner is told to read this mark as a translation context.
#define FLOWREL_TRANSLATABLE(context)

/// Text::tr("Arc %1 has %2 states", id, count) makes a Message. Arguments are strings, numbers, ids,
/// capacities or other messages.
class Text {
    FLOWREL_TRANSLATABLE(flowrel::Text)

public:
    template <typename... Arguments>
    static Message tr(const char* pattern, const Arguments&... arguments) {
        return {pattern, {argument(arguments)...}};
    }

    /// Words that need no translation: a name, or a text that has been translated already.
    static Message verbatim(const std::string& text) { return {"%1", {text}}; }

private:
    template <typename Value>
    static Message::Argument argument(const Value& value) {
        if constexpr (std::is_same_v<Value, Message>) {
            return std::make_shared<const Message>(value);
        } else if constexpr (std::is_arithmetic_v<Value>) {
            return static_cast<double>(value);
        } else if constexpr (requires { value.value; }) {
            return argument(value.value);
        } else {
            return std::string(value);
        }
    }
};

/// The base of all that the engine throws.
class Error : public std::exception {
public:
    explicit Error(Message message) : message_(std::move(message)), english_(message_.english()) {}

    [[nodiscard]] const Message& message() const { return message_; }
    [[nodiscard]] const char* what() const noexcept override { return english_.c_str(); }

private:
    Message message_;
    std::string english_;
};

/// The network, a file or an option is at fault.
class InputError : public Error {
public:
    using Error::Error;
};

/// The network is sound, but the chosen method cannot take one of its features.
class Unsupported : public InputError {
public:
    using InputError::InputError;
};

/// An exact method ran out of its time or memory.
class BudgetExceeded : public Error {
public:
    using Error::Error;
};

/// The work was stopped before it had any answer.
class Cancelled : public Error {
public:
    Cancelled() : Error(Text::tr("The analysis was cancelled.")) {}
};

}  // namespace flowrel
