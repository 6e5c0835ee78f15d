#pragma once

#include <QWidget>

#include "app/document/document.h"
#include "app/tables/template_dialog.h"

class QBoxLayout;
class QPlainTextEdit;
class QStackedLayout;

namespace flowrel {

struct Attribute;
class DetailsForm;
class DistributionEditor;

/// The distribution of whatever is selected; with no selection, the network's name, unit and notes.
class Inspector : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Document& document, QWidget* parent = nullptr);

    /// Turns to the states of a node itself, or of one of its sources.
    void showComponent(const ComponentRef& component);
    /// Turns to the supplies of the sources at these indices, whose nodes are selected.
    void showSources(const std::vector<int>& sources);
    void focusStates();

private:
    template <typename Value>
    void addLine(QBoxLayout& form, const Attribute& attribute, Value Network::*member);
    QWidget* makeNetworkPage();
    QWidget* makeSelectionPage();
    void refresh();
    void refreshNetwork();
    void refreshSubjects();
    void refreshStates();
    void assign(const StatesMaker& maker);
    /// Calls `visit(list, indices)` once, with the components that the editor stands for.
    template <typename AnyNetwork, typename Visit>
    void withSubjects(AnyNetwork& network, const Visit& visit) const;
    /// Calls `visit(states, rating)` for each of them.
    template <typename AnyNetwork, typename Visit>
    void forEachSubject(AnyNetwork& network, const Visit& visit) const;

    Document& document_;
    Selection shown_;
    /// The sources that are edited together: those chosen in their table, or all on the selected nodes.
    std::vector<int> sources_;
    std::vector<int> sourcesOnNodes_;
    QStackedLayout* pages_;
    QPlainTextEdit* description_ = nullptr;
    QLabel* assumptionsTitle_ = nullptr;
    QPlainTextEdit* assumptions_ = nullptr;
    QLabel* title_ = nullptr;
    QComboBox* subject_ = nullptr;
    QLabel* note_ = nullptr;
    QPushButton* applyToAll_ = nullptr;
    DistributionEditor* editor_ = nullptr;
    DetailsForm* details_ = nullptr;
};

}  // namespace flowrel
