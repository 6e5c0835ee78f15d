#pragma once

#include <map>

#include "app/formats/power/matlab_expression.h"

namespace flowrel {

struct MatpowerCase {
    std::map<QString, MatlabMatrix> tables;  ///< By their names in the case: "bus", "planned.branch".
    QStringList busNames;
};

/// Runs a case file as far as it is plain assignments. Any other statement that may change its tables is a
/// doubt, with its line. Throws if one of them is never made.
MatpowerCase runMatpowerCase(const TextFile& file, Notes& notes);

}  // namespace flowrel
