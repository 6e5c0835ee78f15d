#pragma once

namespace flowrel {

class MainWindow;

/// The pages of failure rules and shared risks, with the drawing and the import of hazard areas.
void installMapPages(MainWindow& window);

}  // namespace flowrel
