#pragma once

#include <QTimer>
#include <QWidget>

#include "app/document/live_analysis.h"

class QComboBox;
class QLabel;

namespace flowrel {

/// Chooses what the drawing is coloured and labelled by, and runs the studies that this needs.
class LooksPanel : public QWidget {
    Q_OBJECT

public:
    LooksPanel(Document& document, LiveAnalysis& live);

private:
    struct Measure {
        QString title;
        std::function<Heat()> heat;
    };

    void addMeasuresOf(const studies::StudySpec& spec);
    Heat heatFrom(LiveStudy& study, const Message& column);
    void refresh();

    Document& document_;
    LiveAnalysis& live_;
    std::vector<Measure> measures_;
    QComboBox* colours_;
    QComboBox* labels_;
    QLabel* status_;
    QTimer timer_;
    bool isUsual_ = true;  ///< The drawing has no colours or labels from here.
};

}  // namespace flowrel
