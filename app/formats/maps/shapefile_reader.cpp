// ESRI's shapefiles, by shapelib: the .shp with its .shx, .dbf, .prj and .cpg, loose or in a zip.
#include <shapefil.h>
#include <QFileInfo>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QtEndian>
#include <cstdio>

#include "app/formats/io/file_io.h"
#include "app/formats/io/zip_archive.h"
#include "app/formats/maps/layer_choice.h"
#include "app/formats/raw/format_spec.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

/// The files of one layer, by their suffixes.
using ShapeFiles = std::map<QString, QByteArray>;

/// shapelib's hooks take no argument of ours.
thread_local const ShapeFiles* openShapeFiles = nullptr;

QBuffer* bufferOf(SAFile file) {
    return static_cast<QBuffer*>(static_cast<void*>(file));
}

SAHooks hooksForMemory() {
    SAHooks hooks{};
    hooks.FOpen = [](const char* path, const char*) -> SAFile {
        const auto found = openShapeFiles->find(QString(path).right(3).toLower());
        if (found == openShapeFiles->end()) return nullptr;
        auto* buffer = new QBuffer;
        buffer->setData(found->second);
        buffer->open(QIODevice::ReadOnly);
        return static_cast<SAFile>(static_cast<void*>(buffer));
    };
    hooks.FRead = [](void* data, SAOffset size, SAOffset count, SAFile file) -> SAOffset {
        const qint64 read = bufferOf(file)->read(static_cast<char*>(data),
                                                 static_cast<qint64>(size) * static_cast<qint64>(count));
        return read > 0 ? read / size : 0;
    };
    hooks.FSeek = [](SAFile file, SAOffset offset, int origin) -> SAOffset {
        QBuffer& buffer = *bufferOf(file);
        const SAOffset place =
            offset + (origin == SEEK_END ? buffer.size() : (origin == SEEK_CUR ? buffer.pos() : 0));
        return place <= static_cast<SAOffset>(buffer.size()) && buffer.seek(static_cast<qint64>(place)) ? 0
                                                                                                        : 1;
    };
    hooks.FTell = [](SAFile file) -> SAOffset { return bufferOf(file)->pos(); };
    hooks.FFlush = [](SAFile) { return 0; };
    hooks.FClose = [](SAFile file) {
        delete bufferOf(file);
        return 0;
    };
    hooks.Error = [](const char*) {};
    hooks.Atof = [](const char* text) { return QByteArray(text).toDouble(); };
    return hooks;
}

/// From the .cpg file, or the number in the table's header. Empty if it must be guessed.
QString encodingOfCodePage(const QString& page) {
    // 87 says only "the writer's Windows code page".
    static const std::map<QString, QString> drivers{
        {"LDID/1", "IBM437"},         {"LDID/2", "IBM850"},         {"LDID/3", "windows-1252"},
        {"LDID/19", "Shift_JIS"},     {"LDID/77", "GB18030"},       {"LDID/78", "windows-949"},
        {"LDID/79", "Big5"},          {"LDID/100", "IBM852"},       {"LDID/101", "IBM866"},
        {"LDID/200", "windows-1250"}, {"LDID/201", "windows-1251"}, {"65001", "UTF-8"},
        {"932", "Shift_JIS"},         {"936", "GB18030"},           {"950", "Big5"}};
    static const QRegularExpression number(R"(^(?:ANSI|OEM|CP|ISO)?[ -]*(8859)?-?(\d+)$)",
                                           QRegularExpression::CaseInsensitiveOption);
    const auto match = number.match(page);
    if (const auto known = drivers.find(match.hasMatch() ? match.captured(2) : page); known != drivers.end())
        return known->second;
    if (!match.hasMatch()) return page.startsWith("LDID/") || page.toLower() == "system" ? QString() : page;
    const int code = match.captured(2).toInt();
    return (match.hasCaptured(1) ? "ISO-8859-" : (code == 874 || code > 900 ? "windows-" : "IBM")) +
           match.captured(2);
}

class ShapefileReader {
public:
    ShapefileReader(ShapeFiles files, const QString& name) : files_(std::move(files)), name_(name) {
        for (const char* suffix : {"shx", "dbf"}) {
            if (!files_.contains(suffix))
                throw errorIn(name, Text::tr("A shapefile needs its side files beside it, and %1 is missing.",
                                             toStd(nameOf(suffix))));
        }
        for (const char* suffix : {"shp", "shx"}) {
            const QByteArray& bytes = files_.at(suffix);
            if (bytes.size() < 100 || 2LL * qFromBigEndian<quint32>(bytes.data() + 24) > bytes.size())
                throw damaged(suffix);
        }
        const QScopedValueRollback<const ShapeFiles*> open(openShapeFiles, &files_);
        SAHooks hooks = hooksForMemory();
        shapes_.reset(SHPOpenLL("layer.shp", "rb", &hooks));
        if (!shapes_) throw damaged("shp");
        table_.reset(DBFOpenLL("layer.dbf", "rb", &hooks));
        if (!table_) throw damaged("dbf");
    }

    Layer read(const ImportOptions& options, Notes& notes) {
        const int count = DBFGetRecordCount(table_.get());
        if (count < 0 ||
            table_->nHeaderLength + qint64{count} * table_->nRecordLength > files_.at("dbf").size())
            throw damaged("dbf");
        if (count != shapes_->nRecords)
            throw errorIn(
                name_,
                Text::tr("It has %1 shapes, but its table has %2 rows. The two files do not belong together.",
                         shapes_->nRecords, count));
        const int width = DBFGetFieldCount(table_.get());
        requireTableSize(count, qint64{count} * width, name_);
        const TextFile cells = decodedCells(count, width, options, notes);
        auto texts = QStringView(cells.text).tokenize(u'\n');
        auto text = texts.begin();
        const auto next = [&] { return text == texts.end() ? QString() : (*text++).trimmed().toString(); };

        Layer layer{.system = QString::fromUtf8(files_["prj"]).remove(QChar::ByteOrderMark).trimmed(),
                    .name = QFileInfo(name_).completeBaseName()};
        layer.table.origin = name_;
        layer.table.isLayer = true;
        for (int field = 0; field < width; ++field) layer.table.addColumn(next());
        for (int record = 0; record < count; ++record) {
            RawRow row{record + 1};
            for (int field = 0; field < width; ++field) addCell(next(), field, row);
            if (DBFIsRecordDeleted(table_.get(), record) != 0) {
                notes.list(Text::tr("These features are marked as deleted, and were left out: %1."),
                           QString::number(row.line), NoteKind::Unread);
                continue;
            }
            layer.shapes.push_back(shapeOf(record));
            layer.table.add(std::move(row));
        }
        return layer;
    }

private:
    [[nodiscard]] QString nameOf(const char* suffix) const {
        return QFileInfo(name_).completeBaseName() + u'.' + suffix;
    }
    [[nodiscard]] InputError damaged(const char* suffix) const {
        return errorIn(nameOf(suffix), Text::tr("The file is damaged or cut short."));
    }

    /// The headings and then the cells, one on each line, so that an unknown code page is guessed from all of
    /// them.
    TextFile decodedCells(int count, int width, const ImportOptions& options, Notes& notes) {
        QByteArray bytes;
        const auto add = [&](QByteArray text) { bytes += text.replace('\n', ' ').replace('\r', ' ') + '\n'; };
        for (int field = 0; field < width; ++field) {
            std::array<char, XBASE_FLDNAME_LEN_READ + 1> heading{};
            DBFGetFieldInfo(table_.get(), field, heading.data(), nullptr, nullptr);
            add(heading.data());
        }
        for (int record = 0; record < count; ++record) {
            for (int field = 0; field < width; ++field)
                add(DBFIsAttributeNULL(table_.get(), record, field) != 0
                        ? ""
                        : DBFReadStringAttribute(table_.get(), record, field));
        }
        const QString declared =
            encodingOfCodePage(QString(DBFGetCodePage(table_.get())).remove(QChar::ByteOrderMark).trimmed());
        return bytes.isEmpty() ? TextFile()
                               : decodeText(bytes, nameOf("dbf"),
                                            options.encoding.isEmpty() ? declared : options.encoding, notes);
    }

    void addCell(QString text, int field, RawRow& row) const {
        if (text.isEmpty()) return;
        const char type = DBFGetNativeFieldType(table_.get(), field);
        const bool isNumber = (type == 'N' || type == 'F') && isPlainNumber(text);
        // Numbers are padded with zeros, and an id of 7 would be 7.000.
        if (isNumber && text.contains(u'.')) text = plainNumber(text.toDouble());
        if (type == 'L') text = text == "?" ? "" : (QString("TtYy").contains(text) ? "true" : "false");
        if (!text.isEmpty()) row.cells.push_back({field, text, isNumber});
    }

    Shape shapeOf(int record) {
        const std::unique_ptr<SHPObject, void (*)(SHPObject*)> object(SHPReadObject(shapes_.get(), record),
                                                                      SHPDestroyObject);
        // An index that points at one record again and again would fill the memory.
        if (!object || (vertices_ += object->nVertices) > files_.at("shp").size() / 16) throw damaged("shp");
        Shape shape;
        for (int part = 0; part < std::max(1, object->nParts); ++part) {
            const int end = part + 1 < object->nParts ? object->panPartStart[part + 1] : object->nVertices;
            Course course;
            for (int i = part == 0 ? 0 : object->panPartStart[part]; i < end; ++i)
                course.push_back({object->padfX[i], object->padfY[i]});
            if (!course.empty()) shape.parts.push_back(std::move(course));
        }
        // The tens say only whether it has heights or measures too.
        const int plain = object->nSHPType == SHPT_MULTIPATCH ? SHPT_POLYGON : object->nSHPType % 10;
        if (!shape.parts.empty())
            shape.kind = plain == SHPT_ARC ? Shape::Kind::Line
                                           : (plain == SHPT_POLYGON ? Shape::Kind::Area : Shape::Kind::Point);
        return shape;
    }

    ShapeFiles files_;
    QString name_;
    std::unique_ptr<SHPInfo, void (*)(SHPHandle)> shapes_{nullptr, SHPClose};
    std::unique_ptr<DBFInfo, void (*)(DBFHandle)> table_{nullptr, DBFClose};
    qint64 vertices_ = 0;
};

const QStringList shapeSuffixes{"shp", "shx", "dbf", "prj", "cpg"};

void readZippedShapefiles(InputFile& file, RawNetwork& raw) {
    ZipArchive zip(file.bytes, file.name);
    QStringList stems;
    for (const QString& path : zip.paths()) {
        if (path.endsWith(".shp") && !path.startsWith("__macosx/")) stems << path.chopped(4);
    }
    stems.sort();
    QStringList names;
    for (const QString& stem : stems) names << stem.section(u'/', -1);
    for (const qsizetype chosen : chosenLayers(names, file)) {
        ShapeFiles files;
        for (const QString& suffix : shapeSuffixes) {
            if (auto bytes = zip.unpack(stems[chosen] + u'.' + suffix)) files[suffix] = *bytes;
        }
        try {
            raw.layers.push_back(
                ShapefileReader(std::move(files), names[chosen] + ".shp").read(file.options, raw.notes));
            raw.layers.back().table.origin.prepend(file.name + ": ");
        } catch (const InputError& error) {
            throw errorIn(file.name, error.message());
        }
    }
}

void readShapefile(InputFile& file, RawNetwork& raw) {
    if (file.bytes.startsWith("PK")) return readZippedShapefiles(file, raw);
    const QFileInfo info(file.name);
    // Any of a layer's files stands for all of them.
    ShapeFiles files{
        {shapeSuffixes.contains(info.suffix().toLower()) ? info.suffix().toLower() : "shp", file.bytes}};
    for (const QString& suffix : shapeSuffixes) {
        for (const QString& spelling : {suffix, suffix.toUpper()}) {
            if (files.contains(suffix)) continue;
            if (const auto side = file.sibling(info.completeBaseName() + u'.' + spelling))
                files[suffix] = side->bytes;
        }
    }
    if (!files.contains("shp"))
        throw errorIn(file.name, Text::tr("A shapefile needs its side files beside it, and %1 is missing.",
                                          toStd(info.completeBaseName() + ".shp")));
    raw.layers.push_back(ShapefileReader(std::move(files), file.name).read(file.options, raw.notes));
}

Match sniffShapefile(InputFile& file) {
    const bool isZipped = zipHolds(file.bytes, ".shp");
    const bool isSide =
        file.name.endsWith(".dbf", Qt::CaseInsensitive) || file.name.endsWith(".prj", Qt::CaseInsensitive);
    return isZipped || isSide || file.bytes.startsWith(QByteArrayView("\0\0\x27\x0A", 4)) ? Match::Sure
                                                                                          : Match::No;
}

}  // namespace

FormatSpec shapefileFormat() {
    return {.name = Text::tr("Shapefile"),
            .suffixes = {"shp", "zip"},
            .sniff = sniffShapefile,
            .read = readShapefile,
            .hasLayers = true};
}

}  // namespace flowrel
