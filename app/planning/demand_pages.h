// Reliability as the demands of several sinks vary.
#pragma once

#include "app/planning/planning_text.h"
#include "app/planning/study_page.h"
#include "engine/planning/demand_studies.h"

class QComboBox;

namespace flowrel {

class HeatMap;
class Plot;
class Table;

/// R(d1, d2) for two sinks or two commodities.
class DemandMapPage : public StudyPage {
    Q_OBJECT

public:
    DemandMapPage(Document& document, LiveAnalysis& live);

protected:
    void start() override;
    void clear() override;

private:
    void offerChoices();
    void showMap();

    DemandMap map_;
    QStringList choices_;
    QComboBox* first_;
    QComboBox* second_;
    HeatMap* picture_;
    Table* table_;
};

/// The reliability as all demands grow or shrink together.
class ScalingPage : public StudyPage {
    Q_OBJECT

public:
    ScalingPage(Document& document, LiveAnalysis& live);

protected:
    void start() override;
    void clear() override;

private:
    void plot();

    DemandScaling scaling_;
    QLineEdit* greatest_;
    Plot* plot_;
    Table* table_;
};

/// For each rank of sinks, the probability that it and all before it are served.
class PrioritiesPage : public StudyPage {
    Q_OBJECT

public:
    PrioritiesPage(Document& document, LiveAnalysis& live);

protected:
    void start() override;
    void clear() override;

private:
    PriorityService service_;
    ComponentNames names_;
    QLabel* note_;
    Table* table_ = nullptr;
};

}  // namespace flowrel
