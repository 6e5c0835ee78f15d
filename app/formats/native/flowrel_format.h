// Flowrel's own format, which docs/file-format.md describes. It holds any Network, valid or not.
#pragma once

#include <QByteArray>
#include <QString>

#include "app/formats/io/notes.h"
#include "flowrel/network.h"

namespace flowrel {

/// The newest. A network that version 1 can hold is written in that.
constexpr int flowrelFormatVersion = 2;

QByteArray toFlowrel(const Network& network);

/// From UTF-8. Throws InputError. The unknown keys of a version 1 file are listed in `notes`;
/// those of a later one, and all where `notes` is null, are refused.
Network fromFlowrel(const QByteArray& json, const QString& fileName, Notes* notes = nullptr);

/// The document that one of our exports carries; none for an empty text.
inline std::optional<Network> embeddedFlowrel(const QString& json, const QString& fileName) {
    return json.isEmpty() ? std::nullopt : std::optional(fromFlowrel(json.toUtf8(), fileName + " (flowrel)"));
}

/// A string as JSON writes it, with its quotes.
std::string jsonString(const std::string& text);
/// The shortest digits that read back; "unlimited", in quotes, for infinity.
std::string jsonNumber(double value);

}  // namespace flowrel
