#pragma once

#include <QFrame>

class QLabel;

namespace flowrel {

/// A message that stays in sight, without blocking the window, until it is closed.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    explicit NoticeBar(QWidget* parent = nullptr);

    void showNotice(const QString& text);

private:
    QLabel* label_;
};

}  // namespace flowrel
