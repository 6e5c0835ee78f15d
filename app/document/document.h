// The open network, and all the state that its views share.
#pragma once

#include <QObject>
#include <QUndoStack>
#include <functional>
#include <map>
#include <memory>
#include <set>

#include "app/common/component_names.h"
#include "flowrel/analysis.h"

namespace flowrel {

struct Selection {
    std::set<NodeId> nodes;
    std::set<ArcId> arcs;

    [[nodiscard]] bool empty() const { return nodes.empty() && arcs.empty(); }
    bool operator==(const Selection&) const = default;
};

Selection everythingIn(const Network& network);
/// The items that draw these components: a source or a demand is drawn by its node.
Selection itemsOf(const Network& network, const std::vector<ComponentRef>& components);

/// A figure, 0 or more, for each component, shown as colour or as labels on the canvas.
struct Heat {
    QString title;
    std::map<ComponentRef, double> values;
    std::function<QString(double)> words;  ///< For a value.
    bool isRisk = true;                    ///< More is worse, which the colours say.
};

/// What the user has chosen to see on the drawing.
struct Looks {
    enum class Labels { Names, Ids, None, Values };

    std::optional<Heat> colours;  ///< None: those of the result in sight.
    Labels labels = Labels::Names;
    Heat values;
};

class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    [[nodiscard]] const Network& network() const { return network_; }
    /// Its label, or else its id.
    [[nodiscard]] const std::string& nameOf(const NodeId& node) const;
    [[nodiscard]] const ComponentNames& names() const;
    [[nodiscard]] const std::vector<std::string>& sourceNames() const { return sourceNames_; }
    /// A copy that no edit touches, for work on another thread.
    [[nodiscard]] std::shared_ptr<const Network> snapshot() const;

    /// Starts afresh with another network: no history or selection.
    void reset(Network network);

    /// One undo step, or none if nothing changes. `change` works on a copy: if it throws an Error, the
    /// network stays as it was, refused() gives the reason and the result is false.
    /// Successive steps with the same `mergeKey`, if it is not empty, become one.
    bool edit(const QString& name, const std::function<void(Network&)>& change, const QString& mergeKey = {});
    /// One undo step, or none, for all the edit() calls in `edits`. The views see only the end of it.
    bool editTogether(const QString& name, const std::function<void()>& edits);
    /// Gives nodes their first places, which is nothing to undo.
    void place(const std::map<NodeId, Point>& places);
    QUndoStack& undoStack() { return undoStack_; }
    [[nodiscard]] bool isModified() const { return !undoStack_.isClean(); }

    [[nodiscard]] const Selection& selection() const { return selection_; }
    void select(Selection selection);

    /// The highlight and the heat show results, so both go when the model changes.
    [[nodiscard]] const std::vector<ComponentRef>& highlight() const { return highlight_; }
    /// The legend names the lit components by `caption`. The `degraded` ones get a cross.
    void setHighlight(std::vector<ComponentRef> components, QString caption = {},
                      std::vector<ComponentRef> degraded = {});
    [[nodiscard]] const QString& highlightCaption() const { return highlightCaption_; }
    [[nodiscard]] const std::vector<ComponentRef>& degraded() const { return degraded_; }
    [[nodiscard]] const Heat& heat() const { return looks_.colours ? *looks_.colours : heat_; }
    /// That of the result in sight.
    void setHeat(Heat heat);
    [[nodiscard]] const Looks& looks() const { return looks_; }
    void setLooks(Looks looks);

    /// The method, budgets and seed that the user chose.
    [[nodiscard]] const Options& options() const { return options_; }
    void setOptions(Options options);

signals:
    /// After every edit, undo, redo and reset.
    void changed();
    /// Just before changed(), unless only positions, descriptions, pinned curves or goals differ.
    /// Every result is then out of date.
    void modelChanged();
    /// The target or the candidate upgrades.
    void goalsChanged();
    /// After the changed() of a reset.
    void replaced();
    void refused(const QString& reason);
    void selectionChanged();
    void overlayChanged();
    void optionsChanged();

private:
    class Step;
    void announce(bool affectsResults);

    Network network_;
    mutable std::shared_ptr<const Network> snapshot_;
    mutable std::optional<ComponentNames> names_;
    std::map<NodeId, std::string> labels_;
    std::vector<std::string> sourceNames_;
    Selection selection_;
    std::vector<ComponentRef> highlight_;
    QString highlightCaption_;
    std::vector<ComponentRef> degraded_;
    Heat heat_;
    Options options_;
    Looks looks_;
    std::pair<std::optional<Probability>, std::vector<Upgrade>> goals_;
    Network* together_ = nullptr;  ///< What editTogether() is working on.
    QUndoStack undoStack_;
};

}  // namespace flowrel
