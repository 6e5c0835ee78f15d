#include "app/widgets/labels.h"

#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>

namespace flowrel {

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setText(text);
    return label;
}

QLabel* headingLabel(const QString& text, double size) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setPointSizeF(size * font.pointSizeF());
    font.setBold(true);
    label->setFont(font);
    return label;
}

QLabel* faintLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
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

QWidget* scrollable(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

void onTyped(QLineEdit* field, std::function<void(const QString&)> take) {
    QObject::connect(field, &QLineEdit::editingFinished, field, [field, take = std::move(take)] {
        if (!field->isModified()) return;
        field->setModified(false);
        take(field->text().trimmed());
    });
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
