// The planner's studies, by the names of their commands. Parameters go by the commands' own options, and
// answers by their JSON keys.
#pragma once

#include <map>
#include <string>
#include <variant>
#include <vector>

#include "flowrel/analysis.h"

namespace flowrel {

struct Datum;
using Data = std::vector<Datum>;
using Record = std::map<std::string, Datum>;

/// A value as JSON has it. A figure that is undefined is NaN.
struct Datum : std::variant<std::monostate, bool, double, std::string, Data, Record> {
    using variant::variant;

    // These throw std::bad_variant_access or std::out_of_range.
    [[nodiscard]] double number() const { return std::get<double>(*this); }
    [[nodiscard]] const std::string& text() const { return std::get<std::string>(*this); }
    [[nodiscard]] const Data& list() const { return std::get<Data>(*this); }
    [[nodiscard]] const Datum& at(const std::string& key) const { return std::get<Record>(*this).at(key); }
};

/// Such as {{"top", 5.0}} or {{"of", "wind"}}. A switch is 1.
using StudyParameters =
    std::map<std::string,
             std::variant<double, std::vector<double>, std::string, std::vector<std::string>, Network>>;

struct StudyAnswer : Provenance {
    Datum data;                       ///< A record. Each table is a list of records.
    std::optional<Network> proposal;  ///< With the upgrades that the study advises.
};

/// "importance", "adequacy", "yearly" and so on.
std::vector<std::string> allStudies();

/// Throws InputError, also for an unknown study or parameter, BudgetExceeded or Cancelled.
StudyAnswer runStudy(const std::string& name, const Network& network, const StudyParameters& parameters = {},
                     const Options& options = {});

}  // namespace flowrel
