// Times the real window, each step up to the end of its repainting and with live recomputing on: editing
// 5,000 nodes and 10,000 arcs, a new curve after an edit, and stopping. Exits with 1 if a target is missed.
// Usage: bench_editor [edit] [profiles] [stop] [large] [map]
#include <QApplication>
#include <QClipboard>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QTemporaryDir>
#include <QTest>
#include <algorithm>
#include <cstdio>

#include "app/canvas/canvas.h"
#include "app/document/patterns.h"
#include "app/formats/files.h"
#include "app/tables/table_page.h"
#include "app/window/examples.h"
#include "app/window/main_window.h"
#include "engine/model/components.h"

namespace flowrel {
namespace {

Distribution threeStates() {
    return {{{0}, 0.05}, {{1}, 0.25}, {{2}, 0.7}};
}

Network largeNetwork() {
    constexpr int columns = 100;
    Network network = networkFrom({.size = columns, .rows = 50, .states = threeStates()});
    for (std::size_t node = 0; network.arcs.size() < 10000; node += 20) {
        network.arcs.push_back({{"d" + std::to_string(node)},
                                network.nodes[node].id,
                                network.nodes[node + columns + 1].id,
                                false,
                                {{{0}, 0.1}, {{4}, 0.9}}});
    }
    return network;
}

double secondsFor(const std::function<void()>& step) {
    QElapsedTimer timer;
    timer.start();
    step();
    for (int pass = 0; pass < 3; ++pass) QApplication::processEvents();
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

double framesASecond(Canvas& canvas) {
    constexpr int frames = 60;
    const QPoint start = canvas.rect().center();
    QTest::mousePress(&canvas, Qt::MiddleButton, {}, start);
    const double seconds = secondsFor([&] {
        for (int frame = 1; frame <= frames; ++frame) {
            QTest::mouseMove(&canvas, start + QPoint(frame, frame / 2));
            canvas.repaint();
        }
    });
    QTest::mouseRelease(&canvas, Qt::MiddleButton, {}, start);
    return frames / seconds;
}

bool timePanning(Canvas& canvas, const char* name) {
    bool allMet = true;
    for (int zoom = 1; zoom <= 32; zoom *= 2) {
        canvas.fitAll();
        canvas.zoom(zoom, canvas.rect().center());
        const double rate = framesASecond(canvas);
        std::printf("%s: pan, zoomed in %2d times       %7.0f frames/s    target: 30\n", name, zoom, rate);
        allMet = allMet && rate >= 30;
    }
    return allMet;
}

void waitForAnswer(const LiveAnalysis& live) {
    while (live.status() == LiveAnalysis::Status::Running)
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

bool report(const std::string& name, double seconds, double target) {
    std::printf("%-42s %7.1f ms          target: %g ms\n", name.c_str(), 1000 * seconds, 1000 * target);
    return seconds <= target;
}

/// From the key that pastes new probabilities on one arc to the painted curve.
bool timeProbabilityEdits(MainWindow& window) {
    const QString path = FLOWREL_SOURCE_DIR "/../shared/data/zoo/Geant2012.graphml";
    if (!QFileInfo::exists(path)) {
        std::puts("probability edited on Geant2012: skipped, since ../shared is absent");
        return true;
    }
    Network network = readNetwork(path).network;
    for (Arc& arc : network.arcs) arc.states = threeStates();
    network.sources = {{{}, resolveNode(network, "UK")}};
    network.sinks = {{resolveNode(network, "GR"), Capacity{4}}};
    window.document().reset(network);
    const LiveAnalysis& live = window.liveAnalysis();
    std::vector<double> times;
    for (const Arc& arc : network.arcs) {
        window.document().select({.arcs = {arc.id}});
        secondsFor([&] { waitForAnswer(live); });
        QApplication::clipboard()->setText("0\t0.02\n1\t0.18\n2\t0.8");
        times.push_back(secondsFor([&] {
            QTest::keyClick(window.findChild<QWidget*>("states"), Qt::Key_V, Qt::ControlModifier);
            waitForAnswer(live);
        }));
        if (!live.answer().curve || window.document().undoStack().count() != std::ssize(times)) return false;
    }
    std::ranges::sort(times);
    report("probability edited on Geant2012, median", times[times.size() / 2], 0.05);
    return report("probability edited on Geant2012, slowest", times.back(), 0.05);
}

/// With 83 profiles of ten years each, and their page in sight.
bool timeEditsWithProfiles(MainWindow& window) {
    Network network = Examples::named("island");
    for (int profile = 0; profile < 83; ++profile) {
        std::vector<double> factors(87'600);
        for (std::size_t step = 0; step < factors.size(); ++step)
            factors[step] = static_cast<double>((step * 7 + profile) % 100) / 100;
        network.profiles[{profile < 2 ? std::array{"load", "wind"}.at(profile)
                                      : "p" + std::to_string(profile)}] = factors;
    }
    window.document().reset(network);
    for (TablePage* page : window.findChildren<TablePage*>()) {
        if (page->table().accessibleName() == "Profiles") window.showPage(page);
    }
    std::vector<double> times;
    for (int edit = 1; edit <= 9; ++edit) {
        secondsFor([&] { waitForAnswer(window.liveAnalysis()); });
        times.push_back(secondsFor([&] {
            window.document().edit("", [&](Network& own) { own.sinks[0].demand = Capacity{1.0 * edit}; });
        }));
    }
    std::ranges::sort(times);
    return report("edit with 83 profiles of ten years, median", times[times.size() / 2], 0.05);
}

/// From the request, a second into the work, until the work has ended and the window shows it.
bool timeStopping(MainWindow& window) {
    LiveAnalysis& live = window.liveAnalysis();
    const auto begin = [&](Method method, int size) {
        window.document().setOptions({.method = method});
        window.document().reset(networkFrom({.size = size, .rows = size, .states = threeStates()}));
        QTest::qWait(1000);
        return live.job().isRunning();
    };
    bool allMet =
        begin(Method::Auto, 22) && report("Cancel answers", secondsFor([&] { live.job().cancel(); }), 0.1);
    for (const Method method : allMethods()) {
        const bool isAnytime =
            method == Method::Auto || method == Method::Bounds || method == Method::MonteCarlo;
        const std::string name(methodName(method));
        if (!begin(method, isAnytime
                               ? 22
                               : (method == Method::Sweep ? 9 : (method == Method::Enumeration ? 4 : 5)))) {
            std::printf("%s ended before it could be stopped\n", name.c_str());
            continue;
        }
        const double seconds = secondsFor([&] {
            live.job().stop();
            waitForAnswer(live);
        });
        allMet = report(name + " stops", seconds, isAnytime || method == Method::Sweep ? 0.1 : 1) && allMet;
    }
    window.document().setOptions({});
    return allMet;
}

bool timeLargeNetwork(MainWindow& window, const QString& path) {
    writeNetwork(largeNetwork(), path);
    window.document().reset({});
    bool allMet = true;
    Canvas& canvas = window.canvas();
    const auto arcs = [&] { return window.document().network().arcs.size(); };
    const auto time = [&](const char* name, const std::function<void()>& step,
                          const std::function<bool()>& worked) {
        const double seconds = secondsFor([&] {
            step();
            allMet = QTest::qWaitFor(worked, 30000) && allMet;
        });
        allMet = report(std::string("10,000 arcs: ") + name, seconds, 1) && allMet;
    };
    time(
        "open", [&] { window.files().open(path); }, [&] { return arcs() == 10000; });
    time(
        "select all", [&] { QTest::keyClick(&canvas, Qt::Key_A, Qt::ControlModifier); },
        [&] { return window.document().selection().arcs.size() == 10000; });
    time(
        "delete", [&] { QTest::keyClick(&canvas, Qt::Key_Delete); }, [&] { return arcs() == 0; });
    time(
        "undo", [&] { QTest::keyClick(&canvas, Qt::Key_Z, Qt::ControlModifier); },
        [&] { return arcs() == 10000; });
    return timePanning(canvas, "10,000 arcs") && allMet;
}

/// From the file to a drawing in which every customer has the colour of its risk.
bool timeWaterMap(MainWindow& window) {
    const QString path = FLOWREL_SOURCE_DIR "/../shared/data/epanet/Net6.inp";
    if (!QFileInfo::exists(path)) {
        std::puts("Net6: skipped, since ../shared is absent");
        return true;
    }
    Document& document = window.document();
    bool isColoured = false;
    const double seconds = secondsFor([&] {
        document.reset(
            readNetwork(path, {.failureRules = {"0.3/km, 12 h", "99.8%, 24 h"}, .opensAllLinks = true})
                .network);
        window.showPage(window.findChild<QWidget*>("adequacy"));
        isColoured = QTest::qWaitFor(
            [&] { return document.heat().values.size() == document.network().sinks.size(); }, 60000);
    });
    const bool isMet = report("Net6.inp to each customer's risk, drawn", seconds, 10) && isColoured;
    return timePanning(window.canvas(), "Net6") && isMet;
}

}  // namespace
}  // namespace flowrel

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, home.path().toUtf8());
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    flowrel::MainWindow window;
    window.resize(1400, 860);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window)) return 1;
    const auto isWanted = [&](const char* part) {
        return argc < 2 || QApplication::arguments().contains(part);
    };
    bool allMet = !isWanted("edit") || flowrel::timeProbabilityEdits(window);
    allMet = (!isWanted("profiles") || flowrel::timeEditsWithProfiles(window)) && allMet;
    if (isWanted("stop")) allMet = flowrel::timeStopping(window) && allMet;
    if (isWanted("large"))
        allMet = flowrel::timeLargeNetwork(window, home.filePath("large.flowrel")) && allMet;
    allMet = (!isWanted("map") || flowrel::timeWaterMap(window)) && allMet;
    return allMet ? 0 : 1;
}
