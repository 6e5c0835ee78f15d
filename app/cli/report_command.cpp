#include "app/cli/analysis_flags.h"
#include "app/cli/commands.h"
#include "app/cli/network_flags.h"

namespace flowrel {

Command reportCommand(void (*run)(const Arguments&)) {
    const FlagGroup own{
        "The report",
        {{"output", "OUT", "the file to write: .pdf, .html, .xlsx or .csv", "o"},
         {"sections", "LIST",
          "what follows the summary: none, or some of adequacy, curve, weakest, failures, cuts-and-paths, "
          "inputs, "
          "assumptions, method, signatures, with commas between them (default: all)"},
         {"target", "R", "the reliability for which the greatest flow is given (default 0.99)"},
         {"paper", "NAME", "a4 (default) or letter"},
         {"output-separator", "NAME", "of a CSV report: comma (default), semicolon or tab"},
         {"language", "CODE", "of the texts and the numbers, such as de (default: English)"}}};
    return {"report",
            {"FILE"},
            "A report to hand out, as PDF, HTML, xlsx or CSV.",
            {own, networkFlags(), analysisFlags(), importFlags()},
            {"report bridge.flowrel -o bridge.pdf",
             "report grid.flowrel -o grid.xlsx --sections adequacy,weakest"},
            run};
}

}  // namespace flowrel
