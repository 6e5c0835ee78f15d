#include "app/common/report_sections.h"

#include <algorithm>

#include "app/common/text.h"

namespace flowrel {

std::vector<ReportSection> reportSections() {
    std::vector<ReportSection> sections{{"curve", Text::tr("The curve in figures"), 54},
                                        {"comparisons", Text::tr("Pinned comparisons"), 55, nullptr, true},

                                        {"assumptions", Text::tr("Assumptions"), 80},
                                        {"method", Text::tr("Method and version"), 90},
                                        {"signatures", Text::tr("Signatures"), 95},
                                        {"inputs", Text::tr("Appendix: inputs"), 100}};
    for (const studies::StudySpec& study : studies::all()) {
        if (study.title.report.pattern.empty()) continue;
        const std::string name(study.chapter.name.empty() ? study.name : study.chapter.name);
        sections.push_back({toQt(name), study.title.report, study.chapter.place, &study});
    }
    std::ranges::stable_sort(sections, {}, &ReportSection::place);
    return sections;
}

}  // namespace flowrel
