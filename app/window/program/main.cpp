#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>
#include <csignal>

#include "app/common/language.h"
#include "app/widgets/theme.h"
#include "app/window/main_window.h"

int main(int argc, char** argv) {
    // A file-size limit should be a failed save with a message, not the end of unsaved work.
    std::signal(SIGXFSZ, SIG_IGN);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("flowrel");
    QApplication::setApplicationName("flowrel");
    QApplication::setApplicationDisplayName("Flowrel");
    QApplication::setApplicationVersion(FLOWREL_VERSION);
    QApplication::setDesktopFileName("flowrel");
    flowrel::installLanguage(flowrel::chosenLanguage());
    flowrel::installStyle();
    QApplication::setWindowIcon(flowrel::themedIcon("flowrel"));

    QCommandLineParser parser;
    parser.setApplicationDescription(flowrel::MainWindow::tr("How likely is a network to carry its demand?"));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", flowrel::MainWindow::tr("A network to open or import."), "[FILE]");
    parser.process(application);
    if (parser.positionalArguments().size() > 1) parser.showHelp(2);

    auto* window = new flowrel::MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    QTimer::singleShot(0, window, [&] { window->files().start(parser.positionalArguments().value(0)); });
    const int code = QApplication::exec();
    // A window's end stops its work, for which the application would otherwise wait.
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return code;
}
