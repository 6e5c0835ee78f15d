#include "app/cli/analysis_flags.h"
#include "app/cli/commands.h"
#include "app/cli/network_flags.h"
#include "app/cli/study_command.h"
#include "app/common/report_sections.h"
#include "app/common/wording.h"

namespace flowrel {

Command reportCommand(void (*run)(const Arguments&)) {
    QStringList names;
    std::vector<Flag> ofStudies;
    for (const ReportSection& section : reportSections()) {
        names << section.name;
        if (section.study == nullptr) continue;
        for (const studies::Parameter& parameter : section.study->parameters) {
            if (const QString help = wordsIn(View::Report, parameter.words); !help.isEmpty())
                ofStudies.push_back(flagOf(parameter, help));
        }
    }
    FlagGroup own{"The report",
                  {{"output", "OUT",
                    "the file to write: .pdf, .html, .xlsx, .csv or .geojson; repeat it for several from one "
                    "computation",
                    "o"},
                   {"sections", "LIST",
                    "what follows the overview: none, or some of " + names.join(", ") +
                        ", with commas between them (default: all)"},
                   {"target", "R", "the reliability that the network should have (default: the file's)"},
                   {"paper", "NAME", "a4 (default) or letter"},
                   {"output-separator", "NAME", "of a CSV report: comma (default), semicolon or tab"},
                   {"language", "CODE", "of the texts and the numbers, such as de (default: English)"}}};
    own.flags.insert(own.flags.begin() + 2, ofStudies.begin(), ofStudies.end());
    return {"report",
            {"FILE"},
            "A report to hand out, as PDF, HTML, xlsx, CSV or a map, in 8 s unless --time-limit is given.",
            {own, networkFlags(), analysisFlags(), importFlags()},
            {"report bridge.flowrel -o bridge.pdf",
             "report grid.flowrel -o grid.pdf -o grid.xlsx --sections adequacy,weakest"},
            run};
}

}  // namespace flowrel
