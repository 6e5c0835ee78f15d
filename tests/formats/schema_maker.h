#pragma once

#include <QByteArray>

namespace flowrel::test {

/// The JSON Schema of a .flowrel file, as the table of attributes has it.
QByteArray schemaOfAttributes();

}  // namespace flowrel::test
