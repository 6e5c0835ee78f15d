#pragma once

#include <QCoreApplication>

#include "app/report/illustrations.h"

namespace flowrel {

/// Each function fills the chapter from one analysis, or says why that has no result.
class ResultChapters {
    Q_DECLARE_TR_FUNCTIONS(flowrel::ResultChapters)

public:
    ResultChapters(const ReportFacts& facts, const ReportCharts& charts, Chapter& chapter)
        : facts_(facts), charts_(charts), network_(*facts.network), chapter_(chapter) {}

    void adequacy() const;
    void curve() const;
    void weakest() const;
    void failures() const;
    void comparisons() const;
    void cutsAndPaths() const;

private:
    /// Null if there is none, after saying why.
    template <typename Result>
    const Result* resultOf(const Attempt<Result>& attempt) const;
    void sayKind(Kind kind) const;
    void addSinksAlone(const std::vector<SinkAlone>& sinks) const;
    void addSets(const Attempt<LikeliestSets>& attempt, ListKind kind) const;

    const ReportFacts& facts_;
    const ReportCharts& charts_;
    const Network& network_;
    Chapter& chapter_;
};

}  // namespace flowrel
