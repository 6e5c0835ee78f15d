#include "app/formats/meaning/tool_exports.h"

#include <algorithm>

#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

const std::vector<ToolExport>& toolExports() {
    using enum Field;
    constexpr Part arcs = Part::Arcs;
    const ToolColumn index{Id, "#1"};
    const ToolColumn loading{Scale, "max_loading_percent", "%"};
    static const std::vector<ToolExport> exports{
        {"pandapower",
         arcs,
         "from_bus to_bus max_i_ka",
         {index, {Capacity, "max_i_ka", "kA"}, {Scale, "df"}, loading, {Reactance, "x_ohm_per_km", "ohm/km"}},
         {},
         false},
        {"pandapower",
         arcs,
         "hv_bus lv_bus sn_mva",
         {index, {Capacity, "sn_mva", "MVA"}, {Scale, "df"}, loading, {Reactance, "vk_percent", "own %"}},
         "tap_max",
         false},
        {"pandapower",
         arcs,
         "from_bus to_bus loss_mw max_p_mw!",
         {index, {Capacity, "max_p_mw", "MW"}},
         {},
         true},
        {"pandapower", arcs, "from_bus to_bus loss_mw", {index, {Capacity, "p_mw", "MW"}}, {}, true},
        {"pandapower", Part::Nodes, "vn_kv #1", {{Node, "#1"}, {Voltage, "vn_kv"}}},
        {"pandapower", Part::Nodes, "vn_kv", {{Voltage, "vn_kv"}}},
        {"pandapower",
         Part::Supplies,
         "bus va_degree",
         {index, {Capacity, "max_p_mw", "MW"}},
         "s_sc_max_mva rx_max x0x_max r0x0_max"},
        {"pandapower",
         Part::Supplies,
         "bus max_p_mw!",
         {index, {Capacity, "max_p_mw", "MW"}, {Scale, ""}},
         "p_mw scaling"},
        {"pandapower", Part::Supplies, "bus p_mw", {index, {Capacity, "p_mw", "MW"}}},
        {"pandapower", Part::Demands, "bus p_mw", {{Demand, "p_mw", "MW"}}},

        {"PyPSA",
         arcs,
         "bus0 bus1 p_nom",
         {{To, "bus1"}, {Capacity, "p_nom", "MW"}, {ReverseCapacity, "p_min_pu", "-pu"}},
         "terrain_factor",
         true},
        {"PyPSA",
         arcs,
         "bus0 bus1 s_nom tap_ratio",
         {{Capacity, "s_nom", "MVA"}, {Reactance, "x", "own pu"}},
         "num_parallel",
         false},
        {"PyPSA",
         arcs,
         "bus0 bus1 s_nom",
         {{Capacity, "s_nom", "MVA"}, {Reactance, "x", "ohm"}},
         "num_parallel terrain_factor",
         false},
        {"PyPSA", Part::Nodes, "name v_nom", {{Node, "name"}, {Voltage, "v_nom"}}, "unit v_mag_pu_max"},
        {"PyPSA", Part::Supplies, "bus p_nom", {{Capacity, "p_nom", "MW"}}, "efficiency"},
        {"PyPSA", Part::Demands, "bus p_set", {{Demand, "p_set", "MW"}}},

        // A capacity is for one lane. dir_flag is about the order of a link's shape points.
        {"GMNS", arcs, "link_id from_node_id to_node_id", {{Scale, "lanes"}}, "dir_flag", true},
        {"GMNS", Part::Nodes, "node_id x_coord y_coord", {{Node, "node_id"}}},
        // Its capacities are for all lanes.
        {"AequilibraE", arcs, "a_node b_node direction", {}, "lanes_ab lanes_ba", false, true},
        // A two-way street has a row for each way, whatever "oneway" says.
        {"OSMnx", arcs, "u v key oneway -from", {{Direction, ""}}, "oneway reversed", true},
        {"OSMnx", arcs, "u v osmid -from", {{Direction, ""}}, "oneway reversed", true},
        {"OSMnx", arcs, "osmid oneway reversed -u", {{Direction, ""}}, "oneway reversed", true},
        {"OSMnx", arcs, "osmid oneway (from)", {}, "oneway"},
        {"OSMnx", Part::Nodes, "osmid x y", {{Node, "osmid"}}, "street_count"},
        {"Geofabrik", arcs, "osm_id oneway", {}, {}, {}, true},

        {"WNTR",
         arcs,
         "start_node_name end_node_name",
         {},
         "valve_type minor_loss",
         false,
         false,
         "link_type=Pump pump_type=HEAD pump_type=POWER valve_type=PRV valve_type=PSV"},
        {"WNTR", Part::Nodes, "name base_demand", {{Node, "name"}, {Demand, "base_demand", "m3/s"}}},

        {"Gephi", arcs, "Source Target Type Weight"},
        {"NetworkX", arcs, "source target key"},
        {"R", arcs, "V1 V2"},
        {"Topology Zoo", arcs, "LinkSpeedRaw", {}, "LinkSpeedUnits"},
        {"MATPOWER",
         arcs,
         "rateA",
         {{Capacity, "rateA"}, {Reactance, "x"}},
         "rateB rateC",
         {},
         false,
         {},
         /*zeroIsUnlimited=*/true},
        {"MATPOWER", Part::Nodes, "Pd full-load", {}, "full-load"},
        {"RTS-GMLC", arcs, "UID R X B", {{Reactance, "X"}}},
    };
    return exports;
}

bool bearsMark(const RawTable& table, const QString& mark) {
    if (mark.startsWith(u'-')) return columnHeaded(table, mark.mid(1)) < 0;
    if (!mark.endsWith(u'!')) return columnHeaded(table, mark) >= 0;
    const int column = columnHeaded(table, mark.chopped(1));
    return column >= 0 && std::ranges::none_of(table.rows(), [&](const RawRow& row) {
               return meansNothing(table.text(row, column));
           });
}

}  // namespace

int columnHeaded(const RawTable& table, const QString& heading) {
    const QStringList& names = table.columns();
    const qsizetype exact = names.indexOf(heading);
    if (exact >= 0 || heading.isEmpty() || !heading[0].isLetter()) return static_cast<int>(exact);
    const auto bare = [](QString name) { return name.remove(u'_').remove(u' ').toLower(); };
    const auto found = std::ranges::find(names, bare(heading), bare);
    return found != names.end() ? static_cast<int>(found - names.begin()) : -1;
}

const ToolExport* toolExportOf(const RawTable& table, Part part) {
    for (const ToolExport& known : toolExports()) {
        const auto isBorne = [&](const QString& mark) { return bearsMark(table, mark); };
        if (known.part == part && std::ranges::all_of(known.marks.split(u' '), isBorne)) return &known;
    }
    return nullptr;
}

}  // namespace flowrel
