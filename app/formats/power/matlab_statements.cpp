#include "app/formats/power/matlab_statements.h"

#include "app/formats/text/scanner.h"

namespace flowrel {
namespace {

void skipMatlabComment(Scanner& in, bool opensLine, QString& text) {
    if (in.takeLine().trimmed() != u"%{" || !opensLine) return;
    for (int depth = 1; depth > 0 && !in.atEnd();) {
        in.take();
        if (!text.isEmpty()) text += MatlabStatement::continuation;
        const QStringView line = in.takeLine().trimmed();
        depth += (line == u"%{" ? 1 : 0) - (line == u"%}" ? 1 : 0);
    }
}

/// Straight after a value, an apostrophe transposes it.
bool opensText(QChar letter, const QString& before) {
    const bool followsValue = !before.isEmpty() && (before.back().isLetterOrNumber() ||
                                                    QStringView(u"_.)]}").contains(before.back()));
    return letter == u'"' || (letter == u'\'' && !followsValue);
}

QString takeMatlabText(Scanner& in) {
    const QChar mark = in.take();
    const QStringView text = in.takeWhile([mark](QChar letter) { return letter != mark && letter != u'\n'; });
    if (in.peek() != mark) throw in.error(Text::tr("This quotation mark is never closed."));
    return mark + text.toString() + in.take();
}

}  // namespace

std::vector<MatlabStatement> matlabStatements(const TextFile& file) {
    std::vector<MatlabStatement> statements;
    MatlabStatement current;
    QString& text = current.text;
    std::vector<qint64> open;
    bool opensLine = true;
    for (Scanner in(file); !in.atEnd() || !text.isEmpty();) {
        if (in.atEnd() && !open.empty())
            throw errorAt(file.name, open.back(), Text::tr("This bracket is never closed."));
        const QChar next = in.atEnd() ? u'\n' : in.peek();
        if (text.isEmpty()) current.line = in.line();
        if (next == u'%' || next == u'#') {
            skipMatlabComment(in, opensLine, text);
        } else if (next == u'.' && in.skip(u"...")) {
            in.takeLine();
            in.take();
            if (!text.isEmpty()) text += MatlabStatement::continuation;
        } else if (opensText(next, text)) {
            // A doubled mark stands for itself.
            do text += takeMatlabText(in);
            while (in.peek() == next);
        } else if (open.empty() && QStringView(u";,\n").contains(next)) {
            in.take();
            if (!text.isEmpty()) statements.push_back(std::exchange(current, {}));
        } else {
            if (QStringView(u"([{").contains(next)) open.push_back(in.line());
            if (QStringView(u")]}").contains(next) && !open.empty()) open.pop_back();
            requireDepth(std::ssize(open), file.name, in.line());
            const bool compares =
                in.peek(1) == u'=' || (!text.isEmpty() && QStringView(u"=<>~!").contains(text.back()));
            if (next == u'=' && open.empty() && current.equals < 0 && !compares) current.equals = text.size();
            in.take();
            if (!text.isEmpty() || !next.isSpace()) text += next;
        }
        opensLine = next == u'\n' || (opensLine && next.isSpace());
    }
    return statements;
}

}  // namespace flowrel
