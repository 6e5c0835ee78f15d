#pragma once

#include <QTableView>

#include "app/widgets/table_model.h"

namespace flowrel {

/// A table of `count()` records that sorts, copies as text and speaks in records, not rows.
class Table : public QTableView {
    Q_OBJECT

public:
    Table(const QString& name, std::function<std::size_t()> count, std::vector<TableColumn> columns,
          QWidget* parent = nullptr);

    TableModel& records() { return *model_; }
    void refresh() { model_->refresh(); }
    /// Shown in place of the rows while there are none.
    void setEmptyText(const QString& text) { emptyText_ = text; }

    /// This column takes the room that the others leave, in place of the last, and its long texts wrap.
    void setWideColumn(int column);

    /// Where room is short, the widest columns wrap, so that none is out of sight.
    void fitColumns();

    [[nodiscard]] std::vector<int> selectedRecords() const;
    /// Does not emit picked().
    void selectRecords(const std::function<bool(int record)>& isWanted);

signals:
    /// The user changed the selection, or clicked on it again.
    void picked();
    void deleteRequested();
    void pasteRequested();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    [[nodiscard]] std::vector<int> selectedRows() const;
    void copyRows() const;
    /// Only those in view, since there may be very many.
    void fitRowsInView();

    TableModel* model_;
    QString emptyText_;
    bool isSelecting_ = false;
    int wideColumn_ = -1;
};

}  // namespace flowrel
