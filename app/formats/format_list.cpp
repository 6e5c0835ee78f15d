#include "app/formats/format_list.h"

#include "app/common/text.h"
#include "app/formats/io/file_io.h"

// Declares the function and calls it, so that a format needs no header.
#define FLOWREL_FORMAT(function)      \
    [] {                              \
        extern FormatSpec function(); \
        return function();            \
    }()

namespace flowrel {

static std::vector<FormatSpec>& formatList() {
    static std::vector<FormatSpec> list{
        // clang-format off
        FLOWREL_FORMAT(nativeFormat),
        FLOWREL_FORMAT(geoJsonFormat),
        FLOWREL_FORMAT(shapefileFormat),
        FLOWREL_FORMAT(gdalFormats),
        FLOWREL_FORMAT(graphmlFormat),
        FLOWREL_FORMAT(dotFormat),
        FLOWREL_FORMAT(tntpFormat),
        FLOWREL_FORMAT(sndlibFormat),
        FLOWREL_FORMAT(dimacsFormat),
        FLOWREL_FORMAT(matpowerFormat),
        FLOWREL_FORMAT(gmlFormat),
        FLOWREL_FORMAT(networkxFormat),
        FLOWREL_FORMAT(epanetFormat),
        FLOWREL_FORMAT(unreadFormats),
        FLOWREL_FORMAT(csvFormat),
        FLOWREL_FORMAT(tsvFormat),
        FLOWREL_FORMAT(xlsxFormat),
        // clang-format on
    };
    return list;
}

const std::vector<FormatSpec>& formats::all() {
    return formatList();
}

const FormatSpec& formats::own() {
    return *std::ranges::find(all(), true, &FormatSpec::isOwn);
}

void formats::add(FormatSpec format) {
    formatList().push_back(std::move(format));
}

Message formats::writableSuffixes(bool withOwn) {
    QStringList suffixes;
    for (const FormatSpec& format : all()) {
        if (format.write && (withOwn || !format.isOwn)) suffixes << u'.' + format.suffixes.front();
    }
    const QString last = suffixes.takeLast();
    return Text::tr("%1 or %2", toStd(suffixes.join(", ")), toStd(last));
}

QString formats::readableFilter() {
    QStringList suffixes;
    for (const FormatSpec& format : all()) suffixes << format.suffixes;
    return translated(Text::tr("Networks (%1);;All files (*)", toStd("*." + suffixes.join(" *."))));
}

}  // namespace flowrel
