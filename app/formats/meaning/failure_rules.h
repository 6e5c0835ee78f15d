// Failure data for many arcs at once, by their attributes: "material=CI and diameter<200: 0.3/km, 12 h".
#pragma once

#include "app/formats/io/notes.h"
#include "flowrel/network.h"

namespace flowrel {

/// The three parts of a rule's text, each as it is written.
struct RuleText {
    QString where;   ///< Empty: all arcs.
    QString amount;  ///< "0.3/km", "2/year", or an availability.
    QString repair;  ///< "12 h". An availability needs none.

    static RuleText of(const QString& rule);
    [[nodiscard]] QString whole() const;
};

/// One of the network's lengths. None if their unit is no unit of length that we know.
std::optional<double> inKm(const Network& network, double length);

/// Gives each arc the data of the first rule that fits it, and takes back what earlier rules gave. An arc
/// that is out of service stays so, and one with failure data of its own yields only to a new rule. One with
/// no rating gets `usualRating`, or else is ample. Gives the number of arcs for each rule. Throws InputError.
std::vector<int> applyFailureRules(Network& network, const QStringList& rules, Notes& notes,
                                   std::optional<Capacity> usualRating = {});

}  // namespace flowrel
