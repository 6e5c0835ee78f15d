#pragma once

namespace flowrel {

class MainWindow;

/// Adds the planning results, their editors and the command that pins a curve.
void installPlanning(MainWindow& window);

}  // namespace flowrel
