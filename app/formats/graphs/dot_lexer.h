#pragma once

#include "app/formats/text/scanner.h"

namespace flowrel {

struct DotToken {
    enum class Kind { End, Symbol, Word, Quoted, Html };

    Kind kind = Kind::End;
    QString text;
    qint64 line = 0;

    [[nodiscard]] bool isName() const { return kind >= Kind::Word; }
    /// A symbol, or a keyword in any letter case.
    [[nodiscard]] bool is(QStringView word) const {
        return kind <= Kind::Word && text.compare(word, Qt::CaseInsensitive) == 0;
    }
};

/// The tokens of Graphviz's language, without its comments.
class DotLexer {
public:
    explicit DotLexer(const TextFile& file) : file_(file.name), in_(file), next_(scan()) {}

    [[nodiscard]] const DotToken& peek() const { return next_; }
    DotToken take() { return std::exchange(next_, scan()); }
    /// Takes the symbol or keyword if it comes next.
    bool skip(QStringView word);

private:
    DotToken scan();
    void skipBlanks();
    QString quoted();
    QString html();
    QString bareWord();

    QString file_;
    Scanner in_;
    DotToken next_;
};

}  // namespace flowrel
