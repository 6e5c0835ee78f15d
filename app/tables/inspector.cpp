#include "app/tables/inspector.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QStackedLayout>
#include <algorithm>

#include <utility>
#include "app/document/link_types.h"
#include "app/formats/meaning/failure_rules.h"
#include "app/tables/details_form.h"
#include "app/tables/distribution_editor.h"
#include "app/tables/item_form.h"
#include "app/tables/network_form.h"
#include "app/widgets/labels.h"
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

/// The data of the subject list: one of these, or the index of a source.
constexpr int arcsSubject = -1;
constexpr int nodesSubject = -2;
constexpr int sourcesSubject = -3;

}  // namespace

Inspector::Inspector(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), pages_(new QStackedLayout(this)) {
    auto* whole = new NetworkForm(document);
    pages_->addWidget(whole);
    pages_->addWidget(makeSelectionPage());

    connect(whole, &NetworkForm::arcsWanted, this, [this] {
        document_.select({.arcs = everythingIn(document_.network()).arcs});
        focusOutageData();
    });
    connect(whole, &NetworkForm::sourcesWanted, this, &Inspector::selectAllSources);
    connect(&document, &Document::changed, this, &Inspector::refresh);
    connect(&document, &Document::selectionChanged, this, [this] {
        // What is being typed belongs to the items that were shown.
        isLeaving_ = true;
        editor_->finishTyping();
        outages_->finishTyping();
        item_->finishTyping();
        isLeaving_ = false;
        refresh();
    });
    refresh();
}

QWidget* Inspector::makeSelectionPage() {
    auto* page = new QWidget;
    title_ = headingLabel();
    title_->setObjectName("inspected");
    item_ = new ItemForm(document_);
    subject_ = new QComboBox;
    subject_->setAccessibleName(tr("What the distribution belongs to"));
    subject_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    outages_ = new OutageForm;
    note_ = faintLabel();
    editor_ = new DistributionEditor;
    details_ = new DetailsForm(document_);
    applyToAll_ = pushButton(tr("Give this one to all"), this, [this] { editor_->giveToAll(); });

    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(8, 4, 8, 2);
    layout->setSpacing(5);
    for (QWidget* part : std::initializer_list<QWidget*>{title_, item_, subject_, outages_, note_,
                                                         applyToAll_, editor_, details_})
        layout->addWidget(part);
    layout->setStretchFactor(editor_, 1);

    connect(subject_, &QComboBox::currentIndexChanged, this, &Inspector::refreshStates);
    connect(outages_, &OutageForm::edited, this, &Inspector::change);
    connect(editor_, &DistributionEditor::edited, this, &Inspector::assign);
    return page;
}

void Inspector::selectAllSources() {
    Selection nodes;
    for (const Source& source : document_.network().sources) nodes.nodes.insert(source.node);
    document_.select(std::move(nodes));
    showSources(std::vector(sourcesOnNodes_));
    focusOutageData();
}

template <typename AnyNetwork, typename Visit>
void Inspector::withSubjects(AnyNetwork& network, const Visit& visit) const {
    const auto recordsOf = [](const auto& items, const auto& ids) {
        std::vector<int> records;
        for (int i = 0; i < std::ssize(items); ++i) {
            if (ids.contains(items[i].id)) records.push_back(i);
        }
        return records;
    };
    const int subject = subject_->currentData().toInt();
    if (subject == arcsSubject) {
        visit(network.arcs, recordsOf(network.arcs, shown_.arcs));
    } else if (subject == nodesSubject) {
        visit(network.nodes, recordsOf(network.nodes, shown_.nodes));
    } else if (subject == sourcesSubject) {
        visit(network.sources, sources_);
    } else if (subject < std::ssize(network.sources)) {
        visit(network.sources, std::vector{subject});
    }
}

void Inspector::refresh() {
    if (isLeaving_) return;

    const QVariant kept = subject_->currentData();
    const Selection before = std::exchange(shown_, document_.selection());
    pages_->setCurrentIndex(shown_.empty() ? 0 : 1);
    item_->showItems(shown_);
    std::vector<int> onNodes;
    for (int i = 0; i < std::ssize(document_.network().sources); ++i) {
        if (shown_.nodes.contains(document_.network().sources[i].node)) onNodes.push_back(i);
    }
    const bool hasSameSubjects = shown_ == before && onNodes == sourcesOnNodes_;
    if (!hasSameSubjects) sources_ = sourcesOnNodes_ = onNodes;
    if (shown_.empty()) return details_->showItems<Arc>({});
    {
        const QSignalBlocker blocker(subject_);
        refreshSubjects();
        if (hasSameSubjects) subject_->setCurrentIndex(std::max(0, subject_->findData(kept)));
    }
    refreshStates();
}

void Inspector::refreshSubjects() {
    subject_->clear();
    if (!shown_.arcs.empty()) {
        subject_->addItem(tr("Capacity of the arcs"), arcsSubject);
    } else if (shown_.nodes.size() == 1) {
        for (const int i : sourcesOnNodes_)
            subject_->addItem(document_.names().of({ComponentKind::Source, document_.sourceNames()[i]}), i);
    }
    if (!shown_.nodes.empty())
        subject_->addItem(shown_.nodes.size() == 1 ? tr("Capacity of the node") : tr("Capacity of the nodes"),
                          nodesSubject);
    if (sourcesOnNodes_.size() > 1) subject_->addItem(tr("Supply of the sources"), sourcesSubject);
    subject_->setVisible(subject_->count() > 1);
}

QString Inspector::title(std::size_t count) const {
    const int subject = subject_->currentData().toInt();
    if (subject == sourcesSubject) return tr("Sources: %1").arg(count);
    if (count > 1) return (subject == arcsSubject ? tr("%1 arcs") : tr("%1 nodes")).arg(count);
    return document_.names().of(subject == arcsSubject
                                    ? ComponentRef{ComponentKind::Arc, shown_.arcs.begin()->value}
                                    : ComponentRef{ComponentKind::Node, shown_.nodes.begin()->value});
}

void Inspector::refreshStates() {
    const Network& network = document_.network();
    std::vector<OutageData> subjects;
    withSubjects(network,
                 [&]<typename Item>(const std::vector<Item>& items, const std::vector<int>& records) {
                     for (const int i : records) subjects.push_back(OutageData::of(items[i]));
                     details_->showItems<Item>(records);
                 });
    if (subjects.empty()) return;
    const int subject = subject_->currentData().toInt();
    const bool areSources = subject >= 0 || subject == sourcesSubject;
    if (!isAssigning_ || ratings_.size() != subjects.size()) {
        ratings_.clear();
        for (const OutageData& data : subjects) ratings_.push_back(data.rating());
        const bool areRated = areSources || std::ranges::any_of(subjects, [](const OutageData& data) {
                                  return data.rated.has_value();
                              });
        inShares_ = areRated && std::ranges::count(ratings_, ratings_.front()) < std::ssize(ratings_);
    }

    const auto isRated = [](std::optional<Capacity> rating) { return rating > Capacity{0}; };
    const auto statesOf = [&](std::size_t i) {
        return inShares_ ? rescaled(subjects[i].states, ratings_[i].value_or(Capacity()), {1})
                         : subjects[i].states;
    };
    const std::size_t first =
        static_cast<std::size_t>(std::ranges::find_if(ratings_, isRated) - ratings_.begin()) %
        ratings_.size();
    const Distribution states = statesOf(inShares_ ? first : 0);
    bool differ = false;
    for (std::size_t i = 0; i < subjects.size() && !differ; ++i)
        differ = (!inShares_ || isRated(ratings_[i])) && statesOf(i) != states;

    QStringList notes;
    if (states.empty() && subject != arcsSubject)
        notes << tr("Without a distribution it has no limit and never fails.");
    if (differ) notes << tr("Their distributions differ. This is the first one's; an edit gives it to all.");
    if (const auto unrated = std::ranges::count(ratings_, std::optional<Capacity>());
        unrated > 0 && inShares_)
        notes << tr("Those with no rating get no states from shares: %1.").arg(unrated);
    title_->setText(title(subjects.size()));
    showText(note_, notes.join(u' '));
    applyToAll_->setVisible(differ && !states.empty());
    editor_->setSubject(ratings_[first], subjects.size() > 1 && ratings_[first], inShares_);
    editor_->setStates(states, network.unit);
    outages_->showData(std::move(subjects), network.unit, areSources);
}

void Inspector::change(const QString& step, const OutageForm::Change& edit) {
    document_.edit(step, [&](Network& network) {
        withSubjects(network, [&](auto& items, const std::vector<int>& records) {
            for (const int i : records) {
                OutageData data = OutageData::of(items[i]);
                if (data.length) data.length = inKm(network, *data.length);
                edit(data);
                data.putIn(items[i]);
            }
        });
    });
    if (subject_->currentData().toInt() == arcsSubject && !inShares_) rememberUsedStates(editor_->states());
}

void Inspector::assign(const StatesMaker& maker, std::optional<double> repairHours) {
    {
        const QScopedValueRollback guard(isAssigning_, true);
        std::size_t next = 0;
        change(tr("Change distribution"), [&](OutageData& data) {
            const std::optional<Capacity> rating = ratings_.at(next++);
            data.setStates(maker(rating));
            if (repairHours && data.transitions.empty()) data.repairHours = repairHours;
        });
    }
    // While shares are retyped, they stay shares of the ratings from before.
    const Distribution& typed = editor_->states();
    if (!faultOf(typed) && !isLeaving_ && (!inShares_ || highestCapacity(typed) == Capacity{1}))
        refreshStates();
}

void Inspector::showComponent(const ComponentRef& component) {
    const std::vector<std::string>& names = document_.sourceNames();
    const int source = static_cast<int>(std::ranges::find(names, component.id) - names.begin());
    const int index = subject_->findData(component.kind == ComponentKind::Source ? source : nodesSubject);
    if (index >= 0 && component.kind != ComponentKind::Arc) subject_->setCurrentIndex(index);
}

void Inspector::showSources(const std::vector<int>& sources) {
    const int index = subject_->findData(sources.size() == 1 ? sources.front() : sourcesSubject);
    if (sources.empty() || index < 0) return;
    editor_->finishTyping();
    sources_ = sources.size() == 1 ? sourcesOnNodes_ : sources;
    subject_->setCurrentIndex(index);
    refreshStates();
}

void Inspector::focusStates() {
    (shown_.empty() ? pages_->widget(0) : editor_)->setFocus();
}

void Inspector::focusOutageData() {
    if (!shown_.empty()) outages_->findChild<QLineEdit*>("availability")->setFocus(Qt::TabFocusReason);
}

void Inspector::focusDemand() {
    item_->focusDemand();
}

}  // namespace flowrel
