#include "app/widgets/labels.h"

#include <QLabel>
#include <QPushButton>

namespace flowrel {

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setText(text);
    return label;
}

void showText(QLabel* label, const QString& text) {
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

QString plainToolTip(const QString& text) {
    if (text.isEmpty()) return {};
    const QString wrap = text.size() > 90 && !text.contains(u'\n') ? "pre-wrap" : "pre";
    return "<p style='white-space:" + wrap + "'>" + text.toHtmlEscaped() + "</p>";
}

QString withoutMnemonics(QString text) {
    return text.replace(u'&', "&&");
}

void fillSpareHeight(QWidget* view, int lines) {
    QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    policy.setVerticalStretch(lines);
    view->setSizePolicy(policy);
    view->setMinimumHeight(lines * view->fontMetrics().lineSpacing() + 10);
}

QCollator naturalOrder() {
    // The C locale's collator knows nothing of numbers.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    return collator;
}

QPushButton* pushButton(const QString& text, QWidget* owner, const std::function<void()>& action) {
    auto* button = new QPushButton(text, owner);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, owner, action);
    return button;
}

}  // namespace flowrel
