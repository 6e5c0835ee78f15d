// One network in every format: s-a carries 4 at 0.75, a-t 3 at 0.5, and s-t 1 at 0.25.
#pragma once

#include <QMap>

#include "flowrel/analysis.h"
#include "tests/formats/scratch.h"

namespace flowrel::test {

/// These give the availabilities.
inline QMap<QString, QByteArray> completeSamples() {
    return {
        {"csv", "id,from,to,capacity,availability\ne1,s,a,4,0.75\ne2,a,t,3,0.5\ne3,s,t,1,0.25\n"},
        {"state columns",
         "Table "
         "1\n\narc\tfrom\tto\t0\t1\t3\t4\ne1\ts\ta\t.25\t-\t\t.75\ne2\ta\tt\t.5\t-\t.5\ne3\ts\tt\t.75\t."
         "25\n"},
        {"graphml", R"(<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="c" for="edge" attr.name="capacity"><default>1</default></key><key id="p" for="edge" attr.name="availability"/>
<graph edgedefault="undirected"><node id="s"/><node id="box"><graph><node id="a"/></graph></node><node id="t"/>
<edge source="s" target="a"><data key="c">4</data><data key="p">0.75</data></edge>
<edge source="a" target="t"><data key="c">3</data><data key="p">0.5</data></edge>
<edge source="s" target="t"><data key="p">0.25</data></edge></graph></graphml>)"},
        {"gml",
         R"(Creator "x" graph[directed 1 node[id 1 label "s" graphics[x 1 y 2]]node[id 2 label "a"]node[id 3 label "t"])"
         R"(edge[source 1 target 2 capacity 4 availability 0.75]edge[source 2 target 3 capacity 3 availability 5e-1])"
         R"(edge[source 1 target 3 capacity 1 availability 0.25]])"},
        {"dot",
         "/* c */ digraph{edge[capacity=1,availability=.25]s->t;subgraph cluster_x{a[label=<<b>a</b>>]}\n"
         "s:n->{a}[capacity=4 availability=\"75%\"]a->\"t\"[capacity=3;availability=0.5]}"},
    };
}

/// These give only the ratings, and name the nodes 1, 2 and 3.
inline QMap<QString, QByteArray> ratedSamples() {
    return {
        {"dimacs", "c three arcs\np max 3 3\nn 1 s\nn 3 t\na 1 2 4\na 2 3 3\na 1 3 1\n"},
        {"sndlib",
         "?SNDlib native format; type: network; version: 1.0\nNODES (\n 1 ( 0 0 )\n 2 ( 1 1 )\n 3 ( 2 0 "
         ")\n)\nLINKS (\n"
         " L1 ( 1 2 ) 4 0 0 0 ( 10 1 )\n L2 ( 2 3 ) 3 0 0 0 ( )\n L3 ( 1 3 ) 1 0 0 0 ( )\n)\nDEMANDS (\n D ( "
         "1 3 ) 1 2 UNLIMITED\n)\n"},
        {"tntp",
         "<NUMBER OF NODES> 3\t\n<FIRST THRU NODE> 2\n<NUMBER OF LINKS> 3\n<END OF METADATA>\n\n"
         "~\tinit\tterm\tcapacity\tlength\t;\n\t1\t2\t4\t9\t;\n\t2\t3\t3\t9;\n\t1\t3\t1\t9\t;\n"},
        {"matpower",
         "function mpc = three\nmpc.bus = [\n 1 3 0;\n 2 1 0; % idle\n 3 1 2;\n];\nmpc.gen = [1 0 0 0 0 1 "
         "100 1 9];\nmpc.branch = [\n"
         " 1 2 0 0 0 4 0 0 0 0 1;\n 2 3 0 0 0 3 0 0 0 0 1;\n 1 3 0 0 0 1 0 0 0 0 1;\n];\n"},
    };
}

/// Other networks, for the rarer turns of each syntax.
inline QMap<QString, QByteArray> involvedSamples() {
    return {
        {"edge list",
         "# made by a script\ns a {'capacity': 4, 'availability': 0.75}\n"
         "a t {'capacity': np.float64(3.5), 'name': 'x, y', 'via': [1, 2]}\n"},
        {"matlab code",
         "function mpc = c\nmpc.baseMVA = 100; k = 1e3; PD = 3;\nmpc.bus = [1 3 0; 2 1 ...\n 2000/3];\n"
         "mpc.gen = [1 0 0 0 0 1 100 1 9];\nmpc.branch = [1 2 0 .1 0 4 0 0 0 0 1];\n%{\nnote\n%}\n"
         "mpc.bus(:, [PD]) = mpc.bus(:, PD) / k * 2^2;\nmpc.branch(end, 6) = -(1 - 8);\n"
         "mpc.bus_name = {'a''s'; 'b'};\nif k > 1, mpc.gen(1:1, 9) = 5; end\n"},
        {"dot scopes",
         "strict graph g { unit=MW; subgraph x { edge [capacity=\"1\" + \"0\"] a -- b [key=k] }\n"
         "subgraph x { c } -- {d e} [availability=0.9, capacity=2]; a [pos=\"1,2!\"]; a -- e [style=invis] "
         "}"},
        {"csv with rates",
         "Lines of 2020\n\nline;from bus;to bus;rating (MW);outage rate (1/yr);MTTR (h);status;length "
         "(km);circuits\n"
         "\"L;1\";1;2;1.200,5;0,24;16;1;3,5;2\nL2;2;3;0,5 GW;0,5;8;0;12;1\nTotal;;;1.700,5\n\n"
         "[Loads]\nbus;demand\n3;40\n"},
    };
}

/// Each demand after which the curve drops, with its reliability.
inline QString curveText(Network network, const NodeId& source, const NodeId& sink) {
    network.sources = {{{}, source}};
    network.sinks = {{sink}};
    network.traffic.clear();
    QStringList steps;
    const std::vector<CurvePoint> points = curve(network).points;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const QString here = QString::number(points[i].figures.reliability, 'g', 10);
        if (i + 1 < points.size() && QString::number(points[i + 1].figures.reliability, 'g', 10) == here)
            continue;
        steps << QString::number(points[i].demand.value) + ": " + here;
    }
    return steps.join(", ");
}

inline const QString sampleCurve = "1: 0.53125, 3: 0.375, 4: 0.09375";

}  // namespace flowrel::test
