#pragma once

#include <QDialog>
#include <QTimer>

#include "app/document/document.h"
#include "app/document/job.h"
#include "app/exchange/import_preview.h"

class QHBoxLayout;
class QLabel;
class QListWidget;
class QTabWidget;

namespace flowrel {

class Canvas;
class ColumnChooser;
class ImportChoices;
class Table;

/// Shows what a file or a paste becomes, anew after each choice. It accepts only what it shows.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    explicit ImportDialog(ImportSource source, QWidget* parent = nullptr);

    /// Once it has been accepted.
    [[nodiscard]] const Network& network() const { return network_; }

private:
    QWidget* makeOutcome();
    void invalidate();
    void read();
    void showPreview(ImportPreview preview);
    void offerAnswers(const std::vector<Question::Answer>& answers);
    void showAccount(const Imported& imported);
    void showOutcome(std::optional<Imported> imported, const QString& text);

    ImportSource source_;
    Network network_;
    Document mapDocument_;
    Canvas* map_ = nullptr;
    Job job_;
    QTimer delay_;
    ImportChoices* choices_;
    QTabWidget* tables_;
    std::map<Part, ColumnChooser*> choosers_;
    QLabel* outcome_;
    QHBoxLayout* answers_ = nullptr;
    Table* arcs_ = nullptr;
    QListWidget* notes_;
    QPushButton* import_ = nullptr;
};

}  // namespace flowrel
