// Locations and properties in one cell of a table.
#pragma once

#include <QString>

#include "flowrel/network.h"

namespace flowrel {

/// As in WKT: "8.5 47.4, 8.6 47.5".
QString courseText(const Course& course);
std::optional<Course> parseCourse(const QString& text);

/// "material=PVC; diameter=150", with % before the code of any ; = % or control character in a name or a
/// value.
QString propertiesText(const Properties& properties);
std::optional<Properties> parseProperties(const QString& text);

}  // namespace flowrel
