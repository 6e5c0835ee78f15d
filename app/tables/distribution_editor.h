#pragma once

#include <QWidget>

#include "app/tables/template_dialog.h"

class QMenu;
class QTableWidget;

namespace flowrel {

/// A table of capacities and probabilities with a chart, a mean and a sum that follow each keystroke.
class DistributionEditor : public QWidget {
    Q_OBJECT

public:
    explicit DistributionEditor(QWidget* parent = nullptr);

    /// Does not emit edited().
    void setStates(Distribution states, std::string unit);
    [[nodiscard]] const Distribution& states() const { return states_; }
    /// What the templates start from, and whether the editor stands for several components. With `inShares`
    /// their ratings differ, and the states' capacities are shares of each one's own, from 0 to 1.
    void setSubject(std::optional<Capacity> rating, bool isSeveral, bool inShares = false);
    /// Ends the typing of a cell, keeping what was typed.
    void finishTyping();
    /// Emits edited() with the states as they are.
    void giveToAll() {
        apply([this] { return states_; });
    }

signals:
    /// The user changed the states. `maker` gives them for each component that the editor stands for.
    void edited(const flowrel::StatesMaker& maker, std::optional<double> repairHours = {});

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// The states with one cell changed. Throws InputError.
    [[nodiscard]] Distribution withCell(int row, int column, const QString& text) const;
    void preview(const QString& typed);
    void showSummary(const Distribution& states);
    void apply(const std::function<Distribution()>& make);
    void paste();
    void removeSelectedRows();
    [[nodiscard]] Capacity top() const;
    void normalise();
    void chooseTemplate();
    void fillTypesMenu(QMenu& menu);

    Distribution states_;
    std::string unit_;
    std::optional<Capacity> rating_;
    bool isSeveral_ = false;
    bool inShares_ = false;
    QTableWidget* table_;
    StateBars* bars_;
    QLabel* summary_;
    QLabel* complaint_;
    QPushButton* normalise_;
};

/// The editor in a dialog. None if the user cancels.
std::optional<Distribution> askDistribution(QWidget* parent, const Distribution& states,
                                            const std::string& unit);

}  // namespace flowrel
