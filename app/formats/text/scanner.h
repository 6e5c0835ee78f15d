// Walking through a text by characters or by lines, keeping count of the lines.
#pragma once

#include <QStringList>
#include <QStringTokenizer>

#include "app/formats/io/file_io.h"
#include "app/formats/text/decode.h"

namespace flowrel {

class Scanner {
public:
    /// The file must outlive it.
    explicit Scanner(const TextFile& file) : file_(file), text_(file.text) {}

    [[nodiscard]] bool atEnd() const { return place_ >= text_.size(); }
    /// Null past the end.
    [[nodiscard]] QChar peek(qsizetype ahead = 0) const {
        return place_ + ahead < text_.size() ? text_[place_ + ahead] : QChar();
    }
    QChar take() {
        const QChar letter = peek();
        place_ += atEnd() ? 0 : 1;
        line_ += letter == u'\n' ? 1 : 0;
        return letter;
    }
    /// Takes the word, which holds no line end, if it comes next.
    bool skip(QStringView word) {
        if (!text_.mid(place_).startsWith(word)) return false;
        place_ += word.size();
        return true;
    }
    template <typename Test>
    QStringView takeWhile(const Test& test) {
        const qsizetype start = place_;
        while (!atEnd() && test(peek())) take();
        return text_.mid(start, place_ - start);
    }
    /// Leaves the line end.
    QStringView takeLine() {
        return takeWhile([](QChar letter) { return letter != u'\n'; });
    }
    /// The text up to the closing mark, which is taken too. An opening mark has just been taken.
    QString takeQuoted(QChar mark) {
        const qint64 opening = line_;
        const QStringView text = takeWhile([mark](QChar letter) { return letter != mark; });
        if (take() != mark)
            throw errorAt(file_.name, opening, Text::tr("This quotation mark is never closed."));
        return text.toString();
    }
    void skipSpace() {
        takeWhile([](QChar letter) { return letter.isSpace(); });
    }

    [[nodiscard]] qint64 line() const { return line_; }
    [[nodiscard]] InputError error(const Message& cause) const { return errorAt(file_.name, line_, cause); }

private:
    const TextFile& file_;
    QStringView text_;
    qsizetype place_ = 0;
    qint64 line_ = 1;
};

inline QStringList wordsOf(const QString& line) {
    return line.simplified().split(u' ', Qt::SkipEmptyParts);
}

struct TextLine {
    QString file;
    qint64 number = 0;
    QString text;  ///< Trimmed.

    [[nodiscard]] InputError error(const Message& cause) const { return errorAt(file, number, cause); }
};

/// Calls `visit(line)` for each line that is not blank.
template <typename Visit>
void forEachLine(const TextFile& file, const Visit& visit) {
    qint64 number = 0;
    for (const QStringView line : QStringView(file.text).tokenize(u'\n')) {
        ++number;
        if (!line.trimmed().isEmpty()) visit(TextLine{file.name, number, line.trimmed().toString()});
    }
}

}  // namespace flowrel
