#pragma once

#include <QCoreApplication>

#include "app/common/wording.h"
#include "app/report/illustrations.h"

namespace flowrel {

/// Each function fills the chapter from one analysis, or says why that has no result.
class ResultChapters {
    Q_DECLARE_TR_FUNCTIONS(flowrel::ResultChapters)

public:
    ResultChapters(const ReportFacts& facts, const ReportCharts& charts, Chapter& chapter)
        : facts_(facts), charts_(charts), network_(*facts.network), chapter_(chapter) {}

    void study(const StudyChapter& attempt) const;
    void curve() const;
    void comparisons() const;

private:
    /// Null if there is none, after saying why.
    template <typename Result>
    const Result* resultOf(const Attempt<Result>& attempt) const;
    void sayKind(Kind kind) const;
    /// `afterIt` says what belongs between the table and its drawing.
    void addTable(const studies::Table& table, const Wording& wording,
                  const std::function<void()>& afterIt) const;

    const ReportFacts& facts_;
    const ReportCharts& charts_;
    const Network& network_;
    Chapter& chapter_;
};

}  // namespace flowrel
