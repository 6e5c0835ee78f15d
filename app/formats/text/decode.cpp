#include "app/formats/text/decode.h"

#include <uchardet.h>
#include <QRegularExpression>
#include <QSet>
#include <QStringDecoder>
#include <algorithm>
#include <map>
#include <memory>
#include <optional>

#include "app/formats/io/file_io.h"

namespace flowrel {
namespace {

std::optional<QString> decodedAs(const QByteArray& bytes, const QByteArray& encoding) {
    QStringDecoder decoder(encoding.constData(), QStringDecoder::Flag::Stateless);
    if (!decoder.isValid()) return {};
    QString text = decoder.decode(bytes);
    if (decoder.hasError()) return {};
    return text;
}

/// UTF-16 and UTF-32 with no mark show by where the zero bytes of their ASCII characters fall.
QByteArray wideEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return QStringConverter::nameForEncoding(*marked);
    }
    const qsizetype size = std::min<qsizetype>(bytes.size(), 4096);
    qsizetype zeros[2] = {0, 0};
    for (qsizetype i = 0; i < size; ++i) zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    if (zeros[0] + zeros[1] > size * 0.6) return bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE";
    if (zeros[1] > size / 8 && zeros[1] > 4 * zeros[0]) return "UTF-16LE";
    if (zeros[0] > size / 8 && zeros[0] > 4 * zeros[1]) return "UTF-16BE";
    return {};
}

QByteArray declaredEncoding(const QByteArray& bytes) {
    static const QRegularExpression declaration(R"(^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+))");
    const QString name = declaration.match(QString::fromLatin1(bytes.left(200))).captured(1);
    return name.startsWith("utf", Qt::CaseInsensitive) ? QByteArray() : name.toLatin1();
}

/// In the Korean code page, Chinese or any other text soon gives something else than syllables.
bool isHangul(const QByteArray& bytes) {
    QSet<QChar> syllables;
    for (const QChar letter : decodedAs(bytes, "EUC-KR").value_or(QString())) {
        if (letter.unicode() < 0x80) continue;
        if (letter.script() != QChar::Script_Hangul) return false;
        syllables << letter;
    }
    const bool isAllPairs =
        std::ranges::all_of(bytes, [](unsigned char byte) { return byte < 0x80 || byte > 0xA0; });
    return isAllPairs && syllables.size() >= 4;
}

/// In the wrong code page, words get signs in them: "£ódŸ".
bool readsAsWords(const QByteArray& bytes, const QByteArray& encoding) {
    static const QRegularExpression signInWord(R"((?![\x00-\x7f°×¡«»·])[\p{S}\p{No}\p{Cc}\p{Co}¶§]\p{L})");
    const auto text = decodedAs(bytes, encoding);
    return text && !text->left(1 << 20).contains(signInWord);
}

QByteArray guessedCodePage(const QByteArray& bytes) {
    // A few lone accents are too little for statistics, and are most often Western.
    int run = 0;
    int longestRun = 0;
    qsizetype accents = 0;
    for (const char byte : bytes) {
        run = static_cast<unsigned char>(byte) >= 0x80 ? run + 1 : 0;
        longestRun = std::max(longestRun, run);
        accents += run > 0 ? 1 : 0;
    }
    const bool isCentral = !readsAsWords(bytes, "windows-1252") && readsAsWords(bytes, "windows-1250");
    const char* const latin = isCentral ? "windows-1250" : "windows-1252";
    if (longestRun < 3 && accents < 40) return latin;

    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.constData(), std::min<qsizetype>(bytes.size(), 1 << 20));
    uchardet_data_end(detector.get());
    // The detector and Qt know some code pages by different names.
    static const std::map<QByteArray, QByteArray> aliases{{"UHC", "windows-949"},
                                                          {"EUC-KR", "windows-949"},
                                                          {"MAC-CYRILLIC", "x-mac-cyrillic"},
                                                          {"MAC-CENTRALEUROPE", "x-mac-ce"},
                                                          {"TIS-620", "windows-874"}};
    QByteArray guess = uchardet_get_charset(detector.get());
    if (aliases.contains(guess)) guess = aliases.at(guess);
    // A few names are too little for it to tell the East Asian code pages.
    if (guess != "GB18030" && isHangul(bytes)) return "windows-949";
    const bool isUsable = !guess.isEmpty() && guess != "ISO-8859-1" && decodedAs(bytes, guess);
    if (isUsable && readsAsWords(bytes, guess)) return guess;
    if (longestRun >= 4) {
        const bool hasLowLeads =
            std::ranges::any_of(bytes, [](unsigned char byte) { return byte >= 0x81 && byte <= 0x9F; });
        for (const char* wide : {hasLowLeads ? "Shift_JIS" : "GB18030", "GB18030", "Big5"}) {
            if (readsAsWords(bytes, wide)) return wide;
        }
    }
    return isUsable && !isCentral ? guess : QByteArray(latin);
}

/// Read in a code page, such a file would have one name in two spellings, and so two nodes for one.
void refuseDamagedUtf8(const QByteArray& bytes, const QString& name) {
    const QString text = QString::fromUtf8(bytes);
    const qsizetype strays = text.count(QChar::ReplacementCharacter);
    const qsizetype sound =
        std::ranges::count_if(text, [](QChar letter) { return letter.unicode() >= 0x80; }) - strays;
    if (sound <= strays) return;
    const qsizetype line = 1 + QStringView(text).left(text.indexOf(QChar::ReplacementCharacter)).count(u'\n');
    const std::string encoding = "UTF-8";
    throw errorAt(name, line, Text::tr("The file is not valid %1 text.", encoding));
}

QString decodedText(const QByteArray& bytes, const QString& name, const QString& chosen, Notes& notes) {
    QByteArray encoding = wideEncoding(bytes);
    if (!chosen.isEmpty() && !QStringConverter::encodingForData(bytes)) encoding = chosen.toLatin1();
    if (encoding.isEmpty()) {
        if (auto text = decodedAs(bytes, "UTF-8")) return *text;
        encoding = declaredEncoding(bytes);
    }
    if (encoding.isEmpty()) {
        refuseDamagedUtf8(bytes, name);
        encoding = guessedCodePage(bytes);
        notes.add(
            Text::tr("%1 is not UTF-8, and was read as %2. If names look wrong, choose another "
                     "encoding (--encoding).",
                     toStd(name), encoding.toStdString()));
    }
    if (!QStringDecoder(encoding.constData()).isValid()) {
        throw errorIn(name, Text::tr("The encoding %1 is unknown.", encoding.toStdString()));
    }
    if (auto text = decodedAs(bytes, encoding)) return *text;
    throw errorIn(name, Text::tr("The file is not valid %1 text.", encoding.toStdString()));
}

/// Drops the byte-order marks that joined files have inside them, and makes each line end one "\n". It takes
/// one pass, where QString::replace() would be quadratic.
void tidyMarksAndLineEnds(QString& text) {
    if (!text.contains(u'\r') && !text.contains(QChar::ByteOrderMark)) return;
    char16_t* const start = reinterpret_cast<char16_t*>(text.data());
    const char16_t* const end = start + text.size();
    char16_t* kept = start;
    for (const char16_t* next = start; next < end; ++next) {
        if (*next == u'\r') {
            // The text ends in a null. "\r\r\n" comes of converting a file twice.
            next += next[1] == u'\n' ? 1 : (next[1] == u'\r' && next[2] == u'\n' ? 2 : 0);
            *kept++ = u'\n';
        } else if (*next != QChar::ByteOrderMark) {
            *kept++ = *next;
        }
    }
    text.truncate(kept - start);
}

}  // namespace

TextFile decodeText(const QByteArray& bytes, const QString& name, const QString& encoding, Notes& notes) {
    if (bytes.startsWith("\x1F\x8B"))
        throw errorIn(name, Text::tr("The file is compressed with gzip. Unpack it first."));
    Notes guess;
    QString text = decodedText(bytes, name, encoding, guess);
    tidyMarksAndLineEnds(text);
    // DOS tools end a file with Ctrl-Z.
    while (text.endsWith(u'\x1a') || text.endsWith(QChar::Null)) text.chop(1);
    if (text.contains(QChar::Null)) {
        throw errorIn(name, Text::tr("This is a binary file of a kind that Flowrel does not read."));
    }
    for (const Message& sentence : guess.messages()) notes.add(sentence);
    return {name, text};
}

}  // namespace flowrel
