#pragma once

#include <QWidget>

#include "app/document/document.h"
#include "app/tables/outage_form.h"
#include "app/tables/template_dialog.h"

class QStackedLayout;

namespace flowrel {

class DetailsForm;
class DistributionEditor;
class ItemForm;

/// Whatever is selected, in the terms of a data sheet and as states; with no selection, the network itself.
class Inspector : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Document& document, QWidget* parent = nullptr);

    /// Turns to the states of a node itself, or of one of its sources.
    void showComponent(const ComponentRef& component);
    /// Turns to the supplies of the sources at these indices, whose nodes are selected.
    void showSources(const std::vector<int>& sources);
    void focusStates();
    void focusOutageData();
    void focusDemand();

private:
    QWidget* makeSelectionPage();
    void selectAllSources();
    void refresh();
    void refreshSubjects();
    void refreshStates();
    [[nodiscard]] QString title(std::size_t count) const;
    void change(const QString& step, const OutageForm::Change& edit);
    void assign(const StatesMaker& maker, std::optional<double> repairHours);
    /// Calls `visit(list, indices)` once, with the components that the editor stands for.
    template <typename AnyNetwork, typename Visit>
    void withSubjects(AnyNetwork& network, const Visit& visit) const;

    Document& document_;
    Selection shown_;
    /// The sources that are edited together: those chosen in their table, or all on the selected nodes.
    std::vector<int> sources_;
    std::vector<int> sourcesOnNodes_;
    /// Those of the subjects, kept while their states are typed row by row and say nothing of them.
    std::vector<std::optional<Capacity>> ratings_;
    bool inShares_ = false;
    bool isAssigning_ = false;
    bool isLeaving_ = false;
    QStackedLayout* pages_;
    QLabel* title_ = nullptr;
    ItemForm* item_ = nullptr;
    QComboBox* subject_ = nullptr;
    OutageForm* outages_ = nullptr;
    QLabel* note_ = nullptr;
    QPushButton* applyToAll_ = nullptr;
    DistributionEditor* editor_ = nullptr;
    DetailsForm* details_ = nullptr;
};

}  // namespace flowrel
