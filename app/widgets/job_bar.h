#pragma once

#include <QWidget>

class QPushButton;

namespace flowrel {

class Job;

/// A job's progress with a Cancel button. It shows itself once the job has run for a moment.
class JobBar : public QWidget {
    Q_OBJECT

public:
    explicit JobBar(Job& job, QWidget* parent = nullptr);

    /// Offers Stop as well, for work that has a best answer so far.
    void setStoppable(bool stoppable);
    /// With just one button, which stops the work once that is offered.
    void setCompact();

private:
    QPushButton* stop_;
    QPushButton* cancel_;
    bool isCompact_ = false;
};

}  // namespace flowrel
