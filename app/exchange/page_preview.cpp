#include "app/exchange/page_preview.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSpinBox>

#include "app/report/images.h"
#include "app/widgets/labels.h"

namespace flowrel {

PagePreview::PagePreview(QWidget* parent)
    : QWidget(parent),
      scroller_(new QScrollArea),
      sheet_(new QLabel),
      number_(new QSpinBox),
      turner_(new QWidget) {
    sheet_->setObjectName("page");
    sheet_->setAccessibleName(tr("Preview of the page"));
    sheet_->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
    sheet_->setMargin(8);
    scroller_->setBackgroundRole(QPalette::Mid);
    scroller_->setWidgetResizable(true);
    scroller_->setWidget(sheet_);

    number_->setObjectName("pageNumber");
    number_->setMinimum(1);
    number_->setButtonSymbols(QSpinBox::NoButtons);
    number_->setAlignment(Qt::AlignCenter);
    connect(number_, &QSpinBox::valueChanged, this, [this] {
        scroller_->verticalScrollBar()->setValue(0);
        paintPage();
    });
    auto* label = new QLabel(tr("Pa&ge:"));
    label->setBuddy(number_);
    auto* line = new QHBoxLayout(turner_);
    line->setContentsMargins({});
    line->addStretch();
    line->addWidget(pushButton(tr("P&revious"), this, [this] { number_->setValue(number_->value() - 1); }));
    line->addWidget(label);
    line->addWidget(number_);
    line->addWidget(pushButton(tr("&Next"), this, [this] { number_->setValue(number_->value() + 1); }));
    line->addStretch();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(turner_);
    layout->addWidget(scroller_, 1);
}

void PagePreview::showPages(std::shared_ptr<const Pages> pages) {
    pages_ = std::move(pages);
    turner_->setEnabled(pages_ != nullptr);
    if (pages_) {
        number_->setMaximum(static_cast<int>(pages_->pages.size()));
        number_->setSuffix(" / " + QString::number(pages_->pages.size()));
    }
    paintPage();
}

void PagePreview::paintPage() {
    if (!pages_) {
        painting_.cancel();
        return sheet_->clear();
    }
    painting_.start(
        [pages = pages_, index = number_->value() - 1, ratio = devicePixelRatioF()](const JobControl&) {
            QImage image =
                toImage({{},
                         pages->size,
                         [&](QPainter& painter, const QRectF&) { pages->pages[index].paint(painter); }},
                        ratio);
            image.setDevicePixelRatio(ratio);
            return image;
        },
        [this](const QImage& image) { sheet_->setPixmap(QPixmap::fromImage(image)); });
}

}  // namespace flowrel
