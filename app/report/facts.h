// The results that a report rests on.
#pragma once

#include "app/common/report_sections.h"
#include "app/document/document.h"

namespace flowrel {

/// A result, or why there is none. With neither, it has not been tried.
template <typename Result>
struct Attempt {
    std::optional<Result> result;
    std::optional<Message> refusal;
};

struct StudyChapter : Attempt<studies::StudyResult> {
    studies::Parameters parameters;
};

struct ReportFacts {
    std::shared_ptr<const Network> network;
    Options options;

    std::shared_ptr<const Network> drawing;  ///< The network with a place for every node.
    std::optional<Solution> solution;        ///< None where a lone sink has no demand.
    Attempt<Curve> curve;
    std::map<QString, StudyChapter> chapters;  ///< By their sections' names.
};

/// What the analyses warn of, and why any of them has no result.
std::vector<Message> warningsOf(const ReportFacts& facts);

constexpr double usualReportSeconds = 8;

/// Computes what the overview and the sections need and the facts lack. The analyses share the options' time
/// limit, and one that fails is recorded as refused. Throws if there is no answer at all.
ReportFacts gatherFacts(ReportFacts facts, const ReportSections& sections);

}  // namespace flowrel
