#include <QStringEncoder>

#include "app/formats/raw/question.h"
#include "tests/formats/outline.h"

namespace flowrel::test {

class MeaningsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void directions_data() {
        addOutlineColumns();
        addOutline("French", "Source,Destination,Type\ns,t,Orienté\nt,u,Non orienté\n", "s>t, t-u");
        addOutline("Chinese", "起点,终点,方向\ns,t,单向\nt,u,双向\n", "s>t, t-u");
        addOutline("an odd word", "from,to,type\ns,t,directed\nt,u,sometimes\n",
                   "refused: line 3: “sometimes”");
        addOutline("a type that is none", "from,to,type\ns,t,cable\n", "s-t");
        addOutline("FT and TF", "from,to,oneway\na,b,FT\nb,c,TF\nc,d,\n", "a>b, c>b, c-d");
        addOutline("F, T and B", "from,to,oneway\na,b,F\nb,c,T\nc,d,B\n", "a>b, c>b, c-d");
        addOutline("T and F alone", "from,to,oneway\na,b,F\nb,c,T\n", "a-b, b>c", "true and false");
        addOutline("minus one", "from,to,oneway\na,b,yes\nb,c,-1\nc,d,no\n", "a>b, c>b, c-d");
        addOutline("a closed road among codes", "from,to,oneway\na,b,FT\nb,c,N\n", "refused: “N”");
        addOutline("ones and zeros", "from,to,direction\na,b,1\nb,c,0\n",
                   "refused: --directed or --undirected");
        addOutline("an unknown heading", "from,to,kierunek\na,b,one-way\n", "a-b", "“kierunek”");
        addOutline("a compass", "from,to,dir\na,b,NB\n", "a-b", "“dir”");
        addOutline("another capacity backwards",
                   "from,to,capacity (forward),capacity (backward)\na,b,100,20\nb,c,5,5\nc,d,5,0\n",
                   "a>b 100, b>a 20, b-c 5, c>d 5");
        addOutline("a blank for one way", "from,to,capacity_ab,capacity_ba\na,b,5,\nb,c,,5\n",
                   "a-b 5, b>c, c>b 5", "no capacity backwards");
        addOutline("a row for each way", "from,to\na,b\nb,a\nb,c\nc,b\n", "a-b, b-a, b-c, c-b",
                   "once for each way");
    }

    void directions() { checkOutline(scratch_); }

    void statuses_data() {
        addOutlineColumns();
        addOutline("German", "von;nach;Kapazität;Status\na;b;5;in Betrieb\na;c;5;außer Betrieb\n",
                   "a-b 5, a-c 0");
        addOutline("turned round", "from,to,capacity,out of service\na,b,5,no\na,c,5,yes\n", "a-b 5, a-c 0");
        addOutline("an odd word", "from,to,capacity,status\na,b,5,in service\na,c,5,planned\n",
                   "refused: line 3: “planned”");
        addOutline("unknown words", "from,to,capacity,status\na,b,5,good\n", "a-b 5", "“status”");
        addOutline("pipes", "from,to,capacity,status\na,b,5,Open\na,c,5,Closed\na,d,5,CV\n",
                   "a-b 5, a-c 0, a>d 5", "as of a pipe");
        addOutline("switches", "from bus,to bus,capacity,status\na,b,5,open\na,c,5,closed\n", "a-b 0, a-c 5",
                   "as of a switch");
        addOutline("loads",
                   "[Arcs]\nfrom,to\ns,t\n\n[Loads]\nbus,load,in_service,scaling\nt,8,True,1.5\n"
                   "t,8,False,1\n",
                   "s-t; -t 12");
        addOutline("a bus and its load",
                   "[Buses]\nbus,load,in_service\ns,0,1\nt,3,0\n\n[Lines]\nfrom,to\ns,t\n", "s-t",
                   "demands were left out");
    }

    void statuses() { checkOutline(scratch_); }

    void amounts_data() {
        addOutlineColumns();
        addOutline("thousands", "from,to,capacity\na,b,500\nb,c,1.5k\n", "a-b 500, b-c 1500");
        addOutline("one suffix is a unit", "from,to,capacity\na,b,10G\nb,c,40G\n", "a-b 10, b-c 40");
        addOutline("two suffixes", "from,to,capacity\na,b,1G\nb,c,100M\n", "a-b 1000000000, b-c 100000000",
                   "written out");
        addOutline("a suffix under a unit", "from,to,capacity (Mbit/s)\na,b,100\nb,c,10G\n",
                   "a-b 100, b-c 10000");
        addOutline("a bare amount among units", "from,to,capacity\na,b,500\nb,c,1.5 GW\n", "a-b 500, b-c 1.5",
                   "no unit");
        addOutline("a column of units", "from,to,capacity,unit\na,b,2,MW\nb,c,500,kW\n", "a-b 2, b-c 0.5");
        addOutline("flows",
                   "[Arcs]\nfrom,to,capacity (m³/h)\ns,t,360\n\n[Demands]\nnode,demand (L/s)\nt,50\n",
                   "s-t 360; -t 180");
        addOutline("full-width digits", "from,to,capacity\na,b,１２．５\n", "a-b 12.5");
        addOutline("no limit", "from,to,capacity\na,b,+INF\nb,c,unbegrenzt\n",
                   "a-b unlimited, b-c unlimited");
        addOutline("a list beside a point", "from,to,capacity,remark\na,b,2.125,\"1,2\"\n", "a-b 2.125");
        addOutline("a state with a remark", "from,to,0,10,25 (summer)\ns,t,0.0005,0.0995,0.9\n",
                   "s-t 25@0.9");
        addOutline("a blank capacity", "from,to,capacity,availability\na,b,,0.9\n",
                   "refused: line 2: Arc a1 has an availability but no capacity");
        addOutline("two capacities", "from,to,capacity (summer),capacity (winter)\na,b,5,7\n",
                   "refused: --column capacity=NAME");
        addOutline("circuits", "from,to,capacity,circuits,colour\na,b,5,2,red\n", "a-b 5", "“circuits”");
        addOutline("a fraction under per cent", "from,to,capacity,availability (%)\na,b,5,0.9\n",
                   "a-b 5@0.009", "fractions or percentages");
        addOutline("reactive power", "[Arcs]\nfrom,to\ns,t\n\n[Loads]\nbus,load (Mvar),load (MW)\nt,2,8\n",
                   "s-t; -t 8");
        addOutline("one circuit each", "from,to,capacity,circuits,colour\na,b,5,1,red\n", "a-b 5");
        addOutline("lanes", "from,to,capacity,NumLanes\na,b,5,2\n", "a-b 5", "“NumLanes”");
        addOutline("a limit", "from,to,capacity,summer limit\na,b,5,2\n", "a-b 5", "“summer limit”");
        addOutline("a weight", "source,target,weight\na,b,2\n", "a-b", "“weight”");
        addOutline("two reliabilities", "from,to,capacity,availability,FOR\na,b,5,0.9,0.5\n", "a-b 5@0.9",
                   "disagree");
        addOutline("a source with no failure data",
                   "[Arcs]\nfrom,to\ns,t\n\n[Supplies]\nnode,capacity,FOR\ns,5,0.1\ns,5,\n",
                   "s-t; +s 5@0.9, +s 5", "lack the failure data");
    }

    void amounts() { checkOutline(scratch_); }

    void names_data() {
        addOutlineColumns();
        addOutline("floats", "from,to\n1,2.0\n2,3.0\n", "1-2.0, 2.0-3.0", "2.0 / 2");
        addOutline("widths", "from,to\ns,所1\n所１,t\n", "s-所1, 所1-t", "width");
        addOutline("a last point", "from,to\ns,Main St.\nMain St,t\n", "s-Main St., Main St-t",
                   "Main St. / Main St");
        addOutline("rounded ids", "from,to\ns,1.23457E+15\n", "s-1.23457E+15", "rounds long numbers");
        addOutline("sections", "from,to\n1.1,1.10\n", "1.1-1.10");
        addOutline("an error", "from,to\ns,#N/A\n", "refused: “#N/A”");
        addOutline("row names",
                   "\"from\"\t\"to\"\t\"capacity..MW.\"\n\"1\"\t\"s\"\t\"a\"\t2\n\"2\"\t\"a\"\t\"t\"\t3\n",
                   "s-a 2, a-t 3");
        addOutline("decimal commas are no row names", "from,to,capacity\n1,2,1,5\n2,3,2,5\n",
                   "refused: This row has 4 cells");
        addOutline("Pajek", "*Vertices 2\n*Arcs\n1 2 3\n", "refused: Pajek format");
    }

    void names() { checkOutline(scratch_); }

    void tools_data() {
        addOutlineColumns();
        addOutline("pandapower",
                   "[bus]\n,name,vn_kv\n0,1,110\n1,2,110\n2,3,20\n\n[line]\n"
                   ",name,from_bus,to_bus,max_i_ka,df,parallel\n0,,0,1,0.5,0.5,2\n\n[trafo]\n"
                   ",hv_bus,lv_bus,sn_mva,in_service\n0,1,2,40,True\n\n[ext_grid]\n"
                   ",bus,vm_pu,va_degree,in_service\n0,0,1,0,True\n\n[sgen]\n"
                   ",bus,p_mw,scaling,in_service\n0,2,4,0.5,True\n\n[load]\n"
                   ",bus,p_mw,scaling,in_service\n0,2,8,2,True\n",
                   "0-1 47.6314, 0-1 47.6314, 1-2 40; +0, +2 2, -2 16");
        addOutline("a pandapower generator",
                   "[line]\nfrom,to\ns,t\n\n[gen]\nbus,p_mw,max_p_mw,scaling\ns,4,9,0.5\n", "s-t; +s 9");
        addOutline("PyPSA lines",
                   "name,bus0,bus1,s_nom,s_max_pu,active,num_parallel\nl,s,t,100,0.7,True,2\n"
                   "m,s,t,100,1,False,1\n",
                   "s-t 70, s-t 0");
        addOutline("PyPSA links",
                   "name,bus0,bus1,p_nom,p_min_pu,p_max_pu\na,s,t,100,-1,1\nb,t,u,100,0,1\n"
                   "c,u,v,100,-0.2,0.5\n",
                   "s-t 100, t>u 100, u>v 50, v>u 20");
        addOutline("PyPSA losses", "name,bus0,bus1,p_nom,efficiency\na,s,t,100,0.9\n", "s>t 100",
                   "“efficiency”");
        addOutline("PyPSA, retyped", "Name,Bus 0,Bus 1,P Nom\na,s,t,100\n", "s>t 100");
        addOutline("MATPOWER", "F_BUS,T_BUS,RATE_A,RATE_B\n1,2,0,0\n2,3,5,6\n", "1-2 unlimited, 2-3 5",
                   "unlimited");
        addOutline("GMNS",
                   "link_id,from_node_id,to_node_id,directed,dir_flag,capacity,lanes\n"
                   "1,1,2,true,-1,1800,3\n2,2,3,false,0,900,1\n",
                   "1>2 5400, 2-3 900");
        addOutline("AequilibraE",
                   "link_id,a_node,b_node,direction,capacity_ab,capacity_ba,lanes_ab\n1,1,2,0,10,20,2\n"
                   "2,2,3,1,30,,2\n3,3,4,-1,,40,\n",
                   "1>2 10, 2>1 20, 2>3 30, 4>3 40");
        addOutline("OSMnx", "u,v,key,osmid,oneway,reversed\n1,2,0,7,False,False\n2,1,0,7,False,True\n",
                   "1>2, 2>1");
        addOutline("Geofabrik", "osm_id,from,to,oneway\n1,a,b,F\n2,b,c,T\n", "a>b, c>b");
        addOutline("WNTR",
                   "name,link_type,start_node_name,end_node_name,check_valve,initial_status,capacity\n"
                   "p,Pipe,a,b,False,Open,5\nq,Pipe,b,c,True,Open,5\nr,Pipe,c,d,False,Closed,5\n"
                   "u,Pump,d,e,,Open,5\n",
                   "a-b 5, b>c 5, c-d 0, d>e 5");
        addOutline("NetworkX", "s a {'capacity': 2.125, 'name': 'x, y'}\na t {}\n", "s-a 2.125, a-t");
        addOutline("R", "\"\",\"V1\",\"V2\"\n\"1\",\"s\",\"t\"\n", "s-t");
    }

    void tools() { checkOutline(scratch_); }

    void aFirstRowOfNamesIsNoHeading() {
        const ImportOptions options{.columns = {{Part::Arcs, {{Field::From, "#1"}, {Field::To, "#2"}}}}};
        QCOMPARE(outlineOf(scratch_.read("Bern Genf\nBern Chur\n", options).network), "Bern-Genf, Bern-Chur");
        QCOMPARE(outlineOf(scratch_.read("here there\nBern Chur\n", options).network), "Bern-Chur");
    }

    void aChoiceOfDirectionLosesNoCapacity() {
        const QByteArray content = "from,to,capacity,reverse capacity\na,b,5,5\nb,c,5,2\n";
        QCOMPARE(outlineOf(scratch_.read(content, {.directed = true}).network), "a>b 5, b>a 5, b>c 5, c>b 2");
        FLOWREL_CONTAINS(scratch_.refusal(content, {.directed = false}),
                         "line 3: The arc has another capacity");
    }

    void aDefaultCapacityIsScaledToo() {
        QCOMPARE(
            outlineOf(scratch_.read("from,to,capacity,scaling\na,b,,3\n", {.capacity = Capacity{2}}).network),
            "a-b 6");
    }

    void codePagesAreTold() {
        for (const auto& [encoding, names] : {std::pair("EUC-KR", "서울변전소,부산변전소"),
                                              {"Shift_JIS", "東京変電所,おおさか変電所"},
                                              {"GB18030", "北京,上海"},
                                              {"Shift_JIS", "東京,大阪"},
                                              {"windows-1250", "Łódź,Gdańsk"},
                                              {"windows-1251", "Москва,Новосибирск"}}) {
            const QByteArray content = QStringEncoder(encoding)("from,to\n" + QString(names));
            QCOMPARE(outlineOf(scratch_.read(content).network), QString(names).replace(u',', u'-'));
        }
    }

    void eachAnswerSettlesItsQuestion() {
        const QByteArray content = "from,to,rating (summer),rating (winter)\na,b,5,7\n";
        QStringList outlines;
        try {
            std::ignore = scratch_.read(content);
        } catch (const Question& question) {
            for (const Question::Answer& answer : question.answers())
                outlines << outlineOf(scratch_.read(content, answer.settles).network);
        }
        QCOMPARE(outlines, (QStringList{"a-b 5", "a-b 7"}));
    }

    void doubtsOutliveSaving() {
        const Imported imported = scratch_.read("from,to,capacity,lanes\na,b,5,2\n");
        for (const char* name : {"saved.flowrel", "saved.csv"}) {
            writeNetwork(imported.network, scratch_.path(name));
            FLOWREL_CONTAINS(warningsOf(readNetwork(scratch_.path(name))), "“lanes” in input was not read");
        }
    }

    void repairTimesLengthsAndCostsAreKept() {
        const Network network =
            scratch_
                .read(
                    "from,to,capacity,availability,MTTR (days),MTBF,length (km),cost,reactance\n"
                    "a,b,5,0.9,2,,3,7,0.1\nb,c,5,0.9,,900,500 m,n/a,-0.2\n")
                .network;
        QCOMPARE(network.arcs[0].repairHours, 48);
        QCOMPARE(network.arcs[0].cost, 7);
        FLOWREL_COMPARE_NEAR(network.arcs[1].repairHours.value(), 100.0);
        QCOMPARE(network.arcs[1].length, 0.5);
        QCOMPARE(network.arcs[1].reactance, -0.2);
        QVERIFY(!network.arcs[1].cost);
    }

    void reactancesBecomeComparable() {
        const Network network =
            scratch_
                .read(
                    "[bus]\n,name,vn_kv\n0,a,100\n1,b,100\n2,c,20\n\n"
                    "[line]\n,from_bus,to_bus,max_i_ka,length_km,x_ohm_per_km\n0,0,1,1,10,0.4\n\n"
                    "[trafo]\n,hv_bus,lv_bus,sn_mva,vk_percent\n0,1,2,40,12\n")
                .network;
        FLOWREL_COMPARE_NEAR(network.arcs[0].reactance.value(), 4.0 / (100 * 100));
        FLOWREL_COMPARE_NEAR(network.arcs[1].reactance.value(), 0.12 / 40);
    }
};

FLOWREL_TEST(MeaningsTest)

}  // namespace flowrel::test

#include "meanings_test.moc"
