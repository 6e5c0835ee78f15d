#include "app/widgets/result_page.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>

#include "app/common/text.h"
#include "app/widgets/job_bar.h"
#include "app/widgets/labels.h"
#include "app/widgets/parameter_field.h"
#include "app/widgets/result_text.h"

namespace flowrel {

ResultPage::ResultPage(Document& document, LiveAnalysis& live, Job* shared)
    : document_(document),
      live_(live),
      job_(shared != nullptr ? *shared : own_),
      controls_(new QHBoxLayout),
      body_(new QVBoxLayout),
      status_(new QHBoxLayout),
      result_(new QWidget),
      blank_(new QWidget),
      excuse_(plainLabel()),
      summary_(faintLabel()),
      compute_(pushButton(tr("Compute"), this, [this] { compute(); })),
      progress_(new JobBar(job_)) {
    excuse_->setAlignment(Qt::AlignCenter);
    auto* middle = new QVBoxLayout(blank_);
    middle->addStretch();
    middle->addWidget(excuse_);
    middle->addWidget(compute_, 0, Qt::AlignHCenter);

    middle->addStretch();
    auto* shown = new QVBoxLayout(result_);
    shown->setContentsMargins({});
    shown->addLayout(body_, 1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    auto* top = new QHBoxLayout;
    top->addLayout(controls_);
    top->addStretch(1);
    status_->addWidget(summary_, 1);
    status_->addWidget(progress_, 0, Qt::AlignRight);
    layout->addLayout(top);
    layout->addWidget(blank_, 1);
    layout->addWidget(result_, 1);
    layout->addLayout(status_);
    result_->hide();
    summary_->hide();

    startTimer_.setSingleShot(true);
    connect(&startTimer_, &QTimer::timeout, this, [this] {
        if (!isVisible()) return;
        if (live_.isPaused()) {
            excuse(tr("Live recomputing is paused."), true);
        } else {
            compute();
        }
    });
    connect(&document, &Document::modelChanged, this, &ResultPage::invalidate);
    connect(&document, &Document::optionsChanged, this, &ResultPage::invalidate);
    connect(&live, &LiveAnalysis::pausedChanged, this, [this](bool paused) {
        if (!paused && isDue_ && isVisible()) compute();
    });
    connect(&live, &LiveAnalysis::requested, this, [this] {
        if (isVisible() && !hasResult_ && !job_.isRunning()) compute();
    });
    connect(&job_, &Job::cancelled, this, [this] { excuse(tr("The analysis was cancelled."), true); });
    connect(&job_, &Job::failed, this, [this](const QString& reason) { excuse(reason, false); });
}

QString ResultPage::status() const {
    return hasResult_ ? summary_->text() : excuse_->text();
}

void ResultPage::addControl(const QString& label, QWidget* control) {
    auto* caption = new QLabel(label);
    caption->setBuddy(control);
    controls_->addWidget(caption);
    controls_->addWidget(control);
    controls_->addSpacing(8);
}

void ResultPage::addControlsOf(const studies::StudySpec& study) {
    if (study.canStopEarly) setStoppable();
    for (const studies::Parameter& parameter : study.parameters) {
        const std::string name(parameter.name);
        if (parameter.words.window.pattern.empty()) {
            if (parameter.initial) fixed_.values[name] = *parameter.initial;
            continue;
        }
        ParameterField* field = fields_.emplace_back(
            new ParameterField(parameter, toQt(std::string(study.name) + '.' + name), this));
        addControl(translated(parameter.words.window), field->widget());
        field->offerChoices(document_.network());
        connect(&document_, &Document::modelChanged, field,
                [this, field] { field->offerChoices(document_.network()); });
        connect(field, &ParameterField::changed, this, &ResultPage::invalidate);
    }
}

studies::Parameters ResultPage::parameters() const {
    studies::Parameters values = fixed_;
    for (const ParameterField* field : fields_) field->addTo(values);
    return values;
}

void ResultPage::addRemedy(QWidget* remedy) {
    static_cast<QBoxLayout*>(blank_->layout())->insertWidget(2, remedy, 0, Qt::AlignHCenter);
}

void ResultPage::makeCompact() {
    summary_->setWordWrap(false);
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    progress_->setCompact();
    auto* top = static_cast<QBoxLayout*>(layout()->itemAt(0));
    top->setStretch(1, 0);
    top->insertWidget(1, summary_, 1);
    top->addWidget(progress_);
}

void ResultPage::waitForTheCurve() {
    constexpr int patience = 1500;
    constexpr int afterTheCurve = 100;
    const auto follow = [this] {
        const int wait = live_.status() == LiveAnalysis::Status::Running ? patience : afterTheCurve;
        if (wait != startTimer_.interval()) startTimer_.setInterval(wait);
    };
    follow();
    connect(&live_, &LiveAnalysis::changed, this, follow);
}

void ResultPage::setStoppable() {
    progress_->setStoppable(true);
}

void ResultPage::invalidate() {
    job_.cancel();
    dropResult();
}

void ResultPage::dropResult() {
    excuse(tr("Computing…"), false);
    isDue_ = true;
    if (isVisible()) startTimer_.start();
}

void ResultPage::showEvent(QShowEvent* /*event*/) {
    if (isDue_) startTimer_.start();
}

void ResultPage::compute() {
    startTimer_.stop();
    isDue_ = false;
    if (live_.status() == LiveAnalysis::Status::Incomplete) {
        excuse(tr("The result appears here once the network is complete."), false);
        return;
    }
    excuse(tr("Computing…"), false);
    try {
        start();
    } catch (const InputError& error) {
        excuse(translated(error.message()), false);
    }
}

void ResultPage::excuse(const QString& text, bool offersCompute) {
    if (std::exchange(hasResult_, false)) clear();
    // Else Qt would move the focus into a field of the page, and keys meant for Undo would go there.
    if (result_->isAncestorOf(focusWidget()) && focusWidget()->hasFocus()) setFocus();
    excuse_->setText(text);
    compute_->setVisible(offersCompute);
    summary_->hide();
    result_->hide();
    blank_->show();
}

void ResultPage::present(const QString& summary, const std::vector<Message>& warnings) {
    hasResult_ = true;
    const QStringList lines = ResultText::ownWarnings(warnings, live_.findings(), document_.names());
    showText(summary_, (QStringList{summary} + lines.mid(0, 2)).join("  ").trimmed());
    summary_->setToolTip(plainToolTip(lines.mid(0, 30).join(u'\n')));
    blank_->hide();
    result_->show();
}

QTabWidget* viewTabs(const QString& name, const std::vector<std::pair<QString, QWidget*>>& views) {
    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(name);
    tabs->setDocumentMode(true);
    fillSpareHeight(tabs, 6);
    for (const auto& [title, view] : views) tabs->addTab(view, title);
    return tabs;
}

}  // namespace flowrel
