
#pragma once

#include <QCoreApplication>
#include <map>
#include "flowrel/network.h"

namespace flowrel {

/// Names that say where a component is: "e7 (Bern – Graz)", "Node Bern".
class ComponentNames {
    Q_DECLARE_TR_FUNCTIONS(flowrel::ComponentNames)

public:
    ComponentNames() = default;
    explicit ComponentNames(const Network& network);

    [[nodiscard]] QString of(const ComponentRef& component) const;
    [[nodiscard]] QString of(const NodeId& node) const;
    [[nodiscard]] QString ofEnds(const NodeId& from, const NodeId& to, bool undirected) const;
    /// An arc by its ends, and a node or a source by its node.
    [[nodiscard]] QString whereIs(const ComponentRef& component) const;

private:
    std::map<NodeId, QString> nodes_;
    std::map<ComponentRef, QString> places_;
};

}  // namespace flowrel
