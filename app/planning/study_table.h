#pragma once

#include <QWidget>

#include "app/common/wording.h"
#include "app/document/document.h"

class QCheckBox;
class QComboBox;
class QLabel;

namespace flowrel {

class DrawnChartView;
class HeatMap;
class Plot;
class RankedBars;
class Table;

/// A table of a study with its chart. The chosen row is pointed at on the canvas, and its details stand
/// beside it.
class StudyTable : public QWidget {
    Q_OBJECT

public:
    StudyTable(const QString& title, const studies::ChartHint& chart, Document& document);

    void showTable(studies::Table table, std::shared_ptr<const Wording> wording);
    void clear();

signals:
    void pointedAt(const flowrel::Selection& items);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeRanking();
    /// Null unless it is a ranking.
    [[nodiscard]] const studies::Column* measure() const;
    /// Puts the rows in order, and leaves out the negligible ones.
    void rank();
    void showBars(const std::vector<Amount>& amounts);
    [[nodiscard]] std::vector<ComponentRef> placesOf(const std::vector<int>& records,
                                                     studies::Pointing pointing) const;
    [[nodiscard]] QString detailsOf(int record, qsizetype mostLines) const;
    void pick(const std::vector<int>& records);
    void followSelection();
    /// The details, the lit components and the heat. The last two only while it is in sight.
    void showChosen(const std::vector<int>& records);
    void showHeat();

    Document& document_;
    studies::Table data_;
    std::vector<studies::Column> shown_;
    std::vector<std::size_t> order_;  ///< The table's row for each record.
    std::shared_ptr<const Wording> wording_;
    Table* table_;
    QLabel* details_;
    QCheckBox* unfold_;
    Plot* plot_ = nullptr;
    HeatMap* map_ = nullptr;
    DrawnChartView* drawn_ = nullptr;
    RankedBars* bars_ = nullptr;
    QComboBox* measure_ = nullptr;

    bool lights_ = false;  ///< It has a column that lights components up, and selects none.
    bool isLit_ = false;
    bool isColouring_ = false;
    bool hasDetails_ = false;
    bool isPicking_ = false;
};

}  // namespace flowrel
