#include "app/document/layout.h"

#include <QProcess>
#include <complex>

#include "app/document/arrange.h"
#include "flowrel/message.h"

namespace flowrel {
namespace {

/// Nodes go by their indices, so that no name needs quoting.
QByteArray graphvizInput(const Network& network, LayoutStyle style) {
    const bool isLarge = network.nodes.size() > 300;
    QByteArray text = "digraph { splines=none; node [label=\"\", shape=circle, width=0.5];\n";
    if (style == LayoutStyle::Layered) {
        text += "rankdir=LR; ranksep=1.6; nodesep=0.9;\n";
        if (isLarge) text += "nslimit=1; nslimit1=1; mclimit=0.2;\n";
    } else {
        text += isLarge ? "layout=sfdp; overlap=true;\n" : "layout=neato; pack=true;\n";
    }
    for (int i = 0; i < std::ssize(network.nodes); ++i) text += QByteArray::number(i) + ";\n";
    const std::vector<int> depths = depthsFromSources(network);
    const auto ends = arcEnds(network);
    for (std::size_t i = 0; i < ends.size(); ++i) {
        auto [from, to] = ends[i];
        if (from < 0 || to < 0 || from == to) continue;
        if (network.arcs[i].isTwoWay() && depths[from] > depths[to]) std::swap(from, to);
        text += QByteArray::number(from) + "->" + QByteArray::number(to);
        text += depths[from] == depths[to] ? "[constraint=false];\n" : ";\n";
    }
    return text + "}\n";
}

QByteArray runGraphviz(const QByteArray& input, const std::stop_token& stop, QDeadlineTimer deadline) {
    QProcess dot;
    dot.start("dot", {"-Tplain"});
    if (!dot.waitForStarted()) {
        throw Error(Text::tr("Automatic layouts need the program dot. Install the package graphviz."));
    }
    dot.write(input);
    dot.closeWriteChannel();
    while (dot.state() != QProcess::NotRunning) {
        if (stop.stop_requested() || deadline.hasExpired()) dot.kill();
        dot.waitForFinished(30);
    }
    if (stop.stop_requested()) throw Cancelled();
    if (dot.exitStatus() != QProcess::NormalExit || dot.exitCode() != 0) {
        throw Error(Text::tr("Graphviz could not lay out the network: %1",
                             dot.readAllStandardError().left(300).toStdString()));
    }
    return dot.readAllStandardOutput();
}

/// Turns the drawing to lie along its length, and widens it, since windows and pages are wider than high.
void layFlat(Network& network) {
    std::complex<double> mean;
    std::vector<std::complex<double>> places;
    for (const Node& node : network.nodes) {
        const Point place = node.position.value_or(Point{});
        mean += places.emplace_back(place.x, place.y) / static_cast<double>(network.nodes.size());
    }
    std::complex<double> moment;
    double spread = 0;
    for (const std::complex<double> place : places) {
        moment += (place - mean) * (place - mean);
        spread += std::norm(place - mean);
    }
    constexpr double wantedAspect = 2.8;
    constexpr double mostWidening = 1.9;
    const double aspect = spread > std::abs(moment)
                              ? std::sqrt((spread + std::abs(moment)) / (spread - std::abs(moment)))
                              : wantedAspect;
    for (std::size_t i = 0; i < places.size(); ++i) {
        const std::complex<double> turned = (places[i] - mean) * std::polar(1.0, -std::arg(moment) / 2);
        network.nodes[i].position =
            Point{turned.real() * std::clamp(wantedAspect / aspect, 1.0, mostWidening), turned.imag()};
    }
}

}  // namespace

std::map<NodeId, Point> layOut(const Network& network, LayoutStyle style, const std::stop_token& stop,
                               QDeadlineTimer deadline) {
    Network placed = network;
    for (const QByteArray& line : runGraphviz(graphvizInput(network, style), stop, deadline).split('\n')) {
        if (!line.startsWith("node ")) continue;
        const QList<QByteArray> words = line.split(' ');
        placed.nodes.at(words.value(1).toUInt()).position =
            Point{words.value(2).toDouble(), -words.value(3).toDouble()};
    }
    if (style == LayoutStyle::ForceDirected) layFlat(placed);
    constexpr double pointsPerInch = 72;
    const bool keepScale = style == LayoutStyle::Layered || typicalArcLength(placed) == usualArcLength;
    const double scale = keepScale ? pointsPerInch : usualArcLength / typicalArcLength(placed);
    std::map<NodeId, Point> positions;
    for (const Node& node : placed.nodes) {
        if (node.position)
            positions[node.id] = snapped({node.position->x * scale, node.position->y * scale}, 1);
    }
    return positions;
}

}  // namespace flowrel
