#pragma once

#include <QHash>
#include <QStringList>

#include "flowrel/network.h"

namespace flowrel {

/// What of a network can follow a profile, by names such as "source:wind", "sink:town", "arc:a1", "node:n1",
/// "region:north", and "sinks" for all that follow none yet. The network must outlive it, and keep its lists.
class Followers {
public:
    struct Group {
        std::vector<ProfileId*> profiles;
        double rating = 0;  ///< Their highest capacities or their demands, together.
    };

    explicit Followers(Network& network);

    /// The full names that a bare one, such as a column's heading, may stand for.
    [[nodiscard]] QStringList meanings(const QString& name) const;
    [[nodiscard]] Group group(const QString& fullName) const;
    /// All but the arcs and nodes, of which there may be very many.
    [[nodiscard]] const QStringList& usualNames() const { return usualNames_; }

    static inline const QString allSinks = "sinks";

private:
    void add(const QString& kind, const std::string& name, ProfileId& profile, double rating);

    Network& network_;
    QHash<QString, Group> groups_;
    QHash<QString, QStringList> byLowerCase_;
    QStringList usualNames_{allSinks};
};

}  // namespace flowrel
