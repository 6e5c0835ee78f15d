#include "app/widgets/job_bar.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>

#include "app/document/job.h"
#include "app/widgets/labels.h"

namespace flowrel {

JobBar::JobBar(Job& job, QWidget* parent)
    : QWidget(parent),
      stop_(pushButton(tr("Stop"), this, [&job] { job.stop(); })),
      cancel_(pushButton(tr("Cancel"), this, [&job] { job.cancel(); })) {
    auto* bar = new QProgressBar;
    bar->setAccessibleName(tr("Progress"));
    bar->setFixedWidth(7 * fontMetrics().height());
    stop_->setObjectName("stop");
    stop_->setToolTip(tr("Finish now and keep the best answer so far"));
    stop_->hide();
    cancel_->setObjectName("cancel");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(bar, 1);
    layout->addWidget(stop_);
    layout->addWidget(cancel_);
    hide();

    auto* delay = new QTimer(this);
    delay->setSingleShot(true);
    delay->setInterval(200);
    connect(delay, &QTimer::timeout, this, &QWidget::show);
    const auto begin = [bar, delay] {
        bar->setRange(0, 0);
        delay->start();
    };
    connect(&job, &Job::started, this, begin);
    if (job.isRunning()) begin();
    connect(&job, &Job::progressed, this, [bar](double fraction) {
        bar->setRange(0, 100);
        bar->setValue(qRound(100 * fraction));
    });
    connect(&job, &Job::ended, this, [this, delay] {
        delay->stop();
        hide();
    });
}

void JobBar::setStoppable(bool stoppable) {
    stop_->setVisible(stoppable);
    cancel_->setVisible(!stoppable || !isCompact_);
}

void JobBar::setCompact() {
    isCompact_ = true;
}

}  // namespace flowrel
