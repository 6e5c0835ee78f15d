#pragma once

#include "app/cli/command.h"
#include "engine/studies/studies.h"

namespace flowrel {

Command studyCommand(const studies::StudySpec& study);

Flag flagOf(const studies::Parameter& parameter, const QString& help);
/// Adds the parameter's value, if its flag is given.
void readParameter(const Arguments& arguments, const studies::Parameter& parameter,
                   studies::Parameters& parameters);

}  // namespace flowrel
