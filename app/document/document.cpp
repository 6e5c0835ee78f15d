#include "app/document/document.h"

#include <QScopedValueRollback>
#include <algorithm>

#include "app/common/text.h"
#include "app/document/arrange.h"
#include "app/document/map_edits.h"
#include "app/document/patch.h"

namespace flowrel {

Selection everythingIn(const Network& network) {
    Selection all;
    for (const Node& node : network.nodes) all.nodes.insert(node.id);
    for (const Arc& arc : network.arcs) all.arcs.insert(arc.id);
    return all;
}

Selection itemsOf(const Network& network, const std::vector<ComponentRef>& components) {
    Selection items;
    std::set<std::string> sources;
    for (const ComponentRef& component : components) {
        if (component.kind == ComponentKind::Arc) {
            items.arcs.insert({component.id});
        } else if (component.kind == ComponentKind::Source) {
            sources.insert(component.id);
        } else if (component.kind != ComponentKind::Element) {
            items.nodes.insert({component.id});
        }
    }
    const std::vector<std::string> names = sourceNames(network);
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (sources.contains(names[i])) items.nodes.insert(network.sources[i].node);
    }
    return items;
}

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& name, Patch patch, QString mergeKey)
        : QUndoCommand(name), document_(document), mergeKey_(std::move(mergeKey)) {
        patches_.push_back(std::move(patch));
    }

    void undo() override { swap(); }
    void redo() override { swap(); }
    [[nodiscard]] int id() const override { return mergeKey_.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto* next = static_cast<const Step*>(command);
        if (next->mergeKey_ != mergeKey_) return false;
        patches_.insert(patches_.begin(), next->patches_.front());
        return true;
    }

private:
    void swap() {
        for (Patch& patch : patches_) patch.apply(document_.network_);
        std::ranges::reverse(patches_);
        document_.announce(std::ranges::any_of(patches_, &Patch::affectsResults));
    }

    Document& document_;
    QString mergeKey_;
    std::vector<Patch> patches_;  ///< In the order in which they apply next.
};

Document::Document(QObject* parent) : QObject(parent) {}

const std::string& Document::nameOf(const NodeId& node) const {
    const auto label = labels_.find(node);
    return label == labels_.end() ? node.value : label->second;
}

const ComponentNames& Document::names() const {
    return names_ ? *names_ : names_.emplace(network_);
}

std::shared_ptr<const Network> Document::snapshot() const {
    if (!snapshot_) snapshot_ = std::make_shared<const Network>(network_);
    return snapshot_;
}

void Document::reset(Network network) {
    select({});
    undoStack_.clear();
    options_.step.reset();  // It was in the last network's unit.
    network_ = std::move(network);
    announce(true);

    emit replaced();
}

bool Document::edit(const QString& name, const std::function<void(Network&)>& change,
                    const QString& mergeKey) {
    if (together_ != nullptr) {
        change(*together_);
        return true;
    }
    Network edited = network_;
    try {
        change(edited);
    } catch (const Error& error) {
        emit refused(translated(error.message()));
        return false;
    }
    followPositions(network_, edited);
    Patch patch(network_, std::move(edited));
    if (!patch.empty()) undoStack_.push(new Step(*this, name, std::move(patch), mergeKey));
    return true;
}

bool Document::editTogether(const QString& name, const std::function<void()>& edits) {
    return edit(name, [&](Network& network) {
        const QScopedValueRollback guard(together_, &network);
        edits();
    });
}

void Document::place(const std::map<NodeId, Point>& places) {
    placeNodes(network_, places);
    announce(false);
}

void Document::announce(bool affectsResults) {
    snapshot_.reset();
    if (affectsResults) names_.reset();
    bool selectionShrank = false;
    if (affectsResults && !selection_.empty()) {
        Selection kept;
        for (const Node& node : network_.nodes) kept.nodes.insert(selection_.nodes.extract(node.id));
        for (const Arc& arc : network_.arcs) kept.arcs.insert(selection_.arcs.extract(arc.id));
        selectionShrank = !selection_.empty();
        selection_ = std::move(kept);
    }
    const bool overlayGoes =
        affectsResults && (!highlight_.empty() || !degraded_.empty() || !heat_.values.empty());
    if (affectsResults) {
        highlight_.clear();
        degraded_.clear();
        heat_ = {};
        sourceNames_ = flowrel::sourceNames(network_);
        labels_.clear();
        for (const Node& node : network_.nodes) {
            if (!node.label.empty()) labels_[node.id] = node.label;
        }
        emit modelChanged();
    }
    if (goals_.first != network_.targetReliability || goals_.second != network_.upgrades) {
        goals_ = {network_.targetReliability, network_.upgrades};
        emit goalsChanged();
    }
    emit changed();
    if (selectionShrank) emit selectionChanged();
    if (overlayGoes) emit overlayChanged();
}

void Document::select(Selection selection) {
    if (selection == selection_) return;
    selection_ = std::move(selection);
    emit selectionChanged();
}

void Document::setHighlight(std::vector<ComponentRef> components, QString caption,
                            std::vector<ComponentRef> degraded) {
    highlightCaption_ = std::move(caption);
    degraded_ = std::move(degraded);
    highlight_ = std::move(components);
    emit overlayChanged();
}

void Document::setHeat(Heat heat) {
    heat_ = std::move(heat);
    emit overlayChanged();
}

void Document::setLooks(Looks looks) {
    looks_ = std::move(looks);
    emit overlayChanged();
}

void Document::setOptions(Options options) {
    options_ = std::move(options);
    emit optionsChanged();
}

}  // namespace flowrel
