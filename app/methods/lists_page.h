#pragma once

#include "app/methods/item_list.h"
#include "app/widgets/result_page.h"

class QComboBox;
class QLineEdit;
class QTableView;

namespace flowrel {

/// Minimal cuts, minimal paths, d-MCs and d-MPs. The current row lights up on the canvas.
class ListsPage : public ResultPage {
    Q_OBJECT

public:
    ListsPage(Document& document, LiveAnalysis& live);

protected:
    void clear() override;
    void start() override;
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
