#include "app/window/examples.h"

#include "app/formats/files.h"

namespace flowrel {

std::vector<Example> Examples::all() {
    return {{"bridge", tr("Bridge"), false},
            {"power", tr("Power: a regional grid"), false},
            {"telecom", tr("Telecom: a backbone"), false},
            {"water", tr("Water: a town supply"), false},
            {"island", tr("Power: an island's year, with wind and a battery"), false},
            {"freight", tr("Freight: deadlines and a budget"), false},
            {"carrier", tr("Telecom: traffic on shortest paths"), false},
            {"loop", tr("Power: a loop under DC power flow"), false},
            {"zuo-bridge", tr("Zuo, Tian and Huang: the bridge")},
            {"zuo-vectors", tr("Zuo, Tian and Huang: the bridge by its vectors")},
            {"yeh-1", tr("Yeh 1: two sinks")},
            {"yeh-2", tr("Yeh 2: two sinks behind a hub")},
            {"lin-1", tr("Lin 1: two commodities on three paths")},
            {"lin-2", tr("Lin 2: two commodities on the bridge")},
            {"zhang-bridge", tr("Zhang: the bridge by minimal cuts")},
            {"zhang-k4", tr("Zhang: the complete graph on four nodes")},
            {"dong", tr("Dong: a computer network")}};
}

Network Examples::named(const QString& name) {
    return readNetwork(":/examples/" + name + ".flowrel").network;
}

}  // namespace flowrel
