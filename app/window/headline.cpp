#include "app/window/headline.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/number_input.h"
#include "app/formats/io/notes.h"
#include "app/widgets/job_bar.h"
#include "app/widgets/labels.h"
#include "app/widgets/result_text.h"
#include "engine/model/components.h"
#include "engine/rules/rules.h"

namespace flowrel {

Headline::Headline(Document& document, LiveAnalysis& live, QWidget* parent)
    : QWidget(parent),
      document_(document),
      live_(live),
      question_(plainLabel()),
      demand_(new QLineEdit),
      unit_(plainLabel()),
      figure_(plainLabel()),
      downtime_(plainLabel()),
      details_(plainLabel()),
      doubts_(plainLabel()),
      compute_(pushButton(tr("Compute"), this, [&live] { live.compute(); })),
      progress_(new JobBar(live.job())) {
    demand_->setObjectName("demand");
    demand_->setAccessibleName(tr("Demand"));
    demand_->setFixedWidth(6 * fontMetrics().height());
    figure_->setObjectName("reliability");
    downtime_->setObjectName("downtime");
    details_->setObjectName("details");
    doubts_->setObjectName("doubts");
    QFont large = font();
    large.setPointSizeF(1.9 * large.pointSizeF());
    large.setBold(true);
    figure_->setFont(large);
    for (QLabel* label : {question_, unit_, figure_}) label->setWordWrap(false);
    unit_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    details_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    details_->setAlignment(Qt::AlignTop);
    // The chart below keeps its size whether or not there is a figure.
    downtime_->setMinimumHeight(2 * fontMetrics().lineSpacing() + 2);
    downtime_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    auto* top = new QHBoxLayout;
    top->addWidget(question_);
    top->addWidget(demand_);
    top->addWidget(unit_, 1);
    auto* middle = new QHBoxLayout;
    middle->addWidget(figure_);
    middle->addWidget(downtime_, 1);
    middle->addWidget(compute_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addLayout(top);
    layout->addLayout(middle);
    layout->addWidget(details_);
    layout->addWidget(doubts_);
    layout->addWidget(progress_);

    connect(demand_, &QLineEdit::editingFinished, this, [this] {
        if (!demand_->isModified() || document_.network().sinks.size() != 1) return;
        const QString text = demand_->text().trimmed();
        demand_->setModified(false);
        document_.edit(tr("Change demand"), [&](Network& network) {
            network.sinks.front().demand =
                text.isEmpty() ? std::nullopt : std::optional(Capacity{parseAmount(text)});
        });
        showQuestion();
    });
    connect(&document, &Document::modelChanged, this, &Headline::showQuestion);
    connect(&live, &LiveAnalysis::changed, this, &Headline::refresh);
    showQuestion();
    refresh();
}

void Headline::showQuestion() {
    const Network& network = document_.network();
    const bool hasOneDemand = network.sinks.size() == 1 && rules::of(network).can(Ability::SinkDemands) &&
                              network.scenarios.empty();
    const std::optional<Capacity> total = totalDemand(network);
    QStringList doubts = doubtsAmong(network.assumptions);
    doubts_->setToolTip(plainToolTip(doubts.join(u'\n')));
    if (doubts.size() > 1)
        doubts = {doubts.front(),
                  tr("%1 more like it: see the network's Properties.").arg(doubts.size() - 1)};
    showText(doubts_, doubts.join(u'\n'));
    demand_->setVisible(hasOneDemand);
    demand_->setText(total ? capacityText(*total) : QString());
    unit_->setText(hasOneDemand ? toQt(network.unit) : QString());
    if (hasOneDemand) {
        question_->setText(tr("Reliability at a demand of"));
    } else if (!network.scenarios.empty()) {
        question_->setText(tr("Reliability over all demand scenarios"));
    } else if (!network.commodities.empty()) {
        question_->setText(tr("Reliability for all commodities at once"));
    } else {
        question_->setText(network.sinks.size() > 1 ? tr("Reliability for all sinks at once")
                                                    : tr("Reliability"));
        if (total) unit_->setText(tr("(%1 in all)").arg(capacityText(*total, network.unit)));
    }
}

QString Headline::excuse() const {
    switch (live_.status()) {
        case LiveAnalysis::Status::Incomplete:
            return translated(live_.findings().front().message);
        case LiveAnalysis::Status::Running:
            return tr("Computing…");
        case LiveAnalysis::Status::Waiting:
            return live_.isPaused() ? tr("Live recomputing is paused.") : tr("The analysis was cancelled.");
        case LiveAnalysis::Status::Failed:
            return live_.failure();
        case LiveAnalysis::Status::Done:
            break;
    }
    return tr("Give the sink a demand to see its reliability.");
}

void Headline::refresh() {
    const LiveAnswer& answer = live_.answer();
    compute_->setVisible(live_.status() == LiveAnalysis::Status::Waiting ||
                         live_.status() == LiveAnalysis::Status::Failed);
    progress_->setStoppable(answer.curve || answer.solution);
    figure_->setText("–");
    downtime_->clear();
    details_->setText(excuse());
    details_->setToolTip({});
    showAnswer();
}

void Headline::showAnswer() {
    const std::optional<Solution>& solution = live_.answer().solution;
    if (!solution) return;
    const Figures& figures = solution->figures;
    figure_->setText(markedReliability(figures));
    if (figures.unreliabilityHigh <= 0) {
        downtime_->setText(tr("The demand is always met"));
    } else if (figures.unreliabilityHigh > 1.1 * figures.unreliabilityLow) {
        downtime_->setText(tr("Demand not met for up to\n%1").arg(downtimeText(figures.unreliabilityHigh)));
    } else {
        downtime_->setText(tr("Demand not met for\n%1").arg(downtimeText(figures.unreliability)));
    }
    const QString method = toQt(std::string(methodName(solution->method)));
    QStringList lines{tr("Unreliability %1").arg(unreliabilityText(figures))};
    lines << (live_.status() == LiveAnalysis::Status::Running
                  ? tr("Best so far: %1, by %2").arg(kindText(solution->kind), method)
                  : ResultText::provenance(*solution));
    const QStringList warnings = ResultText::ownWarnings(solution->warnings, live_.findings());
    details_->setText((lines + warnings.mid(0, 2)).join(u'\n'));
    details_->setToolTip(plainToolTip(warnings.mid(0, 30).join(u'\n')));
}

}  // namespace flowrel
