#pragma once

#include "app/methods/item_list.h"
#include "app/methods/method_page.h"

class QComboBox;
class QLineEdit;
class QTableView;

namespace flowrel {

/// Minimal cuts, minimal paths, d-MCs and d-MPs. The current row lights up on the canvas.
class ListsPage : public MethodPage {
    Q_OBJECT

public:
    explicit ListsPage(Document& document, QWidget* parent = nullptr);

protected:
    void clearResults() override;
    void compute() override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void buildView();
    void showItems(ItemList items);
    void sortRows();
    void copyRows();

    QComboBox* kind_;
    QLineEdit* level_;
    QTableView* view_;
    ItemListModel model_;
    Job sorting_;
    Job copying_;
};

}  // namespace flowrel
