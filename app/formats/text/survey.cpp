#include "app/formats/text/survey.h"

#include <string_view>

#include "app/formats/io/file_io.h"
#include "app/formats/io/file_limits.h"

namespace flowrel {
namespace {

/// Quicker than QStringView, whose searches and comparisons are not inline.
using Letters = std::u16string_view;

Letters lettersOf(const TextFile& file) {
    return {QStringView(file.text).utf16(), static_cast<std::size_t>(file.text.size())};
}

/// Every row, node or value takes two characters at least.
bool isTooShortForLimits(const TextFile& file) {
    return file.text.size() < 2 * limits::nodes;
}

bool isBlank(char16_t letter) {
    return letter <= u' ';
}

/// The place of the mark's last character, or the text's end if there is no such mark.
std::size_t endOfNext(Letters text, Letters mark, std::size_t from) {
    const std::size_t place = text.find(mark, from);
    return place == Letters::npos ? text.size() : place + mark.size() - 1;
}

struct Syntax {
    char16_t quote = u'"';
    bool hasEscapes = false;
    char16_t remark = 0;  ///< Begins a comment that runs to the end of its line.
    bool hasCComments = false;
};

/// Calls `visit(character, place)` for all that is outside comments. A quoted text comes as its closing
/// quote.
template <typename Visit>
void forEachOfCode(Letters text, const Syntax& syntax, const Visit& visit) {
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char16_t afterSlash =
            syntax.hasCComments && text[i] == u'/' && i + 1 < text.size() ? text[i + 1] : 0;
        if (text[i] == syntax.remark || afterSlash == u'/') {
            i = endOfNext(text, u"\n", i);
        } else if (afterSlash == u'*') {
            i = endOfNext(text, u"*/", i + 2);
            continue;
        } else if (text[i] == syntax.quote) {
            for (++i; i < text.size() && text[i] != syntax.quote; ++i)
                i += syntax.hasEscapes && text[i] == u'\\' ? 1 : 0;
        }
        if (i < text.size()) visit(text[i], i);
    }
}

void requireGraphSize(qsizetype nodes, qsizetype arcs, const TextFile& file) {
    if (nodes > limits::nodes)
        throw errorIn(file.name, Text::tr("There are more nodes than the limit of %1.", limits::nodes));
    requireTableSize(arcs, 0, file.name);
}

/// The filled cells of the line at `place`, which moves to its end.
qsizetype countCells(Letters text, std::size_t& place, char16_t separator) {
    qsizetype cells = 0;
    bool isInCell = false;
    for (; place < text.size() && text[place] != u'\n'; ++place) {
        const char16_t letter = text[place];
        if (letter == separator || (separator == u' ' && isBlank(letter))) {
            isInCell = false;
        } else if (!isInCell && !isBlank(letter)) {
            const std::size_t start = place;
            while (place < text.size() && text[place] == u'"') place = endOfNext(text, u"\"", place + 1) + 1;
            cells += place == start + 2 ? 0 : 1;
            if (place > start) --place;
            isInCell = true;
        }
    }
    return cells;
}

}  // namespace

void surveyLines(const TextFile& file, QChar separator, QStringView remarks) {
    if (isTooShortForLimits(file)) return;
    const Letters text = lettersOf(file);
    constexpr int mostTables = 8;
    int tables = 1;
    qsizetype rows = -1;  // The headings do not count.
    qsizetype cells = 0;
    for (std::size_t place = 0; place < text.size(); ++place) {
        const char16_t first = text[place];
        if (isBlank(first)) continue;
        if (remarks.contains(first)) {
            place = endOfNext(text, u"\n", place);
            continue;
        }
        const qsizetype filled = countCells(text, place, separator.unicode());
        rows += filled > 0 ? 1 : 0;
        if (filled == 1 && (first == u'[' || first == u')') && ++tables <= mostTables) rows = -1;
        requireTableSize(rows, cells += filled, file.name);
    }
}

void surveyXml(const TextFile& file) {
    const Letters text = lettersOf(file);
    qsizetype nodes = 0;
    qsizetype edges = 0;
    qsizetype rows = -1;
    qsizetype declared = 0;  // A DTD's defaults may all go to one element.
    for (std::size_t i = 0; (i = text.find(u'<', i)) != Letters::npos;) {
        const std::size_t start = ++i;
        const Letters rest = text.substr(start);
        if (rest.starts_with(u'/')) continue;
        if (rest.starts_with(u'?') || rest.starts_with(u"!--") || rest.starts_with(u"![")) {
            i = endOfNext(text, rest[0] == u'?' ? u"?>" : (rest[1] == u'-' ? u"-->" : u"]]>"), i);
            continue;
        }
        while (i < text.size() && !isBlank(text[i]) && text[i] != u'>' && text[i] != u'/') ++i;
        const Letters name = rest.substr(0, i - start);
        nodes += name == u"node" ? 1 : 0;
        edges += name == u"edge" ? 1 : 0;
        rows += name == u"row" || name.ends_with(u":row") ? 1 : 0;
        qsizetype own = 0;
        qsizetype& attributes = name.starts_with(u'!') ? declared : own;
        for (; i < text.size() && text[i] != u'>' && text[i] != u'<'; ++i) {
            if (text[i] != u'"' && text[i] != u'\'') continue;
            i = text.find(text[i], i + 1);
            if (i == Letters::npos) return;
            ++attributes;
        }
        if (attributes > limits::xmlAttributes) {
            throw errorAt(
                file.name, 1 + file.text.left(start).count(u'\n'),
                Text::tr("An XML element has more attributes than the limit of %1.", limits::xmlAttributes));
        }
        requireGraphSize(nodes, std::max(edges, rows), file);
    }
}

void surveyJson(const TextFile& file) {
    if (isTooShortForLimits(file)) return;
    constexpr int inList = 2;  // {"arcs": [
    const Letters text = lettersOf(file);
    int depth = 0;
    bool areNodes = false;
    qsizetype entries = 0;
    forEachOfCode(text, {.hasEscapes = true}, [&](char16_t letter, std::size_t place) {
        if (letter == u'"' && depth == 1) areNodes = text.substr(0, place).ends_with(u"\"nodes");
        if ((letter == u'{' || letter == u'[') && ++depth == inList) entries = 1;
        if (letter == u'}' || letter == u']') --depth;
        if (letter != u',' || depth != inList) return;
        ++entries;
        requireGraphSize(areNodes ? entries : 0, entries, file);
    });
}

void surveyDot(const TextFile& file) {
    if (isTooShortForLimits(file)) return;
    qsizetype edges = 0;
    qsizetype values = 0;
    char16_t previous = 0;
    forEachOfCode(lettersOf(file), {u'"', true, u'#', true}, [&](char16_t letter, std::size_t) {
        if (previous == u'-' && (letter == u'-' || letter == u'>'))
            requireTableSize(++edges, values, file.name);
        if (letter == u'=') requireTableSize(edges, ++values, file.name);
        previous = letter;
    });
}

void surveyGml(const TextFile& file) {
    if (isTooShortForLimits(file)) return;
    qsizetype nodes = 0;
    qsizetype edges = 0;
    std::size_t wordEnd = 0;
    forEachOfCode(lettersOf(file), {.remark = u'#'}, [&](char16_t letter, std::size_t place) {
        if (letter == u'[') {
            const QStringView before = QStringView(file.text).left(wordEnd);
            nodes += before.endsWith(u"node", Qt::CaseInsensitive) ? 1 : 0;
            edges += before.endsWith(u"edge", Qt::CaseInsensitive) ? 1 : 0;
            requireGraphSize(nodes, edges, file);
        }
        if (!isBlank(letter)) wordEnd = place + 1;
    });
}

void surveyMatlab(const TextFile& file) {
    if (isTooShortForLimits(file)) return;
    qsizetype rows = 0;
    qsizetype cells = 0;
    bool isInRow = false;
    bool isInCell = false;
    // An apostrophe may also transpose, so it is not taken for a quote.
    forEachOfCode(lettersOf(file), {.remark = u'%'}, [&](char16_t letter, std::size_t) {
        if (letter == u'[' || letter == u']' || letter == u'{' || letter == u'}') {
            rows = 0;
            isInRow = isInCell = false;
        } else if (isBlank(letter) || letter == u',' || letter == u';') {
            isInRow = isInRow && letter != u';' && letter != u'\n';
            isInCell = false;
        } else if (!std::exchange(isInCell, true)) {
            rows += std::exchange(isInRow, true) ? 0 : 1;
            requireTableSize(rows, ++cells, file.name);
        }
    });
}

}  // namespace flowrel
