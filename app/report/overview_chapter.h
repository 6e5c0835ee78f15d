#pragma once

#include "app/report/illustrations.h"

namespace flowrel {

/// The first page: the verdict, the drawing, the curve, the studies' gists and what the answer rests on.
Chapter overviewChapter(const ReportFacts& facts, const ReportCharts& charts);
/// What any answer on this network assumes, apart from its import.
QStringList assumptionsOfTheModel(const Network& network);
/// The failure rules that are in force.
QStringList assumptionsOfTheUser(const Network& network);

}  // namespace flowrel
