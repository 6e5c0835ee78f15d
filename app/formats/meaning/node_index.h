#pragma once

#include <QHash>
#include <QString>
#include <set>

#include "app/formats/meaning/cell_reader.h"

namespace flowrel {

/// The nodes of a network that is being imported, by the names that its other tables use for them.
class NodeIndex {
public:
    /// With `byLabel`, a name that is no node's id may be the label of just one.
    NodeIndex(Network& network, bool byLabel, Notes& notes)
        : network_(network), byLabel_(byLabel), notes_(notes) {}

    /// False if the id is taken.
    bool add(Node node, const RawTable& table, const RawRow& row);
    /// Ends the node table: any node that is named from now on was missing from it.
    void close() { wasListed_ = !network_.nodes.empty(); }
    /// Adds the node if it is new.
    NodeId named(const QString& name, const RawTable& table, const RawRow& row);
    /// Throws if there is no such node.
    NodeId existing(const QString& name, const RawTable& table, const RawRow& row);

    std::map<NodeId, double> kilovolts;
    std::set<NodeId> outOfService;

private:
    qsizetype find(const QString& name, const RawTable& table);

    Network& network_;
    bool byLabel_;
    Notes& notes_;
    bool wasListed_ = false;
    QHash<QString, qsizetype> ids_;
    QHash<QString, qsizetype> labels_;      ///< -1 where several nodes share one.
    QHash<QString, qsizetype> lookalikes_;  ///< The first node of each likeness.
};

}  // namespace flowrel
