#pragma once

#include "app/document/live_analysis.h"
#include "app/window/file_controller.h"

namespace flowrel {

/// All of a window that is not a view. It passes to a new window when the language changes.
struct Session {
    Document document;
    LiveAnalysis live{document};
    FileController files{document};
};

}  // namespace flowrel
