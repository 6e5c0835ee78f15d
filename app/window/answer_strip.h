#pragma once

#include <QFrame>

#include "app/document/live_analysis.h"
#include "app/document/live_study.h"

class QLabel;
class QLineEdit;
class QPushButton;

namespace flowrel {

class JobBar;

/// The answer in plain words and how sure it is, beside the demand and the target that it is an answer to.
class AnswerStrip : public QFrame {
    Q_OBJECT

public:
    AnswerStrip(Document& document, LiveAnalysis& live, QWidget* parent = nullptr);

private:
    QLayout* makeQuestion();
    void showQuestion();
    void refresh();
    void showAnswer(const Solution& solution);
    void showDoubts();
    void askForStep();
    [[nodiscard]] QString excuse() const;

    Document& document_;
    LiveAnalysis& live_;
    QLabel* mark_;
    QLabel* verdict_;
    QLabel* kind_;
    QLabel* figureTitle_;
    QLabel* figure_;
    QLabel* details_;
    QLabel* doubts_;  ///< What could change the answer.
    QLabel* demandTitle_;
    QLineEdit* demand_;
    QLineEdit* target_;
    QPushButton* compute_;
    QPushButton* round_;
    JobBar* progress_;
    LiveStudy frequency_;  ///< Without the load points, which its page adds.
    LiveStudy ruleCost_;   ///< Only the maximum flow's figure.
};

}  // namespace flowrel
