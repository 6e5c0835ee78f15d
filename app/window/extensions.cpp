#include "app/window/extensions.h"

#include "app/window/workbench.h"

namespace flowrel {

void installExtensions(Workbench& /*workbench*/) {}

}  // namespace flowrel
