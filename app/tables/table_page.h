#pragma once

#include <QWidget>

#include "app/document/document.h"
#include "app/widgets/table.h"

class QCheckBox;
class QHBoxLayout;
class QPushButton;

namespace flowrel {

/// A table of some part of the document, under a filter field and a row of buttons.
class TablePage : public QWidget {
    Q_OBJECT

public:
    /// Takes the table, and refreshes it after each edit.
    TablePage(Document& document, Table* table, QWidget* parent = nullptr);

    Table& table() { return *table_; }
    /// For columns of which some may be rare.
    void setColumns(std::vector<TableColumn> columns);
    QPushButton* addButton(const QString& text, const std::function<void()>& action);
    /// A button that makes one undo step.
    QPushButton* addButton(const QString& text, const QString& step,
                           const std::function<void(Network&)>& change);
    /// Adds a Remove button; the Delete key does the same.
    void setRemover(const QString& step, std::function<void(Network&, const std::set<int>& records)> remove);
    /// Makes a click on rows select their components in the drawing.
    void pointAt(const std::function<std::vector<ComponentRef>(int record)>& placesOf);

signals:
    /// The user chose rows, whose items are now selected.
    void picked();

protected:
    /// Puts a view to the right of the table.
    void addBeside(QWidget* view);
    /// Makes the rows' selection and the document's follow each other. A record is drawn by a node or an arc.
    template <typename Id>
    void link(std::set<Id> Selection::*part, const std::type_identity_t<std::function<Id(int record)>>& idOf);

    Document& document_;

private:
    void showWantedColumns();
    /// Fills cells from the current one downwards and to the right, in one undo step.
    void paste();

    Table* table_;
    QHBoxLayout* buttons_;
    QHBoxLayout* views_;
    QCheckBox* allColumns_;
    std::vector<TableColumn> columns_;
    std::vector<bool> shown_;  ///< For each of those.
    bool isPicking_ = false;
};

/// Removes the items at these indices.
template <typename Item>
void eraseRecords(std::vector<Item>& items, const std::set<int>& records) {
    for (auto record = records.rbegin(); record != records.rend(); ++record)
        items.erase(items.begin() + *record);
}

/// A column's edit function that makes one undo step.
std::function<void(int, const QString&)> undoable(
    Document& document, const QString& step,
    std::function<void(Network&, int record, const QString& text)> change);

}  // namespace flowrel
