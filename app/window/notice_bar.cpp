#include "app/window/notice_bar.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

#include "app/widgets/labels.h"
#include "app/widgets/theme.h"

namespace flowrel {

NoticeBar::NoticeBar(QWidget* parent) : QFrame(parent), label_(plainLabel()) {
    setFrameShape(StyledPanel);
    label_->setObjectName("notice");
    auto* icon = new QLabel;
    icon->setPixmap(themedIcon("warning").pixmap(18));
    auto* close = new QToolButton;
    close->setIcon(themedIcon("close"));
    close->setAutoRaise(true);
    close->setToolTip(tr("Close this message"));
    close->setAccessibleName(close->toolTip());
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 2, 2, 2);
    layout->addWidget(icon);
    layout->addWidget(label_, 1);
    layout->addWidget(close);
    hide();
}

void NoticeBar::showNotice(const QString& text) {
    const QStringList lines = text.split(u'\n');
    label_->setText(lines.size() > 4 ? lines.mid(0, 3).join(u'\n') + "\n…" : text);
    label_->setToolTip(plainToolTip(text));
    show();
}

}  // namespace flowrel
