#include "app/formats/io/zip_archive.h"

#include <unzip.h>
#include <array>

#include "app/formats/io/file_io.h"

namespace flowrel {
namespace {

zlib_filefunc64_def functionsFor(QBuffer& buffer) {
    zlib_filefunc64_def functions{};
    functions.opaque = &buffer;
    functions.zopen64_file = [](void* opaque, const void*, int) { return opaque; };
    functions.zread_file = [](void* opaque, void*, void* data, uLong size) {
        return static_cast<uLong>(std::max<qint64>(
            0, static_cast<QBuffer*>(opaque)->read(static_cast<char*>(data), static_cast<qint64>(size))));
    };
    functions.ztell64_file = [](void* opaque, void*) {
        return static_cast<ZPOS64_T>(static_cast<QBuffer*>(opaque)->pos());
    };
    functions.zseek64_file = [](void* opaque, void*, ZPOS64_T offset, int origin) -> long {
        auto* device = static_cast<QBuffer*>(opaque);
        const ZPOS64_T place = offset + (origin == ZLIB_FILEFUNC_SEEK_END
                                             ? device->size()
                                             : (origin == ZLIB_FILEFUNC_SEEK_CUR ? device->pos() : 0));
        return place <= static_cast<ZPOS64_T>(device->size()) && device->seek(static_cast<qint64>(place))
                   ? 0
                   : -1;
    };
    functions.zclose_file = [](void*, void*) { return 0; };
    functions.zerror_file = [](void*, void*) { return 0; };
    return functions;
}

InputError damagedZip(const QString& name) {
    return errorIn(name, Text::tr("The workbook or zip file is damaged or cut short."));
}

}  // namespace

ZipArchive::ZipArchive(const QByteArray& bytes, QString name, qint64 limit)
    : name_(std::move(name)), zip_(nullptr, unzClose), limit_(limit) {
    buffer_.setData(bytes);
    buffer_.open(QIODevice::ReadOnly);
    zlib_filefunc64_def functions = functionsFor(buffer_);
    zip_.reset(unzOpen2_64("", &functions));
    if (!zip_) throw damagedZip(name_);
    for (int status = unzGoToFirstFile(zip_.get()); status == UNZ_OK; status = unzGoToNextFile(zip_.get())) {
        std::array<char, 512> path{};
        unzGetCurrentFileInfo64(zip_.get(), nullptr, path.data(), path.size() - 1, nullptr, 0, nullptr, 0);
        offsets_[QString(path.data()).toLower().replace(u'\\', u'/')] = unzGetOffset64(zip_.get());
    }
}

std::optional<QByteArray> ZipArchive::unpack(const QString& path) {
    const auto offset = offsets_.constFind(path.toLower());
    if (offset == offsets_.cend()) return {};
    if (unzSetOffset64(zip_.get(), *offset) != UNZ_OK || unzOpenCurrentFile(zip_.get()) != UNZ_OK)
        throw damagedZip(name_);
    QByteArray content;
    std::array<char, 65536> piece{};
    int size = 0;
    while ((size = unzReadCurrentFile(zip_.get(), piece.data(), piece.size())) > 0) {
        if ((unpacked_ += size) > limit_) {
            throw errorIn(name_,
                          Text::tr("Unpacked, the file is larger than the limit of %1 MiB.", limit_ >> 20));
        }
        content.append(piece.data(), size);
    }
    // Closing is what checks the checksum.
    if (unzCloseCurrentFile(zip_.get()) != UNZ_OK || size < 0) throw damagedZip(name_);
    return content;
}

bool zipHolds(const QByteArray& bytes, const char* text) {
    try {
        return bytes.startsWith("PK") && !ZipArchive(bytes, {}).paths().filter(text).empty();
    } catch (const InputError&) {
        // The reader of workbooks says what is wrong.
        return false;
    }
}

}  // namespace flowrel
