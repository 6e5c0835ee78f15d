#include "app/formats/files.h"

#include <QFileInfo>

#include "app/common/text.h"
#include "app/formats/build_network.h"
#include "app/formats/file_io.h"
#include "app/formats/flowrel_format.h"
#include "app/formats/readers.h"

namespace flowrel {

Imported readNetwork(const QString& path, const ImportOptions& options) {
    RawNetwork raw(QFileInfo(path).fileName());
    const TextFile file =
        decodeText(readBytes(path), QFileInfo(path).fileName(), options.encoding, raw.notes);
    if (QStringView(file.text).trimmed().startsWith(u'{')) {
        Network network = fromFlowrel(file.text.toUtf8(), file.name, &raw.notes);
        applyArcDefaults(network, options, raw.notes);
        return {std::move(network), raw.notes.messages(), true};
    }
    raw.name = QFileInfo(path).completeBaseName();
    readGraphml(file, raw);
    return buildNetwork(raw, options);
}

void writeNetwork(const Network& network, const QString& path) {
    if (QFileInfo(path).suffix().toLower() != "flowrel") {
        throw errorIn(path, Text::tr("The name must end in .flowrel."));
    }
    writeAtomically(path, toFlowrel(network));
}

QString readableFilesFilter() {
    return translated(Text::tr("Networks (%1);;All files (*)", "*.flowrel *.graphml"));
}

QString writableFilesFilter() {
    return translated(Text::tr("Flowrel networks (*.flowrel)"));
}

}  // namespace flowrel
