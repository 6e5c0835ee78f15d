// What the answers for a worse and a better copy of a network say of the network itself.
#pragma once

#include "engine/analysis/answers.h"

namespace flowrel::analysis {

Solution between(const Solution& worse, const Solution& better, const Network& network);
Curve between(const Curve& worse, const Curve& better, const Network& network);
StateRisks between(const StateRisks& worse, const StateRisks& better, const Network& network);

}  // namespace flowrel::analysis
