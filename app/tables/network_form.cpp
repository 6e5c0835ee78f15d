#include "app/tables/network_form.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

#include <QComboBox>
#include "app/tables/list_page.h"
#include "app/widgets/labels.h"
#include "engine/rules/rules.h"

namespace flowrel {
namespace {

QLabel* addLabelled(QBoxLayout& form, const QString& title, QWidget* field) {
    auto* label = new QLabel(title);
    label->setBuddy(field);
    form.addWidget(label);
    form.addWidget(field);
    return label;
}

}  // namespace

template <typename Value>
void NetworkForm::addLine(QBoxLayout& form, const Attribute& attribute, Value Network::*member) {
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
        // The only rare one is the budget, which means something once an arc has a cost.
        const auto hasCost = [](const Arc& arc) { return arc.cost > 0; };
        field->setHidden(attribute.is(Trait::Rare) && field->text().isEmpty() &&
                         std::ranges::none_of(document_.network().arcs, hasCost));
        label->setHidden(field->isHidden());
    };
    connect(&document_, &Document::changed, field, show);
    show();
}

void NetworkForm::addRuleChoice(QBoxLayout& form) {
    auto* box = new QComboBox;
    box->setObjectName("routing");
    for (const std::string_view routing : rules::routings())
        box->addItem(translated(rules::titleOf(routing)), toQt(std::string(routing)));
    addLabelled(form, tr("Flow follows"), box);
    QLabel* assumes = faintLabel();
    assumes->setObjectName("ruleAssumes");
    form.addWidget(assumes);
    const auto follow = [this, box, assumes] {
        const rules::RuleSpec& rule = rules::of(document_.network());
        box->setCurrentIndex(box->findData(toQt(std::string(rule.routing))));
        QStringList sentences;
        for (const Message& sentence : rule.assumes) sentences << translated(sentence);
        assumes->setText(sentences.join(u' '));
    };
    follow();
    connect(&document_, &Document::changed, box, follow);
    connect(box, &QComboBox::activated, this, [this](int index) {
        document_.edit(tr("Change the routing"), [&](Network& network) {
            network.routing = index == 0 ? "" : rules::routings()[index];
        });
    });
}

NetworkForm::NetworkForm(Document& document)
    : document_(document), description_(new QPlainTextEdit), assumptions_(new QPlainTextEdit) {
    auto* form = new QVBoxLayout(this);
    form->addWidget(
        plainLabel(tr("Click an arc or a node for its rating and outage data, or edit them for")));
    auto* all = new QHBoxLayout;
    all->addWidget(pushButton(tr("All arcs"), this, [this] { emit arcsWanted(); }));
    all->addWidget(pushButton(tr("All sources"), this, [this] { emit sourcesWanted(); }));
    all->itemAt(0)->widget()->setObjectName("allArcs");
    all->itemAt(1)->widget()->setObjectName("allSources");
    form->addLayout(all);
    form->addSpacing(8);
    forEachAttribute<Network>([&]<typename Value>(const Attribute& attribute, Value Network::*member) {
        if constexpr (Typeable<Value>) {
            if (attribute.isShown()) addLine(*form, attribute, member);
        }
    });
    addRuleChoice(*form);
    setFocusProxy(findChild<QLineEdit*>());
    description_->setTabChangesFocus(true);
    addLabelled(*form, tr("Description"), description_);
    assumptionsTitle_ = addLabelled(*form, tr("Assumed when it was imported"), assumptions_);
    assumptions_->setAccessibleName(assumptionsTitle_->text());
    assumptions_->setReadOnly(true);
    fillSpareHeight(description_, 2);
    fillSpareHeight(assumptions_, 5);

    connect(description_, &QPlainTextEdit::textChanged, this, [this] {
        const std::string text = description_->toPlainText().toStdString();
        document_.edit(
            tr("Change description"), [&](Network& network) { network.description = text; }, "description");
    });
    connect(&document, &Document::changed, this, &NetworkForm::refresh);
    refresh();
}

void NetworkForm::refresh() {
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

}  // namespace flowrel
