#pragma once

#include <QWidget>

#include "app/document/document.h"

class QCheckBox;
class QFormLayout;
class QLineEdit;

namespace flowrel {

/// What is selected, apart from its capacity: an arc's ends, or a node's demand and whether it supplies.
class ItemForm : public QWidget {
    Q_OBJECT

public:
    explicit ItemForm(Document& document);

    void showItems(Selection items);
    /// Takes a value that is still being typed.
    void finishTyping();
    void focusDemand();

private:
    QLineEdit* addField(QFormLayout& form, const char* name, const QString& title, const QString& step,
                        std::function<void(Network&, const QString&)> change);
    void setDemands(Network& network, const QString& text) const;

    Document& document_;
    Selection items_;
    QWidget* ofArc_;
    QWidget* ofNodes_;
    QLineEdit* from_;
    QLineEdit* to_;
    QCheckBox* bothWays_;
    QLineEdit* demand_;
    QCheckBox* supplies_;
};

}  // namespace flowrel
