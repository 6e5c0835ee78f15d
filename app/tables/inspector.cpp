#include "app/tables/inspector.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QStackedLayout>

#include "app/common/text.h"
#include "app/document/link_types.h"
#include "app/tables/details_form.h"
#include "app/tables/distribution_editor.h"
#include "app/tables/list_page.h"
#include "app/widgets/labels.h"
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

/// The data of the subject list: one of these, or the index of a source.
constexpr int arcsSubject = -1;
constexpr int nodesSubject = -2;
constexpr int sourcesSubject = -3;

std::optional<Capacity> ownCapacity(const Distribution& states, std::optional<Capacity> rating) {
    return highestCapacity(states).value > 0 && !rating ? highestCapacity(states) : rating;
}

QLabel* addLabelled(QBoxLayout& form, const QString& title, QWidget* field) {
    auto* label = new QLabel(title);
    label->setBuddy(field);
    form.addWidget(label);
    form.addWidget(field);
    return label;
}

}  // namespace

Inspector::Inspector(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), pages_(new QStackedLayout(this)) {
    pages_->addWidget(makeNetworkPage());
    pages_->addWidget(makeSelectionPage());
    connect(&document, &Document::changed, this, &Inspector::refresh);
    connect(&document, &Document::selectionChanged, this, [this] {
        editor_->finishTyping();
        refresh();
    });
    refresh();
}

template <typename Value>
void Inspector::addLine(QBoxLayout& form, const Attribute& attribute, Value Network::*member) {
    const AttributeText text(document_, attribute);
    auto* field = new QLineEdit;
    field->setPlaceholderText(translated(attribute.help));
    QLabel* label = addLabelled(form, translated(attribute.title), field);
    connect(field, &QLineEdit::editingFinished, this, [this, &attribute, field, text, member] {
        if (!field->isModified()) return;
        document_.edit(stepOfChanging(attribute),
                       [&](Network& network) { text.parse(field->text().trimmed(), network.*member); });
    });
    const auto show = [this, &attribute, label, field, text, member] {
        field->setText(text.cell(document_.network().*member).text);
        field->setCursorPosition(0);
        field->setHidden(attribute.is(Trait::Rare) && field->text().isEmpty());
        label->setHidden(field->isHidden());
    };
    connect(&document_, &Document::changed, field, show);
    show();
}

QWidget* Inspector::makeNetworkPage() {
    auto* page = new QWidget;
    auto* form = new QVBoxLayout(page);
    forEachAttribute<Network>([&]<typename Value>(const Attribute& attribute, Value Network::*member) {
        if constexpr (Typeable<Value>) {
            if (attribute.isShown()) addLine(*form, attribute, member);
        }
    });
    description_ = new QPlainTextEdit;
    description_->setTabChangesFocus(true);
    addLabelled(*form, tr("Description"), description_);
    connect(description_, &QPlainTextEdit::textChanged, this, [this] {
        const std::string text = description_->toPlainText().toStdString();
        document_.edit(
            tr("Change description"), [&](Network& network) { network.description = text; }, "description");
    });
    assumptions_ = new QPlainTextEdit;
    assumptionsTitle_ = addLabelled(*form, tr("Assumed when it was imported"), assumptions_);
    assumptions_->setAccessibleName(assumptionsTitle_->text());
    assumptions_->setReadOnly(true);
    form->addWidget(plainLabel(tr("Select arcs or nodes to edit their distributions here.")));
    fillSpareHeight(description_, 2);
    fillSpareHeight(assumptions_, 3);
    return page;
}

QWidget* Inspector::makeSelectionPage() {
    auto* page = new QWidget;
    title_ = plainLabel();
    QFont bold = title_->font();
    bold.setBold(true);
    title_->setFont(bold);
    subject_ = new QComboBox;
    subject_->setAccessibleName(tr("What the distribution belongs to"));
    subject_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    note_ = plainLabel();
    editor_ = new DistributionEditor;
    details_ = new DetailsForm(document_);
    applyToAll_ = pushButton(tr("Give this one to all"), this, [this] {
        assign([states = editor_->states()](std::optional<Capacity>) { return states; });
    });
    auto* layout = new QVBoxLayout(page);
    for (QWidget* part :
         std::initializer_list<QWidget*>{title_, subject_, note_, applyToAll_, editor_, details_})
        layout->addWidget(part);
    layout->setStretchFactor(editor_, 1);
    connect(subject_, &QComboBox::currentIndexChanged, this, &Inspector::refreshStates);
    connect(editor_, &DistributionEditor::edited, this, &Inspector::assign);
    return page;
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

template <typename AnyNetwork, typename Visit>
void Inspector::forEachSubject(AnyNetwork& network, const Visit& visit) const {
    withSubjects(network, [&](auto& items, const std::vector<int>& records) {
        for (const int i : records) {
            std::optional<Capacity> rating;
            if constexpr (requires { items[i].rating; }) rating = items[i].rating;
            visit(items[i].states, rating);
        }
    });
}

void Inspector::refresh() {
    const bool isSameSelection = shown_ == document_.selection();
    const QVariant kept = subject_->currentData();
    shown_ = document_.selection();
    pages_->setCurrentIndex(shown_.empty() ? 0 : 1);
    refreshNetwork();
    std::vector<int> onNodes;
    for (int i = 0; i < std::ssize(document_.network().sources); ++i) {
        if (shown_.nodes.contains(document_.network().sources[i].node)) onNodes.push_back(i);
    }
    if (!isSameSelection || onNodes != sourcesOnNodes_) sources_ = sourcesOnNodes_ = onNodes;
    if (shown_.empty()) return details_->showItems<Arc>({});
    {
        const QSignalBlocker blocker(subject_);
        refreshSubjects();
        if (isSameSelection) subject_->setCurrentIndex(std::max(0, subject_->findData(kept)));
    }
    refreshStates();
}

void Inspector::refreshNetwork() {
    const Network& network = document_.network();
    if (description_->toPlainText() != toQt(network.description)) {
        const QSignalBlocker blocker(description_);
        description_->setPlainText(toQt(network.description));
    }
    QStringList assumed;
    for (const std::string& line : network.assumptions) assumed << "• " + toQt(line);
    if (assumptions_->toPlainText() != assumed.join(u'\n')) assumptions_->setPlainText(assumed.join(u'\n'));
    assumptionsTitle_->setVisible(!assumed.empty());
    assumptions_->setVisible(!assumed.empty());
}

void Inspector::refreshSubjects() {
    subject_->clear();
    if (!shown_.arcs.empty()) {
        subject_->addItem(tr("Capacity of the arcs"), arcsSubject);
    } else if (shown_.nodes.size() == 1) {
        for (const int i : sourcesOnNodes_)
            subject_->addItem(tr("Supply of source %1").arg(toQt(document_.sourceNames()[i])), i);
    }
    if (!shown_.nodes.empty()) {
        subject_->addItem(shown_.nodes.size() == 1 ? tr("Capacity of the node") : tr("Capacity of the nodes"),
                          nodesSubject);
    }
    if (sourcesOnNodes_.size() > 1) subject_->addItem(tr("Supply of the sources"), sourcesSubject);
    subject_->setVisible(subject_->count() > 1);
}

void Inspector::refreshStates() {
    const Network& network = document_.network();
    const Distribution* first = nullptr;
    std::optional<Capacity> capacity;
    int count = 0;
    bool differ = false;
    forEachSubject(network, [&](const Distribution& states, std::optional<Capacity> rating) {
        if (count++ == 0) first = &states;
        if (!capacity) capacity = ownCapacity(states, rating);
        differ = differ || states != *first;
    });
    if (!first) return;
    withSubjects(network, [this]<typename Item>(const std::vector<Item>&, const std::vector<int>& records) {
        details_->showItems<Item>(records);
    });
    const bool areArcs = subject_->currentData().toInt() == arcsSubject;
    if (subject_->currentData().toInt() == sourcesSubject) {
        title_->setText(tr("Sources: %1").arg(count));
    } else if (count > 1) {
        title_->setText((areArcs ? tr("%1 arcs") : tr("%1 nodes")).arg(count));
    } else if (areArcs) {
        title_->setText(tr("Arc %1").arg(toQt(*shown_.arcs.begin())));
    } else {
        title_->setText(tr("Node %1").arg(toQt(document_.nameOf(*shown_.nodes.begin()))));
    }
    QString note = first->empty() && !areArcs ? tr("Without a distribution it has no limit and never fails.")
                                              : QString();
    if (differ) note = tr("Their distributions differ. This is the first one's; an edit gives it to all.");
    showText(note_, note);
    applyToAll_->setVisible(differ && !first->empty());
    // Making a node or a source fallible must not also limit it.
    editor_->setSubject(capacity || areArcs ? capacity : Capacity::unlimited(), count > 1 && capacity);
    editor_->setStates(*first, network.unit);
}

void Inspector::assign(const StatesMaker& maker) {
    const bool areArcs = subject_->currentData().toInt() == arcsSubject;
    document_.edit(tr("Change distribution"), [&](Network& network) {
        forEachSubject(network, [&](Distribution& states, std::optional<Capacity> rating) {
            std::optional<Capacity> own = ownCapacity(states, rating);
            // A source of nothing, or one with no limit, must not take on its neighbours' capacity.
            if (!own && !areArcs) own = states.empty() ? Capacity::unlimited() : Capacity{0};
            states = maker(own);
        });
    });
    if (areArcs) rememberUsedStates(editor_->states());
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
    QWidget* name = pages_->widget(0)->findChild<QLineEdit*>();
    (shown_.empty() ? name : editor_)->setFocus();
}

}  // namespace flowrel
