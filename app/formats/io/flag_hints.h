#pragma once

#include <QRegularExpression>

namespace flowrel {

/// The importer's message without its asides on the command line, such as "(--directed changes this)".
inline QString withoutFlagHints(QString message) {
    static const QRegularExpression aside(QStringLiteral(" ?[(（][^()（）]*--[a-z][^()（）]*[)）]"));
    return message.remove(aside);
}

}  // namespace flowrel
