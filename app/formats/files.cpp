#include "app/formats/files.h"

#include <QFileInfo>

#include "app/formats/io/file_io.h"
#include "app/formats/maps/join_layers.h"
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

/// None if the file is no map of features.
std::vector<Layer> layersOf(InputFile& file, const QString& path, Part part, Notes& notes) {
    const auto isItsMap = [&](const FormatSpec& format) {
        return format.hasLayers && format.sniff(file) == Match::Sure;
    };
    const auto format = std::ranges::find_if(formats::all(), isItsMap);
    if (format == formats::all().end()) return {};
    const ImportOptions options{
        .encoding = file.options.encoding, .crs = file.options.crs, .wantsLayers = true};
    RawNetwork raw(file.name);
    std::swap(raw.notes, notes);
    InputFile whole(file.bytes, path, options, raw.notes);
    format->read(whole, raw);
    std::swap(raw.notes, notes);
    for (Layer& layer : raw.layers) layer.part = part;
    return std::move(raw.layers);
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
    const bool isWater = raw.map && !raw.map->wasJoined;
    if (!isWater && (options.velocity || options.tanksAreSources || options.opensAllLinks))
        throw errorIn(file.name,
                      Text::tr("A velocity, tanks and closed links are choices for EPANET files alone."));
    if (raw.layers.empty() && (options.tolerance || options.joinsByPosition || !options.layers.empty()))
        throw errorIn(file.name,
                      Text::tr("A tolerance and layers are choices for the lines of a GIS file alone."));
    // The points of a map have a say in how its lines are joined, and tables need the names that follow from
    // that.
    std::vector<std::pair<Part, RawTable>> sides;
    for (const auto& [part, sidePath] : options.sideTables) {
        InputFile side(readBytes(sidePath), sidePath, options, raw.notes);
        if (std::vector<Layer> layers = layersOf(side, sidePath, part, raw.notes); layers.empty()) {
            auto own = part == Part::Nodes && format.readNodeFile ? format.readNodeFile(side) : std::nullopt;
            sides.emplace_back(part, own ? std::move(*own) : readSideTable(side, part, raw.notes));
        } else if (raw.layers.empty() || part == Part::Traffic) {
            sides.emplace_back(part, tableOfPoints(std::move(layers), part, options, raw.notes));
        } else {
            std::ranges::move(layers, std::back_inserter(raw.layers));
        }
    }
    if (!raw.layers.empty()) joinLayers(raw, options);
    for (auto& [part, table] : sides) addSideTable(std::move(table), part, options, raw);
    return raw;
}

void addHazardsFrom(const QString& path, const HazardData& usual, const ImportOptions& options,
                    Network& network, Notes& notes) {
    InputFile file(readBytes(path), path, options, notes);
    std::vector<Layer> layers = layersOf(file, path, Part::Arcs, notes);
    if (layers.empty())
        throw errorIn(file.name,
                      Text::tr("Hazard areas must be polygons in GeoJSON, a shapefile or the like."));
    addHazardAreas(std::move(layers), usual, options, network, notes);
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
