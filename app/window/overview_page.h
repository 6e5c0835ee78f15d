#pragma once

#include <QWidget>

#include "app/document/live_analysis.h"

namespace flowrel {

class NextSteps;

/// The curve, beside the gists of the studies that have one, or beside the steps that the network still
/// lacks.
class OverviewPage : public QWidget {
    Q_OBJECT

public:
    OverviewPage(Document& document, LiveAnalysis& live);

    NextSteps& steps() { return *steps_; }

private:
    NextSteps* steps_;
};

}  // namespace flowrel
