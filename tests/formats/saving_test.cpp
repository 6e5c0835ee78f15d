#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include <QDir>
#include <csignal>
#include <functional>

#include "tests/formats/scratch.h"
#include "tests/support/networks.h"

namespace flowrel::test {

/// Each fault is staged in a child process, which tries to save a larger network over the bridge.
class SavingTest : public QObject {
    Q_OBJECT

    static constexpr int refused = 2;

    static int statusOfSave(const QString& path, const Network& network, const std::function<void()>& stage) {
        const pid_t child = fork();
        if (child == 0) {
            stage();
            try {
                writeNetwork(network, path);
            } catch (const InputError& error) {
                _exit(QString(error.what()).startsWith("Cannot write " + path + ": ") ? refused : 1);
            }
            _exit(0);
        }
        int status = 0;
        waitpid(child, &status, 0);
        return status;
    }

    static void limitFileSize(void (*onExcess)(int)) {
        const rlimit limit{1000, 1000};
        setrlimit(RLIMIT_FSIZE, &limit);
        std::signal(SIGXFSZ, onExcess);
    }

private slots:
    void aFullDiskLeavesTheOldFile() {
        // The small network fits Qt's buffer, so that only the flush fails.
        for (const int size : {3, 30}) {
            const Scratch scratch;
            const QString path = scratch.path("net.flowrel");
            writeNetwork(bridge(), path);
            const int status =
                statusOfSave(path, grid(size, size, threeStates()), [] { limitFileSize(SIG_IGN); });
            QCOMPARE(WEXITSTATUS(status), refused);
            QVERIFY(readNetwork(path).network == bridge());
            QCOMPARE(QDir(scratch.path("")).entryList(QDir::Files | QDir::Hidden),
                     QStringList{"net.flowrel"});
        }
    }

    void aKillInMidWriteLeavesTheOldFile() {
        const Scratch scratch;
        const QString path = scratch.path("net.flowrel");
        writeNetwork(bridge(), path);
        const int status = statusOfSave(path, grid(30, 30, threeStates()),
                                        [] { limitFileSize([](int) { raise(SIGKILL); }); });
        QVERIFY(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
        QVERIFY(readNetwork(path).network == bridge());
    }

    void anUnwritableFolderLeavesTheOldFile() {
        const Scratch scratch;
        const QString path = scratch.path("net.flowrel");
        writeNetwork(bridge(), path);
        QVERIFY(QFile::setPermissions(path, QFile::Permissions(0x6666)));
        QVERIFY(QFile::setPermissions(scratch.path(""), QFile::Permissions(0x5555)));
        const int status = statusOfSave(path, grid(3, 3, threeStates()), [] {
            // Permissions do not hold root back.
            constexpr uid_t nobody = 65534;
            if (geteuid() == 0 && setuid(nobody) != 0) _exit(1);
        });
        QVERIFY(QFile::setPermissions(scratch.path(""), QFile::Permissions(0x7700)));
        QCOMPARE(WEXITSTATUS(status), refused);
        QVERIFY(readNetwork(path).network == bridge());
    }
};

FLOWREL_TEST(SavingTest)

}  // namespace flowrel::test

#include "saving_test.moc"
