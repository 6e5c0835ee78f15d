#include "app/window/navigator.h"

#include <QStackedWidget>
#include <QTabWidget>

#include "app/widgets/labels.h"

namespace flowrel {

namespace {

/// Keeps the entries in line.
QIcon noIcon() {
    QPixmap blank(16, 16);
    blank.fill(Qt::transparent);
    return blank;
}

}  // namespace

Navigator::Navigator() : stack_(new QStackedWidget) {
    setObjectName("navigator");
    setAccessibleName(tr("Navigator"));
    setFrameShape(NoFrame);
    setIconSize({16, 16});
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    viewport()->setBackgroundRole(QPalette::Window);
    QFont larger = font();
    larger.setPointSizeF(1.1 * larger.pointSizeF());
    setFont(larger);
    stack_->setObjectName("results");
    connect(this, &QListWidget::currentRowChanged, stack_, &QStackedWidget::setCurrentIndex);
    connect(this, &QListWidget::itemClicked, this, &Navigator::pageWanted);
}

QWidget* Navigator::pages() const {
    return stack_;
}

QTabWidget* Navigator::tabsAt(int row) const {
    return static_cast<QTabWidget*>(stack_->widget(row));
}

QSize Navigator::sizeHint() const {
    return {9 * fontMetrics().height(), count() * sizeHintForRow(0) + 2};
}

void Navigator::addPage(const QString& topic, const QString& title, QWidget* page) {
    if (findItems(topic, Qt::MatchExactly).empty()) {
        auto* tabs = new QTabWidget;
        tabs->setAccessibleName(topic);
        tabs->setDocumentMode(true);
        tabs->setTabBarAutoHide(true);
        stack_->addWidget(tabs);
        (new QListWidgetItem(noIcon(), topic, this))->setSizeHint({0, 2 * fontMetrics().height()});
        updateGeometry();
        emit topicAdded(count() - 1);
    }
    QWidget* frame = scrollable(page);
    frame->setContentsMargins(4, 3, 4, 0);
    tabsAt(row(findItems(topic, Qt::MatchExactly).front()))->addTab(frame, withoutMnemonics(title));
}

std::pair<int, int> Navigator::placeOf(const QWidget* widget) const {
    for (int row = 0; row < count(); ++row) {
        for (int tab = 0; tab < tabsAt(row)->count(); ++tab) {
            if (tabsAt(row)->widget(tab)->isAncestorOf(widget)) return {row, tab};
        }
    }
    return {-1, -1};
}

void Navigator::showPage(const QWidget* widget) {
    const auto [row, tab] = placeOf(widget);
    if (row < 0) return;
    tabsAt(row)->setCurrentIndex(tab);
    setCurrentRow(row);
    emit pageWanted();
}

void Navigator::markPage(const QWidget* page, const QString& title, const QIcon& icon) {
    const auto [row, tab] = placeOf(page);
    tabsAt(row)->setTabText(tab, title);
    tabsAt(row)->setTabIcon(tab, icon);
    item(row)->setIcon(icon.isNull() ? noIcon() : icon);
}

void Navigator::follow(const Navigator& other) {
    for (int row = 0; row < count(); ++row) tabsAt(row)->setCurrentIndex(other.tabsAt(row)->currentIndex());
    setCurrentRow(other.currentRow());
}

}  // namespace flowrel
