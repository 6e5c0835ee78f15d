#pragma once

#include <QCoreApplication>
#include <map>

#include "flowrel/message.h"
#include "flowrel/network.h"

namespace flowrel {

/// Whether an arc's id is only a number that an import or the editor gave it: "a7", "e176/back".
bool isMadeUp(const ArcId& id);

/// Components by the user's names, or else by where they are: "Bus 14 – Bus 16, circuit 2".
class ComponentNames {
    Q_DECLARE_TR_FUNCTIONS(flowrel::ComponentNames)

public:
    ComponentNames() = default;
    explicit ComponentNames(const Network& network);

    /// An arc that has a name of its own gets its ends as well: "L8 (North – Town)".
    [[nodiscard]] QString of(const ComponentRef& component) const;
    [[nodiscard]] QString briefly(const ComponentRef& component) const;
    [[nodiscard]] QString of(const NodeId& node) const;
    [[nodiscard]] QString ofEnds(const NodeId& from, const NodeId& to, bool undirected) const;
    /// The message, translated, with a name wherever describe() gave an id.
    [[nodiscard]] QString in(const Message& message) const;

private:
    void nameArcs(const Network& network, bool isPower);
    void nameSources(const Network& network, bool isPower);
    [[nodiscard]] Message renamed(Message message) const;

    std::map<NodeId, QString> nodes_;
    std::map<ComponentRef, QString> places_;
};

}  // namespace flowrel
