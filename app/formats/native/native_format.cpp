#include "app/formats/io/file_io.h"
#include "app/formats/native/flowrel_format.h"
#include "app/formats/raw/format_spec.h"
#include "app/formats/text/survey.h"

namespace flowrel {
namespace {

/// Any other JSON object is likely a damaged file of ours, unless another format is sure of it.
Match sniffNative(InputFile& file) {
    // The printing ASCII characters tell whatever the encoding, and in a file that is cut anywhere.
    const QByteArray start =
        file.bytes.left(4096).removeIf([](char byte) { return byte <= ' ' || byte > '~'; });
    if (!start.startsWith('{')) return Match::No;
    if (start.contains(R"("format":"flowrel")")) return Match::Sure;
    return start.startsWith("{\"") || file.name.endsWith(".flowrel") ? Match::Likely : Match::No;
}

void readNative(InputFile& file, RawNetwork& raw) {
    surveyJson(file.text());
    raw.document = fromFlowrel(file.text().text.toUtf8(), file.name, &raw.notes);
    if (!file.options.sideTables.empty() || !file.options.columns.empty()) {
        throw errorIn(
            file.name,
            Text::tr("Side tables and choices of columns are for other formats than Flowrel's own."));
    }
}

}  // namespace

FormatSpec nativeFormat() {
    const auto write = [](const Network& network, std::optional<QChar>) { return toFlowrel(network); };
    return {Text::verbatim("Flowrel"), {"flowrel"}, sniffNative, readNative, write, {}, /*isOwn=*/true};
}

}  // namespace flowrel
