#include "app/window/answer_strip.h"

#include <QBoxLayout>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "app/charts/plot_data.h"
#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/common/verdict.h"
#include "app/common/wording.h"
#include "app/document/edits.h"
#include "app/document/number_input.h"
#include "app/formats/io/notes.h"
#include "app/widgets/job_bar.h"
#include "app/widgets/labels.h"
#include "app/widgets/result_text.h"
#include "app/widgets/theme.h"
#include "engine/model/components.h"
#include "engine/rules/rules.h"

namespace flowrel {

AnswerStrip::AnswerStrip(Document& document, LiveAnalysis& live, QWidget* parent)
    : QFrame(parent),
      document_(document),
      live_(live),
      mark_(new QLabel),
      verdict_(headingLabel({}, 1.3)),
      kind_(headingLabel()),
      figureTitle_(faintLabel(tr("Reliability"))),
      figure_(faintLabel()),
      details_(faintLabel()),
      doubts_(plainLabel()),
      demandTitle_(plainLabel()),
      demand_(new QLineEdit),
      target_(new QLineEdit),
      compute_(pushButton(tr("Compute"), this, [&live] { live.compute(); })),
      round_(pushButton(tr("Round to a step…"), this, [this] { askForStep(); })),
      progress_(new JobBar(live.job())),
      frequency_(studies::named("frequency"), document, live.cache(), this),
      ruleCost_(studies::named("rule-cost"), document, live.cache(), this) {
    setObjectName("answer");
    setFrameShape(StyledPanel);
    setBackgroundRole(QPalette::Button);  // On Base, the fields would vanish in the dark theme.
    setAutoFillBackground(true);
    for (const auto& [widget, name] :
         std::initializer_list<std::pair<QWidget*, const char*>>{{verdict_, "verdict"},
                                                                 {kind_, "kind"},
                                                                 {figure_, "reliability"},
                                                                 {details_, "details"},
                                                                 {doubts_, "doubts"},
                                                                 {round_, "round"}})
        widget->setObjectName(name);
    for (QLabel* label : {kind_, figureTitle_, figure_, details_}) label->setWordWrap(false);
    details_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    round_->setToolTip(tr("Coarser capacities often allow an exact answer, which errs on the safe side"));

    auto* digits = new QHBoxLayout;
    for (QLabel* label : {kind_, figureTitle_, figure_}) digits->addWidget(label);
    digits->addWidget(details_, 1);
    for (QWidget* control : std::initializer_list<QWidget*>{compute_, round_, progress_})
        digits->addWidget(control);
    // The views below keep their size as the buttons come and go.
    digits->addStrut(compute_->sizeHint().height());
    digits->setSpacing(6);
    auto* words = new QHBoxLayout;
    words->setSpacing(8);
    words->addWidget(mark_);
    words->addWidget(verdict_, 1);
    words->addLayout(makeQuestion());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 4, 8, 1);
    layout->setSpacing(1);
    layout->addLayout(words);
    layout->addLayout(digits);
    layout->addWidget(doubts_);

    connect(&document, &Document::modelChanged, this, &AnswerStrip::showQuestion);
    connect(&document, &Document::goalsChanged, this, &AnswerStrip::showQuestion);
    connect(&document, &Document::goalsChanged, this, &AnswerStrip::refresh);
    connect(&live, &LiveAnalysis::changed, this, &AnswerStrip::refresh);
    for (const LiveStudy* study : {&frequency_, &ruleCost_})
        connect(study, &LiveStudy::answered, this, &AnswerStrip::refresh);
    showQuestion();
    refresh();
}

QLayout* AnswerStrip::makeQuestion() {
    auto* row = new QHBoxLayout;
    const auto add = [&](QLabel* title, QLineEdit* field, const char* name, const QString& help) {
        title->setWordWrap(false);
        title->setBuddy(field);
        field->setObjectName(name);
        field->setToolTip(help);
        field->setFixedWidth(6 * fontMetrics().height());
        row->addWidget(title);
        row->addWidget(field);
    };
    add(demandTitle_, demand_, "demand",
        tr("Of all sinks together. Several share it in proportion to their demands."));
    add(plainLabel(tr("Target")), target_, "target",
        tr("The share of the time that the demand should be met"));
    demand_->setAccessibleName(tr("Demand"));
    target_->setAccessibleName(tr("Target"));
    target_->setPlaceholderText(tr("such as 99%"));

    onTyped(demand_, [this](const QString& text) {
        document_.edit(tr("Change demand"), [&](Network& network) {
            if (text.isEmpty() && network.sinks.size() == 1) return network.sinks.front().demand.reset();
            setTotalDemand(network, {parseAmount(text)});
        });
        showQuestion();
    });
    onTyped(target_, [this](const QString& text) {
        document_.edit(tr("Change target"), [&](Network& network) {
            network.targetReliability = text.isEmpty() ? std::nullopt : std::optional(parseProbability(text));
            if (network.targetReliability == 0)
                throw InputError(Text::tr("The target reliability must be above 0 and at most 1."));
        });
        showQuestion();
    });
    return row;
}

void AnswerStrip::showQuestion() {
    const Network& network = document_.network();
    const std::optional<Capacity> total = totalDemand(network);
    const bool hasDemand = rules::of(network).can(Ability::SinkDemands) && network.scenarios.empty();
    demandTitle_->setText(withUnit(tr("Demand"), network.unit.size() > 20 ? "" : network.unit));
    demandTitle_->setVisible(hasDemand);
    demand_->setVisible(hasDemand);
    demand_->setEnabled(!network.sinks.empty());
    demand_->setText(total ? capacityText(*total) : QString());
    target_->setText(network.targetReliability ? exactText(100 * *network.targetReliability) + u'%'
                                               : QString());
}

QString AnswerStrip::excuse() const {
    switch (live_.status()) {
        case LiveAnalysis::Status::Incomplete:
            return tr("The network is not complete yet.");
        case LiveAnalysis::Status::Running:
            return tr("Computing…");
        case LiveAnalysis::Status::Waiting:
            return live_.isPaused() ? tr("Live recomputing is paused.") : tr("The analysis was cancelled.");
        case LiveAnalysis::Status::Failed:
            return tr("The analysis gave no answer.");
        case LiveAnalysis::Status::Done:
            break;
    }
    return tr("Give the sink a demand to see its reliability.");
}

void AnswerStrip::refresh() {
    const LiveAnswer& answer = live_.answer();
    const LiveAnalysis::Status status = live_.status();
    compute_->setVisible(status == LiveAnalysis::Status::Waiting || status == LiveAnalysis::Status::Failed);
    round_->setVisible(document_.options().step || (answer.curve && answer.curve->kind != Kind::Exact));
    progress_->setStoppable(answer.curve || answer.solution);
    for (QLabel* label : {kind_, figureTitle_, figure_}) label->setVisible(answer.solution.has_value());
    showDoubts();
    if (answer.solution) return showAnswer(*answer.solution);

    mark_->hide();
    figure_->setText("–");
    verdict_->setText(excuse());
    details_->clear();
    if (status == LiveAnalysis::Status::Incomplete)
        details_->setText(document_.names().in(live_.findings().front().message));
    if (status == LiveAnalysis::Status::Done && answer.curve)
        details_->setText(Verdict::ofFlow(document_.network(), *answer.curve));
    details_->setToolTip(plainToolTip(details_->text()));
}

void AnswerStrip::showAnswer(const Solution& solution) {
    const Network& network = document_.network();
    const std::optional<Probability> target = network.targetReliability;
    if (live_.status() == LiveAnalysis::Status::Done && hasRepairData(network))
        frequency_.ask({{{"system-only", 1.0}}});
    const auto& often = frequency_.result();
    verdict_->setText(Verdict::of(network, solution.figures) +
                      (often ? Verdict::onFrequency(network, *often) : QString()) +
                      (target ? u' ' + Verdict::onTarget(*target, solution.figures) : QString()));
    mark_->setVisible(target.has_value());
    if (target) {
        const std::optional<bool> isMet = Verdict::meets(*target, solution.figures);
        mark_->setPixmap(themedIcon(!isMet ? "warning" : (*isMet ? "done" : "error")).pixmap(22));
    }

    const QString kind = QStringList{tr("Exact"), tr("Certified bounds"), tr("Estimate (95% interval)")}.at(
        static_cast<int>(solution.kind));
    kind_->setText(live_.status() == LiveAnalysis::Status::Running ? tr("%1, so far").arg(kind) : kind);
    figure_->setText(markedReliability(solution.figures));
    if (ruleCost_.spec().suits(network)) ruleCost_.ask({{{"flowOnly", 1.0}}});
    const auto& relaxed = ruleCost_.result();
    const QString beside =
        relaxed && !relaxed->gist.empty()
            ? Wording(View::Window, network, relaxed->kind).text(relaxed->gist.front()).prepend("  ·  ")
            : QString();
    details_->setText("·  " + tr("Unreliability %1").arg(unreliabilityText(solution.figures)) + beside +
                      "  ·  " + tr("Method: %1").arg(methodsText(solution)));
    details_->setToolTip(plainToolTip(ResultText::provenance(solution)));
}

void AnswerStrip::showDoubts() {
    QStringList lines = doubtsAmong(document_.network().assumptions);
    if (const auto step = document_.options().step)
        lines.prepend(Verdict::onRounding(document_.network(), *step));
    if (live_.status() == LiveAnalysis::Status::Failed) lines.prepend(live_.failure());
    if (const std::optional<Solution>& solution = live_.answer().solution)
        lines << ResultText::ownWarnings(solution->warnings, live_.findings(), document_.names());
    const auto isHint = [](const Finding& finding) {
        return finding.message.pattern == rules::reactancesHint().pattern;
    };
    if (std::ranges::any_of(live_.findings(), isHint))
        lines << withoutFlagHints(translated(rules::reactancesHint()));
    doubts_->setToolTip(plainToolTip(lines.mid(0, 30).join(u'\n')));
    if (lines.size() > 2)
        lines = {lines.front(),
                 tr("%1 more like it: rest the pointer here to read them.").arg(lines.size() - 1)};
    showText(doubts_, lines.join(u' '));
}

void AnswerStrip::askForStep() {
    const Network& network = document_.network();
    Options options = document_.options();
    const std::vector<double> ticks =
        ticksOf({.high = totalDemand(network).value_or(Capacity{100}).value}, 100);
    const Capacity offered = options.step.value_or(Capacity{ticks.size() > 1 ? ticks[1] : 1});
    bool isAccepted = false;
    const QString text =
        QInputDialog::getText(this, tr("Round to a step"),
                              tr("Capacities are rounded down, and demands up, to multiples of this "
                                 "step.\nThe network stays as it is. Leave it empty for no rounding."),
                              QLineEdit::Normal, capacityText(offered), &isAccepted);
    if (!isAccepted) return;
    try {
        options.step = parseStep(text);
        document_.setOptions(options);
    } catch (const InputError& error) {
        emit document_.refused(translated(error.message()));
    }
}

}  // namespace flowrel
