#include "app/window/next_steps.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <algorithm>

#include "app/common/text.h"
#include "app/document/edits.h"
#include "app/widgets/labels.h"
#include "app/widgets/theme.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

bool lacksStates(const Arc& arc) {
    return arc.states.empty();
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
    QLabel* title = plainLabel(tr("Four steps to the curve"));
    QFont bold = font();
    bold.setBold(true);
    title->setFont(bold);
    grid_->setColumnStretch(1, 1);
    grid_->setVerticalSpacing(12);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(12);
    layout->addWidget(title);
    layout->addLayout(grid_);
    layout->addStretch();

    drawing_ = addStep(pushButton(tr("Open a file…"), this, [this] { emit openWanted(); }));
    states_ = addStep(pushButton(tr("Edit them all"), this, [this] { selectBareArcs(); }));
    states_.control->setObjectName("editBareArcs");
    source_ = addStep(nodeChooser("chooseSource", tr("Make source"), setSources));
    sink_ = addStep(nodeChooser("chooseSink", tr("Make sink"), setSinks));
    connect(&document, &Document::modelChanged, this, &NextSteps::refresh);
}

bool NextSteps::areNeededFor(const Network& network) {
    return !network.system && (network.sources.empty() || network.sinks.empty() ||
                               std::ranges::any_of(network.arcs, lacksStates));
}

NextSteps::Step NextSteps::addStep(QWidget* control) {
    const Step step{new QLabel, plainLabel(), control};
    step.text->setMinimumHeight(2 * fontMetrics().lineSpacing());
    const int row = grid_->rowCount();
    grid_->addWidget(step.mark, row, 0);
    grid_->addWidget(step.text, row, 1);
    grid_->addWidget(control, row, 2);
    return step;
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
        emit terminalChosen();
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
    control->setVisible(!isDone);
}

void NextSteps::refresh() {
    const Network& network = document_.network();
    const bool hasArcs = !network.arcs.empty();
    const auto bare = std::ranges::count_if(network.arcs, lacksStates);
    drawing_.show(hasArcs,
                  hasArcs ? tr("The network is drawn.") : tr("Draw nodes and arcs, or open a network."));
    if (bare > 0) {
        states_.show(false,
                     tr("Give each arc its capacities and their probabilities. Arcs without: %1.").arg(bare));
    } else {
        states_.show(hasArcs, hasArcs ? tr("Each arc has a distribution. Click an arc to change it.")
                                      : tr("Give each arc its capacities and their probabilities."));
        states_.control->hide();
    }
    source_.show(!network.sources.empty(), network.sources.empty()
                                               ? tr("Choose a source, where the flow starts.")
                                               : tr("There is a source."));
    sink_.show(!network.sinks.empty(), network.sinks.empty() ? tr("Choose a sink, where the flow is needed.")
                                                             : tr("There is a sink."));
    for (const Step& step : {source_, sink_}) step.control->setEnabled(!network.nodes.empty());
}

void NextSteps::showEvent(QShowEvent* /*event*/) {
    refresh();
}

}  // namespace flowrel
