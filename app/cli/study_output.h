// A study's result on standard output.
#pragma once

#include "engine/studies/result.h"

namespace flowrel {

void printStudyJson(const studies::StudyResult& result, std::vector<Message> fileWarnings);
void printStudy(const studies::StudyResult& result, const Network& network);

}  // namespace flowrel
