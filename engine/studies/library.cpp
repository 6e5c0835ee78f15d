// The studies as the installed library offers them.
#include <algorithm>
#include <cmath>

#include "engine/studies/records.h"
#include "engine/studies/studies.h"

namespace flowrel {
namespace {

bool suitsParameter(studies::Parameter::Type type, const StudyParameters::mapped_type& value) {
    using enum studies::Parameter::Type;
    if (const double* number = std::get_if<double>(&value)) {
        const bool isCount = *number >= 1 && *number <= 1e18 && *number == std::floor(*number);
        return (type == Switch && *number == 1) ||
               (type == Amount && *number >= 0 && std::isfinite(*number)) || (type == Count && isCount) ||
               (type == Probability && *number >= 0 && *number <= 1);
    }
    if (std::holds_alternative<std::vector<double>>(value)) return type == Numbers;
    if (std::holds_alternative<std::vector<std::string>>(value)) return type == Names || type == Repeated;
    return type == (std::holds_alternative<std::string>(value) ? Name : Network);
}

}  // namespace

std::vector<std::string> allStudies() {
    std::vector<std::string> names;
    for (const studies::StudySpec& study : studies::all()) {
        if (!study.title.terminal.empty()) names.emplace_back(study.name);
    }
    return names;
}

StudyAnswer runStudy(const std::string& name, const Network& network, const StudyParameters& parameters,
                     const Options& options) {
    if (std::ranges::count(allStudies(), name) == 0)
        throw InputError(Text::tr("There is no study “%1”.", name));
    const studies::StudySpec& spec = studies::named(name);
    for (const auto& [key, value] : parameters) {
        const auto known = std::ranges::find(spec.parameters, key, &studies::Parameter::name);
        if (known == spec.parameters.end() || !suitsParameter(known->type, value))
            throw InputError(Text::tr("“%1” has no parameter “%2” that takes this value.", name, key));
    }
    for (const studies::Parameter& parameter : spec.parameters) {
        if (parameter.type == studies::Parameter::Type::Network &&
            !parameters.contains(std::string(parameter.name)))
            throw InputError(Text::tr("“%1” needs the parameter “%2”.", name, parameter.name));
    }
    const studies::StudyResult result = studies::run(spec, network, {parameters}, options);
    Record record = studies::figuresOf(result);
    for (const studies::StudyResult::Block& block : result.blocks) {
        const auto* table = std::get_if<studies::Table>(&block);
        if (table == nullptr) continue;
        if (table->isRecord) record[std::string(table->heading.key)] = studies::recordOf(*table, 0);
        if (!table->isRecord)
            studies::addTo(record, table->heading.key, std::make_shared<const studies::Table>(*table));
    }
    return {result, std::move(record), result.proposal};
}

}  // namespace flowrel
