// Written as text, a row at a time: Qt's tree of a large table takes many times the memory of the study.
#include <array>
#include <charconv>
#include <cmath>

#include "app/cli/output.h"
#include "app/cli/study_output.h"
#include "app/formats/native/flowrel_format.h"
#include "engine/studies/records.h"

namespace flowrel {
namespace {

std::string jsonOf(double number) {
    std::array<char, 32> text{};
    const bool isWhole = number == std::floor(number) && std::abs(number) < 1e15;
    char* end = (isWhole ? std::to_chars(text.begin(), text.end(), std::llround(number))
                         : std::to_chars(text.begin(), text.end(), number))
                    .ptr;
    return std::isfinite(number) ? std::string(text.data(), end) : "null";
}

std::string jsonOf(const Datum& datum) {
    if (const auto* truth = std::get_if<bool>(&datum)) return *truth ? "true" : "false";
    if (const auto* number = std::get_if<double>(&datum)) return jsonOf(*number);
    if (const auto* words = std::get_if<std::string>(&datum)) return jsonString(*words);
    std::string text;
    if (const auto* list = std::get_if<Data>(&datum)) {
        for (const Datum& item : *list) text.append(text.empty() ? "" : ", ").append(jsonOf(item));
        return '[' + text + ']';
    }
    const auto* record = std::get_if<Record>(&datum);
    if (record == nullptr) return "null";
    for (const auto& [key, value] : *record)
        text.append(text.empty() ? "\"" : ", \"").append(key).append("\": ").append(jsonOf(value));
    return '{' + text + '}';
}

void printRows(const studies::Table& table) {
    if (table.isRecord) return printText(jsonOf(studies::recordOf(table, 0)));
    printText("[");
    for (std::size_t row = 0; row < table.rows; ++row)
        printText((row == 0 ? "\n        " : ",\n        ") + jsonOf(studies::recordOf(table, row)));
    printText("\n    ]");
}

}  // namespace

void printStudyJson(const studies::StudyResult& result, std::vector<Message> fileWarnings) {
    Record members = studies::figuresOf(result);
    std::map<std::string, const studies::Table*> tables;
    for (const studies::StudyResult::Block& block : result.blocks) {
        if (const auto* table = std::get_if<studies::Table>(&block);
            table != nullptr && !table->heading.key.empty())
            tables[members.try_emplace(std::string(table->heading.key)).first->first] = table;
    }
    fileWarnings.insert(fileWarnings.end(), result.warnings.begin(), result.warnings.end());
    studies::addTo(members, "warnings", studies::listOf(fileWarnings));
    for (const auto& [key, value] : members) {
        printText((key == members.begin()->first ? "{\n    \"" : ",\n    \"") + key + "\": ");
        tables.contains(key) ? printRows(*tables.at(key)) : printText(jsonOf(value));
    }
    printText("\n}\n");
}

}  // namespace flowrel
