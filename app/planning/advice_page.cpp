#include "app/planning/advice_page.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <cmath>

#include "app/charts/plot.h"
#include "app/charts/reliability_scale.h"
#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/planning/upgrade_table.h"
#include "app/widgets/labels.h"
#include "app/widgets/result_text.h"
#include "app/widgets/table.h"
#include "engine/model/distribution.h"
#include "engine/studies/importance.h"

namespace flowrel {

AdvicePage::AdvicePage(Document& document, LiveAnalysis& live)
    : ResultPage(document, live),
      candidates_(document.network().upgrades),
      verdict_(plainLabel()),
      plan_(plainLabel()),
      plot_(new Plot(tr("Cost against reliability"))),
      table_(
          new Table(tr("Plans"), [this] { return advice_.frontier.size(); },
                    {{tr("Cost"), [this](int i) { return TableCell::of(advice_.frontier[i].cost, 12); }},
                     {tr("Reliability"),
                      [this](int i) {
                          return TableCell{markedReliability(advice_.frontier[i].figures),
                                           -advice_.frontier[i].figures.unreliability};
                      }},
                     {tr("Upgrades"), [this](int i) { return TableCell{wordsFor(advice_.frontier[i])}; }}})),
      apply_(pushButton(tr("Apply"), this, [this] { apply(); })),
      suggest_(pushButton(tr("Suggest candidates"), this, [this] { suggest(); })) {
    setObjectName("advise");
    addControlsOf(studies::named("advise"));
    verdict_->setObjectName("adviceVerdict");
    plan_->setObjectName("plan");
    apply_->setObjectName("applyPlan");
    apply_->setToolTip(tr("Make these upgrades in one undo step, and compare the curves"));
    suggest_->setObjectName("suggest");
    suggest_->setToolTip(tr("List a duplicate of each of the weakest links, at a cost of 1"));
    suggest_->setVisible(candidates_.empty());
    addRemedy(suggest_);

    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    auto* row = new QHBoxLayout;
    row->addWidget(plan_, 1);
    row->addWidget(apply_, 0, Qt::AlignTop);
    auto* words = new QVBoxLayout;
    words->addWidget(verdict_);
    words->addLayout(row);
    words->addWidget(table_, 1);
    fillSpareHeight(table_, 3);
    auto* columns = new QHBoxLayout;
    columns->addLayout(words, 1);
    columns->addWidget(plot_, 1);
    body().addLayout(columns);

    connect(table_, &Table::picked, this, &AdvicePage::showChosen);
    connect(&document, &Document::changed, this, [this] {
        if (candidates_ == this->document().network().upgrades) return;
        invalidate();
        candidates_ = this->document().network().upgrades;
        suggest_->setVisible(candidates_.empty());
    });
}

void AdvicePage::start() {
    if (candidates_.empty()) {
        throw InputError(
            Text::tr("There are no candidate upgrades yet. List them with their costs under Candidates, "
                     "or start from a suggestion."));
    }
    goal_ = {parameters().number("budget"), parameters().number("target")};
    run(
        [goal = goal_](const Network& network, const Options& options) {
            studies::Study study(studies::named("advise"), network, options);
            studies::Advice advice = advise(study, network, goal);
            return std::pair(std::move(advice), study.provenance());
        },
        [this](const std::pair<studies::Advice, Provenance>& found) {
            advice_ = found.first;
            names_ = ComponentNames(document().network());
            present(ResultText::provenance(found.second), found.second.warnings);
            showAdvice();
        });
}

void AdvicePage::suggest() {
    run(
        [](const Network& network, const Options& options) {
            studies::Study study(studies::named("importance"), network, options);
            return importance(study);
        },
        [this](const studies::Importance& found) {
            document().edit(tr("Suggest upgrades"), [&](Network& network) {
                constexpr std::size_t most = 8;
                for (const studies::ComponentImportance& one : found.components) {
                    const bool canDuplicate =
                        one.place.ref.kind == ComponentKind::Arc ||
                        (one.place.ref.kind == ComponentKind::Source && network.commodities.empty());
                    if (canDuplicate && one.gainIfBest.value > 0 && network.upgrades.size() < most)
                        network.upgrades.push_back({.cost = 1, .target = one.place.ref});
                }
                if (network.upgrades.empty())
                    throw InputError(
                        Text::tr("No arc or source would raise the reliability by never failing, so there is "
                                 "nothing to suggest."));
            });
            emit candidatesWanted();
        });
}

void AdvicePage::clear() {
    advice_ = {};
    showAdvice();
}

const studies::UpgradePlan& AdvicePage::chosen() const {
    const std::vector<int> records = table_->selectedRecords();
    return records.empty() ? advice_.plan : advice_.frontier[records.front()];
}

QString AdvicePage::wordsFor(const studies::UpgradePlan& plan) const {
    QStringList words;
    for (const std::size_t index : plan.upgrades) {
        const Upgrade& upgrade = candidates_[index];
        words << (upgrade.name.empty() ? UpgradeTable::actionText(upgrade, names_) : toQt(upgrade.name));
    }
    return words.empty() ? tr("No upgrade") : words.join("; ");
}

QString AdvicePage::verdict() const {
    if (chosen().upgrades != advice_.plan.upgrades) return tr("Your choice among the plans:");
    if (!advice_.reachesTarget) {
        return advice_.isProvenBest ? tr("No plan from the listed candidates reaches the target. This one is "
                                         "proven to come nearest:")
                                    : tr("No plan was found that reaches the target. This one, from a "
                                         "heuristic, comes nearest:");
    }
    if (!advice_.isProvenBest)
        return tr("The best plan found. It comes from a heuristic, and is not proven best:");
    if (goal_.targetReliability) return tr("Of the listed candidates, proven cheapest for the target:");
    return goal_.budget ? tr("Of the listed candidates, proven best within the budget:")
                        : tr("Of the listed candidates, proven best at any cost:");
}

void AdvicePage::showAdvice() {
    table_->refresh();
    table_->selectRecords(
        [this](int record) { return advice_.frontier[record].upgrades == advice_.plan.upgrades; });
    showChosen();
}

void AdvicePage::showChosen() {
    const studies::UpgradePlan& plan = chosen();
    verdict_->setText(verdict());
    const QString words = wordsFor(plan);
    plan_->setText(fontMetrics().elidedText(words, Qt::ElideRight, 800) + u'\n' +
                   tr("Cost %1, reliability %2 (now %3)")
                       .arg(numberText(plan.cost, 12), markedReliability(plan.figures),
                            markedReliability(advice_.before)));
    plan_->setToolTip(plainToolTip(words));
    apply_->setEnabled(!plan.upgrades.empty());
    plot();
    std::vector<ComponentRef> lit;
    for (const std::size_t index : plan.upgrades)
        std::ranges::copy(UpgradeTable::placesOf(candidates_[index]), std::back_inserter(lit));
    if (!isVisible()) lit.clear();
    if (std::exchange(isLit_, !lit.empty()) || isLit_)
        document().setHighlight(lit, tr("where the plan upgrades"));
}

void AdvicePage::plot() {
    if (advice_.frontier.empty()) {
        plot_->setData({});
        return;
    }
    std::vector<Figures> figures;
    for (const studies::UpgradePlan& plan : advice_.frontier) figures.push_back(plan.figures);
    const std::optional<Probability> allowed =
        goal_.targetReliability ? std::optional(complement(*goal_.targetReliability)) : std::nullopt;
    if (allowed) figures.push_back(Figures::exact(1 - *allowed, *allowed));
    const ReliabilityScale scale(figures);
    const double dearest = std::max(advice_.frontier.back().cost,
                                    std::min(goal_.budget.value_or(0), 2 * advice_.frontier.back().cost));
    PlotData data{{tr("Cost"), -0.04 * dearest, dearest > 0 ? 1.08 * dearest : 1}, scale.axis()};
    PlotSeries steps;
    PlotSeries dots{PlotSeries::Style::Dots};
    for (const studies::UpgradePlan& plan : advice_.frontier) {
        if (!steps.points.empty()) steps.points << QPointF(plan.cost, steps.points.back().y());
        steps.points << QPointF(plan.cost, scale.heightOf(plan.figures.unreliability));
        dots.points << steps.points.back();
    }
    data.series = {steps,
                   dots,
                   {PlotSeries::Style::Dots,
                    tr("This plan"),
                    3,
                    {{chosen().cost, scale.heightOf(chosen().figures.unreliability)}}}};
    if (allowed) {
        data.series.push_back(
            {PlotSeries::Style::Marker,
             tr("Target"),
             0,
             {{data.x.low, scale.heightOf(*allowed)}, {data.x.high, scale.heightOf(*allowed)}}});
    } else if (goal_.budget && *goal_.budget < data.x.high) {
        data.series.push_back({PlotSeries::Style::Marker,
                               tr("Budget"),
                               0,
                               {{*goal_.budget, data.y.low}, {*goal_.budget, data.y.high}}});
    }
    data.readOut = [this](QPointF value) {
        const studies::UpgradePlan& nearest = *std::ranges::min_element(
            advice_.frontier, {},
            [&](const studies::UpgradePlan& plan) { return std::abs(plan.cost - value.x()); });
        return tr("Cost %1, reliability %2")
                   .arg(numberText(nearest.cost, 12), markedReliability(nearest.figures)) +
               u'\n' + wordsFor(nearest).replace("; ", "\n");
    };
    plot_->setData(std::move(data));
}

void AdvicePage::apply() {
    const studies::UpgradeSet upgrades = chosen().upgrades;
    const std::set<ArcId> before = everythingIn(document().network()).arcs;
    const bool isApplied = document().editTogether(tr("Apply upgrades"), [&] {
        document().edit({}, [&](Network& network) { network = studies::applyUpgrades(network, upgrades); });
        live().pin(tr("Before"));
    });
    if (!isApplied) return;
    Selection added{.arcs = everythingIn(document().network()).arcs};
    std::erase_if(added.arcs, [&](const ArcId& arc) { return before.contains(arc); });
    document().select(std::move(added));
    emit applied();
}

void AdvicePage::showEvent(QShowEvent* event) {
    ResultPage::showEvent(event);
    showChosen();
}

void AdvicePage::hideEvent(QHideEvent* /*event*/) {
    showChosen();
}

}  // namespace flowrel
