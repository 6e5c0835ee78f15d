#include "app/exchange/import_preview.h"

#include "app/common/text.h"
#include "app/formats/io/file_io.h"

namespace flowrel {

ImportPreview previewImport(const ImportSource& source, const ImportOptions& options) {
    ImportPreview preview;
    const bool isPaste = source.path.isEmpty();
    try {
        // The mark says that a paste is UTF-8, whatever encoding is chosen for the tables beside it.
        const QByteArray content =
            isPaste ? QString(QChar::ByteOrderMark + source.text).toUtf8() : readBytes(source.path);
        const RawNetwork raw =
            readRaw(content, isPaste ? translated(Text::tr("Pasted network")) : source.path, options);
        const bool hasLayers = raw.map && raw.map->wasJoined;
        preview = {translated(raw.format), raw.isTable && !hasLayers, raw.sheets, raw.map && !hasLayers,
                   hasLayers};
        constexpr std::size_t rowsShown = 100;
        for (const auto& [part, table] : raw.tables) {
            if (!table.rows().empty())
                preview.tables[part] = {table.firstRows(rowsShown), table.rows().size()};
        }
        for (auto& [part, table] : preview.tables) table.meanings = mapColumns(raw[part], part, options);
        preview.imported = buildNetwork(raw, options);
    } catch (const InputError& error) {
        preview.error = translated(error.message());
        if (const auto* question = dynamic_cast<const Question*>(&error))
            preview.answers = question->answers();
    }
    return preview;
}

}  // namespace flowrel
