// Times the real window on 5,000 nodes and 10,000 arcs, each step up to the end of its repainting, with
// live recomputing on. Exits with 1 if a target is missed.
#include <QApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>
#include <QTest>
#include <cstdio>

#include "app/canvas/canvas.h"
#include "app/document/patterns.h"
#include "app/formats/files.h"
#include "app/window/main_window.h"

namespace flowrel {
namespace {

Network largeNetwork() {
    constexpr int columns = 100;
    Network network =
        networkFrom({.size = columns, .rows = 50, .states = {{{0}, 0.05}, {{1}, 0.25}, {{2}, 0.7}}});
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

bool runBenchmark(const QString& path) {
    writeNetwork(largeNetwork(), path);
    MainWindow window;
    window.resize(1400, 860);
    window.show();
    window.activateWindow();
    bool allMet = QTest::qWaitForWindowActive(&window);
    Canvas& canvas = window.canvas();
    const auto arcs = [&] { return window.document().network().arcs.size(); };
    const auto time = [&](const char* name, const std::function<void()>& step,
                          const std::function<bool()>& worked) {
        const double seconds = secondsFor([&] {
            step();
            allMet = QTest::qWaitFor(worked, 30000) && allMet;
        });
        std::printf("%-22s %7.3f s           target: under 1 s\n", name, seconds);
        allMet = allMet && seconds < 1;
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
    for (int zoom = 1; zoom <= 32; zoom *= 2) {
        canvas.fitAll();
        canvas.zoom(zoom, canvas.rect().center());
        const double rate = framesASecond(canvas);
        std::printf("pan, zoomed in %2d times %6.0f frames/s    target: 30\n", zoom, rate);
        allMet = allMet && rate >= 30;
    }
    return allMet;
}

}  // namespace
}  // namespace flowrel

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, home.path().toUtf8());
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    return flowrel::runBenchmark(home.filePath("large.flowrel")) ? 0 : 1;
}
