// An import in a few words, to compare with what is right.
#pragma once

#include "app/common/text.h"
#include "app/formats/text/written_number.h"
#include "engine/model/distribution.h"
#include "tests/formats/scratch.h"

namespace flowrel::test {

/// "s>t 5@0.9, t-u 3; +s 9, -t 4": arcs with their capacities and availabilities, then sources and sinks.
inline QString outlineOf(const Network& network) {
    const auto top = [](const Distribution& states) {
        const State best = canonical(states).back();
        return plainNumber(best.capacity.value) +
               (best.probability < 1 ? u'@' + QString::number(best.probability) : QString());
    };
    QStringList arcs;
    for (const Arc& arc : network.arcs) {
        const QString capacity =
            !arc.states.empty() ? top(arc.states) : (arc.rating ? plainNumber(arc.rating->value) : QString());
        arcs << QString(toQt(arc.from) + (arc.undirected ? u'-' : u'>') + toQt(arc.to) + u' ' + capacity)
                    .trimmed();
    }
    QStringList ends;
    for (const Source& source : network.sources)
        ends << u'+' + toQt(source.node) + (source.states.empty() ? QString() : u' ' + top(source.states));
    for (const Sink& sink : network.sinks)
        ends << u'-' + toQt(sink.node) + (sink.demand ? u' ' + plainNumber(sink.demand->value) : QString());
    return arcs.join(", ") + (ends.isEmpty() ? QString() : "; " + ends.join(", "));
}

/// Rows of a file, its outline or "refused: " and words of the error, and words of its doubt if it must have
/// one.
inline void addOutlineColumns() {
    QTest::addColumn<QByteArray>("content");
    QTest::addColumn<QString>("outline");
    QTest::addColumn<QString>("doubt");
}

inline void addOutline(const char* name, const QByteArray& content, const QString& outline,
                       const QString& doubt = {}) {
    QTest::newRow(name) << content << outline << doubt;
}

inline void checkOutline(const Scratch& scratch) {
    QFETCH(QByteArray, content);
    QFETCH(QString, outline);
    QFETCH(QString, doubt);
    if (outline.startsWith("refused: ")) {
        FLOWREL_CONTAINS(scratch.refusal(content), outline.section(u' ', 1));
        return;
    }
    QCOMPARE(scratch.refusal(content), QString());
    const Network network = scratch.read(content).network;
    QCOMPARE(outlineOf(network), outline);
    const QString doubts = doubtsAmong(network.assumptions).join(u'\n');
    QVERIFY2(doubt.isEmpty() ? doubts.isEmpty() : doubts.contains(doubt),
             qPrintable("The doubts are: " + doubts));
}

}  // namespace flowrel::test
