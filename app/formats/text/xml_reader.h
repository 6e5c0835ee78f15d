#pragma once

#include <QXmlStreamReader>

#include "app/formats/text/decode.h"

namespace flowrel {

/// For checking what has been written.
bool isWellFormedXml(const QByteArray& bytes);

/// Walks the elements of an XML text. It refuses entity declarations and deep nesting, and throws at the
/// first fault with its line.
class XmlReader {
public:
    explicit XmlReader(const TextFile& file);

    /// Moves to the next element inside the one at `depth`, skipping what is deeper. False at its end.
    bool nextChild(int depth);
    /// The same, but also stopping at deeper elements.
    bool nextDescendant(int depth);
    /// The text of the current element, and of those inside it; moves to its end.
    QString text();
    /// The text met since the current or last element began.
    [[nodiscard]] const QString& textSoFar() const { return text_; }

    [[nodiscard]] int depth() const { return depth_; }
    [[nodiscard]] bool is(QStringView name) const;
    [[nodiscard]] QString name() const { return xml_.qualifiedName().toString(); }
    /// By its name without any prefix.
    [[nodiscard]] QString attribute(QStringView name) const;
    [[nodiscard]] qint64 line() const { return xml_.lineNumber() + linesSkipped_; }

private:
    QXmlStreamReader::TokenType advance();

    QString file_;
    QXmlStreamReader xml_;
    qint64 linesSkipped_ = 0;
    int depth_ = 0;
    QString text_;
};

}  // namespace flowrel
