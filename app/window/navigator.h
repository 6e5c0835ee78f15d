#pragma once

#include <QListWidget>

class QStackedWidget;
class QTabWidget;

namespace flowrel {

/// The list of the user's questions. Each entry has one page or several in tabs, which pages() shows.
class Navigator : public QListWidget {
    Q_OBJECT

public:
    Navigator();

    /// The owner must put it into a layout.
    [[nodiscard]] QWidget* pages() const;
    /// A new topic gets an entry after the others.
    void addPage(const QString& topic, const QString& title, QWidget* page);
    /// Brings the page to the front that is, or holds, this widget.
    void showPage(const QWidget* widget);
    /// Gives a page, and its entry, another title and an icon.
    void markPage(const QWidget* page, const QString& title, const QIcon& icon);
    /// Shows the page that stands where the other's does.
    void follow(const Navigator& other);
    [[nodiscard]] QSize sizeHint() const override;

signals:
    void topicAdded(int row);
    void pageWanted();

private:
    [[nodiscard]] QTabWidget* tabsAt(int row) const;
    /// Its row and its tab; -1 if there is none.
    [[nodiscard]] std::pair<int, int> placeOf(const QWidget* widget) const;

    QStackedWidget* stack_;
};

}  // namespace flowrel
