#include "app/formats/text/xml_reader.h"

#include "app/formats/io/file_io.h"
#include "app/formats/text/survey.h"

namespace flowrel {
namespace {

bool isNamed(QStringView qualified, QStringView name) {
    return qualified.mid(qualified.lastIndexOf(u':') + 1).compare(name, Qt::CaseInsensitive) == 0;
}

}  // namespace

bool isWellFormedXml(const QByteArray& bytes) {
    QXmlStreamReader xml(bytes);
    while (!xml.atEnd()) xml.readNext();
    return !xml.hasError();
}

XmlReader::XmlReader(const TextFile& file) : file_(file.name) {
    surveyXml(file);
    // The text is decoded already, so the declaration has nothing more to say, and may even be wrong.
    qsizetype start = std::max<qsizetype>(0, file.text.indexOf(u'<'));
    if (QStringView(file.text).mid(start).startsWith(u"<?xml ")) {
        start = std::max(start, file.text.indexOf("?>", start) + 2);
    }
    linesSkipped_ = QStringView(file.text).left(start).count(u'\n');
    xml_.setNamespaceProcessing(false);
    xml_.addData(file.text.mid(start));
}

QXmlStreamReader::TokenType XmlReader::advance() {
    const auto token = xml_.readNext();
    if (token == QXmlStreamReader::Invalid) {
        throw errorAt(file_, line(), Text::tr("The XML is not well formed: %1", toStd(xml_.errorString())));
    }
    if ((token == QXmlStreamReader::DTD && !xml_.entityDeclarations().isEmpty()) ||
        token == QXmlStreamReader::EntityReference) {
        throw errorAt(file_, line(),
                      Text::tr("The file uses XML entities of its own, which are never expanded."));
    }
    if (token == QXmlStreamReader::StartElement) requireDepth(++depth_, file_, line());
    if (token == QXmlStreamReader::EndElement) --depth_;
    if (token == QXmlStreamReader::Characters) text_ += xml_.text();
    return token;
}

bool XmlReader::nextDescendant(int depth) {
    while (depth_ >= depth && !xml_.isEndDocument()) {
        if (advance() == QXmlStreamReader::StartElement) {
            text_.clear();
            return true;
        }
    }
    return false;
}

bool XmlReader::nextChild(int depth) {
    while (nextDescendant(depth)) {
        if (depth_ == depth + 1) return true;
    }
    return false;
}

QString XmlReader::text() {
    for (const int inside = depth_; depth_ >= inside;) advance();
    return text_;
}

bool XmlReader::is(QStringView name) const {
    return isNamed(xml_.qualifiedName(), name);
}

QString XmlReader::attribute(QStringView name) const {
    for (const QXmlStreamAttribute& attribute : xml_.attributes()) {
        if (isNamed(attribute.qualifiedName(), name)) return attribute.value().toString();
    }
    return {};
}

}  // namespace flowrel
