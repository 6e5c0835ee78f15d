#include "app/window/next_steps.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <algorithm>

#include "app/common/text.h"
#include "app/document/edits.h"
#include "app/document/number_input.h"
#include "app/document/outage_data.h"
#include "app/widgets/labels.h"
#include "app/widgets/theme.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

bool lacksStates(const Arc& arc) {
    return arc.states.empty();
}

bool lacksRating(const Arc& arc) {
    return arc.states.empty() && !arc.rating;
}

bool lacksDemand(const Sink& sink) {
    return !sink.demand;
}

bool areDemandsMissing(const Network& network) {
    return network.commodities.empty() && network.scenarios.empty() &&
           std::ranges::any_of(network.sinks, lacksDemand);
}

void giveRatings(Network& network, const QString& text) {
    for (Arc& arc : network.arcs) {
        if (lacksRating(arc)) arc.rating = parseCapacity(text);
    }
}

void giveAvailabilities(Network& network, const QString& text) {
    for (Arc& arc : network.arcs) {
        if (!lacksStates(arc)) continue;
        OutageData data = OutageData::of(arc);
        data.setAvailability(parseProbability(text));
        data.putIn(arc);
    }
}

void giveDemands(Network& network, const QString& text) {
    for (Sink& sink : network.sinks) {
        if (lacksDemand(sink)) sink.demand = Capacity{parseAmount(text)};
    }
}

/// Lists the nodes only as it opens, since there may be thousands and they change with each edit.
class NodeList : public QComboBox {
public:
    explicit NodeList(const Network& network) : network_(network) {
        setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
        setMinimumContentsLength(12);
    }

    void showPopup() override {
        std::vector<std::pair<QString, QString>> nodes;
        nodes.reserve(network_.nodes.size());
        for (const Node& node : network_.nodes)
            nodes.emplace_back(toQt(displayName(node)).simplified(), toQt(node.id));
        std::ranges::sort(nodes, naturalOrder(), &std::pair<QString, QString>::first);
        clear();
        for (const auto& [name, id] : nodes) addItem(name, id);
        QComboBox::showPopup();
    }

private:
    const Network& network_;
};

}  // namespace

NextSteps::NextSteps(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), grid_(new QGridLayout) {
    QLabel* title = headingLabel(tr("Steps to the answer"));
    grid_->setColumnStretch(1, 1);
    grid_->setVerticalSpacing(4);
    setMaximumWidth(52 * fontMetrics().height());
    auto* layout = new QVBoxLayout(this);

    layout->addWidget(title);
    layout->addLayout(grid_);
    layout->addStretch();

    QPushButton* editAll = pushButton(tr("Edit them all"), this, [this] { selectBareArcs(); });
    editAll->setObjectName("editBareArcs");
    editAll->setToolTip(tr("With faults a year, a template or several states"));
    QPushButton* byRule = pushButton(tr("By rule…"), this, [this] { emit ruleWanted(); });
    byRule->setObjectName("giveByRule");
    byRule->setToolTip(tr("Breaks a km and year, by material, diameter or any other attribute"));
    drawing_ = addStep({pushButton(tr("Open a file…"), this, [this] { emit openWanted(); })});
    ratings_ = addStep({field("giveRatings", tr("Change rating"), tr("such as 100"), giveRatings)});
    states_ = addStep(
        {field("giveAvailabilities", tr("Change availability"), tr("such as 99.9%"), giveAvailabilities),
         editAll, byRule});
    source_ = addStep({nodeChooser("chooseSource", tr("Make source"), setSources)});
    sink_ = addStep({nodeChooser("chooseSink", tr("Make sink"), setSinks)});
    demand_ = addStep({field("giveDemands", tr("Change demand"), tr("such as 100"), giveDemands)});
    connect(&document, &Document::modelChanged, this, &NextSteps::refresh);
}

bool NextSteps::areNeededForACurve(const Network& network) {
    const bool lacksTerminals = network.traffic.empty() && (network.sources.empty() || network.sinks.empty());
    return !network.system && (lacksTerminals || std::ranges::any_of(network.arcs, lacksStates) ||
                               (network.sinks.size() > 1 && areDemandsMissing(network)));
}

bool NextSteps::areNeededFor(const Network& network) {
    return areNeededForACurve(network) || areDemandsMissing(network);
}

NextSteps::Step NextSteps::addStep(const QList<QWidget*>& controls) {
    Step step{new QLabel, plainLabel(), controls};
    step.text->setMinimumHeight(fontMetrics().lineSpacing() + 10);
    const int row = grid_->rowCount();
    grid_->addWidget(step.mark, row, 0);
    grid_->addWidget(step.text, row, 1);
    for (int i = 0; i < controls.size(); ++i) grid_->addWidget(controls[i], row, 2 + i);
    return step;
}

QWidget* NextSteps::field(const char* name, const QString& step, const QString& example,
                          void (*take)(Network&, const QString&)) {
    auto* input = new QLineEdit;
    input->setObjectName(name);
    input->setAccessibleName(step);
    input->setPlaceholderText(example);
    input->setFixedWidth(9 * fontMetrics().height());
    onTyped(input, [this, input, step, take](const QString& text) {
        if (text.isEmpty() || !document_.edit(step, [&](Network& network) { take(network, text); })) return;
        input->clear();
        if (!isVisible()) emit stepDone();
    });
    return input;
}

QWidget* NextSteps::nodeChooser(const char* name, const QString& step,
                                void (*setRole)(Network&, const std::set<NodeId>&, bool)) {
    auto* list = new NodeList(document_.network());
    list->setObjectName(name);
    list->setAccessibleName(step);
    list->setPlaceholderText(tr("Choose a node"));
    connect(list, &QComboBox::activated, this, [this, list, step, setRole] {
        const NodeId node{list->currentData().toString().toStdString()};
        list->clear();
        if (!findNode(document_.network(), node)) return;
        document_.edit(step, [&](Network& network) { setRole(network, {node}, true); });
        document_.select({.nodes = {node}});
        emit stepDone();
        if (demand_.controls.front()->isVisible() && !areNeededForACurve(document_.network()))
            demand_.controls.front()->setFocus();
    });
    return list;
}

void NextSteps::selectBareArcs() {
    Selection bare;
    for (const Arc& arc : document_.network().arcs) {
        if (lacksStates(arc)) bare.arcs.insert(arc.id);
    }
    document_.select(std::move(bare));
    emit statesWanted();
}

void NextSteps::Step::show(bool isDone, const QString& words) const {
    mark->setPixmap(themedIcon(isDone ? "done" : "to-do").pixmap(QSize(20, 20) * mark->devicePixelRatio()));
    mark->setScaledContents(true);
    mark->setFixedSize(20, 20);
    mark->setAccessibleName(isDone ? tr("Done") : tr("To do"));
    text->setText(words);
    for (QWidget* control : controls) control->setVisible(!isDone);
}

void NextSteps::refresh() {
    const Network& network = document_.network();
    const bool hasArcs = !network.arcs.empty();
    const auto bare = std::ranges::count_if(network.arcs, lacksStates);
    drawing_.show(hasArcs,
                  hasArcs ? tr("The network is drawn.") : tr("Draw nodes and arcs, or open a network."));
    const auto unrated = std::ranges::count_if(network.arcs, lacksRating);
    ratings_.show(hasArcs && unrated == 0,
                  unrated > 0 ? tr("Give a rating to the arcs that have none: %1").arg(unrated)
                              : tr("Each arc needs a rating."));
    static_cast<QLineEdit*>(ratings_.controls.front())
        ->setPlaceholderText(network.unit.empty() ? tr("such as 100") : tr("in %1").arg(toQt(network.unit)));
    states_.show(hasArcs && bare == 0,
                 bare > 0 ? tr("Give an availability to the arcs that have none: %1").arg(bare)
                          : tr("Each arc needs an availability, or a distribution."));
    if (hasArcs && unrated == 0) ratings_.text->setText(tr("Each arc has a rating."));
    if (hasArcs && bare == 0)
        states_.text->setText(tr("Each arc has a distribution. Click an arc to change it."));
    for (QWidget* control : ratings_.controls + states_.controls) control->setEnabled(hasArcs);
    const bool hasDemands = !network.sinks.empty() && !areDemandsMissing(network);
    demand_.show(hasDemands, hasDemands ? tr("The demand is given.")
                                        : withUnit(network.sinks.size() > 1
                                                       ? tr("Give a demand to each sink that has none")
                                                       : tr("Give the demand"),
                                                   network.unit));
    demand_.controls.front()->setEnabled(!network.sinks.empty());
    source_.show(!network.sources.empty(), network.sources.empty()
                                               ? tr("Choose a source, where the flow starts.")
                                               : tr("There is a source."));
    sink_.show(!network.sinks.empty(), network.sinks.empty() ? tr("Choose a sink, where the flow is needed.")
                                                             : tr("There is a sink."));
    if (!network.traffic.empty() && network.sinks.empty()) {
        source_.show(true, tr("The traffic says where the flow starts."));
        sink_.show(true, tr("The traffic says where it is needed."));
        demand_.show(true, tr("The demand is given."));
    }
    for (const Step& step : {source_, sink_}) step.controls.front()->setEnabled(!network.nodes.empty());
}

void NextSteps::showEvent(QShowEvent* /*event*/) {
    refresh();
}

}  // namespace flowrel
