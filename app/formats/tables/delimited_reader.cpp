#include <map>
#include <tuple>

#include "app/formats/io/file_limits.h"
#include "app/formats/tables/grid.h"
#include "app/formats/tables/headings.h"
#include "app/formats/text/csv.h"
#include "app/formats/text/scanner.h"
#include "app/formats/text/survey.h"
#include "app/formats/writers/writers.h"

namespace flowrel {
namespace {

class DelimitedReader {
public:
    DelimitedReader(const TextFile& file, QChar separator)
        : file_(file.name), in_(file), separator_(separator) {}

    /// Adds rows until there are `most`, so that a fault leaves those before it.
    void read(std::vector<GridRow>& rows, qsizetype most) {
        qsizetype cells = 0;
        while (!in_.atEnd() && std::ssize(rows) < most) {
            GridRow row = readRow();
            cells += std::ssize(row.cells);
            if (!row.cells.empty()) rows.push_back(std::move(row));
            requireTableSize(0, cells, file_);
        }
    }

private:
    [[nodiscard]] bool isPadding(QChar letter) const {
        return letter.isSpace() && letter != u'\n' && (letter != separator_ || separator_ == u' ');
    }
    [[nodiscard]] bool endsCell(QChar letter) const {
        return letter == u'\n' || letter == separator_ || (separator_ == u' ' && letter.isSpace());
    }
    void skipPadding() {
        in_.takeWhile([this](QChar letter) { return isPadding(letter); });
    }

    GridRow readRow() {
        GridRow row{{in_.line()}};
        for (bool more = true; more; ++row.width) {
            skipPadding();
            if (row.width == 0) row.isQuoted = in_.peek() == u'"';
            const QString text = readCell();
            if (!text.isEmpty()) row.cells.push_back({row.width, withoutFormulaGuard(text)});
            requireTableWidth(row.width + 1, file_, in_.line());
            skipPadding();
            more = !in_.atEnd() && in_.peek() != u'\n';
            if (!more || separator_ != u' ') in_.take();
        }
        return row;
    }

    QString readCell() {
        const qint64 line = in_.line();
        QString text;
        while (in_.skip(u"\"")) {
            text += in_.takeQuoted(u'"');
            if (in_.peek() == u'"') text += u'"';
        }
        const QStringView rest = in_.takeWhile([this](QChar letter) { return !endsCell(letter); });
        // A stray quotation mark would otherwise swallow the rows up to the next one.
        if (in_.line() > line && !rest.trimmed().isEmpty()) {
            throw errorAt(file_, line, Text::tr("This quotation mark is never closed."));
        }
        text += rest;
        // Excel's way to keep 007 as text.
        if (text.size() > 2 && text.startsWith("=\"") && text.endsWith(u'"'))
            text = text.mid(2, text.size() - 3);
        return text.trimmed();
    }

    QString file_;
    Scanner in_;
    QChar separator_;
};

/// How well the first rows read with this separator: by their headings, then by their evenness.
std::pair<int, int> fitOf(const TextFile& file, QChar separator, Part part, const ImportOptions& options) {
    constexpr int rowsTried = 100;
    std::vector<GridRow> rows;
    try {
        DelimitedReader(file, separator).read(rows, rowsTried);
    } catch (const InputError&) {
        // Another separator may make sense of it; if not, the full reading says why.
    }
    std::map<int, int> widths;
    int headings = 0;
    int evenRows = 0;
    for (const GridRow& row : rows) {
        if (row.cells.size() < 2) continue;
        headings = std::max(headings, headingCount(row, part, options));
        evenRows = std::max(evenRows, ++widths[row.width]);
    }
    // Names and titles hold spaces too, so a space must be borne out by the headings or by every row.
    if (separator == u' ' && evenRows < std::ssize(rows) && headings < 2) evenRows = 0;
    return {headings >= 2 ? 1 : 0, evenRows};
}

QChar likeliestSeparator(const TextFile& file, Part part, const ImportOptions& options) {
    // Whole lines, but not so many values that the trials take long.
    constexpr qsizetype longest = 1 << 19;
    TextFile start{file.name, file.text.left(longest)};
    if (const qsizetype end = start.text.lastIndexOf(u'\n'); end > 0 && file.text.size() > longest)
        start.text.truncate(end);
    QChar best = u',';
    std::pair<int, int> bestFit;
    for (const QChar separator : {u'\t', u';', u'|', u',', u'，', u' '}) {
        const auto fit = fitOf(start, separator, part, options);
        const bool isLastResort = separator == u' ' && bestFit.first > 0;
        if (fit > bestFit && !isLastResort) std::tie(best, bestFit) = std::pair(separator, fit);
    }
    return best;
}

/// Any text may be a table. One of our exports surely is, whatever other format its names may quote.
Match sniffTables(InputFile& file) {
    return file.holds(R"(\A\[Arcs\]\nid\Wfrom\Wto\W)") ? Match::Sure : Match::Possible;
}

void readPlainTables(InputFile& file, RawNetwork& raw) {
    std::vector<Grid> grids;
    grids.push_back(readDelimited(file.text(), Part::Arcs, file.options, raw.notes));
    if (grids[0].separator == u'\t') raw.format = Text::verbatim("TSV");
    readTables(grids, file.options, raw);
}

template <char16_t UsualSeparator>
FormatSpec delimitedFormat(const char* name, const QString& suffix) {
    const auto write = [](const Network& network, std::optional<QChar> separator) {
        return toDelimited(toSheets(network), separator.value_or(UsualSeparator));
    };
    return {Text::verbatim(name), {suffix}, sniffTables, readPlainTables, write};
}

}  // namespace

FormatSpec csvFormat() {
    return delimitedFormat<u','>("CSV", "csv");
}

FormatSpec tsvFormat() {
    return delimitedFormat<u'\t'>("TSV", "tsv");
}

Grid readDelimited(const TextFile& file, Part part, const ImportOptions& options, Notes& notes) {
    // Excel's own way to name the separator.
    const QString first = file.text.left(8).section(u'\n', 0, 0).remove(u'"');
    const bool isDeclared = first.size() == 5 && first.startsWith("sep=", Qt::CaseInsensitive);
    Grid grid{file.name};
    grid.separator = options.separator ? *options.separator
                                       : (isDeclared ? first[4] : likeliestSeparator(file, part, options));
    surveyLines(file, grid.separator);
    DelimitedReader(file, grid.separator).read(grid.rows, std::numeric_limits<qsizetype>::max());
    if (isDeclared && !grid.rows.empty()) grid.rows.erase(grid.rows.begin());
    if (grid.separator == u' ' && !options.separator)
        notes.add(Text::tr("Columns were taken to be parted by spaces."));
    return grid;
}

}  // namespace flowrel
