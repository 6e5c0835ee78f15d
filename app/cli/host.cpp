#include "app/cli/host.h"

#include <malloc.h>
#include <semaphore.h>
#include <unistd.h>
#include <QLocale>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <thread>
#include <utility>

namespace flowrel {
namespace {

thread_local Host* currentHost = nullptr;

InputError outputFailure() {
    return InputError(Text::tr("Cannot write the output: %1", std::strerror(errno)));
}

/// Turns the first Ctrl-C into a request to stop; a second ends the program. A signal handler may not take
/// a stop_source's lock, so it only wakes a thread.
class Interruption {
public:
    Interruption() {
        sem_init(&signalled, 0, 0);
        watcher_ = std::thread([this] {
            while (sem_wait(&signalled) != 0) {
            }
            source_.request_stop();
        });
        struct sigaction action {};
        action.sa_handler = [](int) { sem_post(&signalled); };
        action.sa_flags = SA_RESETHAND | SA_RESTART;
        sigaction(SIGINT, &action, nullptr);
    }
    ~Interruption() {
        sem_post(&signalled);
        watcher_.join();
    }

    [[nodiscard]] std::stop_token token() const { return source_.get_token(); }

private:
    static inline sem_t signalled;
    std::stop_source source_;
    std::thread watcher_;
};

}  // namespace

Host::Host() : outer_(std::exchange(currentHost, this)) {}

Host::~Host() {
    currentHost = outer_;
}

Host& Host::current() {
    return *currentHost;
}

Terminal::Terminal() {
    // Options are typed with decimal points, so answers are printed with them too.
    QLocale::setDefault(QLocale::c());
    // A file-size limit should be a failed write with a message, not a signal.
    std::signal(SIGXFSZ, SIG_IGN);
}

void Terminal::wipeProgress() {
    if (std::exchange(isProgressShown_, false)) std::fputs("\r\033[K", stderr);
}

void Terminal::write(std::string_view text) {
    wipeProgress();
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) throw outputFailure();
}

void Terminal::flush() {
    wipeProgress();
    if (std::fflush(stdout) != 0) throw outputFailure();
}

void Terminal::say(std::string_view kind, const std::string& text) {
    wipeProgress();
    std::fputs((std::string(kind) + ": " + text + '\n').c_str(), stderr);
}

void Terminal::attach(Options& options) {
    if (options.memoryLimit) {
        // Left to itself, each thread's heap keeps up to 64 MiB that it has freed.
        mallopt(M_TRIM_THRESHOLD, 2 << 20);
        mallopt(M_MMAP_THRESHOLD, 2 << 20);
    }
    static const Interruption interruption;
    options.stop = interruption.token();
    if (isatty(STDERR_FILENO) == 0) return;
    options.onProgress = [this](double fraction) {
        std::fprintf(stderr, "\r%3d%% (Ctrl-C stops)\033[K", static_cast<int>(100 * fraction));
        isProgressShown_ = true;
    };
}

}  // namespace flowrel
