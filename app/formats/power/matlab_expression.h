// Arithmetic, comparisons, ranges, matrices in brackets and parts of matrices, as MATLAB reads them.
#pragma once

#include <QHash>

#include "app/formats/power/matlab_matrix.h"
#include "app/formats/power/matlab_statements.h"

namespace flowrel {

struct MatlabWorkspace {
    struct Value {
        MatlabMatrix matrix;
        bool isMask = false;  ///< It came from a comparison, and as an index picks where it is true.
    };

    QHash<QString, Value> variables;  ///< By their whole names: "mpc.bus".
    qsizetype work = 0;               ///< Values made so far; a short program can ask for any number.
};

/// Carries out "name = …" or "name(rows, columns) = …". Throws NotCarriedOut, and then changes nothing.
void carryOutAssignment(const MatlabStatement& statement, MatlabWorkspace& workspace);

}  // namespace flowrel
