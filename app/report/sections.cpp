#include "app/report/sections.h"

#include "app/common/text.h"

namespace flowrel {
namespace {

const std::map<ReportSection, std::pair<const char*, Message>>& sectionNames() {
    static const std::map<ReportSection, std::pair<const char*, Message>> names{
        {ReportSection::Adequacy, {"adequacy", Text::tr("Adequacy")}},
        {ReportSection::Curve, {"curve", Text::tr("The curve in figures")}},
        {ReportSection::Weakest, {"weakest", Text::tr("Weakest components")}},
        {ReportSection::Failures, {"failures", Text::tr("Likeliest failures")}},
        {ReportSection::Comparisons, {"comparisons", Text::tr("Pinned comparisons")}},
        {ReportSection::CutsAndPaths, {"cuts-and-paths", Text::tr("Cuts and paths")}},
        {ReportSection::Inputs, {"inputs", Text::tr("Inputs")}},
        {ReportSection::Assumptions, {"assumptions", Text::tr("Assumptions")}},
        {ReportSection::Method, {"method", Text::tr("Method and version")}},
        {ReportSection::Signatures, {"signatures", Text::tr("Signatures")}},
    };
    return names;
}

}  // namespace

ReportSections allSections() {
    ReportSections all;
    for (const auto& [section, names] : sectionNames()) all.insert(section);
    return all;
}

QString sectionName(ReportSection section) {
    return sectionNames().at(section).first;
}

QString sectionTitle(ReportSection section) {
    return translated(sectionNames().at(section).second);
}

}  // namespace flowrel
