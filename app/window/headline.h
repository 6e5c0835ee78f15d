#pragma once

#include <QWidget>

#include "app/document/live_analysis.h"

class QLabel;
class QLineEdit;
class QPushButton;

namespace flowrel {

class JobBar;

/// The reliability at the demand, how it was found, and the progress of the next one.
class Headline : public QWidget {
    Q_OBJECT

public:
    Headline(Document& document, LiveAnalysis& live, QWidget* parent = nullptr);

private:
    void refresh();
    void showQuestion();
    void showAnswer();
    [[nodiscard]] QString excuse() const;

    Document& document_;
    LiveAnalysis& live_;
    QLabel* question_;
    QLineEdit* demand_;
    QLabel* unit_;
    QLabel* figure_;
    QLabel* downtime_;
    QLabel* details_;
    QLabel* doubts_;  ///< What the import found that could change the answer.
    QPushButton* compute_;
    JobBar* progress_;
};

}  // namespace flowrel
