#include "tests/formats/outline.h"

namespace flowrel::test {

class ProgramsTest : public QObject {
    Q_OBJECT

    static QByteArray caseWith(const QByteArray& more) {
        return "function mpc = two\nmpc.version = '2'; mpc.baseMVA = 100;\nmpc.bus = [1 3 0 0 0; 2 1 30 0 "
               "0];\n"
               "mpc.gen = [1 0 0 Inf -Inf 1 100 1 50 0];\nmpc.branch = [1 2 0 0.1 0 40 0 0 0 0 1];\n" +
               more;
    }

    static QByteArray drawn(const char* atSource, const char* atTarget) {
        return QString(
                   R"(<graphml><graph edgedefault="directed"><edge source="a" target="b"><data key="g">)"
                   R"(<y:PolyLineEdge><y:Arrows source="%1" target="%2"/></y:PolyLineEdge></data></edge></graph></graphml>)")
            .arg(atSource, atTarget)
            .toUtf8()
            .replace("<edge", R"(<node id="a"/><node id="b"/><edge)");
    }

    Scratch scratch_;

private slots:
    void matpower_data() {
        addOutlineColumns();
        addOutline("as it stands", caseWith(""), "1-2 40; +1 50, -2 30");
        addOutline("kilowatts", caseWith("mpc.bus(:, [3, 4]) = mpc.bus(:, [3, 4]) / 1e3;"),
                   "1-2 40; +1 50, -2 0.03");
        addOutline("names and variables",
                   caseWith("[PQ, PV] = idx_bus;\nk = 2 * mpc.baseMVA / 100;\nmpc.bus(:, [PD QD]) = k ...\n"
                            " * mpc.bus(:, PD:QD);"),
                   "1-2 40; +1 50, -2 60");
        addOutline("a status", caseWith("define_constants; mpc.branch(end, BR_STATUS) = 0;"),
                   "1-2 0; +1 50, -2 30");
        addOutline("a mask", caseWith("mpc.bus(mpc.bus(:, 1) == 2, 3) = 7;"), "1-2 40; +1 50, -2 7");
        addOutline("rows added and removed",
                   caseWith("mpc.branch = [mpc.branch; 2 1 0 1 0 100/4 0 0 0 0 1];\n"
                            "mpc.branch(end + 1, :) = [1 2 0 1 0 9 - 2 0 0 0 -1 1];\nmpc.branch(1, :) = [];"),
                   "2-1 25, 1-2 7; +1 50, -2 30");
        addOutline("a function", caseWith("mpc = scale_load(2, mpc);"), "1-2 40; +1 50, -2 30", "line 6");
        addOutline("a script", caseWith("\nmodify_case"), "1-2 40; +1 50, -2 30", "line 7");
        addOutline("a loop", caseWith("for k = 1:2\n mpc.bus(k, 3) = 1;\nend\nmpc.gen(1, 9) = 60;"),
                   "1-2 40; +1 60, -2 30", "line 7");
        addOutline("an unknown factor",
                   caseWith("k = 2;\nk = growth(k);\nmpc.bus(:, 3) = k * mpc.bus(:, 3);"),
                   "1-2 40; +1 50, -2 30", "line 8");
        addOutline("what changes nothing",
                   caseWith("x = unknown(3); disp('a; b % c');\nmpc.gencost(:, 1) = f(2);\n%{\n"
                            "mpc.bus(2, 3) = 1;\n%}\nreturn\nmpc.bus(2, 3) = 1;"),
                   "1-2 40; +1 50, -2 30");
        addOutline("a table of the same name", caseWith("mpc.planned.branch = [1 2 0 0 0 400 0 0 0 0 1];"),
                   "1-2 40; +1 50, -2 30");
        addOutline("a shunt", caseWith("mpc.bus(2, GS) = 15;"), "1-2 40; +1 50, -2 45");
        addOutline("a dispatchable load", caseWith("mpc.gen(2, :) = [2 0 0 0 0 1 100 1 0 -20];"),
                   "1-2 40; +1 50, -2 30", "dispatchable");
        addOutline("DC lines", caseWith("mpc.dcline = [1 2 1 0 0 0 0 1 1 -10 20; 1 2 1 0 0 0 0 1 1 0 5];"),
                   "1-2 40, 1>2 20, 2>1 10, 1>2 5; +1 50, -2 30");
        addOutline("a table from elsewhere", "mpc.bus = [1 3 0];\nmpc.branch = load('b.txt');",
                   "refused: line 2");
        addOutline("a word in a table", "mpc.bus = [1 3 0\n2 1 much];\nmpc.branch = [];",
                   "refused: line 2: The value in column 3");
    }

    void matpower() { checkOutline(scratch_); }

    void drawings_data() {
        addOutlineColumns();
        addOutline(
            "keys",
            "digraph { a -> b [key=k, capacity=1]; a -> b [key=k, capacity=2]; a -> b [key=m, capacity=3] }",
            "a>b 2, a>b 3");
        addOutline("a subgraph opened again",
                   "digraph { edge [capacity=9]; subgraph s { edge [capacity=5] } subgraph s { a -> b } "
                   "subgraph o { subgraph s { b -> c } } }",
                   "a>b 5, b>c 9");
        addOutline("invisible edges", "digraph { a -> b; edge [style=invis]; a -> c }", "a>b", "invisible");
        addOutline("dir", "digraph { a -> b [dir=back]; b -> c [dir=both] }", "b>a, b-c");
        addOutline("no arrowhead", "digraph { a -> b [arrowhead=none] }", "a>b", "no arrowhead");
        addOutline("yEd with no arrowheads", drawn("none", "none"), "a-b");
        addOutline("yEd with two", drawn("standard", "delta"), "a-b");
        addOutline("yEd against the edge", drawn("standard", "none"), "b>a");
        addOutline("yEd along it", drawn("none", "standard"), "a>b");
        addOutline("yEd's GML",
                   "Creator \"yFiles\"\ngraph [ directed 1 node [ id 1 ] node [ id 2 ]\n"
                   "edge [ source 1 target 2 graphics [ ] ]\n"
                   "edge [ source 1 target 2 graphics [ targetArrow \"standard\" ] ] ]",
                   "1-2, 1>2");
        addOutline(
            "declared types",
            "<graphml><key id=\"c\" for=\"edge\" attr.name=\"capacity\" attr.type=\"double\"/>\n"
            "<key id=\"c\" for=\"node\" attr.name=\"label\"/><key id=\"p\" attr.name=\"availability\"/>\n"
            "<graph><node id=\"a\"/><node id=\"b\"/><edge source=\"a\" target=\"b\">\n"
            "<data key=\"c\">2.125</data><data key=\"p\">0,5</data></edge></graph></graphml>",
            "a-b 2.125@0.5");
        addOutline("sparse TNTP", "<NUMBER OF NODES> 3\n<END OF METADATA>\n1 700 10 1 ;\n700 2 10 1 ;\n",
                   "1>700 10, 700>2 10");
        addOutline("a mistyped TNTP node",
                   "<NUMBER OF NODES> 2\n<END OF METADATA>\n1 2 10 1 ;\n2 11 10 1 ;\n", "1>2 10, 2>11 10",
                   "declares 2 nodes");
    }

    void drawings() { checkOutline(scratch_); }

    void aReactanceCountsItsTap() {
        FLOWREL_COMPARE_NEAR(
            scratch_.read(caseWith("mpc.branch(1, TAP) = 0.9;")).network.arcs[0].reactance.value(), 0.09);
    }

    void everyShapeOfTntpNodeFileGivesPlaces() {
        const QByteArray links = "<NUMBER OF NODES> 2\n<END OF METADATA>\n1 2 10 4.5 ;\n";
        for (const char* nodes :
             {"Node \tX \tY \t;\n1  \t0 \t \t0 \t; \n2  \t300 \t \t400 \t; \n", "1 0 0\n2 300 400\n",
              "<NUMBER OF NODES> 2\n~ node x y ;\n1 0 0;\n2 300 400;\n",
              "Node ID\tXcoord\tYcoord\n1\t0\t0\n2\t300\t400\n", "node,X,Y\n1,0,0\n2,300,400\n"}) {
            const Network network =
                scratch_.read(links, {.sideTables = {{Part::Nodes, scratch_.write("a_node.tntp", nodes)}}})
                    .network;
            QCOMPARE(network.nodes.size(), 2U);
            QVERIFY2(network.nodes[1].position == (Point{300, -400}), nodes);
            QCOMPARE(network.arcs[0].length, 4.5);
        }
    }
};

FLOWREL_TEST(ProgramsTest)

}  // namespace flowrel::test

#include "programs_test.moc"
