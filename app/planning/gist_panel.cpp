#include "app/planning/gist_panel.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

#include "app/common/text.h"
#include "app/common/wording.h"
#include "app/document/edits.h"
#include "app/widgets/labels.h"

namespace flowrel {
namespace {

std::vector<ComponentRef> refsOf(const std::vector<studies::Place>& places) {
    std::vector<ComponentRef> refs(places.size());
    std::ranges::transform(places, refs.begin(), &studies::Place::ref);
    return refs;
}

}  // namespace

GistPanel::GistPanel(const studies::StudySpec& spec, Document& document, LiveAnalysis& live)
    : StudyView(live.study(spec.name), document, live),
      lines_(new QListWidget),
      apply_(pushButton(tr("Apply"), this, [this] { apply(); })) {
    setObjectName(toQt(std::string(spec.name)) + ".gist");
    QLabel* title = headingLabel(translated(spec.gistTitle));
    title->setWordWrap(false);
    controls().addWidget(title);
    lines_->setAccessibleName(title->text());
    lines_->setWordWrap(true);
    lines_->setTextElideMode(Qt::ElideNone);
    lines_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    lines_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    lines_->setResizeMode(QListView::Adjust);
    lines_->setSpacing(1);
    fillSpareHeight(lines_, 3);
    apply_->setObjectName(toQt(std::string(spec.name)) + ".apply");
    apply_->setToolTip(tr("Make this change in one undo step, and pin the curve before it"));
    auto* row = new QHBoxLayout;
    row->addWidget(lines_, 1);
    row->addWidget(apply_, 0, Qt::AlignTop);
    body().addLayout(row);
    makeCompact();
    waitForTheCurve();
    connect(lines_, &QListWidget::currentRowChanged, this, &GistPanel::pointAt);
}

void GistPanel::start() {
    ask(study().parameters());
}

void GistPanel::clear() {
    lines_->clear();
    pointAt(-1);
}

void GistPanel::showResult(const studies::StudyResult& result) {
    clear();
    gist_ = result.gist;
    const Wording wording(View::Window, document().network(), result.kind);
    for (const studies::Sentence& sentence : gist_) {
        QStringList digits;
        for (const auto& [heading, value] : sentence.values) digits << wording.text(value, heading);
        (new QListWidgetItem(wording.text(sentence), lines_))->setToolTip(plainToolTip(digits.join(u'\n')));
    }
    apply_->setVisible(result.proposal.has_value());
    present(study().job().isRunning() ? tr("so far") : kindText(result.kind), {});
}

void GistPanel::pointAt(int line) {
    if (std::exchange(isLit_, line >= 0) && !isLit_) document().setHighlight({});
    if (line < 0) return;
    const studies::Sentence& sentence = gist_.at(line);
    document().setHighlight(refsOf(sentence.lit),
                            sentence.crossed.empty() ? lines_->accessibleName() : tr("Bottleneck"),
                            refsOf(sentence.crossed));
    emit pointedAt(
        itemsOf(document().network(), refsOf(sentence.crossed.empty() ? sentence.lit : sentence.crossed)));
}

void GistPanel::apply() {
    const std::optional<studies::StudyResult> result = study().result();
    if (!result || !result->proposal) return;
    document().editTogether(lines_->accessibleName(), [&] {
        document().edit({}, [&](Network& network) { adoptProposal(network, *result->proposal); });
        live().pin(tr("Before"));
    });
}

void GistPanel::hideEvent(QHideEvent* /*event*/) {
    lines_->setCurrentRow(-1);
}

}  // namespace flowrel
