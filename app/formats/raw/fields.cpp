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
          keysOf(
              "id uid arcid edgeid linkid lineid branchid pipeid genuid sourceid arc edge link line branch "
              "pipe component generator name linkname linename arcname kante leitung")}},
        {Field::From,
         {"from", Text::tr("From"),
          keysOf(
              "from source fromnode frombus fbus sourcenode sourceid fromid fromnodeid src start startnode "
              "startnodename origin tail initnode node1 nodea anode bus0 bus1 hvbus aend sitea end1 vertex1 "
              "u v1 von quelle origine origen origem desde van 起点 始点 출발 시작 откуда начало")}},
        {Field::To,
         {"to", Text::tr("To"),
          keysOf("to target tonode tobus tbus targetnode targetid toid tonodeid dst dest destination end "
                 "endnode endnodename head termnode sink node2 nodeb bnode bus2 bus1 lvbus bend zend siteb "
                 "end2 vertex2 v v2 nach ziel cible vers destino destinazione hasta naar 终点 終点 도착 куда "
                 "конец")}},
        {Field::Ends, {"ends", Text::tr("Both ends"), keysOf("ends endpoints fromto nodes")}},
        {Field::Direction,
         {"direction", Text::tr("Direction"),
          keysOf(
              "direction directed undirected bidirectional twoway oneway isdirected isoneway unidirectional "
              "checkvalve richtung gerichtet einbahn einbahnstraße sensunique sentidoúnico 单向 双向 "
              "一方通行 sens orienté sentido dirección direzione dirigido "
              "richting 方向 방향 направление dir type edgetype typ tipo 类型 тип")}},
        {Field::Node,
         {"node", Text::tr("Node"),
          keysOf("node nodeid busid bus busi site location id name sharedname knoten noeud nodo 节点")}},
        {Field::Label, {"label", Text::tr("Label"), keysOf("label name nodename busname title")}},
        {Field::Capacity,
         {"capacity", Text::tr("Capacity"),
          keysOf(
              "capacity rating cap maxcapacity ratedcapacity contrating continuousrating ratea linkspeedraw "
              "bandwidth linkspeed linkcapacity linerating pmax pnom snom maxflow throughput kapazitat "
              "kapazitaet capacite capacidad capacità capacidade capaciteit 容量 용량 capacityforward "
              "forwardcapacity capacityab abcapacity capab ratingforward forwardrating")}},
        {Field::Availability,
         {"availability", Text::tr("Availability"),
          keysOf(
              "availability avail reliability uptime pup verfugbarkeit verfuegbarkeit disponibilite "
              "disponibilidad disponibilità disponibilidade beschikbaarheid 可用率 可用度 稼働率 가용도")}},
        {Field::Unavailability,
         {"unavailability", Text::tr("Unavailability"),
          keysOf(
              "unavailability for forcedoutagerate efor failureprobability probabilityoffailure failureprob "
              "outageprobability pfail unreliability")}},
        {Field::Mtbf,
         {"mtbf", Text::tr("Mean time between failures"),
          keysOf("mtbf mttf meantimebetweenfailures meantimetofailure")}},
        {Field::OutageRate,
         {"outage-rate", Text::tr("Outages a year"),
          keysOf(
              "outagerate permoutrate outages outagesayear failurerate failures outagefrequency lambda λ")}},
        {Field::RepairTime,
         {"repair-time", Text::tr("Repair time"),
          keysOf("mttr repairtime repairhours meantimetorepair outageduration duration repair outage "
                 "hourseach")}},
        {Field::Probability,
         {"probability", Text::tr("Probability of the state"),
          keysOf("probability prob stateprobability pr p wahrscheinlichkeit 概率")}},
        {Field::States, {"states", Text::tr("List of states"), keysOf("states distribution capacitystates")}},
        {Field::InService,
         {"in-service", Text::tr("In service"),
          keysOf(
              "inservice isinservice brstatus genstatus inbetrieb enservice enservicio outofservice status "
              "initialstatus linkstatus linestatus active isactive enabled disabled inactive aktiv zustand "
              "statut état estado stato 状态 状態 상태 статус состояние")}},
        {Field::Role, {"role", Text::tr("Source or sink"), keysOf("role")}},
        {Field::Supply, {"supply", Text::tr("Supply"), keysOf("supply generation production")}},
        {Field::Demand,
         {"demand", Text::tr("Demand"),
          keysOf("demand load pd peakload consumption bedarf demande demanda 需求 负荷 需要 수요")}},
        {Field::Priority, {"priority", Text::tr("Priority"), keysOf("priority")}},
        {Field::Transit, {"transit", Text::tr("Passes flow on"), keysOf("transit")}},
        {Field::Latitude, {"latitude", Text::tr("Latitude"), keysOf("latitude lat")}},
        {Field::Longitude, {"longitude", Text::tr("Longitude"), keysOf("longitude lon lng long")}},
        {Field::X, {"x", Text::tr("X"), keysOf("x xcoord posx")}},
        {Field::Y, {"y", Text::tr("Y"), keysOf("y ycoord posy")}},
        {Field::Unit,
         {"unit", Text::tr("Unit"),
          keysOf(
              "capacityunit capacityunits ratingunit demandunit unit units uom einheit unité unidad 单位")}},
        {Field::ReverseCapacity,
         {"reverse-capacity", Text::tr("Capacity backwards"),
          keysOf("reversecapacity capacityreverse capacitybackward backwardcapacity capacityba bacapacity "
                 "capba ratingreverse reverserating ratingbackward backwardrating")}},
        {Field::Circuits, {"circuits", Text::tr("Circuits side by side"), keysOf("parallel")}},
        {Field::Scale,
         {"scale", Text::tr("Multiplied by"),
          keysOf("scaling scalingfactor scalefactor deratingfactor smaxpu pmaxpu")}},
        {Field::Length, {"length", Text::tr("Length"), keysOf("length distance länge laenge longueur 长度")}},
        {Field::Cost,
         {"cost", Text::tr("Cost of a unit of flow"),
          keysOf("cost unitcost costperunit marginalcost toll kosten coût")}},
        {Field::Reactance, {"reactance", Text::tr("Reactance"), keysOf("reactance brx xpu reaktanz")}},
        {Field::Voltage, {"voltage", Text::tr("Voltage in kV"), {}}},
        {Field::Customers,
         {"customers", Text::tr("Customers"),
          keysOf("customers numberofcustomers customercount ncustomers consumers households kunden clients "
                 "clientes 用户数")}},
        {Field::Profile, {"profile", Text::tr("Profile"), keysOf("profile loadprofile lastprofil")}},
        {Field::Region, {"region", Text::tr("Region"), keysOf("region area zone")}},
        {Field::MaxLength,
         {"max-length", Text::tr("Longest path"),
          keysOf("maxlength maxpathlength maxhops maxdistance maxdelay maxlatency deadline")}},
    };
    return facts.at(field);
}

const PartFacts& factsOf(Part part) {
    using enum Field;
    static const PartFacts facts[] = {
        {"arcs",
         Text::tr("Read, of the arcs' data: %1."),
         Text::tr("Not read, of the arcs' data: %1."),
         keysOf("arcs edges links lines line branches branch pipes kanten"),
         {From,     To,         Ends,       Id,          Direction, Capacity,  Availability, Unavailability,
          Mtbf,     OutageRate, RepairTime, Probability, States,    InService, Unit,         ReverseCapacity,
          Circuits, Scale,      Length,     Cost,        Reactance}},
        {"nodes",
         Text::tr("Read, of the nodes' data: %1."),
         Text::tr("Not read, of the nodes' data: %1."),
         keysOf("nodes buses bus vertices sites junctions knoten"),
         {Node,      Label,    Latitude,     Longitude,      X,     Y,          Role,       Supply, Demand,
          Priority,  Capacity, Availability, Unavailability, Mtbf,  OutageRate, RepairTime, States, Transit,
          InService, Unit,     Voltage,      Customers,      Region}},
        {"supplies",
         Text::tr("Read, of the supplies' data: %1."),
         Text::tr("Not read, of the supplies' data: %1."),
         keysOf("supplies supply sources generators gen generation"),
         {Node, Id, Capacity, Availability, Unavailability, Mtbf, OutageRate, RepairTime, States, InService,
          Unit, Circuits, Scale, Profile}},
        {"demands",
         Text::tr("Read, of the demands' data: %1."),
         Text::tr("Not read, of the demands' data: %1."),
         keysOf("demands demand sinks loads load"),
         {Node, Demand, Priority, InService, Unit, Scale, Customers, Profile}},
        {"traffic",
         Text::tr("Read, of the traffic: %1."),
         Text::tr("Not read, of the traffic: %1."),
         keysOf("traffic trafficmatrix trips od odmatrix verkehr"),
         {From, To, Id, Demand, Unit, MaxLength, Profile}}};
    return facts[static_cast<int>(part)];
}

QString keyOf(const QString& text) {
    QString key;
    key.reserve(text.size());
    for (const QChar letter : text.normalized(QString::NormalizationForm_KD)) {
        if (letter.isLetterOrNumber()) key += letter.toLower();
    }
    return key;
}

QStringList keysOf(const QString& words) {
    QStringList keys = words.split(u' ', Qt::SkipEmptyParts);
    for (QString& key : keys) key = keyOf(key);
    return keys;
}

Heading::Heading(const QString& name) {
    static const QRegularExpression bracketed(R"(^(.+?)\s*[(\[]([^()\[\]]*(?:/\([^()]*\))?)[)\]]$)");
    static const QRegularExpression lastWord(R"(^(.+?)(?:[ _,]+in)?[ _,]+([^ _,]+)$)");
    static const QRegularExpression firstWord(R"(^([^ _]+)[ _]+(.+)$)");
    static const QRegularExpression ratio(R"(^(.+?)(?:[ _]per[ _]|/)(.+)$)",
                                          QRegularExpression::CaseInsensitiveOption);
    // R turns "Rating (MW)" into "Rating..MW.". A direction in brackets is part of the name, and no unit.
    static const QRegularExpression mangled(R"(\.\.([^.]+)\.$)");
    static const QRegularExpression way(R"([(\[](forward|backward|reverse|ab|ba)s?[)\]])",
                                        QRegularExpression::CaseInsensitiveOption);
    const QString text = name.left(200)
                             .normalized(QString::NormalizationForm_KC)
                             .replace(mangled, " (\\1)")
                             .replace(way, " \\1")
                             .simplified();
    const auto take = [this](const QString& words, const QString& itsUnit) {
        key = keyOf(words);
        unit = itsUnit.trimmed();
    };
    take(text, text.contains(u'%') ? "%" : "");
    if (key.size() == text.size()) {
        // The Topology Zoo's name for a speed in bit/s.
        if (key == "linkspeedraw") unit = "bit/s";
    } else if (const auto inside = bracketed.match(text); inside.hasMatch()) {
        static const QStringList cases =
            keysOf("summer winter normal emergency peak base total sommer été hiver");
        take(inside.captured(1), cases.contains(keyOf(inside.captured(2))) ? QString() : inside.captured(2));
    } else if (const auto per = ratio.match(text);
               per.hasMatch() && per.captured(2).size() > 1 && hoursIn(per.captured(2))) {
        take(per.captured(1), u'/' + per.captured(2));
    } else if (const auto last = lastWord.match(text); last.hasMatch() && isUnitWord(last.captured(2))) {
        take(last.captured(1), last.captured(2));
    } else if (const auto first = firstWord.match(text); first.hasMatch() && isUnitWord(first.captured(1))) {
        take(first.captured(2), first.captured(1));
    }
}

bool mayBeAmount(const Heading& heading) {
    return !isPercent(heading.unit) && !heading.unit.endsWith("var", Qt::CaseInsensitive);
}

std::optional<int> headingRank(Part part, Field field, const Heading& heading) {
    if (part == Part::Nodes && field == Field::Node && heading.key == "id") return -1;
    const QStringList& headings = factsOf(field).headings;
    if (const qsizetype place = headings.indexOf(heading.key); place >= 0) return static_cast<int>(place);
    static const std::map<Field, QStringList> ofTraffic{
        {Field::From, keysOf("s o orig")},
        {Field::To, keysOf("t d")},
        {Field::Demand, keysOf("traffic volume trips flow tm bandwidth rate amount value demandvalue")}};
    if (part == Part::Traffic && ofTraffic.contains(field) && ofTraffic.at(field).contains(heading.key))
        return static_cast<int>(headings.size() + ofTraffic.at(field).indexOf(heading.key));
    const auto asSupply = part == Part::Supplies && field == Field::Capacity
                              ? headingRank(part, Field::Supply, heading)
                              : std::nullopt;
    return asSupply ? std::optional(static_cast<int>(headings.size()) + *asSupply) : std::nullopt;
}

}  // namespace flowrel
