#pragma once

#include <QString>

namespace flowrel {

/// Turns "&amp;", "&#228;" and "&auml;" into their characters. What is unknown stays as it is.
QString withoutEntities(const QString& text);

}  // namespace flowrel
