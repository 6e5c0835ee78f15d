#pragma once

#include <QLineEdit>

#include "app/document/document.h"

namespace flowrel {

/// Selects the node or arc whose name best fits what is typed; Enter goes on to the next.
class FindField : public QLineEdit {
    Q_OBJECT

public:
    explicit FindField(Document& document, QWidget* parent = nullptr);

signals:
    void found();
    void outcome(const QString& text);

private:
    void find();

    Document& document_;
    std::size_t turn_ = 0;
};

}  // namespace flowrel
