#include "app/report/images.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QPicture>
#include <QSvgGenerator>

#include "app/formats/text/xml_reader.h"

namespace flowrel {
namespace {

constexpr int screenDotsPerInch = 96;

InputError notDrawn() {
    return InputError(Text::tr("The picture could not be drawn."));
}

void paintOnWhite(const Illustration& picture, QPaintDevice& device, double scale = 1) {
    QPainter painter;
    if (!painter.begin(&device)) throw notDrawn();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(scale, scale);
    painter.fillRect(QRectF({}, picture.size), Qt::white);
    picture.paint(painter, {{}, picture.size});
    if (!painter.end()) throw notDrawn();
}

}  // namespace

Illustration recorded(Picture& picture, const QString& caption, QSizeF size) {
    QPicture record;
    QPainter recorder(&record);
    picture.paintPicture(recorder, {{}, size});
    recorder.end();

    // Playing moves a picture's read position, so each playing gets a copy of the bytes.
    return {
        caption, size,
        [size, bytes = QByteArray(record.data(), record.size())](QPainter& painter, const QRectF& target) {
            QPicture copy;
            copy.setData(bytes.constData(), bytes.size());
            const double scale = std::min(target.width() / size.width(), target.height() / size.height());
            painter.save();
            painter.translate(target.center().x() - scale * size.width() / 2, target.top());
            // A picture scales itself by the device's resolution, which the painter has done already.
            painter.scale(scale * copy.logicalDpiX() / painter.device()->logicalDpiX(),
                          scale * copy.logicalDpiY() / painter.device()->logicalDpiY());
            copy.play(&painter);
            painter.restore();
        }};
}

QByteArray toSvg(const Illustration& picture) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(screenDotsPerInch);
    svg.setSize(picture.size.toSize());
    svg.setViewBox(QRectF({}, picture.size));
    // Qt 6.4 writes the title as it is, and lets through control characters and noncharacters, which XML
    // forbids.
    svg.setTitle(QString(picture.caption).replace(u'<', u' ').replace(u'&', u' '));
    svg.setDescription("Flowrel");
    paintOnWhite(picture, svg);
    QByteArray bytes = buffer.data();
    std::replace_if(
        bytes.begin(), bytes.end(), [](unsigned char byte) { return byte < ' ' && byte != '\n'; }, ' ');
    bytes.replace("\xEF\xBF\xBE", " ").replace("\xEF\xBF\xBF", " ");
    if (!isWellFormedXml(bytes)) throw notDrawn();
    return bytes;
}

QByteArray toPdf(const Illustration& picture) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(picture.caption);
    pdf.setCreator("Flowrel " FLOWREL_VERSION);
    pdf.setResolution(screenDotsPerInch);
    pdf.setPageSize(QPageSize(picture.size / screenDotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paintOnWhite(picture, pdf);
    return buffer.data();
}

QImage toImage(const Illustration& picture, double fineness) {
    QImage image((picture.size * fineness).toSize(), QImage::Format_RGB32);
    if (image.isNull()) throw std::bad_alloc();
    image.fill(Qt::white);
    paintOnWhite(picture, image, fineness);
    constexpr double metresPerInch = 0.0254;
    image.setDotsPerMeterX(qRound(fineness * screenDotsPerInch / metresPerInch));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

}  // namespace flowrel
