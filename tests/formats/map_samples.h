// Small maps, made here.
#pragma once

#include <minizip/zip.h>
#include <shapefil.h>

#include <QMap>

#include "tests/formats/scratch.h"

namespace flowrel::test {

inline QByteArray zipped(const QMap<QString, QByteArray>& parts) {
    const Scratch scratch;
    zipFile zip = zipOpen(qPrintable(scratch.path("zip")), APPEND_STATUS_CREATE);
    for (auto part = parts.begin(); part != parts.end(); ++part) {
        zipOpenNewFileInZip(zip, qPrintable(part.key()), nullptr, nullptr, 0, nullptr, 0, nullptr, 0, 0);
        zipWriteInFileInZip(zip, part->constData(), part->size());
        zipCloseFileInZip(zip);
    }
    zipClose(zip, nullptr);
    return readBytes(scratch.path("zip"));
}

/// Two pipes of 1,000 m in a row, on the middle meridian of UTM zone 32, with a street's name in
/// Windows-1250.
inline QMap<QString, QByteArray> shapefileSample(int type = SHPT_ARC) {
    const Scratch scratch;
    SHPHandle shapes = SHPCreate(qPrintable(scratch.path("pipes")), type);
    DBFHandle table = DBFCreateEx(qPrintable(scratch.path("pipes")), "1250");
    DBFAddField(table, "ID", FTDouble, 12, 3);
    DBFAddField(table, "STREET", FTString, 20, 0);
    DBFAddField(table, "CAPACITY", FTDouble, 12, 3);
    for (int i = 0; i < 2; ++i) {
        const std::array<double, 3> east{500000, 500000, 500000};
        const std::array north{5300000.0 + 1000 * i, 5300400.0 + 1000 * i, 5301000.0 + 1000 * i};
        SHPObject* line = SHPCreateSimpleObject(type, 3, east.data(), north.data(), nullptr);
        SHPWriteObject(shapes, -1, line);
        SHPDestroyObject(line);
        DBFWriteDoubleAttribute(table, i, 0, 7 + i);
        DBFWriteStringAttribute(table, i, 1,
                                "\xA3\xF3"
                                "d\x9F");
        DBFWriteDoubleAttribute(table, i, 2, 1.5);
    }
    SHPClose(shapes);
    DBFClose(table);
    QMap<QString, QByteArray> files{
        {"pipes.prj",
         R"(PROJCS["WGS_1984_UTM_Zone_32N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",9.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]])"}};
    for (const QString name : {"pipes.shp", "pipes.shx", "pipes.dbf", "pipes.cpg"})
        files[name] = readBytes(scratch.path(name));
    return files;
}

inline QByteArray feature(const char* type, const QByteArray& coordinates,
                          const QByteArray& properties = {}) {
    return R"({"type": "Feature", "properties": {)" + properties + R"(}, "geometry": {"type": ")" + type +
           R"(", "coordinates": )" + coordinates + "}}";
}

inline QByteArray collection(const QByteArrayList& features, const QByteArray& system = {}) {
    const QByteArray crs = system.isEmpty()
                               ? QByteArray()
                               : R"("crs": {"type": "name", "properties": {"name": ")" + system + "\"}}, ";
    return R"({"type": "FeatureCollection", )" + crs + "\"features\": [\n" + features.join(",\n") + "\n]}\n";
}

/// A source, and a loop to a sink, on the equator.
inline QByteArray geoJsonSample() {
    return collection({feature("LineString", "[[0, 0], [0.005, 0.002], [0.01, 0]]",
                               R"("name": "north", "material": "CI", "diameter": 150)"),
                       feature("LineString", "[[0.01, 0], [0, 0]]",
                               R"("name": "straight", "material": "PVC", "diameter": 200)"),
                       feature("MultiLineString", "[[[0.01, 0], [0.02, 0]]]",
                               R"("name": "spur", "material": "pvc", "diameter": 100)"),
                       feature("Point", "[0, 0]", R"("name": "works", "role": "source")"),
                       feature("Point", "[0.02, 0]", R"("name": "town", "demand": 3)")});
}

inline QByteArray epanetSample(const QByteArray& more = {}) {
    return R"([TITLE]
A small town [draft]
[PIPES]
;ID Node1 Node2 Length Diameter Roughness MinorLoss Status
 p1 a b 1000 200 100 0 Open
 p2 b "old mill" 500 100 100 CV
 p3 a "old mill" 2000 100 100 0 Closed
 p4 t b 100 300 100
[JUNCTIONS]
 a 0
 b 0 9 day ; replaced below
 "old mill" 0 2
 well 0 -4 day
[RESERVOIRS]
 lake 50
[TANKS]
 t 40 3 1 6 10 0
[PUMPS]
 lift lake a HEAD c1
[VALVES]
 v well b 150 FCV 3.5 0
[DEMANDS]
 b 1 day ;homes
 b 3 shift ;works
[PATTERNS]
 day 0.5 1.5
 shift 1 0
 shift 2
[TAGS]
 LINK p1 cast iron
[TIMES]
 Pattern Timestep 2:00
[OPTIONS]
 Units LPS
[COORDINATES]
 a 0 0
 b 600 0
 "old mill" 1100 0
 t 600 100
[VERTICES]
 p1 300 400
)" + more + "\n[END]\n";
}

}  // namespace flowrel::test
