#include "app/cli/map_flags.h"

#include "app/formats/raw/question.h"

namespace flowrel {

std::vector<Flag> mapReadingFlags() {
    return {{"crs", "NAME", "a map's coordinate system, such as EPSG:25832; or metres or feet, on a plane"},
            {"swap-axes", "", "a map has north before east"},
            {"tolerance", "METRES", "how near the ends of lines must be to be joined (default 0.1)"},
            {"by-position", "", "join lines by position, even if they name their ends"},
            {"layer", "NAME", "of a file with several layers, read this one; repeatable"},
            {"velocity", "M/S", "EPANET: rate pipes by their diameters at this velocity (default: ample)"},
            {"tanks", "KIND", "EPANET: tanks are sources (default) or junctions"},
            {"all-open", "", "EPANET: open the links that start closed"}};
}

std::vector<Flag> failureDataFlags() {
    return {{"failures", "RULE",
             "failure data for the arcs that fit, as in \"material=CI and diameter<200: 0.3/km, 12 h\" or "
             "\"kind=pump: 99.8%\"; repeatable, and the first that fits counts"},
            {"hazard", "FILE", "polygons, each a shared risk of all that it touches; repeatable"},
            {"hazard-probability", "P", "for polygons that have no attribute \"probability\""},
            {"hazard-hours", "H", "how long a hazard lasts, for those that have no attribute \"hours\""}};
}

void readMapFlags(const Arguments& arguments, ImportOptions& options) {
    options.failureRules = arguments.values("failures");
    options.crs = arguments.value("crs");
    options.swapsAxes = arguments.has("swap-axes");
    options.tolerance = arguments.number("tolerance");
    options.joinsByPosition = arguments.has("by-position");
    options.layers = arguments.values("layer");
    options.velocity = arguments.number("velocity", 1e-9);
    options.opensAllLinks = arguments.has("all-open");
    if (!arguments.has("tanks")) return;
    const QString tanks = arguments.value("tanks");
    if (tanks != "sources" && tanks != "junctions")
        throw Arguments::badValue("tanks", tanks, Text::tr("one of %1", std::string("sources, junctions")));
    options.tanksAreSources = tanks == "sources";
}

void addHazardsOfFlags(const Arguments& arguments, const ImportOptions& options, Network& network,
                       Notes& notes) {
    const HazardData usual{arguments.probability("hazard-probability"),
                           arguments.number("hazard-hours", 1e-9)};
    if ((usual.probability || usual.hours) && !arguments.has("hazard"))
        throw InputError(Text::tr("--hazard-probability and --hazard-hours need --hazard."));
    for (const QString& path : arguments.values("hazard")) {
        try {
            addHazardsFrom(path, usual, {.encoding = options.encoding}, network, notes);
        } catch (const Question&) {
            // The flags describe the network's file, and count for this one only where it does not say.
            addHazardsFrom(path, usual, options, network, notes);
        }
    }
}

}  // namespace flowrel
