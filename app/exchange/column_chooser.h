#pragma once

#include <QWidget>

#include "app/exchange/import_preview.h"

class QComboBox;
class QLabel;

namespace flowrel {

class Table;

/// The first rows of one of a file's tables, under a choice of column for each thing that it can say.
class ColumnChooser : public QWidget {
    Q_OBJECT

public:
    explicit ColumnChooser(Part part, QWidget* parent = nullptr);

    /// Choices of columns that the table no longer has are forgotten.
    void showTable(TablePreview table);
    void take(const std::map<Field, QString>& answer) {
        for (const auto& [field, column] : answer) choices_[field] = column;
    }
    /// Only those that the user has made.
    [[nodiscard]] const std::map<Field, QString>& choices() const { return choices_; }

signals:
    void changed();

private:
    void fillChoices(Field field, QComboBox& box);
    [[nodiscard]] QString headingOf(int column) const;

    TablePreview table_;
    std::map<Field, QString> choices_;
    std::map<Field, QComboBox*> boxes_;
    QLabel* count_;
    Table* rows_;
};

}  // namespace flowrel
