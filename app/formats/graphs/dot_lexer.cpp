#include "app/formats/graphs/dot_lexer.h"

namespace flowrel {
namespace {

bool isDotLetter(QChar letter) {
    return !letter.isSpace() && (letter.isLetterOrNumber() || letter == u'_' || letter.unicode() >= 0x80);
}

}  // namespace

bool DotLexer::skip(QStringView word) {
    if (!next_.is(word)) return false;
    take();
    return true;
}

void DotLexer::skipBlanks() {
    for (in_.skipSpace();; in_.skipSpace()) {
        const qint64 line = in_.line();
        if (in_.skip(u"#") || in_.skip(u"//")) {
            in_.takeLine();
        } else if (in_.skip(u"/*")) {
            while (!in_.skip(u"*/")) {
                if (in_.atEnd()) throw errorAt(file_, line, Text::tr("This comment is never closed."));
                in_.take();
            }
        } else {
            return;
        }
    }
}

QString DotLexer::quoted() {
    const qint64 line = in_.line();
    QString text;
    while (!in_.skip(u"\"")) {
        if (in_.atEnd()) throw errorAt(file_, line, Text::tr("This quotation mark is never closed."));
        if (in_.skip(u"\\\\")) {
            // Graphviz keeps both in a name. They become one where the text is used.
            text += u"\\\\";
        } else if (in_.skip(u"\\\"")) {
            text += u'"';
        } else if (const QChar letter = in_.take(); letter == u'\\' && in_.peek() == u'\n') {
            in_.take();
        } else {
            text += letter;
        }
    }
    return text;
}

QString DotLexer::html() {
    const qint64 line = in_.line();
    qsizetype depth = 1;
    const QStringView text = in_.takeWhile([&](QChar letter) {
        depth += (letter == u'<' ? 1 : 0) - (letter == u'>' ? 1 : 0);
        return depth > 0;
    });
    if (!in_.skip(u">")) throw errorAt(file_, line, Text::tr("This bracket is never closed."));
    return text.toString();
}

QString DotLexer::bareWord() {
    // Wider than Graphviz's own, which needs quotes round 1e-3 and 90%.
    QString text(in_.take());
    const bool isNumber = !text[0].isLetter();
    for (;;) {
        const QChar next = in_.peek();
        const bool isExponent = isNumber && text.back().toLower() == u'e' && (next == u'-' || next == u'+') &&
                                in_.peek(1).isDigit();
        if (!isExponent && !isDotLetter(next) && !(isNumber && (next == u'.' || next == u'%'))) return text;
        text += in_.take();
    }
}

DotToken DotLexer::scan() {
    using enum DotToken::Kind;
    skipBlanks();
    const qint64 line = in_.line();
    if (in_.atEnd()) return {End, {}, line};
    if (in_.skip(u"\"")) return {Quoted, quoted(), line};
    if (in_.skip(u"<")) return {Html, html(), line};
    if (in_.skip(u"--")) return {Symbol, "--", line};
    if (in_.skip(u"->")) return {Symbol, "->", line};
    const QChar first = in_.peek();
    const bool opensNumber =
        (first == u'-' || first == u'.') && (in_.peek(1).isDigit() || in_.peek(1) == u'.');
    if (opensNumber || isDotLetter(first)) return {Word, bareWord(), line};
    return {Symbol, QString(in_.take()), line};
}

}  // namespace flowrel
