#pragma once

namespace flowrel {

class Workbench;

/// Adds the published methods' panels, import, export and reports to a new main window.
void installExtensions(Workbench& workbench);

}  // namespace flowrel
