#include "app/tables/item_form.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/edits.h"
#include "app/document/number_input.h"
#include "app/widgets/labels.h"
#include "engine/model/components.h"

namespace flowrel {

ItemForm::ItemForm(Document& document)
    : document_(document),
      ofArc_(new QWidget),
      ofNodes_(new QWidget),
      bothWays_(new QCheckBox(tr("Both ways"))),
      supplies_(new QCheckBox(tr("Is a source"))) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    const auto formIn = [&](QWidget* part) {
        auto* form = new QFormLayout(part);
        form->setContentsMargins({});
        form->setVerticalSpacing(3);
        layout->addWidget(part);
        return form;
    };
    const auto reconnect = [this](NodeId Arc::*end) {
        return [this, end](Network& network, const QString& text) {
            const NodeId node = resolveNode(network, text.toStdString());
            changeArcs(network, items_.arcs, [&](Arc& arc) { arc.*end = node; });
        };
    };
    QFormLayout* arc = formIn(ofArc_);
    from_ = addField(*arc, "from", tr("From"), tr("Reconnect arc"), reconnect(&Arc::from));
    to_ = addField(*arc, "to", tr("To"), tr("Reconnect arc"), reconnect(&Arc::to));
    arc->addRow(QString(), bothWays_);
    QFormLayout* nodes = formIn(ofNodes_);
    demand_ = addField(*nodes, "nodeDemand", tr("Demand"), tr("Change demand"),
                       [this](Network& network, const QString& text) { setDemands(network, text); });
    demand_->setToolTip(tr("A node with a demand is a sink"));
    supplies_->setObjectName("supplies");
    nodes->addRow(supplies_);

    connect(bothWays_, &QCheckBox::clicked, this, [this](bool on) {
        document_.edit(tr("Change direction"), [&](Network& network) {
            changeArcs(network, items_.arcs, [on](Arc& one) {
                one.undirected = on;
                one.duplex = false;
            });
        });
    });
    connect(supplies_, &QCheckBox::clicked, this, [this](bool on) {
        document_.edit(on ? tr("Make source") : tr("Remove source"),
                       [&](Network& network) { setSources(network, items_.nodes, on); });
    });
}

QLineEdit* ItemForm::addField(QFormLayout& form, const char* name, const QString& title, const QString& step,
                              std::function<void(Network&, const QString&)> change) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    form.addRow(title, field);
    onTyped(field, [this, step, change = std::move(change)](const QString& text) {
        document_.edit(step, [&](Network& network) { change(network, text); });
        showItems(items_);
    });
    return field;
}

void ItemForm::setDemands(Network& network, const QString& text) const {
    setSinks(network, items_.nodes, !text.isEmpty());
    for (Sink& sink : network.sinks) {
        if (items_.nodes.contains(sink.node)) sink.demand = Capacity{parseAmount(text)};
    }
}

void ItemForm::finishTyping() {
    for (QLineEdit* field : {from_, to_, demand_}) emit field->editingFinished();
}

void ItemForm::focusDemand() {
    demand_->setFocus();
    demand_->selectAll();
}

void ItemForm::showItems(Selection items) {
    items_ = std::move(items);
    const Network& network = document_.network();
    const Arc* arc = items_.arcs.size() == 1 ? findArc(network, *items_.arcs.begin()) : nullptr;
    ofArc_->setVisible(arc != nullptr);
    ofNodes_->setVisible(items_.arcs.empty());
    if (arc != nullptr) {
        from_->setText(toQt(document_.nameOf(arc->from)));
        to_->setText(toQt(document_.nameOf(arc->to)));
        bothWays_->setChecked(arc->isTwoWay());
    }

    std::set<QString> demands;
    std::set<NodeId> sinks;
    std::set<NodeId> sources;
    for (const Sink& sink : network.sinks) {
        if (!items_.nodes.contains(sink.node)) continue;
        sinks.insert(sink.node);
        demands.insert(sink.demand ? capacityText(*sink.demand) : QString());
    }
    for (const Source& source : network.sources) sources.insert(source.node);
    if (sinks != items_.nodes) demands.insert(QString());
    demand_->setText(demands.size() == 1 ? *demands.begin() : QString());
    demand_->setPlaceholderText(demands.size() > 1 ? tr("They differ") : tr("none"));
    static_cast<QLabel*>(static_cast<QFormLayout*>(ofNodes_->layout())->labelForField(demand_))
        ->setText(withoutMnemonics(withUnit(tr("Demand"), network.unit.size() > 10 ? "" : network.unit))
                      .remove(u'<'));
    supplies_->setChecked(std::ranges::includes(sources, items_.nodes));
}

}  // namespace flowrel
