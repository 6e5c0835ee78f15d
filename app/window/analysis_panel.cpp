#include "app/window/analysis_panel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <limits>

#include <cmath>
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/number_input.h"
#include "app/widgets/labels.h"

namespace flowrel {

AnalysisPanel::AnalysisPanel(Document& document, LiveAnalysis& live, QWidget* parent)
    : QWidget(parent),
      document_(document),
      method_(new QComboBox),
      summary_(plainLabel(translated(methodSummary(document.options().method)))),
      seconds_(numberField("timeLimit", 1000000, tr("default"), tr(" s"))),
      mebibytes_(numberField("memoryLimit", 1 << 22, tr("default"), tr(" MiB"))),
      precision_(new QComboBox),
      threads_(numberField("threads", 256, tr("all cores"))),
      seed_(numberField("seed", std::numeric_limits<int>::max(), {})) {
    method_->setObjectName("method");
    for (const Method method : allMethods()) method_->addItem(methodText(method), static_cast<int>(method));
    method_->setMaxVisibleItems(method_->count());
    seconds_->setToolTip(
        tr("By default, 60 s for auto, bounds and monte-carlo, and no limit for the exact methods"));
    mebibytes_->setToolTip(tr("By default, half of the free memory"));
    seed_->setToolTip(tr("Of the random numbers that sampling draws"));
    precision_->setObjectName("precision");
    precision_->setToolTip(
        tr("Of the unreliability, where no exact answer is in reach. By default 9 digits, or 2 once that has "
           "taken 3 s."));
    precision_->addItem(tr("default"));
    for (const int digits : {1, 2, 3, 6, 9, 12})
        precision_->addItem(tr("Digits: %1").arg(digits), std::pow(10.0, -digits));
    const Options& options = document.options();
    if (options.precision) precision_->setCurrentIndex(std::max(0, precision_->findData(*options.precision)));
    method_->setCurrentIndex(method_->findData(static_cast<int>(options.method)));
    seconds_->setValue(static_cast<int>(options.timeLimit.value_or(0)));
    mebibytes_->setValue(static_cast<int>(options.memoryLimit.value_or(0) >> 20));
    threads_->setValue(static_cast<int>(options.threads));
    seed_->setValue(static_cast<int>(options.seed));
    auto* pause = new QCheckBox(tr("Pause live recomputing"));
    pause->setObjectName("pauseLive");
    pause->setChecked(live.isPaused());

    auto* form = new QFormLayout;
    auto* limits = new QFormLayout;
    auto* columns = new QHBoxLayout(this);
    columns->setSpacing(24);
    columns->addLayout(form, 1);
    columns->addLayout(limits, 1);

    form->addRow(tr("Method"), method_);
    form->addRow(summary_);
    form->addRow(tr("Round to a step of"), stepField());
    limits->addRow(tr("Time limit"), seconds_);
    limits->addRow(tr("Precision"), precision_);
    limits->addRow(tr("Memory limit"), mebibytes_);
    limits->addRow(tr("Threads"), threads_);
    limits->addRow(tr("Seed"), seed_);
    form->addRow(pause);
    form->addRow(pushButton(tr("Compute now"), this, [&live] { live.compute(); }));

    for (QComboBox* list : {method_, precision_})
        connect(list, &QComboBox::currentIndexChanged, this, &AnalysisPanel::apply);
    for (QSpinBox* field : {seconds_, mebibytes_, threads_, seed_})
        connect(field, &QSpinBox::valueChanged, this, &AnalysisPanel::apply);
    connect(pause, &QCheckBox::toggled, &live, &LiveAnalysis::setPaused);
    connect(&live, &LiveAnalysis::pausedChanged, pause, &QCheckBox::setChecked);
}

QWidget* AnalysisPanel::stepField() {
    auto* field = new QLineEdit;
    field->setObjectName("step");
    field->setPlaceholderText(tr("no rounding"));
    field->setToolTip(tr("Capacities are rounded down and demands up, so the answer errs on the safe side"));
    const auto follow = [this, field] {
        const std::optional<Capacity> step = document_.options().step;
        field->setText(step ? capacityText(*step) : QString());
    };
    follow();
    connect(&document_, &Document::optionsChanged, field, follow);
    connect(&document_, &Document::replaced, field, follow);
    onTyped(field, [this, follow](const QString& text) {
        Options options = document_.options();
        try {
            options.step = parseStep(text);
            document_.setOptions(options);
        } catch (const InputError& error) {
            follow();
            emit document_.refused(translated(error.message()));
        }
    });
    return field;
}

QSpinBox* AnalysisPanel::numberField(const char* name, int most, const QString& atZero,
                                     const QString& suffix) {
    auto* field = new QSpinBox(this);
    field->setObjectName(name);
    field->setRange(0, most);
    field->setSpecialValueText(atZero);
    field->setSuffix(suffix);
    field->setKeyboardTracking(false);
    return field;
}

void AnalysisPanel::apply() {
    Options options{.step = document_.options().step};
    options.method = static_cast<Method>(method_->currentData().toInt());
    if (seconds_->value() > 0) options.timeLimit = seconds_->value();
    if (mebibytes_->value() > 0) options.memoryLimit = static_cast<std::size_t>(mebibytes_->value()) << 20;
    if (precision_->currentIndex() > 0) options.precision = precision_->currentData().toDouble();
    options.threads = threads_->value();
    options.seed = seed_->value();
    summary_->setText(translated(methodSummary(options.method)));
    document_.setOptions(options);
}

}  // namespace flowrel
