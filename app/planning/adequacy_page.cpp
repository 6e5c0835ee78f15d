#include "app/planning/adequacy_page.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>

#include "app/common/text.h"
#include "app/document/number_input.h"
#include "app/widgets/labels.h"
#include "app/widgets/table.h"

namespace flowrel {

AdequacyPage::AdequacyPage(Document& document, LiveAnalysis& live)
    : StudyPage(document, live),
      target_(addField("adequacyTarget", tr("Target reliability"), exactText(0.99))),
      figures_(new Table(tr("Adequacy figures"), [this] { return lines_.size(); },
                         {{tr("Figure"), [this](int i) { return TableCell{lines_[i].first}; }},
                          {tr("Value"), [this](int i) { return TableCell{lines_[i].second}; }}})),
      sinks_(new Table(
          tr("Each sink alone"), [this] { return adequacy_.sinks.size(); },
          FigureColumns::after(
              {{tr("Sink"), [this](int i) { return TableCell{names_.of(adequacy_.sinks[i].node)}; }}},
              [this](int i) { return adequacy_.sinks[i].figures; }))) {
    figures_->setSortingEnabled(false);
    figures_->setWideColumn(0);
    body().addWidget(figures_);
    body().addWidget(plainLabel(tr("Each sink alone, with no other to serve")));
    body().addWidget(sinks_, 1);
    connect(sinks_, &Table::picked, this, [this] {
        Selection picked;
        for (const int record : sinks_->selectedRecords()) picked.nodes.insert(adequacy_.sinks[record].node);
        this->document().select(picked);
        emit pointedAt(picked);
    });
}

void AdequacyPage::start() {
    run([target = parseProbability(target_->text())](
            const Network& network, const Options& options) { return adequacy(network, target, options); },
        [this](Adequacy found) {
            adequacy_ = std::move(found);
            names_ = ComponentNames(document().network());
            present(adequacy_);
            showFigures();
        });
}

void AdequacyPage::clear() {
    adequacy_ = {};
    showFigures();
}

void AdequacyPage::showFigures() {
    lines_.clear();
    const auto add = [&](const QString& name, const std::optional<Amount>& amount, const std::string& unit) {
        if (amount && hasResult())
            lines_.emplace_back(name, (amountText(*amount) + u' ' + toQt(unit)).trimmed());
    };
    const std::string& unit = document().network().unit;
    add(tr("Loss-of-load probability"), Amount::unreliabilityOf(adequacy_.figures), {});
    add(tr("Loss-of-load hours a year"), adequacy_.lossOfLoadHours, {});
    add(tr("Expected flow"), adequacy_.expectedFlow, unit);
    add(tr("Expected unserved demand"), adequacy_.expectedUnserved, unit);
    add(tr("Greatest demand at the target"), adequacy_.demandAtTarget, unit);
    figures_->refresh();
    figures_->showRows(static_cast<int>(lines_.size()));
    sinks_->refresh();
}

}  // namespace flowrel
