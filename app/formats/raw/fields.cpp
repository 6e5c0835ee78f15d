#include "app/formats/raw/fields.h"

#include <QRegularExpression>
#include <QStringList>
#include <map>

#include "app/formats/text/units.h"

namespace flowrel {

const FieldFacts& factsOf(Field field) {
    static const std::map<Field, FieldFacts> facts = {
        {Field::Id,
         {"id", Text::tr("Id"),
          "id uid arcid edgeid linkid lineid branchid pipeid genuid sourceid arc edge link line branch pipe "
          "component generator name linkname linename arcname kante leitung"}},
        {Field::From,
         {"from", Text::tr("From"),
          "from source fromnode frombus fbus sourcenode sourceid fromid fromnodeid src start startnode "
          "origin "
          "tail initnode node1 nodea bus1 bus0 aend sitea end1 vertex1 u von quelle 起点"}},
        {Field::To,
         {"to", Text::tr("To"),
          "to target tonode tobus tbus targetnode targetid toid tonodeid dst dest destination end endnode "
          "head "
          "termnode sink node2 nodeb bus2 bus1 bend zend siteb end2 vertex2 v nach ziel 终点"}},
        {Field::Ends, {"ends", Text::tr("Both ends"), "ends endpoints fromto nodes"}},
        {Field::Direction,
         {"direction", Text::tr("Direction"),
          "direction directed undirected bidirectional twoway oneway isdirected type edgetype richtung"}},
        {Field::Node,
         {"node", Text::tr("Node"),
          "node nodeid busid bus busi site location id name sharedname knoten 节点"}},
        {Field::Label, {"label", Text::tr("Label"), "label name nodename busname title"}},
        {Field::Capacity,
         {"capacity", Text::tr("Capacity"),
          "capacity rating cap maxcapacity ratedcapacity contrating continuousrating ratea linkspeedraw "
          "bandwidth linkspeed linkcapacity linerating pmax pnom snom maxflow throughput kapazitat "
          "kapazitaet capacite capacidad 容量"}},
        {Field::Availability,
         {"availability", Text::tr("Availability"),
          "availability avail reliability uptime pup verfugbarkeit verfuegbarkeit disponibilite "
          "disponibilidad 可用率 可用度"}},
        {Field::Unavailability,
         {"unavailability", Text::tr("Unavailability"),
          "unavailability for forcedoutagerate efor failureprobability probabilityoffailure failureprob "
          "outageprobability pfail unreliability"}},
        {Field::Mtbf,
         {"mtbf", Text::tr("Mean time between failures"),
          "mtbf mttf meantimebetweenfailures meantimetofailure"}},
        {Field::OutageRate,
         {"outage-rate", Text::tr("Outages a year"),
          "outagerate permoutrate outages outagesayear failurerate failures outagefrequency lambda λ"}},
        {Field::RepairTime,
         {"repair-time", Text::tr("Repair time"),
          "mttr repairtime meantimetorepair outageduration duration repair outage hourseach"}},
        {Field::Probability,
         {"probability", Text::tr("Probability of the state"),
          "probability prob stateprobability pr p wahrscheinlichkeit 概率"}},
        {Field::States, {"states", Text::tr("List of states"), "states distribution capacitystates"}},
        {Field::InService, {"in-service", Text::tr("In service"), "inservice brstatus genstatus status"}},
        {Field::Role, {"role", Text::tr("Source or sink"), "role"}},
        {Field::Supply, {"supply", Text::tr("Supply"), "supply generation production"}},
        {Field::Demand, {"demand", Text::tr("Demand"), "demand load pd peakload consumption bedarf 需求"}},
        {Field::Priority, {"priority", Text::tr("Priority"), "priority"}},
        {Field::Transit, {"transit", Text::tr("Passes flow on"), "transit"}},
        {Field::Latitude, {"latitude", Text::tr("Latitude"), "latitude lat"}},
        {Field::Longitude, {"longitude", Text::tr("Longitude"), "longitude lon lng long"}},
        {Field::X, {"x", Text::tr("X"), "x xcoord posx"}},
        {Field::Y, {"y", Text::tr("Y"), "y ycoord posy"}},
    };
    return facts.at(field);
}

const PartFacts& factsOf(Part part) {
    using enum Field;
    static const PartFacts facts[] = {
        {"arcs",
         Text::tr("Not read, of the arcs' data: %1."),
         {"arcs", "edges", "links", "lines", "branches", "branch", "pipes", "kanten"},
         {From, To, Ends, Id, Direction, Capacity, Availability, Unavailability, Mtbf, OutageRate, RepairTime,
          Probability, States, InService}},
        {"nodes",
         Text::tr("Not read, of the nodes' data: %1."),
         {"nodes", "buses", "bus", "vertices", "sites", "knoten"},
         {Node, Label, Latitude, Longitude, X, Y, Role, Supply, Demand, Priority, Capacity, Availability,
          Unavailability, Mtbf, OutageRate, RepairTime, States, Transit}},
        {"supplies",
         Text::tr("Not read, of the supplies' data: %1."),
         {"supplies", "supply", "sources", "generators", "gen", "generation"},
         {Node, Id, Capacity, Availability, Unavailability, Mtbf, OutageRate, RepairTime, States, InService}},
        {"demands",
         Text::tr("Not read, of the demands' data: %1."),
         {"demands", "demand", "sinks", "loads", "load"},
         {Node, Demand, Priority}}};
    return facts[static_cast<int>(part)];
}

QString keyOf(const QString& text) {
    QString key;
    for (const QChar letter : text.normalized(QString::NormalizationForm_KD)) {
        if (letter.isLetterOrNumber()) key += letter.toLower();
    }
    return key;
}

Heading::Heading(const QString& name) {
    static const QRegularExpression bracketed(R"(^(.+?)\s*[(\[]([^()\[\]]*)[)\]]$)");
    static const QRegularExpression lastWord(R"(^(.+?)(?:[ _,]+in)?[ _,]+([^ _,]+)$)");
    static const QRegularExpression firstWord(R"(^([^ _]+)[ _]+(.+)$)");
    static const QRegularExpression ratio(R"(^(.+?)(?:[ _]per[ _]|/)(.+)$)",
                                          QRegularExpression::CaseInsensitiveOption);
    const QString text = name.left(200).normalized(QString::NormalizationForm_KC).simplified();
    const auto take = [this](const QString& words, const QString& itsUnit) {
        key = keyOf(words);
        unit = itsUnit.trimmed();
    };
    take(text, text.contains(u'%') ? "%" : "");
    if (key.size() == text.size()) {
        // The Topology Zoo's name for a speed in bit/s.
        if (key == "linkspeedraw") unit = "bit/s";
    } else if (const auto inside = bracketed.match(text); inside.hasMatch()) {
        take(inside.captured(1), inside.captured(2));
    } else if (const auto per = ratio.match(text);
               per.hasMatch() && per.captured(2).size() > 1 && hoursIn(per.captured(2))) {
        take(per.captured(1), u'/' + per.captured(2));
    } else if (const auto last = lastWord.match(text); last.hasMatch() && isUnitWord(last.captured(2))) {
        take(last.captured(1), last.captured(2));
    } else if (const auto first = firstWord.match(text); first.hasMatch() && isUnitWord(first.captured(1))) {
        take(first.captured(2), first.captured(1));
    }
}

std::optional<int> headingRank(Part part, Field field, const Heading& heading) {
    QString headings = factsOf(field).headings;
    if (part == Part::Supplies && field == Field::Capacity)
        headings += u' ' + factsOf(Field::Supply).headings;
    if (part == Part::Nodes && field == Field::Node) headings.prepend("id ");
    const qsizetype place = QString(u' ' + headings + u' ').indexOf(u' ' + heading.key + u' ');
    if (place < 0) return {};
    return static_cast<int>(place);
}

}  // namespace flowrel
