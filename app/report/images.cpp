#include "app/report/images.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace flowrel {
namespace {

constexpr int screenDotsPerInch = 96;

void paintOnWhite(const Illustration& picture, QPaintDevice& device, double scale = 1) {
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(scale, scale);
    painter.fillRect(QRectF({}, picture.size), Qt::white);
    picture.paint(painter, {{}, picture.size});
}

}  // namespace

QByteArray toSvg(const Illustration& picture) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(screenDotsPerInch);
    svg.setSize(picture.size.toSize());
    svg.setViewBox(QRectF({}, picture.size));
    // Qt 6.4 writes the title as it is, and lets through control characters, which XML forbids.
    svg.setTitle(QString(picture.caption).replace(u'<', u' ').replace(u'&', u' '));
    svg.setDescription("Flowrel");
    paintOnWhite(picture, svg);
    QByteArray bytes = buffer.data();
    std::replace_if(
        bytes.begin(), bytes.end(), [](unsigned char byte) { return byte < ' ' && byte != '\n'; }, ' ');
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
