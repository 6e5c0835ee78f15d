#include "app/methods/method_page.h"

#include <QHideEvent>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

#include "app/common/text.h"
#include "app/widgets/job_bar.h"
#include "app/widgets/labels.h"

namespace flowrel {

MethodPage::MethodPage(Document& document, QWidget* parent)
    : QWidget(parent),
      document_(document),
      status_(plainLabel()),
      bar_(new JobBar(job_)),
      again_(pushButton(tr("Run again"), this, [this] {
          invalidate();
          setStatus(tr("Working…"));
          delay_.start();
      })) {
    status_->setObjectName("status");
    delay_.setSingleShot(true);
    delay_.setInterval(100);
    connect(&delay_, &QTimer::timeout, this, &MethodPage::start);
    connect(&document, &Document::modelChanged, this, &MethodPage::invalidate);
    connect(&document, &Document::optionsChanged, this, &MethodPage::invalidate);
    connect(&job_, &Job::failed, this, [this](const QString& reason) { setStatus(reason); });
    connect(&job_, &Job::cancelled, this, [this] { setStatus(tr("Cancelled.")); });
}

void MethodPage::arrange(QLayout* controls, QWidget* results) {
    connect(&job_, &Job::started, again_, &QWidget::hide);
    connect(&job_, &Job::ended, again_, &QWidget::show);
    again_->hide();
    auto* line = new QHBoxLayout;
    line->addWidget(status_, 1);
    line->addWidget(again_, 0, Qt::AlignTop);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(controls);
    layout->addLayout(line);
    layout->addWidget(bar_);
    layout->addWidget(results, 1);
}

void MethodPage::invalidate() {
    delay_.stop();
    job_.cancel();
    clearResults();
    setStatus(isPaused_ ? tr("Live recomputing is paused.") : tr("Working…"));
    isStale_ = true;
    if (isPaused_) {
        again_->show();
    } else if (isVisible()) {
        delay_.start();
    }
}

void MethodPage::setPaused(bool paused) {
    isPaused_ = paused;
    if (isStale_) invalidate();
}

void MethodPage::setStatus(const QString& text, const std::vector<Message>& warnings) {
    constexpr std::size_t mostShown = 3;
    QStringList lines{text};
    for (std::size_t i = 0; i < std::min(mostShown, warnings.size()); ++i) lines << translated(warnings[i]);
    showText(status_, lines.join(u'\n'));
}

void MethodPage::start() {
    if (!isVisible()) return;
    isStale_ = false;
    try {
        compute();
    } catch (const Error& error) {
        setStatus(translated(error.message()));
    }
}

void MethodPage::showEvent(QShowEvent* /*event*/) {
    if (isStale_) invalidate();
}

void MethodPage::hideEvent(QHideEvent* event) {
    if (job_.isRunning() && !event->spontaneous()) invalidate();
}

}  // namespace flowrel
