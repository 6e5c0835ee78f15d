#include "engine/studies/studies.h"

#include <algorithm>

#include "engine/model/listed.h"
#include "engine/studies/study.h"

namespace flowrel::studies {

std::vector<StudySpec>& all() {
    static std::vector<StudySpec> studies{
        FLOWREL_LISTED(StudySpec, comparisonStudy),   FLOWREL_LISTED(StudySpec, importanceStudy),
        FLOWREL_LISTED(StudySpec, failuresStudy),     FLOWREL_LISTED(StudySpec, outagesStudy),
        FLOWREL_LISTED(StudySpec, adequacyStudy),     FLOWREL_LISTED(StudySpec, adviceStudy),
        FLOWREL_LISTED(StudySpec, whatIfStudy),       FLOWREL_LISTED(StudySpec, demandMapStudy),
        FLOWREL_LISTED(StudySpec, scalingStudy),      FLOWREL_LISTED(StudySpec, prioritiesStudy),
        FLOWREL_LISTED(StudySpec, cutsAndPathsStudy),
    };
    return studies;
}

const StudySpec& named(std::string_view name) {
    return all().at(std::ranges::find(all(), name, &StudySpec::name) - all().begin());
}

StudyResult run(const StudySpec& spec, const Network& network, const Parameters& parameters,
                const Options& options) {
    Study study(spec, network, options);
    StudyResult result = spec.run(study, parameters);
    static_cast<Provenance&>(result) = study.provenance();
    return result;
}

}  // namespace flowrel::studies
