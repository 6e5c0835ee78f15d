#include "app/planning/failure_pages.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSpinBox>

#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/widgets/labels.h"
#include "app/widgets/table.h"

namespace flowrel {

FailureListPage::FailureListPage(Document& document, LiveAnalysis& live, const QString& name,
                                 std::vector<TableColumn> leading)
    : StudyPage(document, live), note_(plainLabel()) {
    leading.push_back({tr("Failure"), [this](int i) { return TableCell{translated(failures_[i].words)}; }});
    leading.push_back({tr("Probability"),
                       [this](int i) { return TableCell::of(failures_[i].probability, 4); },
                       {},
                       tr("That these components are in these states or lower, whatever the others do")});
    leading.push_back({tr("Flow"),
                       [this](int i) {
                           return TableCell{capacityText(failures_[i].flow, this->document().network().unit),
                                            failures_[i].flow.value};
                       },
                       {},
                       tr("What the network still carries, with all else at its best")});
    table_ = new Table(
        name, [this] { return failures_.size(); }, std::move(leading));
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setWideColumn(table_->model()->columnCount() - 3);
    note_->setObjectName(name);
    note_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    note_->setAlignment(Qt::AlignTop);
    body().addWidget(table_, 1);
    body().addWidget(note_);
    connect(table_, &Table::picked, this, [this] {
        lightUp();
        emit pointedAt(itemsOf(this->document().network(), this->document().highlight()));
    });
}

void FailureListPage::list(std::vector<Failure> failures, const QString& whenEmpty) {
    failures_ = std::move(failures);
    names_ = failures_.empty() ? ComponentNames() : ComponentNames(document().network());
    table_->setEmptyText(whenEmpty);
    table_->refresh();
    table_->selectRecords([](int record) { return record == 0; });
    lightUp();
}

void FailureListPage::clear() {
    list({}, {});
}

void FailureListPage::lightUp() {
    const std::vector<int> records = table_->selectedRecords();
    if (records.empty() || !isVisible()) {
        note_->clear();
        if (std::exchange(isLit_, false)) document().setHighlight({});
        return;
    }
    const Failure& failure = failures_[records.front()];
    std::vector<ComponentRef> causes;
    causes.reserve(failure.causes.size());
    for (const Failure::Cause& cause : failure.causes) causes.push_back(cause.component);
    QStringList lines;
    if (!causes.empty()) lines << tr("Degraded: %1").arg(names_.list(causes));
    lines << (failure.bottleneck.empty() ? tr("No path leads from the sources to the sink.")
                                         : tr("Bottleneck: %1").arg(names_.list(failure.bottleneck)));
    note_->setText(lines.join(u'\n'));
    isLit_ = true;
    document().setHighlight(failure.bottleneck, tr("the bottleneck"), causes);
}

void FailureListPage::showEvent(QShowEvent* event) {
    StudyPage::showEvent(event);
    lightUp();
}

void FailureListPage::hideEvent(QHideEvent* /*event*/) {
    lightUp();
}

LikeliestPage::LikeliestPage(Document& document, LiveAnalysis& live)
    : FailureListPage(document, live, tr("Likeliest failures"), {}), count_(new QSpinBox) {
    count_->setRange(1, 10000);
    count_->setValue(20);
    count_->setKeyboardTracking(false);
    addControl(tr("How many to list"), count_, 0);
    controls().addStretch();
    setStoppable();
    connect(count_, &QSpinBox::valueChanged, this, &LikeliestPage::invalidate);
}

void LikeliestPage::start() {
    run(
        [count = count_->value()](const Network& network, const Options& options) {
            return likeliestFailures(network, count, options);
        },
        [this](LikeliestFailures found) {
            present(found.isComplete
                        ? tr("Result: exact")
                        : tr("The search ended early. Those listed are exact, and the likeliest."),
                    found.warnings);
            list(std::move(found.failures), found.isComplete ? tr("The demand is met in every state.")
                                                             : tr("No failure was found in the time."));
        });
}

OutagesPage::OutagesPage(Document& document, LiveAnalysis& live)
    : FailureListPage(
          document, live, tr("Single and double outages"),
          {{tr("Kind"),
            [this](int i) { return TableCell{failures()[i].causes.size() == 1 ? tr("N-1") : tr("N-2")}; }}}),
      verdict_(plainLabel()) {
    verdict_->setObjectName("outageVerdict");
    body().insertWidget(0, verdict_);
}

void OutagesPage::start() {
    run([](const Network& network, const Options& options) { return contingencies(network, options); },
        [this](Contingencies found) {
            QStringList lines{found.singles.empty()
                                  ? tr("N-1: no single outage misses the demand.")
                                  : tr("N-1: single outages that miss the demand: %1 of %2.")
                                        .arg(found.singles.size())
                                        .arg(found.outageCount)};
            if (found.impliedPairs > 0) {
                lines << tr("N-2: further pairs that miss it: %1. Not listed, since they hold one of the "
                            "single outages: %2.")
                             .arg(found.pairs.size())
                             .arg(found.impliedPairs);
            } else {
                lines << (found.pairs.empty()
                              ? tr("N-2: no pair of outages misses it.")
                              : tr("N-2: pairs of outages that miss it: %1.").arg(found.pairs.size()));
            }
            showText(verdict_, found.failsWhenIntact ? QString() : lines.join(u'\n'));
            present(tr("Result: exact. An outage is a component in its lowest state."), found.warnings);
            std::ranges::move(found.pairs, std::back_inserter(found.singles));
            list(std::move(found.singles),
                 found.failsWhenIntact
                     ? tr("Even the intact network misses the demand, so every outage does.")
                     : tr("The demand survives any two outages."));
        });
}

}  // namespace flowrel
