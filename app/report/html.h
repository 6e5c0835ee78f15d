#pragma once

#include "app/report/report.h"

namespace flowrel {

/// One file that refers to no other, and runs nothing.
QByteArray toHtml(const Report& report);

}  // namespace flowrel
