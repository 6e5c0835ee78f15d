// Between the engine's strings and Qt's.
#pragma once

#include <QString>
#include <string>

#include "flowrel/analysis.h"

namespace flowrel {

inline QString toQt(const std::string& text) {
    return QString::fromStdString(text);
}

template <typename Tag>
QString toQt(const Id<Tag>& id) {
    return toQt(id.value);
}

/// The message in the user's language, with numbers as the user's locale writes them.
QString translated(const Message& message);

/// "Demand (MW)".
QString withUnit(const QString& title, const std::string& unit);

QString methodText(Method method);
/// The method, and any others that gave a part of the answer: "monte-carlo + sweep".
QString methodsText(const Provenance& provenance);

/// "exact", "certified bounds" or "estimate (95% interval)", translated.
QString kindText(Kind kind);

}  // namespace flowrel
