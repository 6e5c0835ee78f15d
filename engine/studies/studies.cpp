#include "engine/studies/studies.h"

#include <algorithm>
#include <array>

#include "engine/model/listed.h"
#include "engine/studies/study.h"

namespace flowrel::studies {

std::vector<StudySpec>& all() {
    static std::vector<StudySpec> studies{
        FLOWREL_LISTED(StudySpec, comparisonStudy),     FLOWREL_LISTED(StudySpec, importanceStudy),
        FLOWREL_LISTED(StudySpec, failuresStudy),       FLOWREL_LISTED(StudySpec, outagesStudy),
        FLOWREL_LISTED(StudySpec, adequacyStudy),       FLOWREL_LISTED(StudySpec, adviceStudy),
        FLOWREL_LISTED(StudySpec, whatIfStudy),         FLOWREL_LISTED(StudySpec, demandMapStudy),
        FLOWREL_LISTED(StudySpec, scalingStudy),        FLOWREL_LISTED(StudySpec, prioritiesStudy),
        FLOWREL_LISTED(StudySpec, recommendationStudy), FLOWREL_LISTED(StudySpec, flowsStudy),
        FLOWREL_LISTED(StudySpec, cutsAndPathsStudy),   FLOWREL_LISTED(StudySpec, frequencyStudy),
        FLOWREL_LISTED(StudySpec, yearlyStudy),         FLOWREL_LISTED(StudySpec, creditStudy),
        FLOWREL_LISTED(StudySpec, simulationStudy),     FLOWREL_LISTED(StudySpec, trafficStudy),
        FLOWREL_LISTED(StudySpec, ruleCostStudy),
    };
    return studies;
}

const StudySpec& named(std::string_view name) {
    return all().at(std::ranges::find(all(), name, &StudySpec::name) - all().begin());
}

Parameters initialParameters(const StudySpec& spec) {
    Parameters parameters;
    for (const Parameter& parameter : spec.parameters) {
        if (parameter.initial && parameter.choices == nullptr)
            parameters.values[std::string(parameter.name)] = *parameter.initial;
    }
    return parameters;
}

StudyResult run(const StudySpec& spec, const Network& network, const Parameters& parameters,
                const Options& options) {
    Study study(spec, network, options);
    StudyResult result = spec.run(study, parameters);
    static_cast<Provenance&>(result) = study.provenance();
    return result;
}

StudyResult runInPasses(const StudySpec& spec, const Network& network, const Parameters& parameters,
                        const Options& options, const std::function<void(const StudyResult&)>& onResult) {
    const Run whole(options);
    if (!isAnytime(options.method) || options.samples || !(spec.takesMethod || spec.canStopEarly))
        return run(spec, network, parameters, options);

    constexpr std::array briefSeconds{1.0, 6.0};
    const double all = whole.secondsLeft();
    std::optional<StudyResult> best;
    const auto optionsFor = [&](double seconds) {
        const double spent = whole.secondsSpent();
        return whole.part(spent / all, std::min(1.0, (spent + seconds) / all)).within(seconds).asOptions();
    };
    try {
        for (const double seconds : briefSeconds) {
            if (3 * seconds > all) break;
            try {
                best = run(spec, network, parameters, optionsFor(seconds));
            } catch (const BudgetExceeded&) {
                continue;
            }
            // A search that used up its time is exact in what it has found, but may find more.
            if (whole.cancelled() || (best->kind == Kind::Exact && best->seconds < 0.9 * seconds))
                return *best;
            onResult(*best);
        }
        Options rest = optionsFor(whole.secondsLeft());
        if (!options.timeLimit) rest.timeLimit.reset();
        StudyResult last = run(spec, network, parameters, rest);
        const bool wasCutShort = whole.cancelled() && best && last.seconds < best->seconds;
        return wasCutShort ? *best : last;
    } catch (const Cancelled&) {
        if (!best) throw;
        return *best;
    }
}

}  // namespace flowrel::studies
