// A report set in pages, for PDF, the printer and the preview. One unit is a 96th of an inch.
#pragma once

#include <QColor>
#include <QFont>
#include <QPageSize>
#include <stop_token>

#include "app/report/report.h"

class QPagedPaintDevice;

namespace flowrel {

struct Page {
    struct Line {
        QPointF baseline;
        QString text;
        QFont font;
        QColor colour;
    };
    std::vector<std::pair<QRectF, QColor>> fills;
    std::vector<std::pair<QRectF, Illustration>> illustrations;
    std::vector<Line> lines;

    void paint(QPainter& painter) const;
};

struct Pages {
    QSizeF size;
    std::vector<Page> pages;
};

/// Tables that run over repeat their headings, and every page is numbered. Throws Cancelled.
Pages paginate(const Report& report, QSizeF pageSize, const std::stop_token& stop = {});

QSizeF pageSizeOf(const QPageSize& paper);

/// Pages `first` to `last`, counted from 1. The device must paint on the whole of its paper.
void printPages(const Pages& pages, QPagedPaintDevice& device, int first, int last,
                const std::stop_token& stop = {});

}  // namespace flowrel
