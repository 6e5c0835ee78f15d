#include "app/cli/commands.h"
#include "app/cli/network_flags.h"
#include "app/cli/output.h"
#include "app/common/text.h"
#include "app/formats/maps/geojson.h"

namespace flowrel {
namespace {

void runConvert(const Arguments& arguments) {
    Imported imported = loadNetwork(arguments, arguments.operand(0));
    writeNetwork(imported.network, arguments.operand(1), outputSeparator(arguments));
    if (const auto caveat = caveatOfGeoJson(imported.network);
        caveat && arguments.operand(1).endsWith(".geojson", Qt::CaseInsensitive))
        printWarning(imported.warnings.emplace_back(*caveat));
    if (arguments.wantsJson()) {
        printJson({{"file", arguments.operand(1)}, {"warnings", messagesJson(imported.warnings)}});
    }
}

}  // namespace

Command convertCommand() {
    return {"convert",
            {"IN", "OUT"},
            "Save a network as " + toQt(formats::writableSuffixes().english()) + u'.',
            {{"The new file",
              {{"output-separator", "NAME", "of a .csv file: comma (default), semicolon or tab"}}},
             networkFlags(),
             importFlags()},
            {"convert case24.m case24.flowrel --availability 0.999", "convert bridge.flowrel bridge.xlsx"},
            runConvert};
}

}  // namespace flowrel
