#include "app/document/link_types.h"

#include <QCoreApplication>
#include <QSettings>
#include <algorithm>

#include "engine/model/distribution.h"

namespace flowrel {
namespace {

/// Pairs of capacity and probability, whatever the locale.
QString storedStates(const Distribution& states) {
    QStringList pairs;
    for (const State& state : states) {
        pairs << QString::number(state.capacity.value, 'g', 17) + u':' +
                     QString::number(state.probability, 'g', 17);
    }
    return pairs.join(u' ');
}

Distribution restoredStates(const QVariant& stored) {
    Distribution states;
    for (const QString& pair : stored.toString().split(u' ', Qt::SkipEmptyParts)) {
        states.push_back({{pair.section(u':', 0, 0).toDouble()}, pair.section(u':', 1).toDouble()});
    }
    return states;
}

/// Written to the settings only as the program ends, since each write makes the window wait for the disk.
Distribution& usedStates() {
    static Distribution states = [] {
        static constexpr auto key = "editor/lastStates";
        QObject::connect(qApp, &QCoreApplication::aboutToQuit, qApp,
                         [] { QSettings().setValue(key, storedStates(usedStates())); });
        return restoredStates(QSettings().value(key));
    }();
    return states;
}

}  // namespace

LinkTypes savedLinkTypes() {
    QSettings settings;
    LinkTypes types;
    const int count = settings.beginReadArray("linkTypes");
    for (int i = 0; i < count; ++i) {
        settings.setArrayIndex(i);
        types[settings.value("name").toString()] = restoredStates(settings.value("states"));
    }
    settings.endArray();
    return types;
}

void saveLinkTypes(const LinkTypes& types) {
    QSettings settings;
    settings.remove("linkTypes");
    settings.beginWriteArray("linkTypes");
    int index = 0;
    for (auto type = types.begin(); type != types.end(); ++type) {
        settings.setArrayIndex(index++);
        settings.setValue("name", type.key());
        settings.setValue("states", storedStates(type.value()));
    }
    settings.endArray();
}

Distribution lastUsedStates() {
    return usedStates().empty() ? upOrDown({1}, 0.99) : usedStates();
}

Arc newArcFor(const Network& network, const NodeId& from, const NodeId& to, bool undirected) {
    Arc arc{{}, from, to, undirected, lastUsedStates()};
    if (network.arcs.size() > 1 && std::ranges::all_of(network.arcs, &Arc::undirected)) arc.undirected = true;
    if (network.arcs.empty() || std::ranges::count(network.arcs, arc.states, &Arc::states) > 0) return arc;
    const Arc& like = *std::ranges::max_element(network.arcs, {}, [&](const Arc& other) {
        return (other.from == from || other.to == from) + (other.from == to || other.to == to);
    });
    std::tie(arc.states, arc.rating, arc.repairHours) = std::tie(like.states, like.rating, like.repairHours);
    return arc;
}

void rememberUsedStates(const Distribution& states) {
    if (!states.empty() && !faultOf(states)) usedStates() = states;
}

}  // namespace flowrel
