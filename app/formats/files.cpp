#include "app/formats/files.h"

#include <QFileInfo>

#include "app/formats/io/file_io.h"
#include "app/formats/tables/grid.h"
#include "app/formats/writers/round_trip.h"

namespace flowrel {
namespace {

/// Plain tables are possible for any file, so there always is one.
const FormatSpec& formatOf(InputFile& file) {
    const FormatSpec* best = &formats::all().front();
    Match surest = Match::No;
    for (const FormatSpec& format : formats::all()) {
        const Match match = surest == Match::Sure ? Match::No : format.sniff(file);
        if (match > surest) std::tie(best, surest) = std::pair(&format, match);
    }
    return *best;
}

}  // namespace

RawNetwork readRaw(const QByteArray& content, const QString& path, const ImportOptions& options) {
    RawNetwork raw(QFileInfo(path).fileName());
    InputFile file(content, path, options, raw.notes);
    const FormatSpec& format = formatOf(file);
    raw.format = format.name;
    raw.isOwn = format.isOwn;
    raw.name = QFileInfo(path).completeBaseName();
    format.read(file, raw);
    raw.notes.add(Text::tr("%1 was read as %2.", toStd(file.name), raw.format), NoteKind::Used);
    for (const auto& [part, sidePath] : options.sideTables) {
        InputFile side(readBytes(sidePath), sidePath, options, raw.notes);
        auto own = part == Part::Nodes && format.readNodeFile ? format.readNodeFile(side) : std::nullopt;
        addSideTable(own ? std::move(*own) : readSideTable(side, part, raw.notes), part, options, raw);
    }
    return raw;
}

Imported readNetwork(const QString& path, const ImportOptions& options) {
    return buildNetwork(readRaw(readBytes(path), path, options), options);
}

Imported withTrafficFrom(const QString& path, Network network) {
    const ImportOptions options{.sideTables = {{Part::Traffic, path}}};
    RawNetwork raw(QFileInfo(path).fileName());
    raw.document = std::move(network);
    InputFile file(readBytes(path), path, options, raw.notes);
    raw[Part::Traffic] = readSideTable(file, Part::Traffic, raw.notes);
    if (raw[Part::Traffic].rows().empty()) throw errorIn(file.name, Text::tr("The file holds no traffic."));
    return buildNetwork(raw, options);
}

bool isForeignFile(const QString& path) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QFile::ReadOnly)) return false;
    const ImportOptions options;
    Notes notes;
    InputFile start(file.read(4096), path, options, notes);
    return !start.bytes.trimmed().isEmpty() && !formatOf(start).isOwn;
}

QByteArray checkedBytes(const FormatSpec& format, const Network& network, const QString& path,
                        std::optional<QChar> separator) {
    QByteArray bytes = bytesToWrite(path, [&] { return format.write(network, separator); });
    Network read;
    try {
        requireFileSize(bytes.size(), QFileInfo(path).fileName());
        read = buildNetwork(readRaw(bytes, QFileInfo(path).fileName(), {}), {}).network;
    } catch (const InputError& error) {
        throw cannotWrite(path, Text::tr("It could not be opened again. %1", error.message()));
    }
    // Work in progress may hold numbers that equal nothing, not even themselves.
    if (format.isOwn && (read == network || format.write(read, {}) == bytes)) return bytes;
    if (const auto part = partNotKept(network, std::move(read))) {
        throw cannotWrite(
            path,
            Text::tr("%1 would not be the same when the file is opened again. Mend it, or save as .flowrel.",
                     *part));
    }
    return bytes;
}

QByteArray networkBytes(const Network& network, const QString& path, std::optional<QChar> separator) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    for (const FormatSpec& format : formats::all()) {
        if (format.write && !suffix.isEmpty() &&
            (suffix == format.suffixes.front() || suffix == format.writtenAlsoAs))
            return checkedBytes(format, network, path, separator);
    }
    throw errorIn(path, Text::tr("The name must end in %1.", formats::writableSuffixes()));
}

void writeNetwork(const Network& network, const QString& path, std::optional<QChar> separator) {
    writeAtomically(path, networkBytes(network, path, separator));
}

}  // namespace flowrel
