// Formats that would otherwise pass for tables, and be misread.
#include "app/formats/io/file_io.h"
#include "app/formats/raw/format_spec.h"

namespace flowrel {
namespace {

/// Null if it is none of them.
const char* unreadFormatOf(InputFile& file) {
    static const std::pair<const char*, const char*> marks[] = {{"Pajek", R"(^\h*+\*vertices\h++\d)"},
                                                                {"Matrix Market", R"(\A%%MatrixMarket)"},
                                                                {"LEDA", R"(^LEDA\.GRAPH\h*+$)"},
                                                                {"UCINET DL", R"(\Adl\s++n\h*+=\h*+\d)"}};
    for (const auto& [name, mark] : marks) {
        if (file.holds(mark)) return name;
    }
    return nullptr;
}

}  // namespace

FormatSpec unreadFormats() {
    const auto refuse = [](InputFile& file, RawNetwork&) {
        throw errorIn(file.name, Text::tr("This is the %1 format, which Flowrel does not read. Export the "
                                          "network as GraphML or as a table.",
                                          unreadFormatOf(file)));
    };
    return {{}, {}, [](InputFile& file) { return unreadFormatOf(file) ? Match::Likely : Match::No; }, refuse};
}

}  // namespace flowrel
