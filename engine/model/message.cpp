#include "flowrel/message.h"

#include <array>
#include <charconv>

namespace flowrel {
namespace {

std::string inEnglish(const Message::Argument& argument) {
    if (const auto* text = std::get_if<std::string>(&argument)) return *text;
    if (const auto* number = std::get_if<double>(&argument)) {
        std::array<char, 32> buffer{};
        const auto written =
            std::to_chars(buffer.begin(), buffer.end(), *number, std::chars_format::general, 12);
        return {buffer.data(), written.ptr};
    }
    return std::get<std::shared_ptr<const Message>>(argument)->english();
}

}  // namespace

std::string Message::english() const {
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const int number = pattern[i] == '%' ? pattern[i + 1] - '0' : 0;
        if (number >= 1 && number <= std::ssize(arguments)) {
            text += inEnglish(arguments[number - 1]);
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

}  // namespace flowrel
