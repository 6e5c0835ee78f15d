#include "app/exchange/import_preview.h"

#include <QFileInfo>

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/meaning/build_network.h"

namespace flowrel {
namespace {

TablePreview firstRowsOf(const RawTable& table) {
    constexpr std::size_t rowsShown = 100;
    constexpr int lettersShown = 200;
    TablePreview preview{table.columns(), {}, table.rows().size()};
    for (std::size_t i = 0; i < std::min(rowsShown, table.rows().size()); ++i) {
        QStringList cells(table.columns().size());
        for (const auto& [column, cell] : table.defaults) cells[column] = cell.text.left(lettersShown);
        for (const RawCell& cell : table.rows()[i].cells) cells[cell.column] = cell.text.left(lettersShown);
        preview.firstRows.push_back(std::move(cells));
    }
    return preview;
}

}  // namespace

ImportPreview previewImport(const ImportSource& source, const ImportOptions& options) {
    ImportPreview preview;
    const bool isPaste = source.path.isEmpty();
    const QString name = isPaste ? translated(Text::tr("Pasted network")) : QFileInfo(source.path).fileName();
    try {
        // The mark says that a paste is UTF-8, whatever encoding is chosen for the tables beside it.
        const QByteArray content =
            isPaste ? QString(QChar::ByteOrderMark + source.text).toUtf8() : readBytes(source.path);
        const std::optional<RawNetwork> raw = readRaw(content, name, options);
        if (!raw) {
            preview.format = "Flowrel";
            preview.imported = readNative(content, name, options);
            return preview;
        }
        preview = {raw->format, raw->isTable, raw->sheets};
        for (const auto& [part, table] : raw->tables) {
            if (!table.rows().empty()) preview.tables[part] = firstRowsOf(table);
        }
        for (auto& [part, table] : preview.tables) table.meanings = mapColumns((*raw)[part], part, options);
        preview.imported = buildNetwork(*raw, options);
    } catch (const InputError& error) {
        preview.error = translated(error.message());
    }
    return preview;
}

}  // namespace flowrel
