// GeoPackage, KML and the like, which GDAL's ogr2ogr turns into GeoJSON if it is installed.
#include <QDeadlineTimer>
#include <QFileInfo>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>

#include "app/formats/io/zip_archive.h"
#include "app/formats/maps/geojson.h"
#include "app/formats/maps/layer_choice.h"

namespace flowrel {
namespace {

struct GdalKind {
    const char* name;
    const char* suffix;  ///< By which GDAL knows it.
};

/// Only formats that hold their own data: a VRT file, for one, could name any other file or host.
std::optional<GdalKind> gdalKindOf(const InputFile& file) {
    const QByteArray start = file.bytes.left(2048);
    const bool isXml = start.trimmed().left(4).contains('<') && !start.contains("<OGRVRT");
    if (start.startsWith("SQLite format 3")) return GdalKind{"GeoPackage", "gpkg"};
    if (start.startsWith("fgb\x03")) return GdalKind{"FlatGeobuf", "fgb"};
    if (isXml && start.contains("<kml")) return GdalKind{"KML", "kml"};
    if (isXml && start.contains("<gpx")) return GdalKind{"GPX", "gpx"};
    if (isXml && start.contains("opengis.net/gml")) return GdalKind{"OGC GML", "gml"};
    if (zipHolds(file.bytes, ".kml")) return GdalKind{"KMZ", "kmz"};
    if (zipHolds(file.bytes, ".gdbtable")) return GdalKind{"File Geodatabase", "gdb.zip"};
    return {};
}

QByteArray outputOfGdal(const char* program, const QStringList& arguments, const InputFile& file,
                        QDeadlineTimer deadline) {
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* setting :
         {"GML_DOWNLOAD_WFS_SCHEMA", "GML_DOWNLOAD_SCHEMA", "LIBKML_EXTERNAL_STYLE", "PROJ_NETWORK"})
        environment.insert(setting, "NO");
    environment.insert("GDAL_SKIP", "OGR_VRT WFS GMLAS NAS");
    process.setProcessEnvironment(environment);
    process.start(program, arguments);
    QByteArray output;
    while (process.state() != QProcess::NotRunning) {
        process.waitForFinished(100);
        output += process.readAllStandardOutput();
        if (output.size() > limits::fileBytes || deadline.hasExpired()) {
            process.kill();
            process.waitForFinished();
            requireFileSize(output.size(), file.name);
            throw errorIn(file.name, Text::tr("GDAL did not finish with it in time."));
        }
    }
    if (process.exitCode() == 0 && process.exitStatus() == QProcess::NormalExit &&
        process.error() != QProcess::FailedToStart)
        return output;
    throw errorIn(file.name, Text::tr("GDAL could not read it: %1",
                                      toStd(QString(process.readAllStandardError()).simplified().left(300))));
}

void readThroughGdal(InputFile& file, RawNetwork& raw) {
    const GdalKind kind = gdalKindOf(file).value_or(GdalKind{"GeoPackage", "gpkg"});
    if (QStandardPaths::findExecutable("ogr2ogr").isEmpty())
        throw errorIn(file.name,
                      Text::tr("This is the %1 format, which is read through GDAL's ogr2ogr. Install it "
                               "(Debian's package gdal-bin), or save the layers as GeoJSON or shapefiles.",
                               kind.name));
    raw.format = Text::tr("%1, through GDAL", kind.name);
    // GDAL would leave files of its own beside the original.
    const QTemporaryDir folder;
    if (!folder.isValid()) throw cannotWrite(folder.path(), Text::verbatim(toStd(folder.errorString())));
    const QString copy = folder.filePath(QString("map.") + kind.suffix);
    writeAtomically(copy, file.bytes);
    const QDeadlineTimer deadline(std::chrono::minutes(2));
    static const QRegularExpression entry(R"(^(?:\d+|Layer): (.+?)(?: \([\w ,]+\))?$)",
                                          QRegularExpression::MultilineOption);
    QStringList names;
    for (const auto& match :
         entry.globalMatch(QString(outputOfGdal("ogrinfo", {"-ro", "-q", copy}, file, deadline)))) {
        if (!match.captured(0).endsWith("(None)")) names << match.captured(1);
    }
    qint64 size = 0;
    for (const qsizetype chosen : chosenLayers(names, file)) {
        QStringList arguments{"-f", "GeoJSON",     "-nlt", "CONVERT_TO_LINEAR", "-dim",
                              "XY", "/vsistdout/", copy,   names[chosen]};
        if (names[chosen].startsWith(u'-'))
            throw errorIn(file.name, Text::tr("GDAL could not read it: %1", excerpt(names[chosen])));
        if (file.options.crs.isEmpty())
            arguments << "-t_srs"
                      << "EPSG:4326";
        const QByteArray json = outputOfGdal("ogr2ogr", arguments, file, deadline);
        requireFileSize(size += json.size(), file.name);
        QJsonObject root;
        raw.layers.push_back(
            readGeoJsonLayer(json, names.size() > 1 ? file.name + ": " + names[chosen] : file.name, root));
    }
}

}  // namespace

FormatSpec gdalFormats() {
    return {.name = Text::verbatim("GDAL"),
            .suffixes = {"gpkg", "kml", "kmz", "fgb", "gpx"},
            .sniff = [](InputFile& file) { return gdalKindOf(file) ? Match::Sure : Match::No; },
            .read = readThroughGdal,
            .hasLayers = true};
}

}  // namespace flowrel
